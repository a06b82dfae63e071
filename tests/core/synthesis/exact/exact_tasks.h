// Small tasks that several tests of exact synthesis share.
#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "synthesis/synthesize.h"

namespace couplet::test {

inline Task point_task(const std::vector<Point>& points, const std::vector<Point>& pivots = {}) {
  Task task{{}, {}, "task.csv"};
  int line = 1;
  for (const Point point : points) task.positions.push_back({.point = point, .line = ++line});
  for (const Point pivot : pivots) task.pivots.push_back({pivot, ++line});
  return task;
}

/// Gives the first positions these angles.
inline Task with_angles(Task task, const std::vector<double>& angles,
                        std::optional<double> TaskPosition::*column = &TaskPosition::coupler_angle) {
  for (std::size_t i = 0; i < angles.size(); ++i) task.positions[i].*column = angles[i];
  return task;
}

inline Task angle_pairs(const std::vector<double>& inputs, const std::vector<double>& outputs) {
  return with_angles(
      with_angles(point_task(std::vector<Point>(inputs.size())), inputs, &TaskPosition::input_angle), outputs,
      &TaskPosition::output_angle);
}

inline Task thesis_five_points() {
  return point_task({{0.25, 0.25}, {0.25, 0.5}, {0.25, 0.75}, {0.75, 0.25}, {0.75, 0.75}}, {0.0, 1.0});
}

inline SynthesisResult synthesized(const Task& task, const SynthesisOptions& options = {}) {
  return synthesize(task, options, Context());
}

inline SynthesisResult resynthesized(const Task& task, const SynthesisResult& previous) {
  return synthesized(task, {.previous = std::make_shared<SynthesisResult>(previous), .thorough = false});
}

inline double solution_gap(const TaskSolution& a, const TaskSolution& b) {
  double gap = 0;
  for (std::size_t i = 0; i < a.values.size(); ++i) {
    gap = std::max(gap, std::abs(a.values[i] - b.values[i]) / (1 + std::abs(a.values[i])));
  }
  return gap;
}

}  // namespace couplet::test
