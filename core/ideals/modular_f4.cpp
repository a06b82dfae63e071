#include "ideals/modular_f4.h"

#include <algorithm>

#include "groebner/buchberger.h"
#include "groebner/staircase.h"

namespace couplet {
namespace {

// The last variable may be the imaginary unit, which weighs nothing.
bool goes_by_degree(const MonomialOrder& order) {
  if (order.weights.empty()) return order.kind != OrderKind::lex;
  const auto& first = order.weights[0];
  return std::all_of(first.begin(), first.end() - 1, [](std::int64_t weight) { return weight == 1; });
}

Polynomial homogenised(const Polynomial& polynomial) {
  const std::uint32_t degree = polynomial.degree();
  std::vector<Term> terms = polynomial.terms();
  for (Term& term : terms) term.exponents.push_back(degree - total_degree(term.exponents));
  return Polynomial(std::move(terms));
}

}  // namespace

ModularF4::ModularF4(std::vector<Polynomial> generators, std::size_t variable_count, MonomialOrder order,
                     const Context& context)
    : generators_(std::move(generators)),
      order_(std::move(order)),
      working_order_(order_),
      context_(context) {
  if (goes_by_degree(order_)) return;
  for (auto& generator : generators_) generator = homogenised(generator);
  auto& rows = working_order_.weights;
  if (order_.kind == OrderKind::grlex) rows.emplace_back(variable_count, 1);
  for (auto& row : rows) row.push_back(0);
  rows.emplace(rows.begin(), variable_count + 1, 1);
}

F4Result ModularF4::run(const PrimeField& field, bool record_trace, bool report_progress) const {
  F4Result result = f4(images(generators_, working_order_, field), field,
                       {working_order_, record_trace, report_progress}, context_);
  result.basis = dehomogenised(std::move(result.basis), field);
  return result;
}

RingBasis<ModularRing> ModularF4::replay(const Trace& trace, const PrimeField& field) const {
  return dehomogenised(couplet::replay(trace, images(generators_, working_order_, field), field, context_),
                       field);
}

RingBasis<ModularRing> ModularF4::dehomogenised(RingBasis<ModularRing> basis, const PrimeField& field) const {
  if (working_order_ == order_) return basis;
  for (auto& polynomial : basis) {
    for (Exponents& monomial : polynomial.monomials) monomial.pop_back();
  }
  std::ranges::stable_sort(
      basis, [&](const auto& a, const auto& b) { return precedes(order_, a.monomials[0], b.monomials[0]); });
  RingBasis<ModularRing> minimal;
  for (auto& polynomial : basis) {
    const auto supersedes = [&](const auto& kept) {
      return divides(kept.monomials[0], polynomial.monomials[0]);
    };
    if (std::ranges::none_of(minimal, supersedes)) minimal.push_back(std::move(polynomial));
  }
  return interreduce(std::move(minimal), ModularRing(field), order_, context_);
}

}  // namespace couplet
