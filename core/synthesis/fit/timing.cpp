#include "synthesis/fit/timing.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "synthesis/fit/proportions.h"

namespace couplet::fitting {
namespace {

/// Crowds the angles where the coupler turns fast, as a point far out on it would need to keep its pace.
void pace_by_coupler(double lever, Trial& trial) {
  constexpr std::size_t steps = 32;
  const Kinematics kinematics(trial);
  const double first = trial.angles.front();
  const double stride = (trial.angles.back() - first) / steps;
  const Point step = std::polar(1.0, trial.direction * stride);
  Point input = std::polar(1.0, trial.direction * first);
  std::array<double, steps + 1> lengths = {};
  Point coupler;
  for (std::size_t k = 0; k <= steps; ++k, input = times(input, step)) {
    const std::optional<TrialStance> stance = kinematics.stand(input);
    if (!stance) return;
    const Point swing = lever * (stance->coupler - std::exchange(coupler, stance->coupler));
    if (k > 0) lengths[k] = lengths[k - 1] + length_of({stride, length_of(swing)});
  }
  std::size_t k = 1;
  for (double& angle : trial.angles) {
    const double length = lengths.back() * (angle - first) / (steps * stride);
    while (k < steps && lengths[k] < length) ++k;
    angle = first + stride * (static_cast<double>(k) - (lengths[k] - length) / (lengths[k] - lengths[k - 1]));
  }
}

}  // namespace

void linger(const std::vector<Goal>& goals, Random& random, std::vector<double>& angles) {
  if (goals.size() < 4) return;
  std::size_t corner = 1;
  double sharpest = -1;
  for (int draw = 0; draw < 6; ++draw) {
    const auto i = static_cast<std::size_t>(random.integer(1, std::ssize(goals) - 2));
    const double bend = std::abs(
        std::arg(times(goals[i + 1].point - goals[i].point, std::conj(goals[i].point - goals[i - 1].point))));
    if (bend > sharpest) std::tie(corner, sharpest) = std::pair(i, bend);
  }
  const double first = angles.front();
  const double travel = angles.back() - first;
  const double share = random.uniform(0.05, 0.5);
  const double before = random.uniform();
  for (std::size_t i = 0; i < angles.size(); ++i) {
    angles[i] = first + (1 - share) * (angles[i] - first) +
                share * travel *
                    (i < corner    ? 0
                     : i == corner ? before
                                   : 1);
  }
}

bool draw_timing(const Problem& problem, const FourBar& linkage, Random& random, Trial& trial) {
  const std::vector<Goal>& goals = problem.goals;
  const auto count = static_cast<double>(goals.size());
  const double length = goals.back().progress;
  const InputRange range = input_range(linkage);
  // Points may be evenly spaced in time or along the path.
  const double by_length = problem.timed ? 1 : std::clamp(random.uniform(-0.5, 1.5), 0.0, 1.0);

  double travel = range.sweep() * random.uniform(0.08, 0.97);
  const double gap = std::abs(goals.back().point - goals.front().point);
  if (problem.timed) {
    travel = length;
  } else if (range.full_turn() && random.uniform() < (gap < 3 * length / count ? 0.75 : 0.15)) {
    travel = full_turn * (1 - std::lerp(1 / count, gap / (gap + length), by_length));
  }
  if (!range.full_turn() && travel >= range.sweep()) return false;
  double start = random.uniform(range.low, range.full_turn() ? range.high : range.high - travel);
  if (range.split() && random.uniform() < 0.5) start = -start - travel;
  if (problem.start_angle && problem.pivots.size() == 2)
    start = trial.direction * (*problem.start_angle - std::arg(problem.pivots[1] - problem.pivots[0]));

  trial.angles.resize(goals.size());
  for (std::size_t i = 0; i < goals.size(); ++i) {
    const double part =
        std::lerp(static_cast<double>(i) / (count - 1), goals[i].progress / length, by_length);
    trial.angles[i] = start + travel * part;
  }
  if (!problem.timed && random.uniform() < 0.6) pace_by_coupler(log_uniform(random, 0.5, 5), trial);
  while (!problem.timed && random.uniform() < 0.45) linger(goals, random, trial.angles);
  return true;
}

}  // namespace couplet::fitting
