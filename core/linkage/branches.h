// What judging and moving a linkage must agree on: when lengths are equal, and which branch is which.
#pragma once

#include <algorithm>
#include <cmath>

#include "linkage/four_bar.h"

namespace couplet {

/// Sums of lengths that differ by less are equal, and make a change point.
inline double length_tolerance(const FourBar& linkage) {
  return 1e-9 * linkage.shortest() + 1e-14 * linkage.longest();
}

/// √(a² − b²) without cancellation, and 0 where b is the greater.
inline double root_of_difference(double a, double b) { return std::sqrt(std::max(0.0, (a - b) * (a + b))); }

/// The input turns that bring a crank's linkage back to where it was: it changes sides at a change point.
inline int turns_in_circuit(const InputRange& range) {
  return range.full_turn() && range.inner != range.outer ? 2 : 1;
}

/// The same direction as an angle from −π to π, but within the range where that passes through π.
inline double angle_in_range(const InputRange& range, double angle) {
  return angle < 0 && range.outer != Passage::blocked ? angle + 2 * std::numbers::pi : angle;
}

}  // namespace couplet
