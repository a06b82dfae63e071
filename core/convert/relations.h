// FGLM without fractions, and for quotient rings that need not be finite.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "groebner/reducer.h"

namespace couplet {

/// Goes through the monomials in a target order, sorting them into a normal set and the leading monomials of
/// linear relations modulo a source basis.
template <typename Ring>
class RelationSearch {
 public:
  /// The source is a reduced basis with at least one polynomial. Multiples of `excluded` are passed over.
  RelationSearch(const RingBasis<Ring>& source, const Ring& ring, const MonomialOrder& from,
                 const MonomialOrder& to, const Context& context, std::vector<Exponents> excluded = {});

  /// Whether no monomial is left, which happens only where the solutions are finitely many.
  bool finished() const { return candidates_.empty(); }
  /// Takes the next monomial, and returns the element of the target's reduced basis that it leads, if any.
  std::optional<RingPolynomial<Ring>> step();
  /// Takes all monomials.
  RingBasis<Ring> finish();

  /// So far, rising in the target order.
  const std::vector<Exponents>& normal_set() const { return normal_set_; }

 private:
  using Element = typename Ring::Element;
  using NormalForm = typename Reducer<Ring>::Remainder;

  /// A combination of monomials beside its normal form, by falling key. A key with the top bit set is a
  /// monomial of the normal form; any other is a place in the normal set.
  struct Line {
    std::vector<std::uint32_t> keys;
    std::vector<Element> values;
  };
  struct Origin {
    std::size_t parent = 0;
    std::size_t variable = 0;
  };
  struct Rising {
    MonomialOrder order;
    bool operator()(const Exponents& a, const Exponents& b) const { return precedes(order, a, b); }
  };

  NormalForm normal_form(const std::optional<Origin>& origin);
  Line line_of(const NormalForm& form) const;
  void eliminate(Line& line, const Line& pivot) const;

  const Ring& ring_;
  const Context& context_;
  Reducer<Ring> reducer_;
  std::map<Exponents, std::optional<Origin>, Rising> candidates_;
  std::vector<Exponents> corners_;
  std::vector<Exponents> normal_set_;
  std::vector<NormalForm> forms_;
  std::unordered_map<std::uint32_t, Line> pivots_;
};

}  // namespace couplet
