// A linkage under refinement, and how it stands and moves at an input angle.
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

#include "synthesis/fit/problem.h"

namespace couplet::fitting {

/// The unknowns of one step. The input angles between the first and the last are eliminated.
enum Unknown : std::size_t {
  g_x,
  g_y,
  h_x,
  h_y,
  input_length,
  coupler_length,
  output_length,
  arm_along,    ///< The traced point, from joint A along the coupler...
  arm_across,   ///< ... and to its left.
  turn_offset,  ///< Only differences of the task's angles count, so each sort has an offset.
  crank_offset,
  first_angle,
  last_angle,
};
inline constexpr std::size_t shape_size = first_angle;
inline constexpr std::size_t unknown_count = last_angle + 1;

using Shape = std::array<double, shape_size>;

/// How near the curve is held to a path between its goals.
enum class Leash { none, slack, taut };

/// One elbow and rising angles: a trial cannot even express a branch or order defect.
struct Trial {
  Shape shape = {};
  double direction = 1;  ///< +1 where the input turns counter-clockwise.
  double elbow = 1;      ///< The sign of cross(B − A, B − H).
  /// For each goal, direction × the input's angle from the ground line. They never fall.
  std::vector<double> angles;
  double cost = std::numeric_limits<double>::infinity();
  bool settled = false;       ///< Its last refinement ended of itself, with steps to spare.
  bool makes_detour = false;  ///< As a tournament last saw it.
  Leash leash = Leash::none;

  Point pivot(int which) const { return {shape[g_x + 2 * which], shape[g_y + 2 * which]}; }
  void set_pivot(int which, Point place) {
    shape[g_x + 2 * which] = place.real();
    shape[g_y + 2 * which] = place.imag();
  }
  Point arm() const { return {shape[arm_along], shape[arm_across]}; }
  void set_arm(Point arm) {
    shape[arm_along] = arm.real();
    shape[arm_across] = arm.imag();
  }
};

/// The directions of the moving links, as unit vectors in the frame of the ground line.
struct TrialStance {
  Point input;
  Point coupler;
  Point output;
};

/// A miss that the refinement drives to zero, with its derivatives.
struct Residual {
  double value = 0;
  double along = 0;  ///< By the goal's own input angle.
  Shape slope = {};
};

/// The position analysis of a trial's shape.
class Kinematics {
 public:
  explicit Kinematics(const Trial& trial);

  /// Empty where the loop cannot be closed, or is at a dead point.
  std::optional<TrialStance> stand(double angle) const;
  /// The same, from the input link's direction.
  std::optional<TrialStance> stand(Point input) const;
  Point ground_line() const { return ground_line_; }
  Configuration configuration(const TrialStance& stance) const;

  /// The traced point's miss in x and in y.
  std::array<Residual, 2> point_miss(const TrialStance& stance, Point goal) const;
  /// Of joint A (0) or B (1).
  std::array<Residual, 2> joint_place(const TrialStance& stance, std::size_t which) const;
  Residual coupler_miss(const TrialStance& stance, double goal) const;
  /// What the coupler's miss exceeds the goal's slack by.
  Residual pose_miss(const TrialStance& stance, const Goal& goal) const;
  /// The derivatives of the coupler's angle, without its value.
  Residual coupler_rates(const TrialStance& stance) const;
  double coupler_speed(const TrialStance& stance) const;
  double output_speed(const TrialStance& stance) const;
  Residual output_miss(const TrialStance& stance, double goal) const;
  Residual crank_miss(double angle, double goal) const;
  /// The derivative of the traced point by the input angle.
  Point velocity(const TrialStance& stance) const;

 private:
  /// The derivatives of a link's angle, from the loop equation projected on the other link.
  Residual link_rates(const TrialStance& stance, Point other, double lever) const;

  /// For a point at `offset` from joint A, in the frame of the coupler. The slopes by the arm are those by
  /// the offset.
  std::array<Residual, 2> carried_miss(const TrialStance& stance, Point offset, Point goal) const;

  Shape shape_;
  double direction_;
  double elbow_;
  Point first_pivot_;
  double ground_;
  Point ground_line_;
};

// These are in the innermost loops, where passing complex numbers through a call costs more than they do.

[[gnu::always_inline]] inline std::optional<TrialStance> Kinematics::stand(double angle) const {
  return stand(Point(std::cos(angle), direction_ * std::sin(angle)));
}

[[gnu::always_inline]] inline std::optional<TrialStance> Kinematics::stand(Point input) const {
  const double b = shape_[coupler_length];
  const double c = shape_[output_length];
  const Point diagonal = ground_ - shape_[input_length] * input;
  const double square = dot(diagonal, diagonal);
  const double along = (square + b * b - c * c) / 2;
  const double across = square * b * b - along * along;
  if (!(across > 0 && b > 0 && c > 0 && ground_ > 0 && shape_[input_length] > 0)) return std::nullopt;
  const Point coupler = times(diagonal, {along, elbow_ * std::sqrt(across)}) * (1 / (square * b));
  return TrialStance{input, coupler, (b * coupler - diagonal) * (1 / c)};
}

[[gnu::always_inline]] inline Configuration Kinematics::configuration(const TrialStance& stance) const {
  const Point a = first_pivot_ + shape_[input_length] * times(ground_line_, stance.input);
  const Point coupler = times(ground_line_, stance.coupler);
  return {{a, a + shape_[coupler_length] * coupler},
          a + times({shape_[arm_along], shape_[arm_across]}, coupler)};
}

[[gnu::always_inline]] inline Point Kinematics::velocity(const TrialStance& stance) const {
  const Point arm = times({shape_[arm_along], shape_[arm_across]}, stance.coupler);
  return left_of(
      times(ground_line_, direction_ * shape_[input_length] * stance.input + coupler_speed(stance) * arm));
}

[[gnu::always_inline]] inline double Kinematics::coupler_speed(const TrialStance& stance) const {
  return direction_ * shape_[input_length] * cross(stance.input, stance.output) /
         (shape_[coupler_length] * cross(stance.output, stance.coupler));
}

/// Sets the offsets to those that suit the goals best. False where the trial cannot stand at its angles.
bool align_offsets(const Problem& problem, Trial& trial);

/// A trial for `from`, with angles interpolated for the goals of `to`, which has the same first and last.
Trial carried_over(const Problem& from, const Problem& to, const Trial& trial);

/// The trial nearest to a linkage in task units, one configuration for each position of the task. The linkage
/// may have any defect.
Trial trial_from(const Problem& problem, const FourBar& linkage, std::span<const Configuration> positions);

/// G, A, B and H in one position.
using Corners = std::array<Point, 4>;

/// In the first goal's position.
Corners corners_of(const Trial& trial);

/// Whether some corner differs by more than this fraction of the linkages' size or the task's, whichever way
/// round their links are labelled.
bool differ(const Corners& one, const Corners& other, double fraction);

/// Best first, and without those that cannot stand.
void sort_by_cost(std::vector<Trial>& trials);

}  // namespace couplet::fitting
