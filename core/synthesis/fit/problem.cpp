#include "synthesis/fit/problem.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace couplet::fitting {
namespace {

// Lengths, in diameters of the task, beyond which nobody would build a linkage unasked.
constexpr double shortest_link = 0.01;
constexpr double longest_link = 20;
// Steeper weights than this make the search crawl. Tighter tolerances are met at the end, by reweighting.
constexpr double widest_weight_ratio = 30;

void choose_frame(Problem& problem, const Task& task) {
  if (problem.function) return;
  for (const TaskPosition& position : task.positions) problem.origin += position.point;
  problem.origin /= static_cast<double>(task.positions.size());
  double radius = 0;
  for (const TaskPosition& position : task.positions) {
    radius = std::max(radius, std::abs(position.point - problem.origin));
  }
  problem.scale = std::max(2 * radius, 0.02 * task.size());
  if (!(problem.scale > 0)) problem.scale = 1;
}

/// The input's travel up to each timed goal, turning in this direction.
std::vector<double> crank_travel(const std::vector<Goal>& goals, double direction) {
  std::vector<double> travel;
  double last = 0;
  for (const Goal& goal : goals) {
    if (!goal.crank) continue;
    double step = std::remainder(direction * (*goal.crank - last), full_turn);
    if (step < -1e-12) step += full_turn;
    travel.push_back(travel.empty() ? 0 : travel.back() + std::max(step, 0.0));
    last = *goal.crank;
  }
  return travel;
}

void measure_progress(Problem& problem, const Task& task) {
  std::vector<Goal>& goals = problem.goals;
  for (std::size_t i = 1; i < goals.size(); ++i) {
    goals[i].progress = goals[i - 1].progress + std::abs(goals[i].point - goals[i - 1].point) + 1e-9;
  }
  const std::vector<double> forward = crank_travel(goals, 1);
  const std::vector<double> backward = crank_travel(goals, -1);
  if (forward.size() < 3) return;
  problem.direction = forward.back() <= backward.back() ? 1 : -1;
  const std::vector<double>& travel = problem.direction > 0 ? forward : backward;
  for (std::size_t i = 0, timed = 0; i < goals.size(); ++i) {
    if (goals[i].crank && travel[timed++] > full_turn + 1e-9) {
      throw InputError(
          "the input angles turn back or go round more than once; list the positions in the order of one "
          "turn, "
          "or allow any order",
          {task.file, task.positions[goals[i].position].line});
    }
  }
  problem.timed = travel.size() == goals.size();
  if (!problem.timed) return;
  for (std::size_t i = 0; i < goals.size(); ++i) goals[i].progress = travel[i];
}

void weigh_by_tolerance(std::vector<Goal>& goals) {
  double loosest = 0;
  for (const Goal& goal : goals) loosest = std::max(loosest, goal.tolerance.value_or(0));
  double heaviest = 1;
  for (Goal& goal : goals) {
    if (!goal.tolerance) continue;
    goal.weight =
        *goal.tolerance * widest_weight_ratio > loosest ? loosest / *goal.tolerance : widest_weight_ratio;
    heaviest = std::max(heaviest, goal.weight);
  }
  for (Goal& goal : goals) goal.weight /= heaviest;
}

void reject_contradictions(const Task& task, const Constraints& constraints) {
  const std::vector<Point> pivots = task.fixed_pivots();
  if (pivots.size() == 2 && constraints.max_length &&
      std::abs(pivots[1] - pivots[0]) > *constraints.max_length) {
    throw InputError("the fixed pivots are farther apart than the greatest length allowed", {task.file});
  }
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    if (constraints.pivot_region && !constraints.pivot_region->contains(pivots[i])) {
      throw InputError("a fixed pivot lies outside the region for the pivots; move it or widen the region",
                       {task.file, i < task.pivots.size() ? task.pivots[i].line : 0});
    }
  }
}

Limits make_limits(const Problem& problem, const Constraints& constraints) {
  Limits limits{.full_crank = constraints.full_crank};
  double reach = 0;
  double room = longest_link;
  for (const Point pivot : problem.pivots) reach = std::max(reach, std::abs(pivot));
  if (problem.pivots.size() == 2) room = std::abs(problem.pivots[1] - problem.pivots[0]);
  if (constraints.pivot_region) {
    limits.region = {problem.from_task(constraints.pivot_region->low),
                     problem.from_task(constraints.pivot_region->high)};
    reach = std::max(reach, std::abs(nearest_in(*limits.region, 0)));
    room = std::min(room, std::abs(limits.region->high - limits.region->low));
  }
  const double far = std::max(longest_link, 4 * reach);
  limits.max_length = constraints.max_length ? *constraints.max_length / problem.scale : far;
  limits.max_length = std::min(limits.max_length, 100 * far);
  limits.max_arm = std::max(far, 2 * limits.max_length);
  limits.min_length = shortest_link * std::min({1.0, limits.max_length, room});
  limits.transmission = std::max(least_transmission, radians(constraints.min_transmission.value_or(0)));
  return limits;
}

std::optional<double> in_radians(std::optional<double> angle) {
  if (angle) return radians(std::remainder(*angle, 360));
  return std::nullopt;
}

}  // namespace

Point nearest_in(const Region& region, Point point) {
  return {std::clamp(point.real(), region.low.real(), region.high.real()),
          std::clamp(point.imag(), region.low.imag(), region.high.imag())};
}

bool Problem::has_poses() const {
  return !function &&
         std::count_if(goals.begin(), goals.end(), [](const Goal& goal) { return goal.turn; }) > 1;
}

bool Problem::has_tolerances() const {
  return std::any_of(goals.begin(), goals.end(), [](const Goal& goal) { return goal.tolerance; });
}

Problem make_problem(const Task& task, const SearchOptions& options, std::vector<std::size_t> order) {
  if (task.positions.size() < 2) throw InputError("a task needs at least two positions", {task.file});
  if (!(options.effort >= 0.01 && options.effort <= 100))
    throw InputError("the effort must be from 0.01 to 100");
  if (options.max_designs == 0) throw InputError("the number of designs must be at least 1");
  reject_contradictions(task, options.constraints);
  if (order.empty()) {
    order.resize(task.positions.size());
    std::iota(order.begin(), order.end(), 0);
  }

  Problem problem;
  problem.function = task.is_function();
  choose_frame(problem, task);
  for (const Point pivot : task.fixed_pivots()) problem.pivots.push_back(problem.from_task(pivot));
  for (const std::size_t index : order) {
    const TaskPosition& position = task.positions[index];
    problem.goals.push_back(
        {.point = problem.function ? Point() : problem.from_task(position.point),
         .turn = in_radians(problem.function ? position.output_angle : position.coupler_angle),
         .crank = in_radians(position.input_angle),
         .tolerance = position.tolerance ? position.tolerance : options.tolerance,
         .position = index});
  }
  measure_progress(problem, task);
  weigh_by_tolerance(problem.goals);
  problem.limits = make_limits(problem, options.constraints);
  return problem;
}

Problem thinned(const Problem& problem, std::size_t count) {
  Problem result = problem;
  const std::size_t all = problem.goals.size();
  if (all <= count) return result;
  result.goals.clear();
  for (std::size_t k = 0; k < count; ++k) {
    result.goals.push_back(problem.goals[(k * (all - 1) + (count - 1) / 2) / (count - 1)]);
  }
  return result;
}

}  // namespace couplet::fitting
