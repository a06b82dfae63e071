// Polynomials over a field of machine or multiprecision numbers: the form in which bases are handed on.
#pragma once

#include <cstdint>
#include <vector>

#include "poly/order.h"
#include "poly/polynomial.h"

namespace couplet {

/// The terms fall in the monomial order at hand, so the first one leads. No coefficient is zero.
template <typename Element>
struct FieldPolynomial {
  std::vector<Exponents> monomials;
  std::vector<Element> coefficients;
  bool operator==(const FieldPolynomial&) const = default;
};

using ModularPolynomial = FieldPolynomial<std::uint32_t>;

inline bool precedes(const MonomialOrder& order, const Exponents& a, const Exponents& b) {
  return compare(order, a.data(), b.data(), a.size()) < 0;
}

/// The terms, greatest first.
std::vector<Term> sorted_terms(const Polynomial& polynomial, const MonomialOrder& order);

/// The images of the polynomials in the field. Throws what Field::image throws.
template <typename Field>
auto images(const std::vector<Polynomial>& polynomials, const MonomialOrder& order, const Field& field) {
  std::vector<FieldPolynomial<typename Field::Element>> result(polynomials.size());
  for (std::size_t i = 0; i < polynomials.size(); ++i) {
    for (Term& term : sorted_terms(polynomials[i], order)) {
      auto coefficient = field.image(term.coefficient);
      if (field.is_zero(coefficient)) continue;
      result[i].monomials.push_back(std::move(term.exponents));
      result[i].coefficients.push_back(std::move(coefficient));
    }
  }
  return result;
}

template <typename Element>
std::vector<Exponents> leading_monomials(const std::vector<FieldPolynomial<Element>>& basis) {
  std::vector<Exponents> leads;
  leads.reserve(basis.size());
  for (const auto& polynomial : basis) leads.push_back(polynomial.monomials.front());
  return leads;
}

}  // namespace couplet
