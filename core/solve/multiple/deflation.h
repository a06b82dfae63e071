// The digits of a multiple root, at which Newton's method alone gains a bit a step.
#pragma once

#include <optional>

#include "solve/found_root.h"

namespace couplet {

/// Adds unknowns and equations until the root is a simple one, after Leykin, Verschelde and Zhao. The start
/// must be good to about 12 digits. Empty if no point near it satisfies all those equations to twice the
/// digits and twice the coefficients' length, as at a cluster of simple roots. That is evidence, not proof.
std::optional<FoundRoot> deflated_root(const System& system, BallPoint start, int digits,
                                       const Context& context);

}  // namespace couplet
