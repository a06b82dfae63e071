#include "groebner/f4.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "groebner/elimination.h"
#include "groebner/pair_set.h"

namespace couplet {
namespace {

std::size_t variables_of(const std::vector<ModularPolynomial>& inputs) {
  const auto non_zero =
      std::ranges::find_if(inputs, [](const auto& input) { return !input.monomials.empty(); });
  return non_zero == inputs.end() ? 0 : non_zero->monomials[0].size();
}

// Fitted to the standard families: each entry is found once, and used for every block of rows.
double matrix_seconds(double entries, double new_rows, double columns) {
  return 1e-9 * (entries * (25 + 0.3 * new_rows) + 250 * columns + 0.1 * new_rows * new_rows * columns);
}

}  // namespace

class F4Run::State {
 public:
  State(const std::vector<ModularPolynomial>& inputs, const PrimeField& field, const F4Options& options,
        const Context& context)
      : field_(field),
        options_(options),
        context_(context),
        table_(variables_of(inputs), options.order),
        pairs_(table_),
        trace_(options.record_trace ? &result_.trace : nullptr) {
    add_elements(without_dependent(monic_inputs(inputs)), 0);
  }

  bool advance(double budget_seconds) {
    while (!pairs_.waiting().empty() && !holds_a_constant()) {
      // The next matrix is seldom cheaper than the last.
      if (work_seconds_ + last_step_seconds_ > budget_seconds) return false;
      reduce_next_pairs();
    }
    return true;
  }

  F4Result result() {
    finish();
    return std::move(result_);
  }

 private:
  std::vector<BasisElement> monic_inputs(const std::vector<ModularPolynomial>& inputs) {
    if (trace_) trace_->list_count = static_cast<std::uint32_t>(inputs.size());
    std::vector<BasisElement> elements;
    for (std::uint32_t i = 0; i < inputs.size(); ++i) {
      if (trace_) trace_->inputs.push_back(inputs[i].monomials);
      if (inputs[i].monomials.empty()) continue;
      BasisElement& element = elements.emplace_back();
      for (const Exponents& monomial : inputs[i].monomials)
        element.monomials.push_back(table_.intern(monomial));
      const std::uint32_t scale = field_.inverse(inputs[i].coefficients[0]);
      for (const std::uint32_t value : inputs[i].coefficients)
        element.coefficients.push_back(field_.multiply(value, scale));
      if (trace_) element.list = record_scaling(i, element.monomials.size());
    }
    return elements;
  }

  // Pairs take quadratic time, so many inputs with few leading monomials are first brought to echelon form.
  std::vector<BasisElement> without_dependent(std::vector<BasisElement> elements) {
    constexpr std::size_t few = 32;
    std::set<Monomial> leads;
    std::vector<ElementMultiple> rows;
    for (std::uint32_t i = 0; i < elements.size(); ++i) {
      leads.insert(elements[i].monomials[0]);
      rows.push_back({elements[i].monomials[0], i});
    }
    if (elements.size() <= few + 2 * leads.size()) return elements;
    StepPulse pulse = pulse_for(0, rows.size());
    return new_elements(MatrixBuilder(elements, table_, context_).build({}, rows, {}, pulse), field_, trace_,
                        context_);
  }

  std::uint32_t record_scaling(std::uint32_t input, std::size_t length) {
    std::vector<std::uint32_t> columns(length);
    std::iota(columns.begin(), columns.end(), 0);
    const auto source = static_cast<std::uint32_t>(trace_->rows.size());
    trace_->rows.push_back({input, columns});
    trace_->rows.push_back({trace_->list_count, columns});
    trace_->reductions.push_back({source, {}, source + 1, true});
    return trace_->list_count++;
  }

  void add_elements(std::vector<BasisElement> elements, std::uint32_t sugar) {
    std::ranges::stable_sort(elements, [&](const BasisElement& a, const BasisElement& b) {
      return table_.compare(a.monomials[0], b.monomials[0]) > 0;
    });
    longest_ = 0;
    StepPulse pulse = pulse_for(0, 0);
    for (BasisElement& element : elements) {
      context_.check();
      std::uint32_t own_sugar = sugar;
      for (const Monomial monomial : element.monomials)
        own_sugar = std::max(own_sugar, table_.degree(monomial));
      pairs_.add(element.monomials[0], own_sugar);
      pulse.count_new_polynomial(element.monomials.size());
      pulse.beat();
      longest_ = std::max(longest_, element.monomials.size());
      monomials_held_ += element.monomials.size();
      basis_.push_back(std::move(element));
    }
    if (options_.report_progress) context_.report(state());
  }

  bool holds_a_constant() const { return table_.degree(basis_.back().monomials[0]) == 0; }

  // In a degree order the lcm's degree is the better guide; elsewhere sugar keeps the degrees down.
  std::uint32_t priority(const CriticalPair& pair) const {
    const bool graded = options_.order.weights.empty() && options_.order.kind != OrderKind::lex;
    return graded ? table_.degree(pair.lcm) : pair.sugar;
  }

  void reduce_next_pairs() {
    const std::vector<CriticalPair> pairs =
        pairs_.take_least([&](const CriticalPair& pair) { return priority(pair); });
    degree_ = priority(pairs[0]);
    std::vector<ElementMultiple> halves;
    for (const CriticalPair& pair : pairs) {
      halves.push_back({pair.lcm, pair.first});
      halves.push_back({pair.lcm, pair.second});
    }
    std::ranges::sort(halves, [&](const ElementMultiple& a, const ElementMultiple& b) {
      if (a.lead != b.lead) return table_.compare(a.lead, b.lead) < 0;
      return std::pair(basis_[a.element].monomials.size(), a.element) <
             std::pair(basis_[b.element].monomials.size(), b.element);
    });
    halves.erase(std::unique(halves.begin(), halves.end()), halves.end());
    std::vector<ElementMultiple> reducers;
    std::vector<ElementMultiple> targets;
    for (const ElementMultiple& half : halves) {
      (reducers.empty() || reducers.back().lead != half.lead ? reducers : targets).push_back(half);
    }

    StepPulse pulse = pulse_for(pairs.size(), targets.size());
    F4Matrix matrix = matrices_.build(reducers, targets, pairs_.active(), pulse);
    const std::size_t rows = matrix.reducers.size() + matrix.targets.size();
    const std::size_t columns = matrix.monomials.size();
    double entries = 0;
    for (const F4Matrix::Row& row : matrix.reducers) entries += static_cast<double>(row.columns.size());
    double target_entries = 0;
    for (const F4Matrix::Row& row : matrix.targets) target_entries += static_cast<double>(row.columns.size());
    std::vector<BasisElement> elements = new_elements(std::move(matrix), field_, trace_, context_);
    result_.replay_bound += entries * static_cast<double>(elements.size());
    last_step_seconds_ = matrix_seconds(entries + target_entries, static_cast<double>(elements.size()),
                                        static_cast<double>(columns));
    work_seconds_ += last_step_seconds_;
    if (options_.report_progress && context_.logs(2)) {
      context_.log(2, fmt::format("degree {}: {} pairs, a matrix of {} x {}, {} new polynomials", degree_,
                                  pairs.size(), rows, columns, elements.size()));
    }
    add_elements(std::move(elements), degree_);
  }

  BasisEvent state() const {
    std::size_t active = 0;
    for (const std::uint32_t element : pairs_.active()) active += basis_[element].monomials.size();
    return {pairs_.waiting().size(),  pairs_.active().size(),   longest_, active,
            monomials_held_ - active, static_cast<int>(degree_)};
  }

  StepPulse pulse_for(std::size_t pairs, std::size_t rows) const {
    return options_.report_progress ? StepPulse(state(), pairs, rows, context_) : StepPulse();
  }

  void finish() {
    std::vector<ElementMultiple> minimal;
    for (const std::uint32_t element : pairs_.active())
      minimal.push_back({basis_[element].monomials[0], element});
    std::ranges::sort(minimal,
                      [&](const auto& a, const auto& b) { return table_.compare(a.lead, b.lead) < 0; });
    if (options_.leads_only) {
      for (const ElementMultiple& element : minimal)
        result_.basis.push_back({{table_.exponents(element.lead)}, {1}});
      return;
    }
    StepPulse pulse = pulse_for(0, minimal.size());
    F4Matrix matrix = matrices_.build(minimal, minimal, pairs_.active(), pulse);
    for (BasisElement& element : reduced_tails(std::move(matrix), field_, trace_, context_)) {
      context_.check();
      ModularPolynomial& polynomial = result_.basis.emplace_back();
      polynomial.monomials.reserve(element.monomials.size());
      for (const Monomial monomial : element.monomials)
        polynomial.monomials.push_back(table_.exponents(monomial));
      polynomial.coefficients = std::move(element.coefficients);
      if (trace_) trace_->outputs.push_back({element.list, polynomial.monomials});
    }
    if (trace_) prune(*trace_);
  }

  PrimeField field_;
  F4Options options_;
  const Context& context_;
  MonomialTable table_;
  PairSet pairs_;
  std::vector<BasisElement> basis_;
  MatrixBuilder matrices_{basis_, table_, context_};
  std::size_t monomials_held_ = 0;
  std::size_t longest_ = 0;
  std::uint32_t degree_ = 0;
  double work_seconds_ = 0;
  double last_step_seconds_ = 0;
  F4Result result_;
  Trace* trace_;
};

F4Run::F4Run(const std::vector<ModularPolynomial>& inputs, const PrimeField& field, const F4Options& options,
             const Context& context)
    : state_(std::make_unique<State>(inputs, field, options, context)) {}

F4Run::~F4Run() = default;

bool F4Run::advance(double budget_seconds) { return state_->advance(budget_seconds); }

F4Result F4Run::finish() {
  state_->advance(HUGE_VAL);
  return state_->result();
}

F4Result f4(const std::vector<ModularPolynomial>& inputs, const PrimeField& field, const F4Options& options,
            const Context& context) {
  return F4Run(inputs, field, options, context).finish();
}

}  // namespace couplet
