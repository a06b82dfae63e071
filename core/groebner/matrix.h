// F4's matrices: multiples of basis elements as rows, monomials as columns.
#pragma once

#include <cstdint>
#include <vector>

#include "groebner/step_pulse.h"
#include "poly/monomial_table.h"
#include "run/context.h"

namespace couplet {

/// A monic polynomial of F4's growing basis.
struct BasisElement {
  std::vector<Monomial> monomials;
  std::vector<std::uint32_t> coefficients;
  std::uint32_t list = 0;  ///< The trace's name for the coefficients.
};

/// The basis element with this number, times the monomial that gives it this leading monomial.
struct ElementMultiple {
  Monomial lead = 0;
  std::uint32_t element = 0;
  auto operator<=>(const ElementMultiple&) const = default;
};

struct F4Matrix {
  static constexpr std::uint32_t no_reducer = UINT32_MAX;
  struct Row {
    const BasisElement* element = nullptr;
    std::vector<std::uint32_t> columns;
  };

  /// One for each column, falling. It is not set where the builder added the reducer, as no result has it.
  std::vector<Monomial> monomials;
  std::vector<Row> reducers;
  std::vector<std::uint32_t> reducer_of_column;
  std::vector<Row> targets;    ///< The rows to reduce.
  StepPulse* pulse = nullptr;  ///< Whoever works on the matrix keeps it beating.
};

/// Symbolic preprocessing. Its arguments must outlive it.
class MatrixBuilder {
 public:
  MatrixBuilder(const std::vector<BasisElement>& basis, MonomialTable& table, const Context& context)
      : basis_(basis), table_(table), context_(context), seen_(table.variable_count(), table.order()) {}

  /// Starts from the given rows, and adds a reducer for every other column whose monomial an active element's
  /// leading monomial divides. The matrix points into the basis, and to the pulse.
  F4Matrix build(const std::vector<ElementMultiple>& reducers, const std::vector<ElementMultiple>& targets,
                 std::vector<std::uint32_t> active, StepPulse& pulse);

 private:
  const std::vector<BasisElement>& basis_;
  MonomialTable& table_;
  const Context& context_;
  MonomialTable seen_;  // One matrix's monomials alone stay in the cache, and their indices are dense.
};

}  // namespace couplet
