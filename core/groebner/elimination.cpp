#include "groebner/elimination.h"

#include <algorithm>
#include <utility>

#include "groebner/row_kernels.h"

namespace couplet {
namespace {

// What the reducers leave of a target.
struct Remainder {
  std::vector<std::uint32_t> columns;
  std::vector<std::uint32_t> values;
  std::vector<std::uint32_t> reducers_used;
};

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
    std::vector<Remainder> remainders = reduce_targets(0);
    std::vector<std::uint32_t> free_place(matrix_.monomials.size());
    for (std::uint32_t column = 0; column < free_place.size(); ++column) {
      free_place[column] = static_cast<std::uint32_t>(free_columns_.size());
      if (matrix_.reducer_of_column[column] == F4Matrix::no_reducer) free_columns_.push_back(column);
    }
    for (std::size_t i = 0; i < remainders.size(); ++i) {
      const Remainder remainder = std::move(remainders[i]);
      if (remainder.values.empty()) continue;
      sums_.assign(free_columns_.size(), 0);
      for (std::size_t k = 0; k < remainder.values.size(); ++k) {
        sums_[free_place[remainder.columns[k]]] = remainder.values[k];
      }
      std::vector<std::uint32_t> used = eliminate_pivots_from(0);
      DensePivot pivot = monic_sums();
      if (pivot.values.empty()) continue;
      if (trace_)
        pivot.trace_row = record(record_remainder(i, remainder), std::move(used), support(pivot), true);
      pivots_.push_back(std::move(pivot));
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
    std::vector<Remainder> remainders = reduce_targets(1);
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

  std::vector<Remainder> reduce_targets(std::size_t first_term) const {
    std::vector<Remainder> remainders(matrix_.targets.size());
    const std::size_t block_count = (remainders.size() + rows_in_block - 1) / rows_in_block;
    const std::size_t workers = std::min<std::size_t>(block_count, context_.threads());
    context_.check_room(workers * matrix_.monomials.size() * sizeof(BlockColumn));
    context_.parallel_for(workers, [&](std::size_t worker) {
      std::vector<BlockColumn> block(matrix_.monomials.size());
      for (std::size_t first = worker * rows_in_block; first < remainders.size();
           first += workers * rows_in_block) {
        const std::size_t count = std::min(rows_in_block, remainders.size() - first);
        for (std::size_t row = 0; row < count; ++row) {
          const F4Matrix::Row& target = matrix_.targets[first + row];
          for (std::size_t k = first_term; k < target.columns.size(); ++k) {
            block[target.columns[k]].sums[row] = target.element->coefficients[k];
          }
        }
        reduce_block(block, std::span(remainders).subspan(first, count));
      }
    });
    return remainders;
  }

  // Leaves the block all zero, ready for the next rows.
  void reduce_block(std::vector<BlockColumn>& block, std::span<Remainder> remainders) const {
    for (std::uint32_t column = 0; column < block.size(); ++column) {
      if (column % 256 == 0) context_.check();
      std::int64_t any = 0;
      for (const std::int64_t sum : block[column].sums) any |= sum;
      if (any == 0) continue;
      BlockColumn factors = std::exchange(block[column], {});
      const std::uint32_t reducer = matrix_.reducer_of_column[column];
      for (std::size_t row = 0; row < remainders.size(); ++row) {
        const std::uint32_t value = field_.reduce(factors.sums[row]);
        factors.sums[row] = value;
        if (value == 0) continue;
        if (reducer == F4Matrix::no_reducer) {
          remainders[row].columns.push_back(column);
          remainders[row].values.push_back(value);
        } else if (trace_) {
          remainders[row].reducers_used.push_back(reducer);
        }
      }
      if (reducer == F4Matrix::no_reducer) continue;
      const F4Matrix::Row& row = matrix_.reducers[reducer];
      subtract_from_block(block.data(), factors, std::span(row.element->coefficients).subspan(1),
                          row.columns.data() + 1, field_.prime());
    }
  }

  // Each pivot is zero where an earlier one starts, so one pass in their order clears them all.
  std::vector<std::uint32_t> eliminate_pivots_from(std::size_t first) {
    std::vector<std::uint32_t> used;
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
