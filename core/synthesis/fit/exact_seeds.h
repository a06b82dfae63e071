// Starts that pass exactly through a few of the goals.
#pragma once

#include <span>
#include <vector>

#include "linkage/cognates.h"
#include "run/random.h"
#include "synthesis/fit/trial.h"

namespace couplet::fitting {

/// Picks five goals, and returns every usable linkage through them, timed for all the goals. Five poses,
/// timed points or angle pairs are an exact task as they stand. Plain points need two pivots as well: those
/// that the task does not give are taken near the pivots of `guide`. Throws Stopped.
std::vector<Trial> exact_seeds(const Problem& problem, const Trial& guide, Random& random,
                               const Context& context);

/// The other ways to trace a trial's curve: its cognates, and each of the three driven at its other pivot.
std::vector<Trial> cognate_trials(const Problem& problem, const Trial& trial);

/// Adds a linkage in task units as a trial, and again driven from its other side if the task lets it.
void add_both_drives(const Problem& problem, const PlacedLinkage& linkage, std::vector<Trial>& trials);

}  // namespace couplet::fitting
