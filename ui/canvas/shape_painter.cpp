#include "ui/canvas/shape_painter.h"

#include <QObject>
#include <algorithm>
#include <utility>

#include "synthesis/jobs/describe.h"
#include "ui/drawing/drawing_painter.h"
#include "ui/drawing/symbols.h"

namespace couplet::ui {
namespace {

Drawing::Area::Sort area_sort(ShapeKind kind) {
  using enum Drawing::Area::Sort;
  return std::array{body, obstacle, keep_out, pivot_region, joint_region}.at(static_cast<std::size_t>(kind));
}

bool is_collision(const Flaw& flaw) {
  return flaw.constraint == Constraint::obstacle || flaw.constraint == Constraint::keep_out;
}

}  // namespace

QColor shape_color(ShapeKind kind, const Theme& theme) { return color_of(area_sort(kind), theme); }

void draw_shape(DraftingPen& pen, ShapeKind kind, std::vector<Point> corners) {
  paint_area(pen, {area_sort(kind), std::move(corners)});
}

void draw_selected_shape(DraftingPen& pen, const TaskShape& shape, int corner) {
  constexpr std::size_t most_grips = 100;
  const Theme& theme = pen.theme();
  const QColor color = shape_color(shape.kind, theme);
  paint_polygon(pen, shape.corners, {}, QPen(color, 2));
  for (const std::size_t i : even_choice(shape.corners.size(), most_grips))
    pen.circle(shape.corners[i], 3.5, theme.paper, color);
  if (corner >= 0 && corner < std::ssize(shape.corners))
    pen.circle(shape.corners[corner], 10, faded(theme.accent, 0.14), theme.accent);
}

std::vector<std::vector<Point>> posed_bodies(const Task& task) {
  constexpr std::size_t most_poses = 12;
  std::vector<std::vector<Point>> bodies;
  for (const TaskShape& shape : task.shapes) {
    if (shape.kind != ShapeKind::body) continue;
    bodies.push_back(shape.corners);
    for (const std::size_t i : even_choice(task.positions.size(), most_poses)) {
      const TaskPosition& first = task.positions.front();
      const TaskPosition& pose = task.positions[i];
      if (i == 0 || !first.coupler_angle || !pose.coupler_angle) continue;
      const Point turn = std::polar(1.0, radians(*pose.coupler_angle - *first.coupler_angle));
      for (Point& corner : bodies.emplace_back(shape.corners))
        corner = pose.point + turn * (corner - first.point);
    }
  }
  return bodies;
}

void draw_shapes(DraftingPen& pen, const Task& task) {
  for (const TaskShape& shape : task.shapes) {
    if (shape.kind != ShapeKind::body) draw_shape(pen, shape.kind, shape.corners);
  }
  const QColor color = shape_color(ShapeKind::body, pen.theme());
  for (const std::vector<Point>& body : posed_bodies(task))
    paint_polygon(pen, body, faded(color, 0.06), QPen(faded(color, 0.5), 1));
}

void draw_carried_body(DraftingPen& pen, const Task& task, const Figure& figure, const Stance& stance) {
  if (!figure.traced_point()) return;
  const QColor color = shape_color(ShapeKind::body, pen.theme());
  for (const std::vector<Point>& body : bodies_at(task, figure.mechanism(), stance))
    paint_polygon(pen, body, faded(color, 0.3), QPen(color, 1.5));
}

void mark_flaw(DraftingPen& pen, const Flaw& flaw, const QString& label, const QColor& color) {
  constexpr double radius = 11;
  pen.circle(*flaw.place, radius, faded(color, 0.15), color, 2);
  if (is_collision(flaw)) pen.cross(*flaw.place, color);
  pen.labels().avoid(pen.view().to_pixels(*flaw.place), radius + 2);
  if (!label.isEmpty()) pen.label(*flaw.place, label, color, {0, -1});
}

void draw_blocked_poses(DraftingPen& pen, std::span<const BlockedPose> poses, const QString& unit) {
  const QColor& bad = pen.theme().bad;
  const auto deepest =
      std::ranges::max_element(poses, {}, [](const BlockedPose& pose) { return pose.flaw.amount; });
  for (const BlockedPose& pose : poses) {
    for (const std::vector<Point>& body : pose.bodies)
      paint_polygon(pen, body, faded(bad, 0.1), QPen(bad, 1.5));
    const QString label = QObject::tr("position %1: %2")
                              .arg(pose.position + 1)
                              .arg(QString::fromStdString(describe(pose.flaw, unit.toStdString())));
    mark_flaw(pen, pose.flaw, &pose == &*deepest ? label : QString(), bad);
  }
}

void draw_flaws(DraftingPen& pen, const Task& task, const Figure& figure, const QString& unit) {
  const QColor& bad = pen.theme().bad;
  for (const Flaw& flaw : figure.design().flaws) {
    if (!flaw.place) continue;
    if (const auto phase = is_collision(flaw) ? figure.phase_of(flaw) : std::nullopt) {
      const Stance stance = figure.at(*phase);
      paint_drawing(pen, draw_mechanism(figure.mechanism(), stance), DrawingStyle::faint, faded(bad, 0.5));
      for (const std::vector<Point>& body : bodies_at(task, figure.mechanism(), stance))
        paint_polygon(pen, body, {}, QPen(bad, 1, Qt::DashLine));
    }
    mark_flaw(pen, flaw, QString::fromStdString(describe(flaw, unit.toStdString())), bad);
  }
}

}  // namespace couplet::ui
