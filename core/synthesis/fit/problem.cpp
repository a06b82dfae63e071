#include "synthesis/fit/problem.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "synthesis/judge/limits.h"
#include "synthesis/judge/surroundings.h"

namespace couplet::fitting {
namespace {

// Lengths, in diameters of the task, beyond which nobody would build a linkage unasked.
constexpr double shortest_link = 0.01;
constexpr double longest_link = 20;
// Fewer positions are single places, between which the curve is free.
constexpr std::size_t positions_of_a_path = 20;
// Steeper weights than this make the search crawl. Tighter tolerances are met at the end, by reweighting.
constexpr double widest_weight_ratio = 30;

void choose_frame(Problem& problem, const Task& task, double ground_length) {
  problem.scale = ground_length;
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

void weigh_goals(std::vector<Goal>& goals) {
  double loosest = 0;
  for (const Goal& goal : goals) loosest = std::max(loosest, goal.tolerance.value_or(0));
  double heaviest = 0;
  for (Goal& goal : goals) {
    if (goal.tolerance) goal.weight = std::min(loosest / *goal.tolerance, widest_weight_ratio);
    goal.weight *= std::sqrt(goal.importance);
    heaviest = std::max(heaviest, goal.weight);
  }
  for (Goal& goal : goals) goal.weight /= heaviest;
}

/// So that the curve cannot bulge between two positions of a straight stroke.
void fill_stroke(std::vector<Goal>& goals) {
  constexpr double steps_in_all = 32;
  const double length = std::abs(goals.back().point - goals.front().point);
  const double importance = std::ranges::min(goals, {}, &Goal::importance).importance;
  std::vector<Goal> filled = {goals.front()};
  for (std::size_t i = 1; i < goals.size(); ++i) {
    const Goal& from = goals[i - 1];
    const Point step = goals[i].point - from.point;
    const auto tolerance =
        from.tolerance && goals[i].tolerance ? std::max(from.tolerance, goals[i].tolerance) : std::nullopt;
    const int steps =
        static_cast<int>(std::min(steps_in_all, std::round(steps_in_all * std::abs(step) / length)));
    for (int k = 1; k < steps; ++k) {
      filled.push_back({.point = from.point + step * (static_cast<double>(k) / steps),
                        .tolerance = tolerance,
                        .position = Goal::between,
                        .importance = importance});
    }
    filled.push_back(goals[i]);
  }
  goals = std::move(filled);
}

void reject_given_outside(const Task& task, const std::vector<GivenPivot>& pins, ShapeKind kind,
                          const char* sort) {
  for (const GivenPivot& pin : pins) {
    const std::optional<Contact> found = region_contact(task, kind, pin.point);
    if (!found || found->clearance <= 1e-9 * task.size()) continue;
    throw InputError(std::string("a given ") + sort + " lies outside the region for the " + sort +
                         "s; move it or widen the region",
                     {task.file, pin.line});
  }
}

void reject_contradictions(const Task& task, const SearchOptions& options) {
  const Constraints& constraints = options.constraints;
  const std::vector<Point> pivots = fixed_pivots(task, options.ground_length);
  const double ground = pivots.size() == 2 ? std::abs(pivots[1] - pivots[0]) : std::nan("");
  if (ground > constraints.max_length.value_or(HUGE_VAL)) {
    throw InputError("the fixed pivots are farther apart than the greatest length allowed", {task.file});
  }
  if (ground < constraints.min_length.value_or(0)) {
    throw InputError("the fixed pivots are closer together than the least length allowed", {task.file});
  }
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    if (constraints.pivot_region && !constraints.pivot_region->contains(pivots[i])) {
      throw InputError("a fixed pivot lies outside the region for the pivots; move it or widen the region",
                       {task.file, i < task.pivots.size() ? task.pivots[i].line : 0});
    }
  }
  reject_given_outside(task, task.pivots, ShapeKind::pivot_region, "pivot");
  reject_given_outside(task, task.joints, ShapeKind::joint_region, "joint");
}

Limits make_limits(const Problem& problem, const DesignLimits& asked, const Constraints& constraints) {
  Limits limits{.full_crank = asked.full_crank,
                .min_share = asked.min_share,
                .max_reach = asked.max_reach / problem.scale};
  double reach = asked.min_length / problem.scale;
  double room = longest_link;
  for (const auto* pins : {&problem.pivots, &problem.joints}) {
    for (const Point pin : *pins) reach = std::max(reach, std::abs(pin));
    if (pins->size() == 2) room = std::min(room, std::abs((*pins)[1] - (*pins)[0]));
  }
  for (const Zone* zone : {&problem.scene->pivot_zone, &problem.scene->joint_zone}) {
    if (!zone->empty()) reach = std::max(reach, zone->contact_of(0).clearance);
  }
  if (constraints.pivot_region) {
    limits.region = {problem.from_task(constraints.pivot_region->low),
                     problem.from_task(constraints.pivot_region->high)};
    reach = std::max(reach, std::abs(limits.region->nearest(0)));
    room = std::min(room, std::abs(limits.region->high - limits.region->low));
  }
  const double far = std::max(longest_link, 4 * reach);
  limits.max_length =
      std::min(std::isfinite(asked.max_length) ? asked.max_length / problem.scale : far, 100 * far);
  limits.max_arm = std::max(far, 2 * limits.max_length);
  limits.min_length_asked = asked.min_length > 0;
  limits.min_length = limits.min_length_asked ? asked.min_length / problem.scale
                                              : shortest_link * std::min({1.0, limits.max_length, room});
  limits.transmission =
      std::max(constraints.min_transmission ? radians(0.01) : least_transmission, asked.transmission);
  return limits;
}

bool ends_near_start(const std::vector<Goal>& goals) {
  double longest_gap = 0;
  for (std::size_t i = 1; i < goals.size(); ++i)
    longest_gap = std::max(longest_gap, std::abs(goals[i].point - goals[i - 1].point));
  return std::abs(goals.front().point - goals.back().point) < 1.5 * longest_gap;
}

std::optional<double> in_radians(std::optional<double> angle) {
  if (angle) return radians(std::remainder(*angle, 360));
  return std::nullopt;
}

}  // namespace

bool Problem::has_poses() const {
  return !function &&
         std::count_if(goals.begin(), goals.end(), [](const Goal& goal) { return goal.turn; }) > 1;
}

bool Problem::has_tolerances() const {
  return std::any_of(goals.begin(), goals.end(), [](const Goal& goal) { return goal.tolerance; });
}

bool Problem::has_slack() const {
  return std::ranges::any_of(goals, [](const Goal& goal) { return goal.slack > 0; });
}

bool Problem::floats() const {
  return goals.size() > exact_conditions && pivots.empty() && joints.empty() && !start_angle &&
         !limits.region && scene->pivot_zone.empty() && scene->joint_zone.empty() && !scene->can_collide() &&
         !has_poses();
}

std::vector<Point> fixed_pivots(const Task& task, double ground_length) {
  return task.is_function() ? std::vector<Point>{0.0, ground_length} : task.fixed_pivots();
}

Problem make_problem(const Task& task, const SearchOptions& options, std::vector<std::size_t> order) {
  if (task.positions.size() < 2) throw InputError("a task needs at least two positions", {task.file});
  if (!(options.effort >= 0.01 && options.effort <= 100))
    throw InputError("the effort must be from 0.01 to 100");
  if (options.max_designs == 0) throw InputError("the number of designs must be at least 1");
  reject_contradictions(task, options);
  if (order.empty()) {
    order.resize(task.positions.size());
    std::iota(order.begin(), order.end(), 0);
  }

  Problem problem;
  problem.function = task.is_function();
  choose_frame(problem, task, options.ground_length);
  for (const Point pivot : fixed_pivots(task, options.ground_length))
    problem.pivots.push_back(problem.from_task(pivot));
  for (const GivenPivot& joint : task.joints) problem.joints.push_back(problem.from_task(joint.point));
  problem.start_angle = in_radians(task.start_angle);
  problem.is_path = task.closed || task.straight;
  if (!task.shapes.empty())
    problem.scene = std::make_shared<Scene>(make_scene(task, problem.origin, problem.scale));
  // The other angles count from the first pose's, in which the body is drawn.
  const auto first_pose = std::ranges::find_if(
      task.positions, [](const TaskPosition& position) { return position.coupler_angle.has_value(); });
  for (const std::size_t index : order) {
    const TaskPosition& position = task.positions[index];
    problem.goals.push_back(
        {.point = problem.function ? Point() : problem.from_task(position.point),
         .turn = in_radians(problem.function ? position.output_angle : position.coupler_angle),
         .crank = in_radians(position.input_angle),
         .tolerance = position.tolerance ? position.tolerance : options.tolerance,
         .position = index,
         .importance = position.weight.value_or(1),
         .slack = position.coupler_angle && &position != &*first_pose
                      ? radians(position.angle_tolerance.value_or(0))
                      : 0});
  }
  if (task.straight && !options.constraints.any_order) fill_stroke(problem.goals);
  measure_progress(problem, task);
  weigh_goals(problem.goals);
  problem.limits = make_limits(problem, design_limits(task, options.constraints), options.constraints);
  problem.minds_detours =
      !problem.function && (problem.is_path || problem.goals.size() >= positions_of_a_path);
  problem.comes_round = task.closed || (problem.limits.full_crank && ends_near_start(problem.goals));
  return problem;
}

std::vector<std::size_t> spread_among(std::size_t all, std::size_t count,
                                      const std::function<double(std::size_t)>& weight) {
  const auto even = [&](std::size_t k) { return (k * (all - 1) + (count - 1) / 2) / (count - 1); };
  std::vector<std::size_t> chosen = {0};
  for (std::size_t k = 1; k + 1 < count; ++k) {
    std::size_t best = even(k);
    for (std::size_t i = (even(k - 1) + even(k)) / 2 + 1; i <= (even(k) + even(k + 1)) / 2; ++i) {
      if (weight(i) > weight(best)) best = i;
    }
    chosen.push_back(best);
  }
  chosen.push_back(all - 1);
  return chosen;
}

Problem without_slack(Problem problem) {
  for (Goal& goal : problem.goals) goal.slack = 0;
  return problem;
}

Problem roughened(Problem problem) {
  if (std::shared_ptr<const Scene> rough = problem.scene->rough) problem.scene = std::move(rough);
  return problem;
}

Problem with_overlap(Problem problem, double share) {
  const auto changed = [&](const Scene& before) {
    auto scene = std::make_shared<Scene>(before);
    scene->overlap = std::max(scene->least_overlap, share * scene->touch);
    return scene;
  };
  const std::shared_ptr<Scene> scene = changed(*problem.scene);
  if (scene->rough) scene->rough = changed(*scene->rough);
  problem.scene = scene;
  return problem;
}

Problem thinned(const Problem& problem, std::size_t count) {
  Problem result = problem;
  if (problem.goals.size() <= count) return result;
  result.goals = {};
  for (const std::size_t i :
       spread_among(problem.goals.size(), count, [&](std::size_t k) { return problem.goals[k].weight; }))
    result.goals.push_back(problem.goals[i]);
  return result;
}

}  // namespace couplet::fitting
