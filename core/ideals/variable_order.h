// Czapor's heuristic for the order of the unknowns.
#pragma once

#include <vector>

#include "poly/system.h"

namespace couplet {

/// Sorts the unknowns, given by their places in the system, so that those that occur to the lowest powers and
/// in the fewest terms come first, and are eliminated first. Ties keep their order.
std::vector<std::size_t> heuristic_order(const System& system, std::vector<std::size_t> unknowns);

}  // namespace couplet
