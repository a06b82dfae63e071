// A large linkage turns a small error in a step into a large miss. That part of the miss is linear in the
// linkage's place, size and coupler point, and is cheaply taken out again.
#pragma once

#include <span>

#include "synthesis/fit/trial.h"

namespace couplet::fitting {

/// Keeps the trial's proportions and angles, at which it has these stances, and moves the rest to the least
/// damped squares of the misses. A size that is near its limit stays. For a problem that floats().
void place_afresh(const Problem& problem, std::span<const TrialStance> stances, double damping, Trial& trial);

}  // namespace couplet::fitting
