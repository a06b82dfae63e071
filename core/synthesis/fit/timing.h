// Guesses at the input angle for each goal.
#pragma once

#include <vector>

#include "run/random.h"
#include "synthesis/fit/trial.h"

namespace couplet::fitting {

/// Sets the angles of a trial that has the shape of this linkage. False where its input link cannot travel as
/// far as the task says.
bool draw_timing(const Problem& problem, const FourBar& linkage, Random& random, Trial& trial);

/// Lets the input run on between two goals, most likely at a corner of the path, where a curve may stop or
/// loop.
void linger(const std::vector<Goal>& goals, Random& random, std::vector<double>& angles);

}  // namespace couplet::fitting
