#include "convert/relations.h"

#include <algorithm>

#include "groebner/staircase.h"

namespace couplet {
namespace {
constexpr std::uint32_t normal_form_bit = 1U << 31;
}

template <typename Ring>
RelationSearch<Ring>::RelationSearch(const RingBasis<Ring>& source, const Ring& ring,
                                     const MonomialOrder& from, const MonomialOrder& to,
                                     const Context& context, std::vector<Exponents> excluded)
    : ring_(ring),
      context_(context),
      reducer_(ring, source.at(0).monomials[0].size(), from, context),
      candidates_(Rising{to}),
      corners_(std::move(excluded)) {
  reducer_.add(source);
  candidates_.emplace(Exponents(reducer_.table().variable_count()), std::nullopt);
}

template <typename Ring>
auto RelationSearch<Ring>::normal_form(const std::optional<Origin>& origin) -> NormalForm {
  Exponents shift(reducer_.table().variable_count());
  if (!origin) return reducer_.reduce(reducer_.intern({{shift}, {ring_.one()}}));
  shift[origin->variable] = 1;
  const NormalForm& parent = forms_[origin->parent];
  NormalForm form = reducer_.reduce(parent.row, reducer_.table().intern(shift));
  ring_.scale(form.multiplier, parent.multiplier);
  auto& values = form.row.coefficients;
  values.push_back(std::move(form.multiplier));
  ring_.normalise(values, context_);
  form.multiplier = std::move(values.back());
  values.pop_back();
  return form;
}

template <typename Ring>
auto RelationSearch<Ring>::line_of(const NormalForm& form) const -> Line {
  // The newest monomials make the first pivots: they are the likeliest to be in no earlier line.
  std::vector<std::pair<Monomial, std::size_t>> terms;
  for (const Monomial monomial : form.row.monomials) terms.emplace_back(monomial, terms.size());
  std::ranges::sort(terms, std::greater{});
  Line line;
  for (const auto& [monomial, place] : terms) {
    line.keys.push_back(monomial | normal_form_bit);
    line.values.push_back(form.row.coefficients[place]);
  }
  line.keys.push_back(static_cast<std::uint32_t>(normal_set_.size()));
  line.values.push_back(form.multiplier);
  return line;
}

template <typename Ring>
void RelationSearch<Ring>::eliminate(Line& line, const Line& pivot) const {
  const auto [keep, take] = ring_.cofactors(line.values[0], pivot.values[0]);
  const bool large = ring_.size(take) > 1;
  Line rest;
  for (std::size_t i = 1, j = 1; i < line.keys.size() || j < pivot.keys.size();) {
    if (large) context_.check();
    const std::uint32_t key =
        std::max(i < line.keys.size() ? line.keys[i] : 0, j < pivot.keys.size() ? pivot.keys[j] : 0);
    Element value{};
    if (i < line.keys.size() && line.keys[i] == key) {
      value = std::move(line.values[i++]);
      if (!ring_.is_one(keep)) ring_.scale(value, keep);
    }
    if (j < pivot.keys.size() && pivot.keys[j] == key) ring_.subtract_product(value, take, pivot.values[j++]);
    if (ring_.is_zero(value)) continue;
    rest.keys.push_back(key);
    rest.values.push_back(std::move(value));
  }
  line = std::move(rest);
  if (!ring_.is_one(keep)) ring_.normalise(line.values, context_);
}

template <typename Ring>
std::optional<RingPolynomial<Ring>> RelationSearch<Ring>::step() {
  context_.check();
  const auto candidate = candidates_.extract(candidates_.begin());
  const Exponents& monomial = candidate.key();
  if (std::ranges::any_of(corners_, [&](const Exponents& corner) { return divides(corner, monomial); }))
    return {};

  NormalForm form = normal_form(candidate.mapped());
  Line line = line_of(form);
  for (auto pivot = pivots_.find(line.keys[0]); pivot != pivots_.end(); pivot = pivots_.find(line.keys[0])) {
    context_.check();
    eliminate(line, pivot->second);
  }
  ring_.normalise(line.values, context_);

  if ((line.keys[0] & normal_form_bit) == 0) {
    corners_.push_back(monomial);
    RingPolynomial<Ring> relation{{monomial}, std::move(line.values)};
    for (std::size_t i = 1; i < line.keys.size(); ++i)
      relation.monomials.push_back(normal_set_[line.keys[i]]);
    return relation;
  }
  for (std::size_t variable = 0; variable < monomial.size(); ++variable) {
    Exponents next = monomial;
    ++next[variable];
    candidates_.emplace(std::move(next), Origin{normal_set_.size(), variable});
  }
  normal_set_.push_back(monomial);
  forms_.push_back(std::move(form));
  const std::uint32_t key = line.keys[0];
  pivots_.emplace(key, std::move(line));
  return {};
}

template <typename Ring>
RingBasis<Ring> RelationSearch<Ring>::finish() {
  RingBasis<Ring> basis;
  while (!finished()) {
    if (auto relation = step()) basis.push_back(std::move(*relation));
  }
  return basis;
}

template class RelationSearch<IntegerRing>;
template class RelationSearch<ModularRing>;
template class RelationSearch<ParameterRing>;

}  // namespace couplet
