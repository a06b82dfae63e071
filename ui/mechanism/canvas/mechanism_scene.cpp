#include "ui/mechanism/canvas/mechanism_scene.h"

#include <algorithm>

#include "editing/building.h"
#include "ui/canvas/shape_painter.h"
#include "ui/drawing/drawing_painter.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

bool has_places(const Task& task) {
  return !task.positions.empty() && !task.is_function() && !task.positions[0].travel;
}

Drawing::Area::Sort area_sort(ShapeKind kind) {
  using Sort = Drawing::Area::Sort;
  switch (kind) {
    case ShapeKind::obstacle:
      return Sort::obstacle;
    case ShapeKind::keep_out:
      return Sort::keep_out;
    case ShapeKind::pivot_region:
      return Sort::pivot_region;
    case ShapeKind::joint_region:
      return Sort::joint_region;
    case ShapeKind::body:
      break;
  }
  return Sort::body;
}

void add_task_shapes(Drawing& drawing, const MechanismSession& session, const Stance& stance) {
  for (const TaskShape& shape : session.task().shapes) {
    Drawing::Area area{area_sort(shape.kind), shape.corners};
    if (shape.kind == ShapeKind::body && session.misses() && !session.mechanism().trace.empty()) {
      const Mechanism first = redrawn(session.mechanism(), session.misses()->each[0].stance);
      const LinkIndex link = editing::carrier_of(first, first.trace[0]);
      for (Point& corner : area.corners) corner = carried_by(first, link, stance, corner);
    }
    drawing.areas.push_back(area);
  }
}

void add_task_targets(Drawing& drawing, const Task& task) {
  if (!has_places(task)) return;
  const std::size_t count = task.positions.size();
  for (std::size_t i = 0; i < count; ++i) {
    const TaskPosition& position = task.positions[i];
    Drawing::Target target{position.point, {}, count <= 24 || i == 0 ? std::to_string(i + 1) : std::string()};
    if (position.coupler_angle) target.direction = radians(*position.coupler_angle);
    drawing.targets.push_back(target);
  }
}

void paint_miss_lines(DraftingPen& pen, const MechanismSession& session) {
  if (!session.misses() || !has_places(session.task())) return;
  const std::vector<editing::Miss>& each = session.misses()->each;
  for (std::size_t i = 0; i < each.size(); ++i) {
    if (each[i].amount * pen.view().scale < 3) continue;
    const Point reached = each[i].stance[session.mechanism().trace[0]];
    pen.line(session.task().positions[i].point, reached, pen.theme().bad, 1.5);
    pen.circle(reached, 2, pen.theme().bad, {}, 0);
  }
}

}  // namespace

Drawing scene_drawing(const MechanismSession& session, const Stance& stance) {
  Drawing drawing = draw_mechanism(session.mechanism(), stance);
  drawing.curves = session.curves();
  if (drawing.motor) drawing.motor->clockwise = session.backwards();
  if (session.settings().shows_task) {
    add_task_shapes(drawing, session, stance);
    add_task_targets(drawing, session.task());
  }
  return drawing;
}

Viewport frame_mechanism(const MechanismSession& session, const QRectF& frame, double margin) {
  Drawing drawing = scene_drawing(session, session.mechanism().drawn());
  std::erase_if(drawing.curves, [](const Drawing::Curve& curve) { return curve.other_circuit; });
  Bounds bounds;
  bounds.add_all(drawing.places());
  constexpr int stances = 48;
  for (int i = 0; session.sweep() && i <= stances; ++i)
    bounds.add_all(session.sweep()->stance_at(1.0 * i / stances));
  return Viewport::around(bounds.region().value_or(Region{{-60, -30}, {160, 110}}), frame, margin);
}

void paint_mechanism(DraftingPen& pen, const MechanismSession& session, const Stance& stance, double share,
                     const SceneOverlay& overlay) {
  const Drawing drawing = scene_drawing(session, stance);
  const QFont font = pen.painter().font();
  keep_labels_off(pen, drawing);
  if (overlay.under) overlay.under(pen, stance, share);
  paint_drawing(pen, drawing);
  paint_miss_lines(pen, session);
  pen.painter().setFont(scaled(font, 0.9));
  if (overlay.over) overlay.over(pen, stance, share);
  pen.painter().setFont(scaled(font, 1, true));
  label_targets(pen, drawing);
  label_pins(pen, drawing);
  if (!session.dragging()) {
    for (const Flaw& flaw : session.flaws()) {
      if (flaw.place) mark_flaw(pen, flaw, {}, pen.theme().bad);
    }
  }
  pen.painter().setFont(font);
}

void paint_for_export(QPainter& painter, const Viewport& view, const MechanismSession& session,
                      const Stance& stance, double share, const SceneOverlay& overlay, Picture picture) {
  DraftingPen pen(painter, view, Theme::light_set());
  if (picture == Picture::still) keep_labels_off_links(pen, draw_mechanism(session.mechanism(), stance));
  painter.fillRect(view.frame, pen.theme().paper);
  paint_mechanism(pen, session, stance, share, overlay);
}

QColor Theme::*link_color(const Mechanism& mechanism, LinkIndex link) {
  if (link == Mechanism::ground) return &Theme::faint_ink;
  if (mechanism.crank() && mechanism.crank()->link == link) return &Theme::input;
  const auto grounded = [&](PointIndex point) { return editing::is_grounded(mechanism, point); };
  return std::ranges::any_of(mechanism.links[link].points, grounded) ? &Theme::output : &Theme::coupler;
}

void paint_halo(DraftingPen& pen, const Drawing& drawing, LinkIndex link, const QColor& color) {
  for (const Drawing::Bar& bar : drawing.bars) {
    if (bar.link == link) pen.line(bar.ends[0], bar.ends[1], mixed(color, pen.theme().paper, 0.25), 14);
  }
}

}  // namespace couplet::ui
