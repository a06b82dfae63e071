// A task and its constraints as the optimiser sees them: centred, about 1 across, and in radians.
#pragma once

#include <array>
#include <cstddef>
#include <numbers>
#include <optional>
#include <vector>

#include "synthesis/fit/fit.h"

namespace couplet::fitting {

inline constexpr double full_turn = 2 * std::numbers::pi;
/// No searched design comes nearer than this to a dead point.
inline constexpr double least_transmission = radians(2);

struct Goal {
  Point point;
  std::optional<double> turn = {};       ///< The coupler's angle; for an angle pair, the output link's.
  std::optional<double> crank = {};      ///< The input link's angle.
  std::optional<double> tolerance = {};  ///< In the units of Design::misses.
  double weight = 1;                     ///< Multiplies the miss.
  /// Rises along the task: the input's travel if every goal is timed, else the length of the path so far.
  double progress = 0;
  std::size_t position = 0;  ///< Its index in the task.
};

struct Limits {
  bool full_crank = false;
  double min_length = 0;
  double max_length = 0;
  double max_arm = 0;  ///< From joint A to the traced point.
  double transmission = least_transmission;
  std::optional<Region> region = {};
};

struct Problem {
  std::vector<Goal> goals;  ///< In the order of motion.
  std::vector<Point> pivots;
  Limits limits;
  bool function = false;
  bool timed = false;    ///< Every goal has a crank angle.
  double direction = 0;  ///< ±1 where crank angles say which way the input turns.
  Point origin;
  double scale = 1;

  Point to_task(Point point) const { return origin + scale * point; }
  Point from_task(Point point) const { return (point - origin) / scale; }
  bool has_poses() const;
  bool has_tolerances() const;
};

/// The point of the region nearest to this one.
Point nearest_in(const Region& region, Point point);

/// The task's positions in this order, or in their own if it is empty.
/// Throws InputError where no linkage could meet the constraints, or the input angles turn back.
Problem make_problem(const Task& task, const SearchOptions& options, std::vector<std::size_t> order = {});

/// At most `count` goals, spread evenly from the first to the last.
Problem thinned(const Problem& problem, std::size_t count);

}  // namespace couplet::fitting
