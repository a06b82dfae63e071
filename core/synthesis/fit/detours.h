// Tells a curve that follows a closely sampled path from one that only passes near its points.
#pragma once

#include "synthesis/fit/trial.h"

namespace couplet::fitting {

/// Fewer positions are single places, between which the curve is free.
inline constexpr std::size_t positions_of_a_path = 20;

/// A design that makes a detour must be this much better in squared error to be preferred.
inline constexpr double detour_handicap = 10;

/// Whether the traced point runs far off between two goals that are near each other.
bool makes_detour(const Problem& problem, const Trial& trial);

}  // namespace couplet::fitting
