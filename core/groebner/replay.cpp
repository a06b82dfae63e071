// Runs a trace over a field, with independent reductions side by side.
#include <algorithm>
#include <span>
#include <type_traits>
#include <utility>

#include "groebner/trace.h"
#include "numbers/complex_pair_field.h"
#include "run/sharing.h"

namespace couplet {
namespace {

// Groups the reductions so that each needs only lists from earlier groups.
std::vector<std::vector<const Trace::Reduction*>> independent_waves(const Trace& trace) {
  std::vector<std::size_t> ready_after(trace.list_count);
  std::vector<std::vector<const Trace::Reduction*>> waves;
  for (const auto& reduction : trace.reductions) {
    std::size_t wave = ready_after[trace.rows[reduction.source].list];
    for (const std::uint32_t row : reduction.eliminators)
      wave = std::max(wave, ready_after[trace.rows[row].list]);
    if (wave == waves.size()) waves.emplace_back();
    waves[wave].push_back(&reduction);
    ready_after[trace.rows[reduction.result].list] = wave + 1;
  }
  return waves;
}

template <typename Field>
class TraceReplay {
 public:
  using Element = typename Field::Element;

  TraceReplay(const Trace& trace, const Field& field, const Context& context)
      : trace_(trace), field_(field), context_(context), lists_(trace.list_count) {}

  std::vector<FieldPolynomial<Element>> run(const std::vector<FieldPolynomial<Element>>& inputs) {
    ensure(inputs.size() == trace_.inputs.size(), "a trace is replayed on its own inputs");
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      if (inputs[i].monomials != trace_.inputs[i]) throw UnluckyPrime();
      lists_[i] = inputs[i].coefficients;
    }
    constexpr double operation_seconds = std::is_same_v<Field, PrimeField> ? 2e-9 : 1e-7;
    const bool is_large = is_worth_sharing(operation_seconds * static_cast<double>(operation_count(trace_)));
    for (const auto& wave : independent_waves(trace_)) {
      share_if(is_large, context_, wave.size(), [&](std::size_t i) { reduce(*wave[i]); });
    }
    std::vector<FieldPolynomial<Element>> basis;
    for (const auto& output : trace_.outputs) {
      auto& polynomial = basis.emplace_back();
      for (std::size_t k = 0; k < output.monomials.size(); ++k) {
        if (field_.is_zero(lists_[output.list][k])) continue;
        polynomial.monomials.push_back(output.monomials[k]);
        polynomial.coefficients.push_back(std::move(lists_[output.list][k]));
      }
    }
    return basis;
  }

 private:
  void reduce(const Trace::Reduction& reduction) {
    const Trace::Row& source = trace_.rows[reduction.source];
    const Trace::Row& result = trace_.rows[reduction.result];
    std::uint32_t last_column = std::max(source.columns.back(), result.columns.back());
    for (const std::uint32_t row : reduction.eliminators) {
      last_column = std::max(last_column, trace_.rows[row].columns.back());
    }
    std::vector<Element> sums(last_column + 1);
    for (std::size_t k = 0; k < source.columns.size(); ++k) sums[source.columns[k]] = lists_[source.list][k];

    for (const std::uint32_t index : reduction.eliminators) {
      context_.check();
      const Trace::Row& row = trace_.rows[index];
      Element factor = std::exchange(sums[row.columns[0]], Element{});
      field_.settle(factor);
      field_.subtract_multiple(sums, factor, std::span(std::as_const(lists_[row.list])).subspan(1),
                               std::span(row.columns).subspan(1));
    }

    std::vector<Element>& list = lists_[result.list];
    list.reserve(result.columns.size());
    for (Element& sum : sums) field_.settle(sum);
    for (const std::uint32_t column : result.columns) list.push_back(std::exchange(sums[column], Element{}));
    if (!std::ranges::all_of(sums, Field::is_zero)) throw UnluckyPrime();
    if (reduction.make_monic) {
      const Element scale = field_.inverse(list[0]);
      for (Element& coefficient : list) coefficient = field_.multiply(coefficient, scale);
      list[0] = field_.image(1);
    }
  }

  const Trace& trace_;
  const Field& field_;
  const Context& context_;
  std::vector<std::vector<Element>> lists_;
};

}  // namespace

template <typename Field>
std::vector<FieldPolynomial<typename Field::Element>> replay(
    const Trace& trace, const std::vector<FieldPolynomial<typename Field::Element>>& inputs,
    const Field& field, const Context& context) {
  return TraceReplay<Field>(trace, field, context).run(inputs);
}

template std::vector<ModularPolynomial> replay(const Trace&, const std::vector<ModularPolynomial>&,
                                               const PrimeField&, const Context&);
template std::vector<FieldPolynomial<FloatPair>> replay(const Trace&,
                                                        const std::vector<FieldPolynomial<FloatPair>>&,
                                                        const PairField&, const Context&);
template std::vector<FieldPolynomial<ComplexPair>> replay(const Trace&,
                                                          const std::vector<FieldPolynomial<ComplexPair>>&,
                                                          const ComplexPairField&, const Context&);

}  // namespace couplet
