#include "groebner/matrix.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace couplet {
namespace {

std::vector<Monomial> falling_monomials(const MonomialTable& seen, StepPulse& pulse, const Context& context) {
  std::vector<Monomial> falling = seen.quickly_sorted();
  if (!falling.empty()) return falling;
  falling.resize(seen.size());
  std::iota(falling.begin(), falling.end(), 0);
  std::size_t comparisons = 0;
  std::ranges::sort(falling, [&](Monomial a, Monomial b) {
    if (++comparisons % 65'536 == 0) {
      context.check();
      pulse.beat();
    }
    return seen.compare(a, b) > 0;
  });
  return falling;
}

// Numbers the columns from the greatest monomial down; until now they were numbered as they appeared.
void sort_columns(F4Matrix& matrix, const MonomialTable& seen, const Context& context) {
  const std::vector<Monomial> falling = falling_monomials(seen, *matrix.pulse, context);
  std::vector<std::uint32_t> column_of(seen.size());
  std::vector<Monomial> monomials(seen.size());
  for (std::uint32_t column = 0; column < falling.size(); ++column) {
    column_of[falling[column]] = column;
    monomials[column] = matrix.monomials[falling[column]];
  }
  matrix.monomials = std::move(monomials);
  for (auto* rows : {&matrix.reducers, &matrix.targets}) {
    for (F4Matrix::Row& row : *rows) {
      context.check();
      for (std::uint32_t& column : row.columns) column = column_of[column];
    }
  }
  matrix.reducer_of_column.assign(seen.size(), F4Matrix::no_reducer);
  for (std::uint32_t i = 0; i < matrix.reducers.size(); ++i)
    matrix.reducer_of_column[matrix.reducers[i].columns[0]] = i;
}

}  // namespace

F4Matrix MatrixBuilder::build(const std::vector<ElementMultiple>& reducers,
                              const std::vector<ElementMultiple>& targets, std::vector<std::uint32_t> active,
                              StepPulse& pulse) {
  seen_.clear();
  std::size_t unchecked_terms = 0;
  const auto make_row = [&](Monomial seen_lead, const BasisElement& element) {
    if ((unchecked_terms += element.monomials.size()) > 4096) {
      unchecked_terms = 0;
      context_.check();
      pulse.beat();
    }
    F4Matrix::Row row{&element, std::vector<std::uint32_t>(element.monomials.size())};
    seen_.add_multiple(seen_lead, table_, element.monomials, row.columns);
    return row;
  };

  F4Matrix matrix;
  matrix.pulse = &pulse;
  for (const ElementMultiple& multiple : reducers) seen_.copy(table_, multiple.lead);
  const std::size_t covered = seen_.size();
  for (const auto& [lead, element] : reducers)
    matrix.reducers.push_back(make_row(seen_.copy(table_, lead), basis_[element]));
  for (const auto& [lead, element] : targets)
    matrix.targets.push_back(make_row(seen_.copy(table_, lead), basis_[element]));

  std::ranges::sort(active, {}, [&](std::uint32_t element) {
    return std::pair(basis_[element].monomials.size(), element);
  });
  std::vector<std::uint64_t> masks(active.size());
  std::ranges::transform(active, masks.begin(),
                         [&](std::uint32_t element) { return table_.mask(basis_[element].monomials[0]); });
  const auto reducer_of = [&](Monomial monomial) -> const BasisElement* {
    const std::uint64_t absent = ~seen_.mask(monomial);
    for (std::size_t k = 0; k < masks.size(); ++k) {
      if ((masks[k] & absent) == 0 && seen_.divides(table_, basis_[active[k]].monomials[0], monomial))
        return &basis_[active[k]];
    }
    return nullptr;
  };
  for (Monomial next = 0; next < seen_.size(); ++next) {
    if (next % 256 == 0) context_.check();
    const BasisElement* const reducer = next < covered ? nullptr : reducer_of(next);
    if (reducer != nullptr) matrix.reducers.push_back(make_row(next, *reducer));
    matrix.monomials.push_back(reducer != nullptr ? 0 : table_.copy(seen_, next));
  }
  sort_columns(matrix, seen_, context_);
  return matrix;
}

}  // namespace couplet
