#include "synthesis/task_traits.h"

#include <algorithm>
#include <cmath>

namespace couplet {
namespace {

template <typename Miss>
bool all_points_meet(const Task& task, double share, const Miss& miss) {
  const double rounding = share * task.size();
  return std::ranges::all_of(task.positions, [&](const TaskPosition& position) {
    return std::abs(miss(position.point - task.positions[0].point)) <= rounding;
  });
}

}  // namespace

bool same_angle(double first, double second) { return std::abs(std::remainder(first - second, 360)) < 1e-10; }

bool never_turns(const Task& task, std::optional<double> TaskPosition::*angle) {
  std::optional<double> first;
  int count = 0;
  for (const TaskPosition& position : task.positions) {
    const std::optional<double>& given = position.*angle;
    if (!given) continue;
    if (first && !same_angle(*given, *first)) return false;
    first = first.value_or(*given);
    ++count;
  }
  return count >= 3;
}

bool lies_on_circle(const Task& task, Point centre, double share) {
  if (task.positions.empty()) return false;
  centre -= task.positions[0].point;
  return std::abs(centre) < 1e3 * task.size() &&
         all_points_meet(task, share, [&](Point p) { return std::abs(p - centre) - std::abs(centre); });
}

bool has_too_many_on_a_curve(const Task& task, double share) {
  if (task.positions.size() < 7 || !task.traces_point()) return false;
  // Through three points that lie far apart, so that rounding does not tilt it.
  const Point origin = task.positions[0].point;
  const auto furthest = [&](const auto& distance) {
    const auto of_position = [&](const TaskPosition& position) { return distance(position.point - origin); };
    return std::ranges::max(task.positions, {}, of_position).point - origin;
  };
  const Point u = furthest([](Point p) { return std::norm(p); });
  const Point v = furthest([&](Point p) { return std::abs(cross(u, p)); });
  return all_points_meet(task, share, [&](Point p) { return cross(u, p) / std::abs(u); }) ||
         lies_on_circle(task, origin + Point(0, 0.5) * (std::norm(v) * u - std::norm(u) * v) / cross(u, v),
                        share);
}

bool is_only_poses(const Task& task) {
  return task.positions.size() >= 2 && task.traces_point() && !task.start_angle && !task.straight &&
         task.count_with(&TaskPosition::coupler_angle) == std::ssize(task.positions) &&
         task.count_with(&TaskPosition::input_angle) < 2;
}

bool has_links_in_closed_form(const Task& task) {
  return task.positions.size() == 3 && task.pivots.size() + task.joints.size() == 2 && is_only_poses(task) &&
         (!task.joints.empty() || never_turns(task, &TaskPosition::coupler_angle));
}

bool can_list_solutions(const Task& task) {
  if (has_links_in_closed_form(task) || task.needs_slider()) return true;
  return task.joints.empty() && !task.start_angle && !never_turns(task, &TaskPosition::coupler_angle) &&
         !has_too_many_on_a_curve(task);
}

}  // namespace couplet
