// What the refinement minimises besides the misses: broken limits, and preferences among equal designs.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "synthesis/fit/trial.h"

namespace couplet::fitting {

enum class Bound {
  none,
  max_length,
  extent,
  transmission,
  full_crank,
  region,
  travel,
  detour,
  min_length,
  reach,
  joint_region,
  obstacle,
  keep_out,
  solids  ///< Obstacles and keep-out zones together; only to be eased.
};

/// How much each sort of residual counts, beside a miss of the whole task's size.
struct Weights {
  double limit = 2;
  double turn = 0.5;  ///< For a radian of coupler angle.
  double crank = 30;
  /// Draws a linkage towards good transmission and links of the task's size.
  double comfort = 0;
  /// Draws each ground pivot towards a place.
  std::array<double, 2> pull = {};
  std::array<Point, 2> pull_towards = {};
  /// One sort of limit may have a weight of its own.
  Bound eased = Bound::none;
  double ease = 0;

  bool eases(Bound bound) const {
    return bound != Bound::none && (bound == eased || (eased == Bound::solids && (bound == Bound::obstacle ||
                                                                                  bound == Bound::keep_out)));
  }
};

/// A weighted residual. With a bound it counts only while it is positive.
struct Penalty {
  Bound bound = Bound::none;
  double value = 0;
  std::array<double, unknown_count> slope = {};

  bool counts_at(double residual) const { return bound == Bound::none || residual > 0; }
};

/// Limits are drawn in by this much, so that a trial which leans on one still keeps the true limit.
inline constexpr double limit_margin = 2e-6;

/// Replaces the contents of `penalties`.
void collect_penalties(const Problem& problem, const Trial& trial, const Weights& weights,
                       std::vector<Penalty>& penalties);

/// Whether it passes no limit by more than this.
bool keeps_limits(const Problem& problem, const Trial& trial, double margin = limit_margin);

}  // namespace couplet::fitting
