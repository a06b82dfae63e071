#include "groebner/elimination.h"

#include <algorithm>
#include <utility>

#include "groebner/block_reduction.h"
#include "groebner/row_kernels.h"

namespace couplet {
namespace {

// A monic row over the columns that have no reducer, from its first non-zero entry on.
struct DensePivot {
  std::size_t start = 0;
  std::vector<std::uint32_t> values;
  std::uint32_t trace_row = 0;
};

class MatrixElimination {
 public:
  MatrixElimination(F4Matrix matrix, const PrimeField& field, Trace* trace, const Context& context)
      : matrix_(std::move(matrix)),
        field_(field),
        trace_(trace),
        context_(context),
        trace_row_of_reducer_(matrix_.reducers.size(), unrecorded) {}

  std::vector<BasisElement> echelon_form() {
    free_place_.resize(matrix_.monomials.size());
    for (std::uint32_t column = 0; column < free_place_.size(); ++column) {
      free_place_[column] = static_cast<std::uint32_t>(free_columns_.size());
      if (matrix_.reducer_of_column[column] == F4Matrix::no_reducer) free_columns_.push_back(column);
    }
    if (!trace_ && matrix_.targets.size() > 3 * rows_in_block && field_.prime() > 1 << 28) {
      span_by_combinations();
    } else {
      std::vector<Remainder> remainders = reduce_targets(matrix_, 0, trace_ != nullptr, field_, context_);
      for (std::size_t i = 0; i < remainders.size(); ++i) add_pivot(std::exchange(remainders[i], {}), i);
    }
    substitute_back();

    std::vector<BasisElement> elements;
    for (DensePivot& pivot : pivots_) {
      const std::vector<std::uint32_t> columns = support(pivot);
      std::erase(pivot.values, 0);
      elements.push_back(make_element(columns, std::move(pivot.values), pivot.trace_row));
    }
    return elements;
  }

  std::vector<BasisElement> tails() {
    std::vector<Remainder> remainders = reduce_targets(matrix_, 1, trace_ != nullptr, field_, context_);
    std::vector<BasisElement> elements;
    for (std::size_t i = 0; i < remainders.size(); ++i) {
      Remainder& remainder = remainders[i];
      remainder.columns.insert(remainder.columns.begin(), matrix_.targets[i].columns[0]);
      remainder.values.insert(remainder.values.begin(), 1);
      const std::uint32_t trace_row = trace_ ? record_remainder(i, remainder) : 0;
      elements.push_back(make_element(remainder.columns, std::move(remainder.values), trace_row));
    }
    return elements;
  }

 private:
  static constexpr std::uint32_t unrecorded = UINT32_MAX;

  // Most targets reduce to zero, so random combinations span them with far fewer rows. Three combinations
  // that add nothing leave a chance of about 1 / prime³ that the span is short.
  void span_by_combinations() {
    Random random(context_.seed(), field_.prime());
    for (int idle = 0;;) {
      for (const Remainder& remainder : reduce_combinations(matrix_, random, field_, context_)) {
        if (!add_pivot(remainder, 0) && ++idle == 3) return;
        matrix_.pulse->count_reduced_rows(1);
      }
    }
  }

  // Returns whether the remainder was independent of the pivots so far. `target` serves only the trace.
  bool add_pivot(const Remainder& remainder, std::size_t target) {
    if (remainder.values.empty()) return false;
    sums_.assign(free_columns_.size(), 0);
    for (std::size_t k = 0; k < remainder.values.size(); ++k)
      sums_[free_place_[remainder.columns[k]]] = remainder.values[k];
    std::vector<std::uint32_t> used = eliminate_pivots_from(0);
    DensePivot pivot = monic_sums();
    if (pivot.values.empty()) return false;
    if (trace_)
      pivot.trace_row = record(record_remainder(target, remainder), std::move(used), support(pivot), true);
    matrix_.pulse->count_new_polynomial(pivot.values.size());
    pivots_.push_back(std::move(pivot));
    return true;
  }

  // Each pivot is zero where an earlier one starts, so one pass in their order clears them all.
  std::vector<std::uint32_t> eliminate_pivots_from(std::size_t first) {
    matrix_.pulse->beat();
    std::vector<std::uint32_t> used;
    used.reserve(pivots_.size() - first);
    for (std::size_t i = first; i < pivots_.size(); ++i) {
      if ((i - first) % 256 == 0) context_.check();
      const DensePivot& pivot = pivots_[i];
      const std::uint32_t factor = field_.reduce(sums_[pivot.start]);
      if (factor == 0) continue;
      subtract_dense(&sums_[pivot.start], factor, pivot.values, field_.prime());
      used.push_back(pivot.trace_row);
    }
    return used;
  }

  DensePivot monic_sums() const {
    DensePivot pivot;
    while (pivot.start < sums_.size() && field_.reduce(sums_[pivot.start]) == 0) ++pivot.start;
    if (pivot.start == sums_.size()) return pivot;
    const std::uint32_t scale = field_.inverse(field_.reduce(sums_[pivot.start]));
    pivot.values.resize(sums_.size() - pivot.start);
    for (std::size_t k = 0; k < pivot.values.size(); ++k) {
      pivot.values[k] = field_.multiply(field_.reduce(sums_[pivot.start + k]), scale);
    }
    return pivot;
  }

  void substitute_back() {
    for (std::size_t i = pivots_.size(); i-- > 0;) {
      sums_.assign(pivots_[i].start, 0);
      sums_.insert(sums_.end(), pivots_[i].values.begin(), pivots_[i].values.end());
      std::vector<std::uint32_t> used = eliminate_pivots_from(i + 1);
      if (used.empty()) continue;
      DensePivot pivot = monic_sums();
      if (trace_) pivot.trace_row = record(pivots_[i].trace_row, std::move(used), support(pivot), false);
      pivots_[i] = std::move(pivot);
    }
  }

  std::vector<std::uint32_t> support(const DensePivot& pivot) const {
    std::vector<std::uint32_t> columns;
    columns.reserve(pivot.values.size());
    for (std::size_t k = 0; k < pivot.values.size(); ++k) {
      if (pivot.values[k] != 0) columns.push_back(free_columns_[pivot.start + k]);
    }
    return columns;
  }

  BasisElement make_element(const std::vector<std::uint32_t>& columns, std::vector<std::uint32_t> values,
                            std::uint32_t trace_row) const {
    BasisElement element{columns, std::move(values), trace_ ? trace_->rows[trace_row].list : 0};
    for (Monomial& monomial : element.monomials) monomial = matrix_.monomials[monomial];
    element.coefficients.shrink_to_fit();
    return element;
  }

  std::uint32_t record_row(std::uint32_t list, std::vector<std::uint32_t> columns) {
    trace_->rows.push_back({list, std::move(columns)});
    return static_cast<std::uint32_t>(trace_->rows.size() - 1);
  }

  std::uint32_t record(std::uint32_t source, std::vector<std::uint32_t> eliminators,
                       std::vector<std::uint32_t> columns, bool make_monic) {
    const std::uint32_t result = record_row(trace_->list_count++, std::move(columns));
    trace_->reductions.push_back({source, std::move(eliminators), result, make_monic});
    return result;
  }

  std::uint32_t record_remainder(std::size_t target, const Remainder& remainder) {
    std::vector<std::uint32_t> eliminators;
    eliminators.reserve(remainder.reducers_used.size());
    for (const std::uint32_t reducer : remainder.reducers_used) {
      std::uint32_t& trace_row = trace_row_of_reducer_[reducer];
      F4Matrix::Row& row = matrix_.reducers[reducer];
      if (trace_row == unrecorded) trace_row = record_row(row.element->list, std::move(row.columns));
      eliminators.push_back(trace_row);
    }
    F4Matrix::Row& row = matrix_.targets[target];
    return record(record_row(row.element->list, std::move(row.columns)), std::move(eliminators),
                  remainder.columns, false);
  }

  F4Matrix matrix_;
  const PrimeField& field_;
  Trace* trace_;
  const Context& context_;
  std::vector<std::uint32_t> trace_row_of_reducer_;
  std::vector<std::uint32_t> free_columns_;
  std::vector<std::uint32_t> free_place_;  // For each column, its place among the free ones.
  std::vector<DensePivot> pivots_;
  std::vector<std::int64_t> sums_;
};

}  // namespace

std::vector<BasisElement> new_elements(F4Matrix matrix, const PrimeField& field, Trace* trace,
                                       const Context& context) {
  return MatrixElimination(std::move(matrix), field, trace, context).echelon_form();
}

std::vector<BasisElement> reduced_tails(F4Matrix matrix, const PrimeField& field, Trace* trace,
                                        const Context& context) {
  return MatrixElimination(std::move(matrix), field, trace, context).tails();
}

}  // namespace couplet
