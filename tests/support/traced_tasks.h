// Exact tasks taken from the motion of random four-bars, which their solutions must then include.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "linkage/motion.h"
#include "run/random.h"
#include "synthesis/synthesize.h"

namespace couplet::test {

struct TaskShape {
  std::string name;
  int positions = 0;
  int poses = 0;
  int pivots = 0;
  int timed = 0;
  bool function = false;
  std::size_t generic = 0;
};

inline std::vector<TaskShape> exact_shapes() {
  return {{"five_poses", 5, 5, 0, 0, false, 6},
          {"four_poses_two_points", 6, 4, 0, 0, false, 30},
          {"three_poses_four_points", 7, 3, 0, 0, false, 201},
          {"two_poses_six_points", 8, 2, 0, 0, false, 1112},
          {"nine_points", 9, 0, 0, 0, false, 4326},
          {"three_poses_two_points_one_pivot", 5, 3, 1, 0, false, 12},
          {"two_poses_four_points_one_pivot", 6, 2, 1, 0, false, 94},
          {"seven_points_one_pivot", 7, 0, 1, 0, false, 486},
          {"three_poses_two_pivots", 3, 3, 2, 0, false, 1},
          {"two_poses_two_points_two_pivots", 4, 2, 2, 0, false, 6},
          {"five_points_two_pivots", 5, 0, 2, 0, false, 36},
          {"five_angle_pairs", 5, 0, 0, 5, true, 3},
          {"five_timed_points", 5, 0, 0, 5, false, 12},
          {"four_timed_two_points", 6, 0, 0, 4, false, 60},
          {"three_timed_two_points_one_pivot", 5, 0, 1, 3, false, 12}};
}

inline TaskShape shape_named(const std::string& name) {
  const std::vector<TaskShape> shapes = exact_shapes();
  return shapes.at(std::ranges::find(shapes, name, &TaskShape::name) - shapes.begin());
}

/// Of any Grashof type, with links within a factor of five or so.
inline FourBar random_four_bar(Random& random) {
  while (true) {
    const FourBar linkage{{0.0, 1.0},
                          random.uniform(0.25, 1.5),
                          random.uniform(0.25, 1.5),
                          random.uniform(0.25, 1.5),
                          {random.uniform(-1, 2), random.uniform(-1.5, 1.5)}};
    if (can_be_assembled(linkage) && input_range(linkage).sweep() > 0.5) return linkage;
  }
}

struct TracedTask {
  Task task;
  FourBar source;
};

/// The positions spread over most of a circuit; poses and timed points stand anywhere among them.
inline TracedTask traced_task(const TaskShape& shape, Random& random, double scale = 1) {
  FourBar source = random_four_bar(random);
  if (shape.function) {
    source.coupler_point = 0;
  } else {
    const Point origin = 3 * scale * random.on_unit_circle();
    source = {{origin, origin + scale * random.on_unit_circle()},
              scale * source.input,
              scale * source.coupler,
              scale * source.output,
              source.coupler_point};
  }
  const auto choose = [&](int count) {
    std::vector<bool> chosen;
    for (int left = shape.positions; left > 0; --left) {
      chosen.push_back(random.integer(1, left) <= count);
      count -= chosen.back() ? 1 : 0;
    }
    return chosen;
  };
  const std::vector<bool> poses = choose(shape.poses);
  const std::vector<bool> timed = choose(shape.timed);
  const Motion motion(source, static_cast<int>(random.integer(0, 1)));
  const double start = random.uniform();
  const double step = random.uniform(0.5, 1) / shape.positions;
  Task task;
  for (int i = 0; i < shape.positions; ++i) {
    const MotionState state = motion.state_at(start + step * (i + random.uniform(-0.3, 0.3)));
    TaskPosition position{shape.function ? Point() : state.configuration.point};
    if (poses[i]) position.coupler_angle = degrees(state.coupler_angle) + 17;
    if (timed[i]) position.input_angle = degrees(state.input_angle) - 40;
    if (shape.function) position.output_angle = degrees(state.output_angle);
    task.positions.push_back(position);
  }
  for (int k = 0; k < shape.pivots; ++k) task.pivots.push_back({source.ground[k]});
  return {task, source};
}

/// The largest difference in a dimension, relative to the longest link.
inline double dimension_gap(const FourBar& a, const FourBar& b) {
  return std::max({std::abs(a.ground[0] - b.ground[0]), std::abs(a.ground[1] - b.ground[1]),
                   std::abs(a.input - b.input), std::abs(a.coupler - b.coupler),
                   std::abs(a.output - b.output), a.coupler * std::abs(a.coupler_point - b.coupler_point)}) /
         a.longest();
}

inline bool finds_source(const SynthesisResult& result, const TracedTask& traced) {
  constexpr double tolerance = 1e-6;
  return std::ranges::any_of(result.linkages, [&](const Design& design) {
    return dimension_gap(traced.source, design.four_bar) < tolerance ||
           (!traced.task.names_input() && dimension_gap(swapped(traced.source), design.four_bar) < tolerance);
  });
}

}  // namespace couplet::test
