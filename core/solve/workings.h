// The lexicographic floating-point basis, for reports.
#pragma once

#include "solve/census.h"
#include "solve/solve.h"

namespace couplet {

/// Replays the census's trace and converts the basis. A coefficient's good bits are measured against a run
/// with twice the mantissa; the mantissa rises from `mantissa_bits` until every coefficient has some. Throws
/// UnluckyPrime.
void add_lex_basis(Workings& workings, const Formulation& formulation, const Census& census,
                   int mantissa_bits, const Context& context);

}  // namespace couplet
