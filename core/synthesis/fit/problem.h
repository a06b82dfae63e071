// A task and its constraints as the optimiser sees them: centred, about 1 across, and in radians.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "synthesis/fit/fit.h"
#include "synthesis/fit/products.h"
#include "synthesis/fit/scene.h"

namespace couplet::fitting {

/// No searched design comes nearer than this to a dead point, unless a lesser angle is asked for.
inline constexpr double least_transmission = radians(2);

struct Goal {
  Point point;
  std::optional<double> turn = {};       ///< The coupler's angle; for an angle pair, the output link's.
  std::optional<double> crank = {};      ///< The input link's angle.
  std::optional<double> tolerance = {};  ///< In the units of Design::misses.
  double weight = 1;                     ///< Multiplies the miss.
  /// Rises along the task: the input's travel if every goal is timed, else the length of the path so far.
  double progress = 0;
  std::size_t position = 0;  ///< Its index in the task, or `between`.
  double importance = 1;     ///< The task's weight of its squared miss.
  double slack = 0;          ///< By how much `turn` may be missed at no cost.

  /// Marks a goal that keeps a straight stroke to its line between the task's positions.
  static constexpr std::size_t between = std::numeric_limits<std::size_t>::max();
};

struct Limits {
  bool full_crank = false;
  double min_length = 0;
  double max_length = 0;
  double min_share = 0;                                        ///< Of the longest link, for the shortest.
  double max_arm = 0;                                          ///< From joint A to the traced point, unasked.
  double max_reach = std::numeric_limits<double>::infinity();  ///< From either joint, as asked.
  double transmission = least_transmission;
  bool min_length_asked = false;
  std::optional<Region> region = {};
};

struct Problem {
  std::vector<Goal> goals;  ///< In the order of motion.
  std::vector<Point> pivots;
  std::vector<Point> joints;  ///< Given, at the first goal.
  std::optional<double> start_angle;
  std::shared_ptr<const Scene> scene = std::make_shared<Scene>();
  Limits limits;
  bool comes_round = false;    ///< The path goes on from the last goal to the first, or looks as if it did.
  bool minds_detours = false;  ///< It is a path, or has so many goals that it must be one.
  bool is_path = false;        ///< The task says that the curve matters between the goals.
  bool function = false;
  bool timed = false;    ///< Every goal has a crank angle.
  double direction = 0;  ///< ±1 where crank angles say which way the input turns.
  Point origin;
  double scale = 1;

  Point to_task(Point point) const { return origin + scale * point; }
  Point from_task(Point point) const { return (point - origin) / scale; }
  bool has_poses() const;
  bool has_tolerances() const;
  bool has_slack() const;
  /// Whether only the curve counts: it has goals enough to fix it, and nothing says where the pins must be.
  bool floats() const;
};

std::vector<Point> fixed_pivots(const Task& task, double ground_length);

/// The task's positions in this order, or in their own if it is empty.
/// Throws InputError where no linkage could meet the constraints, or the input angles turn back.
Problem make_problem(const Task& task, const SearchOptions& options, std::vector<std::size_t> order = {});

/// `count` rising indices below `all`, from the first to the last. They are evenly spread, but for giving way
/// to a heavier neighbour.
std::vector<std::size_t> spread_among(std::size_t all, std::size_t count,
                                      const std::function<double(std::size_t)>& weight);

/// With every angle to be met exactly.
Problem without_slack(Problem problem);

/// Among outlines of few corners, which are quicker to compare and a little too lenient.
Problem roughened(Problem problem);

/// With overlaps allowed up to this share of a touch, or as far as the poses themselves need.
Problem with_overlap(Problem problem, double share);

/// At most `count` goals, spread evenly from the first to the last.
Problem thinned(const Problem& problem, std::size_t count);

}  // namespace couplet::fitting
