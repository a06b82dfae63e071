// Reduction of an F4 matrix's targets by its reducers, a block of rows at a time.
#pragma once

#include <cstdint>
#include <vector>

#include "groebner/matrix.h"
#include "numbers/prime_field.h"

namespace couplet {

/// What the reducers leave of a row.
struct Remainder {
  std::vector<std::uint32_t> columns;
  std::vector<std::uint32_t> values;
  std::vector<std::uint32_t> reducers_used;
};

/// One remainder for each target, taken from its term `first_term` on.
std::vector<Remainder> reduce_targets(const F4Matrix& matrix, std::size_t first_term, bool note_reducers,
                                      const PrimeField& field, const Context& context);

/// The remainders of one or more blocks of random combinations of all targets.
std::vector<Remainder> reduce_combinations(const F4Matrix& matrix, Random& random, const PrimeField& field,
                                           const Context& context);

}  // namespace couplet
