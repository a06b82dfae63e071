#include "convert/walk.h"

#include <algorithm>

#include "convert/relations.h"
#include "convert/walk_path.h"
#include "groebner/buchberger.h"

namespace couplet {
namespace {

constexpr std::size_t most_monomials_at_a_wall = 4000;

template <typename Element>
ConeEdges cone_edges(const std::vector<FieldPolynomial<Element>>& basis) {
  ConeEdges edges;
  for (const auto& polynomial : basis) {
    const Exponents& lead = polynomial.monomials[0];
    for (std::size_t term = 1; term < polynomial.monomials.size(); ++term) {
      auto& edge = edges.emplace_back(lead.size());
      std::ranges::transform(lead, polynomial.monomials[term], edge.begin(), std::minus<std::int32_t>{});
    }
  }
  return edges;
}

/// The terms that weigh as much as the leading one.
template <typename Element>
FieldPolynomial<Element> initial_form(const FieldPolynomial<Element>& polynomial,
                                      const std::vector<std::int64_t>& wall) {
  const auto weight_of = [&](const Exponents& monomial) {
    __int128_t sum = 0;
    for (std::size_t i = 0; i < wall.size(); ++i) sum += __int128_t{wall[i]} * monomial[i];
    return sum;
  };
  const __int128_t greatest = weight_of(polynomial.monomials[0]);
  FieldPolynomial<Element> form;
  for (std::size_t i = 0; i < polynomial.monomials.size(); ++i) {
    if (weight_of(polynomial.monomials[i]) != greatest) continue;
    form.monomials.push_back(polynomial.monomials[i]);
    form.coefficients.push_back(polynomial.coefficients[i]);
  }
  return form;
}

template <typename Ring>
RingBasis<Ring> cross_by_lifting(const RingBasis<Ring>& basis, const Ring& ring, const MonomialOrder& from,
                                 const MonomialOrder& to, const Context& context) {
  const std::size_t variable_count = to.weights[0].size();
  RingBasis<Ring> forms;
  for (const auto& polynomial : basis) forms.push_back(initial_form(polynomial, to.weights[0]));
  // Under positive weights the forms are homogeneous, and the normal selection goes degree by degree.
  const Selection selection = std::ranges::min(to.weights[0]) > 0 ? Selection::normal : Selection::sugar;
  RingBasis<Ring> lifted = buchberger(forms, ring, {variable_count, to, selection}, context).basis;

  // A form less its old normal form lies in the ideal, and what is subtracted weighs less than the form.
  Reducer<Ring> reducer(ring, variable_count, from, context);
  reducer.add(basis);
  for (auto& form : lifted) {
    auto remainder = reducer.reduce(reducer.intern(form));
    for (auto& coefficient : form.coefficients) ring.scale(coefficient, remainder.multiplier);
    for (std::size_t i = 0; i < remainder.row.monomials.size(); ++i) {
      form.monomials.push_back(reducer.table().exponents(remainder.row.monomials[i]));
      ring.subtract_product(form.coefficients.emplace_back(), ring.one(), remainder.row.coefficients[i]);
    }
  }
  return interreduce(std::move(lifted), ring, to, context);
}

/// Under positive weights each monomial has its turn, so the relations become a basis after finitely many.
template <typename Ring>
std::optional<RingBasis<Ring>> cross_by_fglm(const RingBasis<Ring>& basis, const Ring& ring,
                                             const MonomialOrder& from, const MonomialOrder& to,
                                             const Context& context) {
  const auto& wall = to.weights[0];
  if (std::ranges::min(wall) <= 0) return {};
  RelationSearch<Ring> search(basis, ring, from, to, context);
  RingBasis<Ring> relations;
  while (!search.finished()) {
    if (search.normal_set().size() > most_monomials_at_a_wall) return {};
    auto relation = search.step();
    if (!relation) continue;
    relations.push_back(std::move(*relation));
    if (is_basis_containing(relations, basis, ring, wall.size(), to, context)) break;
  }
  return relations;
}

template <typename Element>
void report_wall(const std::vector<FieldPolynomial<Element>>& basis, const MonomialOrder& order,
                 const Context& context) {
  BasisEvent event{.basis_size = basis.size()};
  for (const auto& polynomial : basis) {
    event.longest_polynomial = std::max(event.longest_polynomial, polynomial.monomials.size());
    event.active_monomials += polynomial.monomials.size();
    event.degree = std::max(event.degree, static_cast<int>(total_degree(polynomial.monomials[0])));
  }
  context.report(event);
  if (!context.logs(2)) return;
  std::string line = "wall at the weights";
  for (const std::int64_t weight : order.weights[0]) line += " " + std::to_string(weight);
  context.log(2, line + ": " + std::to_string(basis.size()) + " polynomials");
}

}  // namespace

template <typename Ring>
WalkResult<Ring> walk(RingBasis<Ring> basis, const Ring& ring, const WalkOptions& options,
                      const Context& context) {
  WalkResult<Ring> result;
  if (basis.empty()) return result;
  WalkPath path(options.from, options.to, basis[0].monomials[0].size());
  MonomialOrder current = options.from;
  while (auto next = path.next(cone_edges(basis))) {
    auto crossed = options.by_fglm ? cross_by_fglm(basis, ring, current, *next, context) : std::nullopt;
    ++result.walls;
    if (crossed) ++result.walls_by_fglm;
    basis = crossed ? std::move(*crossed) : cross_by_lifting(basis, ring, current, *next, context);
    current = std::move(*next);
    if (options.report_progress) report_wall(basis, current, context);
  }
  result.basis = interreduce(std::move(basis), ring, options.to, context);
  return result;
}

template WalkResult<IntegerRing> walk(RingBasis<IntegerRing>, const IntegerRing&, const WalkOptions&,
                                      const Context&);
template WalkResult<ModularRing> walk(RingBasis<ModularRing>, const ModularRing&, const WalkOptions&,
                                      const Context&);
template WalkResult<ParameterRing> walk(RingBasis<ParameterRing>, const ParameterRing&, const WalkOptions&,
                                        const Context&);

}  // namespace couplet
