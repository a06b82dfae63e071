// Chooses the part of the plane that a scene needs.
#include <algorithm>

#include "synthesis/views/design_views.h"
#include "ui/canvas/handles.h"
#include "ui/canvas/scene.h"
#include "ui/canvas/shape_painter.h"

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

Bounds bounds_of_task(const Contents& contents, Framing framing) {
  const Task& task = contents.task;
  Bounds bounds;
  if (contents.sort != RowSort::places) {
    const double ground = contents.settings.ground_length;
    if (contents.sort == RowSort::angle_pairs)
      bounds.add_all(std::array{Point(0, -0.3) * ground, Point(1, 0.3) * ground});
    return bounds;
  }
  for (const GivenPivot& joint : task.joints) bounds.add(joint.point);
  for (const std::vector<Point>& body : posed_bodies(task)) bounds.add_all(body);
  for (const TaskPosition& position : task.positions) bounds.add(position.point);
  for (const GivenPivot& pivot : task.pivots) bounds.add(pivot.point);
  if (const auto& region = contents.settings.constraints.pivot_region)
    bounds.add_all(std::array{region->low, region->high});
  // A floor or a wall may be drawn far larger than the task.
  const std::optional<Region> near =
      framing == Framing::task_first && task.size() > 0 ? bounds.region() : std::nullopt;
  for (const TaskShape& shape : task.shapes) {
    for (const Point corner : shape.corners)
      bounds.add(near ? within_reach(corner, *near, reach_for_huge) : corner);
  }
  if (!bounds.region() && !contents.backdrop.image.isNull()) {
    bounds.add_all(std::array{contents.backdrop.area().low, contents.backdrop.area().high});
  }
  return bounds;
}

void add_sweep(std::vector<Point>& points, const Figure& figure, bool with_cognates, bool to_and_fro) {
  constexpr int steps = 48;
  const PhaseSpan span = to_and_fro ? figure.task_span().value_or(PhaseSpan()) : PhaseSpan();
  for (int step = 0; step <= steps; ++step) {
    const Stance stance = figure.at(span.at(static_cast<double>(step) / steps));
    points.insert(points.end(), stance.begin(), stance.end());
    for (const Mechanism& cognate :
         with_cognates ? cognate_mechanisms(figure.design(), stance) : std::vector<Mechanism>()) {
      for (const NamedPoint& point : cognate.points) points.push_back(point.place);
    }
  }
}

}  // namespace

Viewport frame_scene(const Scene& scene, const QRectF& frame, Framing framing) {
  const bool pairs =
      scene.contents.sort == RowSort::angle_pairs || scene.contents.sort == RowSort::travel_pairs;
  const QRectF room = frame.adjusted(0, 0, pairs ? -2.6 * dial_radius : 0, 0);
  const double margin = scene.figure || scene.ruled_out ? 40 : std::min(frame.width(), frame.height()) / 5;
  Bounds bounds = bounds_of_task(scene.contents, framing);
  const std::optional<Region> task = bounds.region();
  const auto widen = [&](const std::vector<Point>& points) {
    const auto too_far = [&](Point point) { return within_reach(point, *task, farthest_reach) != point; };
    const bool buildable = scene.figure && scene.figure->design().buildable;
    const bool huge = framing == Framing::task_first && task && !buildable &&
                      std::any_of(points.begin(), points.end(), too_far);
    for (const Point point : points) bounds.add(huge ? within_reach(point, *task, reach_for_huge) : point);
    Viewport view = Viewport::around(bounds.region().value_or(Region{{0, 0}, {100, 60}}), room, margin);
    view.centre = view.to_plane(frame.center());
    view.frame = frame;
    return view;
  };

  std::vector<Point> moving;
  if (scene.figure)
    add_sweep(moving, *scene.figure, scene.cognates, scene.to_and_fro && framing != Framing::whole);
  for (const Figure* pin : scene.pins) add_sweep(moving, *pin, false, scene.to_and_fro);
  if (scene.ruled_out && !scene.figure)
    add_sweep(moving, *scene.ruled_out, false, !scene.ruled_out->design().whole_turn);
  const Viewport close = widen(moving);
  if (!scene.figure || scene.figure->curves().size() < 2 || (scene.to_and_fro && framing != Framing::whole))
    return close;
  const Viewport wide = widen(scene.figure->curves().front().points);
  return framing == Framing::whole || wide.scale > least_share_with_other_circuit * close.scale ? wide
                                                                                                : close;
}

}  // namespace couplet::ui
