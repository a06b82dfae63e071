// Hinges with little room, for the tests and benchmarks of the search: each is drawn closely round a four-bar
// that does the job, so it has a solution.
#pragma once

#include <algorithm>

#include "tests/support/noisy_tasks.h"

namespace couplet::testing_support {

inline TaskShape box(ShapeKind kind, Point low, Point high) {
  return {kind, {low, {high.real(), low.imag()}, high, {low.real(), high.imag()}}};
}

inline TaskShape square(ShapeKind kind, Point centre, Point half_diagonal) {
  const Point across = Point(0, 1) * half_diagonal;
  return {kind, {centre + half_diagonal, centre + across, centre - half_diagonal, centre - across}};
}

/// Much the size of square(), with three bulges and hollows between them.
inline TaskShape blob(ShapeKind kind, Point centre, Point half_diagonal, int corners) {
  TaskShape shape{kind, {}};
  for (int k = 0; k < corners; ++k) {
    const double angle = radians(360.0 * k / corners);
    const double radius = 0.8 + 0.2 * std::cos(3 * angle) + 0.06 * std::sin(5 * angle);
    shape.corners.push_back(centre + half_diagonal * std::polar(radius, angle));
  }
  return shape;
}

/// A bowed strip from `centre` − `along` to `centre` + `along`, thinner at its ends.
inline TaskShape bowed_panel(Point centre, Point along, int corners) {
  TaskShape shape{ShapeKind::body, {}};
  for (int k = 0; k < corners; ++k) {
    const Point round = std::polar(1.0, radians(360.0 * k / corners));
    const double x = round.real();
    shape.corners.push_back(centre + along * Point(x, 0.06 * round.imag() + 0.3 * x * x));
  }
  return shape;
}

inline NoisyTask buildable_poses(std::size_t poses, Random& random) {
  while (true) {
    const FourBar linkage{{0, 100.0 * random.on_unit_circle()},
                          random.uniform(30, 300),
                          random.uniform(30, 200),
                          random.uniform(30, 300),
                          {random.uniform(-2, 3), random.uniform(-2, 2)}};
    const double start = radians(random.uniform(0, 360));
    const double travel = radians(random.uniform(40, 130));
    const double elbow = random.uniform() < 0.5 ? -1 : 1;
    Task task;
    std::vector<Configuration> positions;
    for (std::size_t i = 0; i < poses; ++i) {
      const auto [joints, point] = positions.emplace_back(crank_position(
          linkage, start + travel * static_cast<double>(i) / static_cast<double>(poses - 1), elbow));
      task.positions.push_back({point, degrees(std::arg(joints[1] - joints[0]))});
    }
    if (!std::ranges::all_of(positions,
                             [](const Configuration& at) { return std::isfinite(std::abs(at.point)); }))
      continue;
    Design maker = make_design(task, linkage, positions, {.buildable = true});
    const bool as_drawn = std::abs(maker.judgement.drives[0].travel - travel) < 1e-6 &&
                          std::abs(maker.drive().travel) < std::numbers::pi;
    if (as_drawn && maker.buildable && maker.transmission() < radians(40)) return {task, std::move(maker)};
  }
}

/// A door, four shapes that it or the links pass by under 1% of the task's size, and regions for the pins
/// that are `room` times that size across. A `curved` door has 60 corners, and each of the four 100.
inline NoisyTask tight_hinge(std::size_t poses, double room, Random& random, bool curved = false) {
  auto [task, maker] = buildable_poses(poses, random);
  const double size = task.diameter();
  const Point origin = task.positions[0].point;
  const Point along = size * random.uniform(0.3, 0.8) * random.on_unit_circle();
  const Point across = Point(0, 0.06) * along;
  task.shapes = {
      {ShapeKind::body,
       {origin - along - across, origin + along - across, origin + along + across, origin - along + across}}};
  if (curved) task.shapes = {bowed_panel(origin, along, 60)};
  for (const std::size_t k : {0, 1}) {
    for (const auto& [kind, pin] : {std::pair{ShapeKind::pivot_region, maker.four_bar.ground[k]},
                                    {ShapeKind::joint_region, maker.positions[0].joints[k]}}) {
      task.shapes.push_back(
          square(kind, pin + 0.45 * room * size * random.on_unit_circle(), room * size * Point(0.5, 0.5)));
    }
  }
  const auto fits = [&task = task, &maker = maker](const TaskShape& shape) {
    const Task alone{.positions = task.positions, .shapes = {task.shapes[0], shape}};
    const Design design = rejudged(alone, maker, {.buildable = true});
    return design.buildable && design.drive().travel == maker.drive().travel;
  };
  for (int placed = 0; placed < 4;) {
    const ShapeKind kind = placed % 2 == 0 ? ShapeKind::obstacle : ShapeKind::keep_out;
    const Point half_diagonal = size * random.uniform(0.1, 0.4) * random.on_unit_circle();
    const Point away = size * random.on_unit_circle();
    Point hit = placed == 3 ? (maker.positions[0].joints[0] + maker.positions[1].joints[0]) / 2.0
                            : (origin + task.positions[1].point) / 2.0;
    Point clear = hit + 8.0 * away;
    const auto shape_at = [&](Point centre) {
      return curved ? blob(kind, centre, half_diagonal, 100) : square(kind, centre, half_diagonal);
    };
    if (!fits(shape_at(clear))) continue;
    for (int halving = 0; halving < 11; ++halving)
      (fits(shape_at((hit + clear) / 2.0)) ? clear : hit) = (hit + clear) / 2.0;
    const TaskShape shape = shape_at(clear + 0.004 * away);
    if (!fits(shape)) continue;
    task.shapes.push_back(shape);
    ++placed;
  }
  return {task, rejudged(task, maker, {.buildable = true})};
}

}  // namespace couplet::testing_support
