#include "groebner/block_reduction.h"

#include <algorithm>
#include <utility>

#include "groebner/row_kernels.h"
#include "run/sharing.h"

namespace couplet {
namespace {

std::vector<BlockColumn> empty_block(const F4Matrix& matrix, const Context& context) {
  context.check_room(matrix.monomials.size() * sizeof(BlockColumn));
  return std::vector<BlockColumn>(matrix.monomials.size());
}

// Leaves the block all zero, ready for the next rows.
void reduce_block(std::vector<BlockColumn>& block, std::span<Remainder> remainders, bool note_reducers,
                  const F4Matrix& matrix, const PrimeField& field, const Context& context) {
  const BarrettModulus modulus(field.prime());
  BlockColumn factors;
  for (std::uint32_t column = 0; column < block.size(); ++column) {
    if (column % 256 == 255) {
      context.check();
      matrix.pulse->beat();
    }
    if (!take_residues(block[column], factors, modulus)) continue;
    const std::uint32_t reducer = matrix.reducer_of_column[column];
    if (reducer == F4Matrix::no_reducer) {
      for (std::size_t row = 0; row < remainders.size(); ++row) {
        if (factors.sums[row] == 0) continue;
        remainders[row].columns.push_back(column);
        remainders[row].values.push_back(static_cast<std::uint32_t>(factors.sums[row]));
      }
      continue;
    }
    for (std::size_t row = 0; note_reducers && row < remainders.size(); ++row) {
      if (factors.sums[row] != 0) remainders[row].reducers_used.push_back(reducer);
    }
    const F4Matrix::Row& row = matrix.reducers[reducer];
    subtract_from_block(block.data(), factors, std::span(row.element->coefficients).subspan(1),
                        row.columns.data() + 1, field.prime());
  }
}

}  // namespace

std::vector<Remainder> reduce_targets(const F4Matrix& matrix, std::size_t first_term, bool note_reducers,
                                      const PrimeField& field, const Context& context) {
  std::vector<Remainder> remainders(matrix.targets.size());
  const std::size_t block_count = (remainders.size() + rows_in_block - 1) / rows_in_block;
  const double seconds = 2e-7 * static_cast<double>(block_count * matrix.monomials.size());
  const std::size_t workers =
      std::min<std::size_t>(block_count, is_worth_sharing(seconds) ? context.threads() : 1);
  context.parallel_for(workers, [&](std::size_t worker) {
    std::vector<BlockColumn> block = empty_block(matrix, context);
    for (std::size_t first = worker * rows_in_block; first < remainders.size();
         first += workers * rows_in_block) {
      const std::size_t count = std::min(rows_in_block, remainders.size() - first);
      for (std::size_t row = 0; row < count; ++row) {
        const F4Matrix::Row& target = matrix.targets[first + row];
        for (std::size_t k = first_term; k < target.columns.size(); ++k) {
          block[target.columns[k]].sums[row] = target.element->coefficients[k];
        }
      }
      reduce_block(block, std::span(remainders).subspan(first, count), note_reducers, matrix, field, context);
      matrix.pulse->count_reduced_rows(count);
    }
  });
  return remainders;
}

std::vector<Remainder> reduce_combinations(const F4Matrix& matrix, Random& random, const PrimeField& field,
                                           const Context& context) {
  const std::uint64_t seed = random.next();
  // Two primes run side by side, and a block more than the span needs is wasted.
  const std::size_t workers = std::max(1, context.threads() / 2);
  std::vector<Remainder> remainders(workers * rows_in_block);
  context.parallel_for(workers, [&](std::size_t worker) {
    Random draws(seed, worker);
    std::vector<BlockColumn> block = empty_block(matrix, context);
    for (const F4Matrix::Row& target : matrix.targets) {
      context.check();
      BlockColumn factors;
      for (std::int64_t& factor : factors.sums) factor = field.reduce(draws.next());
      subtract_from_block(block.data(), factors, target.element->coefficients, target.columns.data(),
                          field.prime());
    }
    reduce_block(block, std::span(remainders).subspan(worker * rows_in_block, rows_in_block), false, matrix,
                 field, context);
  });
  return remainders;
}

}  // namespace couplet
