// The numbers that a design is held to, once the defaults of `buildable` are filled in.
#pragma once

#include <algorithm>
#include <limits>

#include "synthesis/design.h"

namespace couplet {

inline constexpr double buildable_transmission = 30;  ///< Degrees.
inline constexpr double buildable_diameters = 4;      ///< For the longest link and for the reach.
inline constexpr double buildable_share = 0.1;        ///< Of the longest link, for the shortest.
/// A link this many times the task bends its joint's path by about the inverse of that.
inline constexpr double endless_ratio = 1e6;
/// An overlap of less than this share of the task's diameter is a touch.
inline constexpr double touching_share = 1e-3;

struct DesignLimits {
  bool usable = false;
  bool full_crank = false;  ///< Then transmission and collisions count over the whole turn.
  double transmission = 0;  ///< Radians.
  double max_length = std::numeric_limits<double>::infinity();
  double max_reach = std::numeric_limits<double>::infinity();
  double min_length = 0;
  double min_share = 0;  ///< Of the longest link.

  double least_length(double longest) const { return std::max(min_length, min_share * longest); }
};

/// A closed path, a swing and a stroke need a full crank, asked for or not.
inline bool needs_full_crank(const Task& task, const Constraints& constraints) {
  return constraints.full_crank || task.closed || task.swing;
}

DesignLimits design_limits(const Task& task, const Constraints& constraints);
/// For the task that the design was made for.
DesignLimits design_limits(const Design& design, const Constraints& constraints);

}  // namespace couplet
