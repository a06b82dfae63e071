// Linear relations among monomials in a finite quotient ring, in ball arithmetic.
#pragma once

#include <vector>

#include "groebner/rings.h"
#include "run/context.h"

namespace couplet {

class BallQuotient {
 public:
  /// From a reduced basis with finitely many solutions, at least one. The context must outlive it.
  BallQuotient(const RingBasis<IntegerRing>& basis, const MonomialOrder& order, const Context& context);

  /// The solutions with multiplicity.
  std::size_t size() const { return size_; }

  /// For each monomial, the c with monomial + sum of c[j] * normal_set[j] in the ideal. The normal set must
  /// be a basis of the quotient ring. Each c[j] is good to 70 bits, or is given as 0 and proven to be below
  /// 2^-400.
  std::vector<std::vector<mpq_class>> relations(const std::vector<Exponents>& normal_set,
                                                const std::vector<Exponents>& monomials);

  /// An exact entry of the matrix of the multiplication by a variable.
  struct Entry {
    std::size_t row = 0;
    std::size_t column = 0;
    mpz_class numerator;
    mpz_class denominator;
  };

 private:
  const Context& context_;
  std::size_t size_ = 0;
  std::vector<std::vector<Entry>> multiplications_;
  long precision_ = 256;  // Only ever rises: the next normal set is likely to need as much.
};

}  // namespace couplet
