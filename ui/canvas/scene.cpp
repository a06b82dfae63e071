// The order in which the layers of a drawing are painted.
#include "ui/canvas/scene.h"

#include <QObject>
#include <algorithm>

#include "synthesis/views/design_views.h"
#include "ui/canvas/grid_painter.h"
#include "ui/canvas/pivot_shading.h"
#include "ui/canvas/shape_painter.h"
#include "ui/canvas/task_painter.h"
#include "ui/drawing/drawing_painter.h"
#include "ui/drawing/symbols.h"
#include "ui/theme/quick_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

struct LegendEntry {
  QString symbol;
  QString meaning;
  QColor color;
};
using Legend = std::vector<LegendEntry>;

QRectF pixels_of(const Region& region, const Viewport& view) {
  return QRectF(view.to_pixels(region.low), view.to_pixels(region.high)).normalized();
}

void draw_setting(DraftingPen& pen, const Scene& scene, Legend& legend) {
  QPainter& painter = pen.painter();
  const Theme& theme = pen.theme();
  if (scene.grid) draw_grid(pen, scene.contents.unit);
  if (const Backdrop& backdrop = scene.contents.backdrop; !backdrop.image.isNull()) {
    painter.setOpacity(backdrop.opacity);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(pixels_of(backdrop.area(), pen.view()), backdrop.image);
    painter.setOpacity(1);
  }
  if (const auto& region = scene.contents.settings.constraints.pivot_region) {
    painter.setPen(QPen(theme.good, 1, Qt::DashLine));
    painter.setBrush(faded(theme.good, 0.07));
    painter.drawRect(pixels_of(*region, pen.view()) & pen.view().frame.adjusted(-2, -2, 2, 2));
    legend.push_back({"□", QObject::tr("pivot region"), theme.good});
  }
  if (scene.pivot_map && draw_pivot_map(pen, *scene.pivot_map))
    legend.push_back({"■", QObject::tr("a pivot can stand here"), mixed(theme.good, theme.paper, 0.35)});
  for (const auto& line : scene.centre_points) pen.path(line, theme.warning, 1);
  for (const auto& line : scene.circle_points) pen.path(line, theme.coupler, 1, Qt::DotLine);
  if (!scene.centre_points.empty()) legend.push_back({"—", QObject::tr("centre points"), theme.warning});
  if (!scene.circle_points.empty()) legend.push_back({"···", QObject::tr("circle points"), theme.coupler});
}

// Of a hinge, the part of the curve that is never used would only be in the way.
Drawing drawing_of(const Figure& figure, const Stance& stance, bool to_and_fro) {
  Drawing drawing = figure.drawing(stance);
  if (to_and_fro && !drawing.curves.empty() && figure.task_span()) drawing.curves = {{figure.task_path()}};
  return drawing;
}

void draw_companions(DraftingPen& pen, const Scene& scene) {
  const QColor hairline = faded(pen.theme().faint_ink, scene.others.size() > 40 ? 0.16 : 0.35);
  for (const Figure* other : scene.others)
    paint_drawing(pen, other->drawing(other->at(scene.phase)), DrawingStyle::faint, hairline);
  for (std::size_t i = 0; i < scene.pins.size(); ++i) {
    const Figure& pin = *scene.pins[i];
    paint_drawing(pen, pin.drawing(pin.at(scene.phase)), DrawingStyle::outline, pin_color(i, pen.theme()));
  }
}

Drawing draw_selected(DraftingPen& pen, const Scene& scene, Legend& legend) {
  const Theme& theme = pen.theme();
  const Task& task = scene.contents.task;
  const Figure& figure = *scene.figure;
  const Design& design = figure.design();
  const Stance stance = figure.at(scene.phase);
  Drawing drawing = drawing_of(figure, stance, scene.to_and_fro);
  if (!figure.traced_point()) draw_stances(pen, figure, scene.contents.unit);
  if (!drawing.curves.empty()) legend.push_back({"—", QObject::tr("traced path"), theme.curve});
  if (drawing.curves.size() > 1) legend.push_back({"- -", QObject::tr("other circuit"), theme.curve});
  int number = 0;
  for (const Mechanism& cognate :
       scene.cognates ? cognate_mechanisms(figure.design(), stance) : std::vector<Mechanism>()) {
    const QColor color = ++number == 1 ? theme.good : theme.warning;
    paint_drawing(pen, draw_mechanism(cognate, cognate.drawn()), DrawingStyle::outline, color);
    legend.push_back({"△", QObject::tr("cognate %1").arg(number), color});
  }
  if (!scene.stale) draw_carried_body(pen, task, figure, stance);
  paint_drawing(pen, drawing);
  if (scene.stale) return drawing;
  if (draw_misses(pen, task, figure)) legend.push_back({"—", QObject::tr("miss"), theme.bad});
  if (!design.drive().at_fault.empty()) legend.push_back({"○", QObject::tr("at fault"), theme.bad});
  if (design.drive().defect == Defect::branch) legend.push_back({"×", QObject::tr("dead point"), theme.bad});
  return drawing;
}

// Beside a linkage that is listed, the mark of its flaw is enough.
void draw_ruled_out(DraftingPen& pen, const Scene& scene, Legend& legend) {
  if (!scene.ruled_out || scene.figure) return;
  const Figure& figure = *scene.ruled_out;
  const auto flaw =
      std::ranges::find_if(figure.design().flaws, [](const Flaw& one) { return one.place.has_value(); });
  const QColor& color = pen.theme().faint_ink;
  const Stance stance = figure.at(figure.phase_of(*flaw).value_or(0));
  paint_drawing(pen, drawing_of(figure, stance, !figure.design().whole_turn), DrawingStyle::outline, color);
  legend.push_back({"—", QObject::tr("ruled out"), color});
}

void draw_item(DraftingPen& pen, const Task& task, TaskItem item, const QColor& color) {
  if (item.shape < 0) return draw_ring(pen, task, item.row, color);
  if (item.shape >= std::ssize(task.shapes)) return;
  if (color == pen.theme().accent) return draw_selected_shape(pen, task.shapes[item.shape], item.row);
  paint_polygon(pen, task.shapes[item.shape].corners, faded(color, 0.14), QPen(color, 2));
}

// The moving labels come last, so that the fixed ones hold still.
void draw_labels(DraftingPen& pen, const Scene& scene, const Drawing& selected) {
  const Task& task = scene.contents.task;
  Drawing given;
  std::vector<Point> unnamed;
  for (const GivenPivot& pivot : task.pivots) {
    given.pins.push_back({0, Drawing::Pin::Sort::pivot, pivot.point, {}});
    unnamed.push_back(pivot.point);
  }
  for (const GivenPivot& joint : task.joints) unnamed.push_back(joint.point);
  for (const Drawing::Pin& pin : selected.pins) {
    if (pin.sort == Drawing::Pin::Sort::traced || pin.sort == Drawing::Pin::Sort::plain)
      unnamed.push_back(pin.place);
  }
  keep_labels_off(pen, given);
  keep_labels_off(pen, selected);
  if (scene.still) keep_labels_off_links(pen, selected);
  draw_task_labels(pen, task);
  draw_blocked_poses(pen, scene.blocked, scene.contents.unit);
  if (scene.ruled_out && scene.figure) {
    for (const Flaw& flaw : scene.ruled_out->design().flaws) {
      if (flaw.place) mark_flaw(pen, flaw, QObject::tr("more room needed"), pen.theme().warning);
    }
  } else if (scene.ruled_out) {
    draw_flaws(pen, task, *scene.ruled_out, scene.contents.unit);
  }
  for (const Figure* pin : scene.pins) draw_flaws(pen, task, *pin, scene.contents.unit);
  if (!scene.figure || scene.stale) return;
  draw_flaws(pen, task, *scene.figure, scene.contents.unit);
  label_pins(pen, selected, unnamed);
}

void draw_legend(DraftingPen& pen, const Legend& legend) {
  QPainter& painter = pen.painter();
  const QFontMetricsF metrics(painter.font(), painter.device());
  double width = 0;
  for (const LegendEntry& entry : legend) width = std::max(width, QuickText(painter, entry.meaning).width());
  const double line = metrics.height() + 1;
  QRectF box(0, 0, width + 34, line * static_cast<double>(legend.size()) + 8);
  box.moveBottomRight(pen.view().frame.bottomRight() - QPointF(8, line + 8));
  if (legend.empty()) return;
  pen.labels().avoid(box);
  painter.fillRect(box, faded(pen.theme().paper, 0.8));
  QRectF row(box.left(), box.top() + 4, 26, line);
  for (const LegendEntry& entry : legend) {
    painter.setPen(entry.color);
    QuickText(painter, entry.symbol).draw(row, Qt::AlignCenter);
    painter.setPen(pen.theme().faint_ink);
    QuickText(painter, entry.meaning).draw(row.adjusted(27, 0, width + 8, 0), Qt::AlignVCenter);
    row.translate(0, line);
  }
}

}  // namespace

void paint_scene(QPainter& painter, const Scene& scene, const Viewport& view, const Theme& theme) {
  DraftingPen pen(painter, view, theme);
  const Task& task = scene.contents.task;
  const QFont font = painter.font();
  Legend legend;
  pen.labels().avoid(scene.covered);
  painter.fillRect(view.frame, theme.paper);
  painter.setFont(scaled(font, 0.9));
  draw_setting(pen, scene, legend);
  draw_task_ground(pen, task);

  painter.setOpacity(scene.stale ? 0.3 : 1);
  draw_companions(pen, scene);
  const Drawing selected = scene.figure ? draw_selected(pen, scene, legend) : Drawing();
  painter.setOpacity(1);
  draw_ruled_out(pen, scene, legend);

  draw_task_marks(pen, task);
  if (scene.figure && !scene.stale) draw_defect(pen, task, *scene.figure);
  draw_item(pen, task, scene.current, theme.accent);
  draw_item(pen, task, scene.faulty, theme.bad);
  if (scene.contents.sort == RowSort::places) draw_legend(pen, legend);  // Else its corner holds the dials.
  painter.setFont(scaled(font, 1, true));
  draw_labels(pen, scene, selected);
}

void paint_thumbnail(QPainter& painter, const QRectF& frame, const Task& task, const Figure& figure,
                     const Theme& theme) {
  constexpr std::size_t most_targets = 40;
  const bool has_body = task.has_shape(ShapeKind::body);
  // At the end of a swing the crank and its rod lie in one line, which makes a poor picture.
  Drawing drawing = drawing_of(figure, task.swing ? figure.at(0.2) : figure.stances().front(), has_body);
  for (const std::size_t i : even_choice(figure.traced_point() ? task.positions.size() : 0, most_targets))
    drawing.targets.push_back({task.positions[i].point, {}, {}});
  Bounds bounds;
  bounds.add_all(drawing.places());
  std::vector<const TaskShape*> solids;
  for (const TaskShape& shape : task.shapes) {
    if (shape.kind != ShapeKind::pivot_region && shape.kind != ShapeKind::joint_region)
      solids.push_back(&shape);
    if (shape.kind == ShapeKind::body) bounds.add_all(shape.corners);
  }
  if (!bounds.region()) return;
  const Viewport view = Viewport::around(*bounds.region(), frame, 10);
  DraftingPen pen(painter, view, theme, 0.42);
  if (!solids.empty()) {
    // A tile's captions reach into the margins above and below.
    painter.save();
    painter.setClipRect(frame.toRect().adjusted(0, 4, 0, -4), Qt::IntersectClip);
    for (const TaskShape* shape : solids) draw_shape(pen, shape->kind, shape->corners);
    painter.restore();
  }
  paint_drawing(pen, drawing, DrawingStyle::thumbnail);
}

QColor pin_color(std::size_t index, const Theme& theme) {
  constexpr std::array hues = {330, 85, 25, 255, 195, 0};
  return QColor::fromHsl(hues[index % hues.size()], 150, theme.dark ? 165 : 110);
}

}  // namespace couplet::ui
