// Trials in one hollow of the cost would all end alike, so a search keeps only the best of each.
#pragma once

#include <span>
#include <vector>

#include "synthesis/fit/trial.h"

namespace couplet::fitting {

/// The first `count` that lie in different hollows, and in none where one of the `known` does as well. Where
/// only the curve counts, so do linkages that miss each goal alike: cognates, or the two ends of a long
/// valley. Throws Stopped.
std::vector<Trial> best_different(const Problem& problem, const std::vector<Trial>& sorted, std::size_t count,
                                  const Context& context, std::span<const Trial> known = {});

}  // namespace couplet::fitting
