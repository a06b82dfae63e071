// Tells a curve that follows a closely sampled path from one that only passes near its points.
#pragma once

#include "synthesis/fit/quantity.h"

namespace couplet::fitting {

/// What the trial's squared error is multiplied by in a ranking: above 1 where the task is a path, and the
/// traced point runs far off between two goals that are near each other.
double detour_handicap(const Problem& problem, const Trial& trial);

/// They keep its curve near the path between the goals.
void add_detour_penalties(const Problem& problem, const Trial& trial, PenaltyWriter& writer);

}  // namespace couplet::fitting
