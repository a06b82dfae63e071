#include "synthesis/fit/trial.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "linkage/golden_section.h"

namespace couplet::fitting {
namespace {

std::vector<double> rising_angles(const std::vector<double>& angles, double direction) {
  std::vector<double> result;
  for (const double angle : angles) {
    if (result.empty()) {
      result.push_back(direction * angle);
      continue;
    }
    const double step = wrapped(direction * angle - result.back());
    result.push_back(result.back() + (step < -1e-9 ? step + full_turn : std::max(step, 0.0)));
  }
  return result;
}

}  // namespace

Kinematics::Kinematics(const Trial& trial)
    : shape_(trial.shape),
      direction_(trial.direction),
      elbow_(trial.elbow),
      first_pivot_(trial.pivot(0)),
      ground_(std::sqrt(std::norm(trial.pivot(1) - first_pivot_))),
      ground_line_((trial.pivot(1) - first_pivot_) / ground_) {}

Residual Kinematics::link_rates(const TrialStance& stance, Point other, double lever) const {
  const double factor = 1 / (lever * cross(stance.coupler, stance.output));
  Residual rates;
  rates.along = -factor * direction_ * shape_[input_length] * cross(stance.input, other);
  rates.slope[input_length] = -factor * dot(stance.input, other);
  rates.slope[coupler_length] = -factor * dot(stance.coupler, other);
  rates.slope[output_length] = factor * dot(stance.output, other);
  // Moving H stretches the ground line and turns it.
  const Point by_pivot = times(ground_line_, {factor * other.real(), 1 / ground_});
  rates.slope[h_x] = by_pivot.real();
  rates.slope[h_y] = by_pivot.imag();
  rates.slope[g_x] = -by_pivot.real();
  rates.slope[g_y] = -by_pivot.imag();
  return rates;
}

std::array<Residual, 2> Kinematics::point_miss(const TrialStance& stance, Point goal) const {
  return carried_miss(stance, {shape_[arm_along], shape_[arm_across]}, goal);
}

std::array<Residual, 2> Kinematics::joint_place(const TrialStance& stance, std::size_t which) const {
  std::array<Residual, 2> place = carried_miss(stance, which == 0 ? 0 : shape_[coupler_length], 0);
  for (Residual& axis : place) {
    if (which == 1) axis.slope[coupler_length] += axis.slope[arm_along];
    axis.slope[arm_along] = axis.slope[arm_across] = 0;
  }
  return place;
}

std::array<Residual, 2> Kinematics::carried_miss(const TrialStance& stance, Point offset, Point goal) const {
  const Residual turn = link_rates(stance, stance.output, shape_[coupler_length]);
  const Point input = times(ground_line_, stance.input);
  const Point coupler = times(ground_line_, stance.coupler);
  const Point crank = shape_[input_length] * input;
  const Point arm = times(offset, coupler);

  std::array<Point, shape_size> slope = {};
  for (std::size_t k = 0; k <= output_length; ++k) slope[k] = turn.slope[k] * left_of(arm);
  const Point swing = left_of(crank) * (1 / ground_);
  slope[h_x] -= ground_line_.imag() * swing;
  slope[h_y] += ground_line_.real() * swing;
  slope[g_x] += ground_line_.imag() * swing + Point(1, 0);
  slope[g_y] -= ground_line_.real() * swing - Point(0, 1);
  slope[input_length] += input;
  slope[arm_along] = coupler;
  slope[arm_across] = left_of(coupler);

  const Point miss = first_pivot_ + crank + arm - goal;
  const Point along = left_of(direction_ * crank + turn.along * arm);
  std::array<Residual, 2> result = {{{miss.real(), along.real()}, {miss.imag(), along.imag()}}};
  for (std::size_t k = 0; k < shape_size; ++k) {
    result[0].slope[k] = slope[k].real();
    result[1].slope[k] = slope[k].imag();
  }
  return result;
}

double Kinematics::output_speed(const TrialStance& stance) const {
  return direction_ * shape_[input_length] * cross(stance.input, stance.coupler) /
         (shape_[output_length] * cross(stance.output, stance.coupler));
}

Residual Kinematics::coupler_rates(const TrialStance& stance) const {
  return link_rates(stance, stance.output, shape_[coupler_length]);
}

Residual Kinematics::pose_miss(const TrialStance& stance, const Goal& goal) const {
  Residual miss = coupler_miss(stance, *goal.turn);
  // A stiff residual still leaves a trace of a miss, for which the slack must have room.
  const double slack = 0.999 * goal.slack;
  if (std::abs(miss.value) < slack) return {};
  miss.value -= std::copysign(slack, miss.value);
  return miss;
}

Residual Kinematics::coupler_miss(const TrialStance& stance, double goal) const {
  Residual miss = coupler_rates(stance);
  miss.value = wrapped(std::arg(times(ground_line_, stance.coupler)) - shape_[turn_offset] - goal);
  miss.slope[turn_offset] = -1;
  return miss;
}

Residual Kinematics::output_miss(const TrialStance& stance, double goal) const {
  Residual miss = link_rates(stance, stance.coupler, shape_[output_length]);
  miss.value = wrapped(std::arg(times(ground_line_, stance.output)) - shape_[turn_offset] - goal);
  miss.slope[turn_offset] = -1;
  return miss;
}

Residual Kinematics::crank_miss(double angle, double goal) const {
  Residual miss{.value = wrapped(direction_ * angle - shape_[crank_offset] - goal), .along = direction_};
  miss.slope[crank_offset] = -1;
  return miss;
}

bool align_offsets(const Problem& problem, Trial& trial) {
  const Kinematics kinematics(trial);
  Point turn;
  Point crank;
  for (std::size_t i = 0; i < problem.goals.size(); ++i) {
    const Goal& goal = problem.goals[i];
    if (goal.crank) crank += std::polar(1.0, trial.direction * trial.angles[i] - *goal.crank);
    if (!goal.turn) continue;
    const std::optional<TrialStance> stance = kinematics.stand(trial.angles[i]);
    if (!stance) return false;
    turn += times(problem.function ? stance->output : stance->coupler, std::polar(1.0, -*goal.turn));
  }
  trial.shape[turn_offset] = std::arg(times(turn, trial.pivot(1) - trial.pivot(0)));
  trial.shape[crank_offset] = std::arg(crank);
  return true;
}

Trial carried_over(const Problem& from, const Problem& to, const Trial& trial) {
  if (from.goals.size() == to.goals.size()) return trial;
  Trial result = trial;
  result.angles.clear();
  const Kinematics kinematics(trial);
  const double usual_step =
      (trial.angles.back() - trial.angles.front()) / static_cast<double>(from.goals.size());
  std::size_t next = 1;
  for (const Goal& goal : to.goals) {
    while (next + 1 < from.goals.size() && from.goals[next].progress < goal.progress) ++next;
    const double start = from.goals[next - 1].progress;
    const double span = from.goals[next].progress - start;
    const double part = span > 0 ? std::clamp((goal.progress - start) / span, 0.0, 1.0) : 0;
    double angle = std::lerp(trial.angles[next - 1], trial.angles[next], part);
    // Where the input lingers at a corner, the pace between two goals is far from even.
    if (part > 0 && part < 1 && !goal.crank && trial.angles[next] - trial.angles[next - 1] > 2 * usual_step) {
      const auto miss = [&](double at) {
        const std::optional<TrialStance> stance = kinematics.stand(at);
        return stance ? length_of(kinematics.configuration(*stance).point - goal.point) : HUGE_VAL;
      };
      angle = least_among(std::max(trial.angles[next - 1], result.angles.back()), trial.angles[next], 16, 6,
                          miss);
    }
    result.angles.push_back(result.angles.empty() ? angle : std::max(angle, result.angles.back()));
  }
  align_offsets(to, result);
  return result;
}

Trial trial_from(const Problem& problem, const FourBar& linkage, std::span<const Configuration> positions) {
  if (std::ranges::count(problem.goals, Goal::between, &Goal::position) > 0) {
    Problem own = problem;
    std::erase_if(own.goals, [](const Goal& goal) { return goal.position == Goal::between; });
    return carried_over(own, problem, trial_from(own, linkage, positions));
  }
  Trial trial;
  for (const int which : {0, 1}) trial.set_pivot(which, problem.from_task(linkage.ground[which]));
  trial.shape[input_length] = linkage.input / problem.scale;
  trial.shape[coupler_length] = linkage.coupler / problem.scale;
  trial.shape[output_length] = linkage.output / problem.scale;
  trial.shape[arm_along] = linkage.coupler_point.real() * trial.shape[coupler_length];
  trial.shape[arm_across] = linkage.coupler_point.imag() * trial.shape[coupler_length];

  std::vector<double> angles;
  double elbows = 0;
  for (const Goal& goal : problem.goals) {
    const Configuration& position = positions[goal.position];
    angles.push_back(input_angle(linkage, position));
    elbows += std::copysign(
        1.0, cross(position.joints[1] - position.joints[0], position.joints[1] - linkage.ground[1]));
  }
  trial.elbow = elbows < 0 ? -1 : 1;

  const auto travel = [&](double direction) {
    const std::vector<double> rising = rising_angles(angles, direction);
    const double total = rising.back() - rising.front();
    // Two positions are in order both ways, but a rocker can only go one of them.
    const bool passes =
        transmission_angle(linkage, direction * std::midpoint(rising.front(), rising.back())) > 0;
    return passes ? total : total + full_turn / 2;
  };
  trial.direction = problem.direction != 0 ? problem.direction : travel(1) <= travel(-1) ? 1 : -1;
  trial.angles = rising_angles(angles, trial.direction);
  if (trial.angles.back() - trial.angles.front() > full_turn + 1e-9) {
    // Out of order: keep the angles, and let the goals exchange them.
    const double centre =
        std::arg(std::accumulate(angles.begin(), angles.end(), Point(),
                                 [](Point sum, double angle) { return sum + std::polar(1.0, angle); }));
    for (std::size_t i = 0; i < angles.size(); ++i)
      trial.angles[i] = trial.direction * (centre + wrapped(angles[i] - centre));
    std::sort(trial.angles.begin(), trial.angles.end());
  }
  align_offsets(problem, trial);
  return trial;
}

Corners corners_of(const Trial& trial) {
  const Kinematics kinematics(trial);
  const Configuration first =
      kinematics.configuration(kinematics.stand(trial.angles.front()).value_or(TrialStance{}));
  return {trial.pivot(0), first.joints[0], first.joints[1], trial.pivot(1)};
}

bool differ(const Corners& one, const Corners& other, double fraction) {
  const auto square = [](Point vector) { return dot(vector, vector); };
  double straight = 0;
  double relabelled = 0;
  double size = 1;
  for (std::size_t k = 0; k < 4; ++k) {
    straight = std::max(straight, square(one[k] - other[k]));
    relabelled = std::max(relabelled, square(one[k] - other[3 - k]));
    size = std::max({size, square(one[k] - one[(k + 1) % 4]), square(other[k] - other[(k + 1) % 4])});
  }
  return std::min(straight, relabelled) > fraction * fraction * size;
}

void sort_by_cost(std::vector<Trial>& trials) {
  std::erase_if(trials, [](const Trial& trial) { return !std::isfinite(trial.cost); });
  std::ranges::stable_sort(trials, {}, &Trial::cost);
}

}  // namespace couplet::fitting
