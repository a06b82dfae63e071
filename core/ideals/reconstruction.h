// Rational polynomials from their images modulo primes: Chinese remaindering and rational reconstruction.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "groebner/rings.h"
#include "run/context.h"

namespace couplet {

/// Collects images of one monic basis, all with the same leading monomials.
class Reconstruction {
 public:
  explicit Reconstruction(MonomialOrder order) : order_(std::move(order)) {}

  /// A prime that was seen before is ignored.
  void add(std::uint32_t prime, const std::vector<ModularPolynomial>& basis);
  std::size_t prime_count() const { return primes_.size(); }

  /// The basis with its denominators cleared. Empty until every coefficient, reconstructed without the newest
  /// prime, agrees with that prime too. Polynomials that are found are kept for the next attempt.
  std::optional<RingBasis<IntegerRing>> attempt(const Context& context);

 private:
  struct Images {
    std::map<Exponents, std::vector<std::uint32_t>>
        residues;  ///< For each prime; zeros at the end are left off.
    std::optional<RingPolynomial<IntegerRing>> found;
  };

  MonomialOrder order_;
  std::vector<std::uint32_t> primes_;
  std::vector<Images> polynomials_;
};

}  // namespace couplet
