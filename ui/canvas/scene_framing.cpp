// Chooses the part of the plane that a scene needs.
#include <algorithm>

#include "linkage/cognates.h"
#include "ui/canvas/handles.h"
#include "ui/canvas/scene.h"

namespace couplet::ui {
namespace {

// The farthest that Framing::task_first looks from the task, in sizes of the task. It looks less far for a
// linkage that will not fit anyway.
constexpr double farthest_reach = 3;
constexpr double reach_for_huge = 1.2;
// It takes in the other circuit only where that leaves this much of the scale.
constexpr double least_share_with_other_circuit = 0.65;

Point within_reach(Point point, const Region& task, double sizes) {
  const double reach = sizes * std::abs(task.high - task.low);
  return {std::clamp(point.real(), task.low.real() - reach, task.high.real() + reach),
          std::clamp(point.imag(), task.low.imag() - reach, task.high.imag() + reach)};
}

Bounds bounds_of_task(const Contents& contents) {
  const Task& task = contents.task;
  Bounds bounds;
  if (task.is_function()) {
    bounds.add_all(std::array{Point(0, -0.3), Point(1, 0.3)});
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
  const bool pairs = scene.contents.task.is_function();
  const QRectF room = frame.adjusted(0, 0, pairs ? -2.6 * dial_radius : 0, 0);
  const double margin = scene.figure ? 40 : std::min(frame.width(), frame.height()) / 5;
  Bounds bounds = bounds_of_task(scene.contents);
  const std::optional<Region> task = bounds.region();
  const auto widen = [&](const std::vector<Point>& points) {
    const auto too_far = [&](Point point) { return within_reach(point, *task, farthest_reach) != point; };
    const bool huge =
        framing == Framing::task_first && task && std::any_of(points.begin(), points.end(), too_far);
    for (const Point point : points) bounds.add(huge ? within_reach(point, *task, reach_for_huge) : point);
    Viewport view = Viewport::around(bounds.region().value_or(Region{{0, 0}, {100, 60}}), room, margin);
    view.centre = view.to_plane(frame.center());
    view.frame = frame;
    return view;
  };

  std::vector<Point> moving;
  if (scene.figure) add_sweep(moving, *scene.figure, scene.cognates);
  for (const Figure* pin : scene.pins) add_sweep(moving, *pin, false);
  const Viewport close = widen(moving);
  if (!scene.figure || pairs) return close;
  const Viewport wide = widen(scene.figure->curve().other);
  return framing == Framing::whole || wide.scale > least_share_with_other_circuit * close.scale ? wide
                                                                                                : close;
}

}  // namespace couplet::ui
