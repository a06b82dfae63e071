// What a linkage is asked to do.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "linkage/four_bar.h"
#include "run/errors.h"

namespace couplet {

/// One position. Angles are in degrees, counter-clockwise, and only their differences count.
struct TaskPosition {
  Point point;                               ///< Unused in a function generator.
  std::optional<double> coupler_angle = {};  ///< Makes it a pose.
  std::optional<double> input_angle = {};    ///< Makes it a timed point, or half of an angle pair.
  std::optional<double> output_angle = {};   ///< With input_angle, makes it an angle pair.
  /// How far a nearest usable design may miss it: a length, or degrees of output for an angle pair.
  std::optional<double> tolerance = {};
  int line = 0;  ///< In the task's file, for messages; 0 where there is none.
  bool operator==(const TaskPosition&) const = default;
};

struct GivenPivot {
  Point point;
  int line = 0;
  bool operator==(const GivenPivot&) const = default;
};

struct Task {
  static constexpr std::size_t max_positions = 500;

  std::vector<TaskPosition> positions;  ///< In the order of motion.
  std::vector<GivenPivot> pivots = {};  ///< Up to two; the input link's first. None for angle pairs.
  std::string file = {};                ///< For messages.

  /// Whether the positions are angle pairs, on pivots (0, 0) and (1, 0).
  bool is_function() const { return !positions.empty() && positions.front().output_angle.has_value(); }
  /// The ground pivots that are fixed, a function generator's included.
  std::vector<Point> fixed_pivots() const;
  /// How many positions give this angle, as in count_with(&TaskPosition::coupler_angle).
  int count_with(std::optional<double> TaskPosition::*angle) const;
  /// Whether a pivot or an input angle says which link is the input. If not, links may be relabelled.
  bool names_input() const;
  /// The greatest distance from the first point to another point or a pivot; 1 for a function generator.
  double size() const;
  bool operator==(const Task&) const = default;
};

enum class SynthesisMode { exact, fit, family };

/// As "exact".
const char* name(SynthesisMode mode);

/// A four-bar has this many free dimensions once its first position is fixed.
inline constexpr int exact_conditions = 8;

/// One for each position after the first, one for each pose and each timed point after the first of its sort,
/// and two for each fixed pivot. Safe on any task, valid or not.
int condition_count(const Task& task);
SynthesisMode mode_of(const Task& task);

/// A sentence for a status line: how many conditions there are and what follows. Safe on any task.
std::string describe_conditions(const Task& task);

/// Throws InputError, with the line, the cause and what to change, for a task that is malformed (too few
/// positions, a number that is not finite, mixed sorts of row), degenerate (a repeated position, coincident
/// pivots, poses that only translate) or ill-posed (four poses with a pivot, in a task that is not a fit).
/// In a fit, a position may come again, as where a path closes or crosses itself.
void validate(const Task& task);

}  // namespace couplet
