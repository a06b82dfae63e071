// The order in which the layers of a drawing are painted.
#include "ui/canvas/scene.h"

#include <QObject>

#include "linkage/cognates.h"
#include "ui/canvas/grid_painter.h"
#include "ui/canvas/linkage_painter.h"
#include "ui/canvas/task_painter.h"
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
  for (const auto& line : scene.centre_points) pen.path(line, theme.warning, 1);
  for (const auto& line : scene.circle_points) pen.path(line, theme.coupler, 1, Qt::DotLine);
  if (!scene.centre_points.empty()) legend.push_back({"—", QObject::tr("centre points"), theme.warning});
  if (!scene.circle_points.empty()) legend.push_back({"···", QObject::tr("circle points"), theme.coupler});
}

void draw_companions(DraftingPen& pen, const Scene& scene) {
  const bool traces = !scene.contents.task.is_function();
  const QColor hairline = faded(pen.theme().faint_ink, scene.others.size() > 40 ? 0.16 : 0.35);
  for (const Figure* other : scene.others) {
    const auto& ground = other->design().four_bar.ground;
    const Configuration stance = other->at(scene.phase);
    if (traces) pen.path(other->curve().own, faded(pen.theme().curve, 0.8 * hairline.alphaF()), 1);
    pen.path(std::array{ground[0], stance.joints[0], stance.point, stance.joints[1], stance.joints[0]},
             hairline, 1);
    pen.path(std::array{stance.joints[1], ground[1]}, hairline, 1);
  }
  for (std::size_t i = 0; i < scene.pins.size(); ++i) {
    const QColor color = pin_color(i, pen.theme());
    if (traces) draw_curve(pen, *scene.pins[i], color, 1);
    draw_outline(pen, scene.pins[i]->design().four_bar, scene.pins[i]->at(scene.phase), color);
  }
}

void draw_selected(DraftingPen& pen, const Scene& scene, Legend& legend) {
  const Theme& theme = pen.theme();
  const Task& task = scene.contents.task;
  const Design& design = scene.figure->design();
  const Configuration stance = scene.figure->at(scene.phase);
  if (task.is_function()) {
    draw_stances(pen, design);
  } else {
    draw_plate(pen, stance, true);
    draw_curve(pen, *scene.figure, theme.curve, 2);
    legend.push_back({"—", QObject::tr("coupler curve"), theme.curve});
    if (!scene.figure->curve().other.empty())
      legend.push_back({"- -", QObject::tr("other circuit"), theme.curve});
  }
  if (const auto pair = scene.cognates ? cognates(design.four_bar, {&stance, 1}) : std::nullopt) {
    const std::array colors = {theme.good, theme.warning};
    for (const int k : {0, 1}) {
      draw_outline(pen, (*pair)[k].four_bar, (*pair)[k].positions[0], colors[k]);
      legend.push_back({"△", QObject::tr("cognate %1").arg(k + 1), colors[k]});
    }
  }
  draw_drive(pen, design);
  draw_linkage(pen, design.four_bar, stance);
  if (!task.is_function()) pen.circle(stance.point, 4, theme.curve, theme.paper, 1);
  if (scene.stale) return;
  if (draw_misses(pen, task, design)) legend.push_back({"—", QObject::tr("miss"), theme.bad});
  if (!design.drive().at_fault.empty()) legend.push_back({"○", QObject::tr("at fault"), theme.bad});
  if (design.drive().defect == Defect::branch) {
    legend.push_back({"×", QObject::tr("dead point"), theme.bad});
  }
}

void draw_labels(DraftingPen& pen, const Scene& scene) {
  const Task& task = scene.contents.task;
  std::vector<Point> pivots = task.fixed_pivots();
  if (scene.figure)
    pivots.insert(pivots.end(), scene.figure->design().four_bar.ground.begin(),
                  scene.figure->design().four_bar.ground.end());
  for (const Point pivot : pivots)
    pen.labels().avoid(QRectF(pen.view().to_pixels(pivot) + QPointF(-15, 9), QSizeF(30, 14)));
  draw_task_labels(pen, task);
  if (!scene.figure || scene.stale) return;

  // The moving labels come last, so that the fixed ones hold still.
  const auto& ground = scene.figure->design().four_bar.ground;
  const Configuration stance = scene.figure->at(scene.phase);
  const QColor& ink = pen.theme().ink;
  if (task.pivots.empty()) pen.label(ground[0], "G", ink, -1);
  if (task.pivots.size() < 2) pen.label(ground[1], "H", ink, 1);
  const Point middle = (stance.joints[0] + stance.joints[1] + stance.point) / 3.0;
  pen.label(stance.joints[0], "A", ink, stance.joints[0] - middle);
  pen.label(stance.joints[1], "B", ink, stance.joints[1] - middle);
}

void draw_legend(DraftingPen& pen, const Legend& legend) {
  QPainter& painter = pen.painter();
  const QFontMetricsF metrics(painter.font(), painter.device());
  double width = 0;
  for (const LegendEntry& entry : legend) width = std::max(width, metrics.horizontalAdvance(entry.meaning));
  const double line = metrics.height() + 1;
  QRectF box(0, 0, width + 34, line * static_cast<double>(legend.size()) + 8);
  box.moveBottomRight(pen.view().frame.bottomRight() - QPointF(8, line + 8));
  if (legend.empty()) return;
  pen.labels().avoid(box);
  painter.fillRect(box, faded(pen.theme().paper, 0.8));
  QRectF row(box.left(), box.top() + 4, 26, line);
  for (const LegendEntry& entry : legend) {
    painter.setPen(entry.color);
    painter.drawText(row, Qt::AlignCenter, entry.symbol);
    painter.setPen(pen.theme().faint_ink);
    painter.drawText(row.adjusted(27, 0, width + 8, 0), Qt::AlignVCenter, entry.meaning);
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
  if (scene.figure) draw_selected(pen, scene, legend);
  painter.setOpacity(1);

  draw_task_marks(pen, task);
  if (scene.figure && !scene.stale) draw_defect(pen, task, *scene.figure);
  draw_ring(pen, task, scene.current_row, theme.accent);
  draw_ring(pen, task, scene.faulty_row, theme.bad);
  if (!task.is_function()) draw_legend(pen, legend);  // Its corner holds the dials.
  painter.setFont(scaled(font, 1, true));
  draw_labels(pen, scene);
}

void paint_thumbnail(QPainter& painter, const QRectF& frame, const Task& task, const Figure& figure,
                     const Theme& theme) {
  const Design& design = figure.design();
  const Configuration stance = figure.at(0);
  const bool traces = !task.is_function();
  Bounds bounds;
  bounds.add_all(design.four_bar.ground);
  bounds.add_all(stance.joints);
  if (traces) {
    bounds.add_all(figure.curve().own);
    bounds.add_all(figure.curve().other);
  }
  if (!bounds.region()) return;
  const Viewport view = Viewport::around(*bounds.region(), frame, 10);
  DraftingPen pen(painter, view, theme, 0.42);
  if (traces) {
    draw_plate(pen, stance, false);
    draw_curve(pen, figure, theme.curve, 1);
  }
  draw_linkage(pen, design.four_bar, stance);
  if (!traces) return;
  const std::size_t stride = 1 + task.positions.size() / 40;
  for (std::size_t i = 0; i < task.positions.size(); i += stride) {
    pen.circle(task.positions[i].point, task.positions.size() > 12 ? 2.6 : 4.6, theme.task, {}, 0);
  }
}

QColor pin_color(std::size_t index, const Theme& theme) {
  constexpr std::array hues = {330, 85, 25, 255, 195, 0};
  return QColor::fromHsl(hues[index % hues.size()], 150, theme.dark ? 165 : 110);
}

}  // namespace couplet::ui
