// Numbered positions, pivots, misses and defects.
#include "ui/canvas/task_painter.h"

#include "ui/canvas/handles.h"
#include "ui/document/task_edits.h"

namespace couplet::ui {
namespace {

bool is_crowded(const Task& task) { return task.positions.size() > (task.is_function() ? 9 : 24); }

// Outwards from the path's bend, where its curve is least likely to run.
Point away_from_path(const Task& task, int row) {
  const auto& positions = task.positions;
  Point away(1e-3, 1e-3);
  for (const int other : {row - 1, row + 1}) {
    if (other < 0 || other >= std::ssize(positions)) continue;
    const Point step = positions[row].point - positions[other].point;
    if (step != 0.0) away += step / std::abs(step);
  }
  return away;
}

void draw_dials(DraftingPen& pen, const Task& task) {
  const Theme& theme = pen.theme();
  for (const int link : {0, 1}) {
    pen.circle(dial_hub(pen.view(), link), dial_radius, faded(theme.paper, 0.9),
               link == 0 ? theme.input : theme.output, 1.5);
  }
  for (const Handle& handle : handles_of(task, pen.view()))
    pen.line(handle.hub, handle.at, faded(theme.task, 0.45), 1);
  pen.label(dial_hub(pen.view(), 0), QObject::tr("input"), theme.input, {0, -1});
  pen.label(dial_hub(pen.view(), 1), QObject::tr("output"), theme.output, {0, -1});
}

}  // namespace

void draw_task_ground(DraftingPen& pen, const Task& task) {
  const Theme& theme = pen.theme();
  for (const Point pivot : task.fixed_pivots()) pen.ground(pivot, theme.faint_ink);
  if (task.is_function()) return;
  for (const TaskPosition& position : task.positions) {
    if (!position.tolerance) continue;
    const double radius = std::min(*position.tolerance * pen.view().scale, 1e4);
    pen.circle(position.point, radius, faded(theme.task, 0.08), faded(theme.task, 0.4), 1);
  }
}

void draw_task_marks(DraftingPen& pen, const Task& task) {
  const Theme& theme = pen.theme();
  if (task.is_function()) draw_dials(pen, task);
  const double radius = is_crowded(task) ? 3.2 : 5.5;
  for (const Handle& handle : handles_of(task, pen.view())) {
    const QPointF pixel = pen.view().to_pixels(handle.at);
    pen.labels().avoid(pixel, radius + 1);
    if (handle.kind == Handle::Kind::coupler_angle) {
      pen.arrow(handle.hub, handle.at, theme.task);
      pen.labels().avoid(pen.view().to_pixels((handle.hub + handle.at) / 2.0), 6);
    } else if (is_pivot_row(task, handle.row)) {
      pen.circle(handle.at, 5.5, theme.paper, theme.task, 2.2);
    } else {
      pen.circle(handle.at, radius, theme.task, theme.paper, 1);
    }
  }
}

void draw_task_labels(DraftingPen& pen, const Task& task) {
  const int count = static_cast<int>(task.positions.size());
  const int stride = is_crowded(task) ? 5 * (1 + count / 100) : 1;
  for (const Handle& handle : handles_of(task, pen.view())) {
    const int row = handle.row;
    if (handle.kind == Handle::Kind::coupler_angle) continue;
    if (row > 0 && row < count - 1 && (row + 1) % stride != 0) continue;
    Point away = handle.at - handle.hub;
    if (handle.kind == Handle::Kind::place)
      away = row < count ? away_from_path(task, row) : Point(row == count ? -1 : 1, 0);
    pen.label(handle.at, row_name(task, row), pen.theme().task, away);
  }
}

bool draw_misses(DraftingPen& pen, const Task& task, const Design& design) {
  if (design.exact || task.is_function() || design.positions.size() != task.positions.size()) return false;
  bool any = false;
  for (std::size_t i = 0; i < task.positions.size(); ++i) {
    const Point reached = design.positions[i].point;
    if (std::abs(reached - task.positions[i].point) * pen.view().scale < 3) continue;
    pen.line(task.positions[i].point, reached, pen.theme().bad, 1.5);
    pen.circle(reached, 2, pen.theme().bad, {}, 0);
    any = true;
  }
  return any;
}

void draw_defect(DraftingPen& pen, const Task& task, const Figure& figure) {
  const Drive& drive = figure.design().drive();
  if (drive.defect == Defect::branch && !task.is_function()) {
    for (const Point point : figure.dead_points()) pen.cross(point, pen.theme().bad);
  }
  for (const std::size_t position : drive.at_fault) {
    if (position < task.positions.size()) draw_ring(pen, task, static_cast<int>(position), pen.theme().bad);
  }
}

void draw_stances(DraftingPen& pen, const Design& design) {
  const auto& ground = design.four_bar.ground;
  const std::size_t stride = 1 + design.positions.size() / 12;
  for (std::size_t i = 0; i < design.positions.size(); i += stride) {
    const auto [a, b] = design.positions[i].joints;
    pen.path(std::array{ground[0], a, b, ground[1]}, pen.theme().rule, 1);
    for (const int link : {0, 1}) {
      const Point joint = design.positions[i].joints[link];
      pen.circle(joint, 2.5, pen.theme().task, {}, 0);
      pen.label(joint, QString::number(i + 1), pen.theme().task, joint - ground[link]);
    }
  }
}

void draw_ring(DraftingPen& pen, const Task& task, int row, const QColor& color) {
  if (row < 0) return;
  for (const Handle& handle : handles_of(task, pen.view())) {
    if (handle.row != row || handle.kind == Handle::Kind::coupler_angle) continue;
    pen.circle(handle.at, 10, faded(color, 0.14), color, 1.5);
  }
}

}  // namespace couplet::ui
