#include "synthesis/fit/placement.h"

#include <algorithm>

#include "synthesis/fit/small_systems.h"

namespace couplet::fitting {
namespace {

/// Weighted means over the goals of the crank, the arm and the way to the goal, and of their products.
struct Moments {
  Point crank;
  Point arm;
  Point gap;
  double crank_crank = 0;
  double arm_arm = 0;
  Point crank_arm;
  Point crank_gap;
  Point arm_gap;
};

Point conjugate_times(Point u, Point v) { return {dot(u, v), cross(u, v)}; }

/// The products are taken about the means, which eliminates the place.
Moments moments_of(const Problem& problem, std::span<const TrialStance> stances, const Trial& trial) {
  const Point line = Kinematics(trial).ground_line();
  const Point first_crank = trial.shape[input_length] * line;
  const Point first_arm = times(trial.arm(), line);
  Moments sums;
  double total = 0;
  for (std::size_t i = 0; i < stances.size(); ++i) {
    const double weight = problem.goals[i].weight * problem.goals[i].weight;
    const Point crank = times(first_crank, stances[i].input);
    const Point arm = times(first_arm, stances[i].coupler);
    const Point gap = weight * (problem.goals[i].point - trial.pivot(0) - crank - arm);
    total += weight;
    sums.crank += weight * crank;
    sums.arm += weight * arm;
    sums.gap += gap;
    sums.crank_arm += weight * conjugate_times(crank, arm);
    sums.crank_gap += conjugate_times(crank, gap);
    sums.arm_gap += conjugate_times(arm, gap);
  }
  const Point crank = sums.crank / total;
  const Point arm = sums.arm / total;
  const Point gap = sums.gap / total;
  return {crank,
          arm,
          gap,
          dot(first_crank, first_crank) - dot(crank, crank),
          dot(first_arm, first_arm) - dot(arm, arm),
          sums.crank_arm / total - conjugate_times(crank, arm),
          sums.crank_gap / total - conjugate_times(crank, gap),
          sums.arm_gap / total - conjugate_times(arm, gap)};
}

}  // namespace

void place_afresh(const Problem& problem, std::span<const TrialStance> stances, double damping,
                  Trial& trial) {
  constexpr double near = 0.9;
  constexpr double firmly = 1e6;
  const Limits& limits = problem.limits;
  const Point ground = trial.pivot(1) - trial.pivot(0);
  const Point arm = trial.arm();
  const double input = trial.shape[input_length];
  const auto [shortest, longest] =
      std::minmax({length_of(ground), input, trial.shape[coupler_length], trial.shape[output_length]});
  const bool at_reach =
      std::max(length_of(arm), length_of(arm - trial.shape[coupler_length])) > near * limits.max_reach;
  const bool keeps_size =
      at_reach || longest > near * limits.max_length || near * shortest < limits.min_length;
  const bool keeps_arm = at_reach || length_of(arm) > near * limits.max_arm;

  // The unknowns are the changes of two complex factors: one of the whole loop, and one of the arm.
  const Moments moments = moments_of(problem, stances, trial);
  const double of_loop = moments.crank_crank + damping * input * input;
  const double of_arm = moments.arm_arm + damping * dot(arm, arm);
  const Point mixed = moments.crank_arm;
  Square<4> normal = Square<4>::Zero();
  normal.diagonal() << of_loop + (keeps_size ? firmly : 0), of_loop, of_arm + (keeps_arm ? firmly : 0),
      of_arm;
  normal.bottomLeftCorner<2, 2>() << mixed.real(), mixed.imag(), -mixed.imag(), mixed.real();
  Column<4> change(moments.crank_gap.real(), moments.crank_gap.imag(), moments.arm_gap.real(),
                   moments.arm_gap.imag());
  if (!solve_definite(normal, change) || !change.allFinite()) return;
  Point loop_factor(1 + change[0], change[1]);
  Point arm_factor(1 + change[2], change[3]);
  if (keeps_size) loop_factor /= length_of(loop_factor);
  if (keeps_arm) arm_factor /= length_of(arm_factor);

  const Point pivot = trial.pivot(0) + moments.gap - times(loop_factor - 1.0, moments.crank) -
                      times(arm_factor - 1.0, moments.arm);
  trial.set_pivot(0, pivot);
  trial.set_pivot(1, pivot + times(loop_factor, ground));
  const double size = length_of(loop_factor);
  for (const Unknown length : {input_length, coupler_length, output_length}) trial.shape[length] *= size;
  trial.set_arm(conjugate_times(loop_factor, times(arm, arm_factor)) / size);
}

}  // namespace couplet::fitting
