// Tasks traced by random crank-rockers, with noise, for the tests and benchmarks of the searches.
#pragma once

#include <cmath>
#include <complex>
#include <numbers>

#include "run/random.h"
#include "synthesis/design.h"

namespace couplet::testing_support {

enum class Traced { points, timed, poses, angle_pairs };

struct Tracing {
  Traced kind = Traced::points;
  std::size_t count = 20;
  bool closed = false;
  double noise = 0.003;  ///< The standard deviation in each coordinate, as a fraction of the path's size.
};

struct NoisyTask {
  Task task;
  Design maker;  ///< The linkage that made the task, with the error that the noise gives it.
};

/// A ground link of 50 to 150, and transmission angles of at least 10°.
inline FourBar random_crank_rocker(Random& random) {
  while (true) {
    const double ground = random.uniform(50, 150);
    const Point pivot(random.uniform(-50, 50), random.uniform(-50, 50));
    const FourBar linkage{{pivot, pivot + ground * random.on_unit_circle()},
                          ground * random.uniform(0.15, 0.7),
                          ground * random.uniform(0.4, 1.8),
                          ground * random.uniform(0.4, 1.8),
                          {random.uniform(-0.5, 1.5), random.uniform(-1, 1)}};
    if (can_be_assembled(linkage) && transmission_angle(linkage, 0.0) > radians(10) &&
        transmission_angle(linkage, std::numbers::pi) > radians(10)) {
      return linkage;
    }
  }
}

/// By intersecting circles, so that the searches are not tested against their own position analysis.
inline Configuration crank_position(const FourBar& linkage, double angle, double elbow) {
  const Point a = linkage.ground[0] + std::polar(linkage.input, angle);
  const Point diagonal = linkage.ground[1] - a;
  const double cosine = (std::norm(diagonal) + std::pow(linkage.coupler, 2) - std::pow(linkage.output, 2)) /
                        (2 * std::abs(diagonal) * linkage.coupler);
  return linkage.with_joints(a,
                             a + std::polar(linkage.coupler, std::arg(diagonal) + elbow * std::acos(cosine)));
}

inline NoisyTask noisy_task(const Tracing& tracing, Random& random) {
  FourBar linkage = random_crank_rocker(random);
  const bool function = tracing.kind == Traced::angle_pairs;
  if (function) {
    const double ground = linkage.ground_length();
    linkage = {{0, 1}, linkage.input / ground, linkage.coupler / ground, linkage.output / ground, 0};
  }
  const auto count = static_cast<double>(tracing.count);
  const double start = radians(random.uniform(0, 360));
  const double step = radians(tracing.closed ? 360 / count : random.uniform(90, 280) / (count - 1)) *
                      (random.uniform() < 0.5 ? -1 : 1);
  const double elbow = random.uniform() < 0.5 ? -1 : 1;
  Task task;
  std::vector<Configuration> positions;
  for (std::size_t i = 0; i < tracing.count; ++i) {
    const double angle = start + step * static_cast<double>(i);
    const auto [joints, point] = positions.emplace_back(crank_position(linkage, angle, elbow));
    TaskPosition& position = task.positions.emplace_back(TaskPosition{function ? Point() : point});
    if (tracing.kind == Traced::poses) position.coupler_angle = degrees(std::arg(joints[1] - joints[0]));
    if (tracing.kind == Traced::timed || function) position.input_angle = degrees(angle);
    if (function) position.output_angle = degrees(std::arg(joints[1] - linkage.ground[1]));
  }
  const double deviation = tracing.noise * task.size();
  for (TaskPosition& position : task.positions) {
    const double radius = deviation * std::sqrt(-2 * std::log(1 - random.uniform()));
    const Point error = radius * random.on_unit_circle();
    if (function) {
      *position.output_angle += degrees(error.real());
    } else {
      position.point += error;
    }
  }
  return {task, make_design(task, linkage, positions, {})};
}

}  // namespace couplet::testing_support
