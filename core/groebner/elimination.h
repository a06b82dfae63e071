// Row reduction of an F4 matrix modulo a prime.
#pragma once

#include <cstdint>
#include <vector>

#include "groebner/matrix.h"
#include "groebner/trace.h"
#include "numbers/prime_field.h"

namespace couplet {

/// The reduced echelon form of what the reducers leave of the targets, without its zero rows. Where `trace`
/// is not null, the work is added to it. The matrix is used up.
std::vector<BasisElement> new_elements(F4Matrix matrix, const PrimeField& field, Trace* trace,
                                       const Context& context);

/// Each target, with everything after its leading term reduced.
std::vector<BasisElement> reduced_tails(F4Matrix matrix, const PrimeField& field, Trace* trace,
                                        const Context& context);

}  // namespace couplet
