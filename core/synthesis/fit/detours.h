// Tells a curve that follows a closely sampled path from one that only passes near its points.
#pragma once

#include "synthesis/fit/trial.h"

namespace couplet::fitting {

/// What the trial's squared error is multiplied by in a ranking: above 1 where the task is a path, and the
/// traced point runs far off between two goals that are near each other. The trial is timed for `level`,
/// which holds some or all of the goals of `whole`.
double detour_handicap(const Problem& whole, const Problem& level, const Trial& trial);

}  // namespace couplet::fitting
