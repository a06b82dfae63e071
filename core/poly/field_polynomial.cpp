#include "poly/field_polynomial.h"

#include <algorithm>

namespace couplet {

std::vector<Term> sorted_terms(const Polynomial& polynomial, const MonomialOrder& order) {
  std::vector<Term> terms = polynomial.terms();
  std::ranges::sort(terms,
                    [&](const Term& a, const Term& b) { return precedes(order, b.exponents, a.exponents); });
  return terms;
}

}  // namespace couplet
