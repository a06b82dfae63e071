// Chooses the part of the plane that a scene needs.
#include <algorithm>

#include "linkage/cognates.h"
#include "ui/canvas/scene.h"

namespace couplet::ui {
namespace {

// The farthest that Framing::task_first looks from the task, in sizes of the task.
constexpr double farthest_reach = 3;

Bounds bounds_of_task(const Contents& contents) {
  const Task& task = contents.task;
  Bounds bounds;
  if (task.is_function()) {
    bounds.add_all(std::array{Point(-0.45, -0.45), Point(1.45, 0.45)});
    return bounds;
  }
  for (const TaskPosition& position : task.positions) bounds.add(position.point);
  for (const GivenPivot& pivot : task.pivots) bounds.add(pivot.point);
  if (const auto& region = contents.settings.constraints.pivot_region)
    bounds.add_all(std::array{region->low, region->high});
  if (!bounds.region() && !contents.backdrop.image.isNull()) {
    bounds.add_all(std::array{contents.backdrop.area().low, contents.backdrop.area().high});
  }
  return bounds;
}

void add_sweep(std::vector<Point>& points, const Figure& figure, bool with_cognates) {
  constexpr int stances = 48;
  const FourBar& linkage = figure.design().four_bar;
  points.insert(points.end(), linkage.ground.begin(), linkage.ground.end());
  for (int i = 0; i < stances; ++i) {
    const Configuration stance = figure.at(static_cast<double>(i) / stances);
    points.insert(points.end(), {stance.joints[0], stance.joints[1], stance.point});
    const auto pair = with_cognates ? cognates(linkage, {&stance, 1}) : std::nullopt;
    if (!pair) continue;
    for (const PlacedLinkage& cognate : *pair) {
      points.insert(points.end(), {cognate.four_bar.ground[1], cognate.positions[0].joints[0],
                                   cognate.positions[0].joints[1]});
    }
  }
}

}  // namespace

Viewport frame_scene(const Scene& scene, const QRectF& frame, Framing framing) {
  Bounds bounds = bounds_of_task(scene.contents);
  std::vector<Point> points;
  if (scene.figure) {
    add_sweep(points, *scene.figure, scene.cognates);
    const auto& other = scene.figure->curve().other;
    if (!scene.contents.task.is_function()) points.insert(points.end(), other.begin(), other.end());
  }
  for (const Figure* pin : scene.pins) add_sweep(points, *pin, false);

  if (framing == Framing::task_first && bounds.region()) {
    const Region task = *bounds.region();
    const double reach = farthest_reach * std::abs(task.high - task.low);
    for (Point& point : points) {
      point = {std::clamp(point.real(), task.low.real() - reach, task.high.real() + reach),
               std::clamp(point.imag(), task.low.imag() - reach, task.high.imag() + reach)};
    }
  }
  bounds.add_all(points);
  const double margin = scene.figure ? 36 : std::min(frame.width(), frame.height()) / 5;
  return Viewport::around(bounds.region().value_or(Region{{0, 0}, {100, 60}}), frame, margin);
}

}  // namespace couplet::ui
