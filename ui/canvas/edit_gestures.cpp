// The gestures that change the task: placing, dragging, turning, sketching, and framing a region.
#include <cmath>
#include <memory>

#include "synthesis/fit/sketch.h"
#include "ui/canvas/gesture.h"
#include "ui/canvas/handles.h"
#include "ui/document/task_edits.h"

namespace couplet::ui {
namespace {

Gesture drag_place(Document& document, int row, const QString& action) {
  const auto move = [&document, row, action, task = document.task()](const Pointer& pointer) mutable {
    point_of_row(task, row) = pointer.place;
    document.set_task(task, action);
  };
  return {.move = move, .row = row};
}

Gesture turn_handle(Document& document, const Handle& handle, const QString& action) {
  const auto move = [&document, handle, action, task = document.task()](const Pointer& pointer) mutable {
    std::optional<double>& angle = task.positions[handle.row].*handle.angle();
    // The nearest of the equal angles, so that one of several turns keeps its count.
    const double aimed = *angle + std::remainder(degrees(std::arg(pointer.exact - handle.hub)) - *angle, 360);
    angle = (pointer.snaps ? 5 * std::round(aimed / 5) : std::round(aimed * 10) / 10) + 0.0;
    document.set_task(task, action);
  };
  return {.move = move, .row = handle.row};
}

Gesture grab_handle(Document& document, const Handle& handle) {
  if (handle.kind != Handle::Kind::place) return turn_handle(document, handle, QObject::tr("Turn Position"));
  const bool pivot = is_pivot_row(document.task(), handle.row);
  return drag_place(document, handle.row, pivot ? QObject::tr("Move Pivot") : QObject::tr("Move Position"));
}

Gesture make_pose(Document& document, Task task, int row) {
  const QString action = QObject::tr("Add Pose");
  TaskPosition& position = task.positions[row];
  if (!position.coupler_angle) position.coupler_angle = 0;
  document.set_task(task, action);
  return turn_handle(document, {Handle::Kind::coupler_angle, row, position.point, position.point}, action);
}

std::optional<Gesture> add_row(Tool tool, Document& document, Point place) {
  Task task = document.task();
  const bool pivot = tool == Tool::pivot;
  const bool full = pivot ? task.pivots.size() >= 2 : task.positions.size() >= Task::max_positions;
  if (full || task.is_function()) return std::nullopt;
  if (pivot) {
    task.pivots.push_back({place});
  } else {
    task.positions.push_back(next_position(task));
    task.positions.back().point = place;
  }
  const int row = pivot ? row_count(task) - 1 : static_cast<int>(task.positions.size()) - 1;
  if (tool == Tool::pose) return make_pose(document, task, row);
  const QString action = pivot ? QObject::tr("Add Pivot") : QObject::tr("Add Point");
  document.set_task(task, action);
  return drag_place(document, row, action);
}

Gesture sketch_path(Document& document, const Viewport& view, Point start) {
  const auto stroke = std::make_shared<std::vector<Point>>(1, start);
  const auto finish = [&document, view, stroke] {
    constexpr std::size_t fewest_samples = 4;  // Fewer make a click, not a stroke.
    if (stroke->size() < fewest_samples) return;
    SketchedPath path = resample_sketch(*stroke);
    if (path.positions.empty()) return;
    for (TaskPosition& position : path.positions) position.point = view.rounded(position.point);
    TaskSettings settings = document.settings();
    settings.constraints.full_crank = settings.constraints.full_crank || path.closed;
    const QString action = QObject::tr("Sketch Path");
    document.history().beginMacro(action);
    document.set_task({path.positions, document.task().pivots}, action);
    document.set_settings(settings, action);
    document.history().endMacro();
  };
  return {.move = [stroke](const Pointer& pointer) { stroke->push_back(pointer.exact); },
          .finish = finish,
          .paint = [stroke](DraftingPen& pen) { pen.path(*stroke, pen.theme().task, 2); }};
}

Gesture frame_region(Document& document, Point corner) {
  const auto move = [&document, corner](const Pointer& pointer) {
    if (pointer.place.real() == corner.real() || pointer.place.imag() == corner.imag()) return;
    Bounds bounds;
    bounds.add_all(std::array{corner, pointer.place});
    TaskSettings settings = document.settings();
    settings.constraints.pivot_region = bounds.region();
    document.set_settings(settings, QObject::tr("Set Pivot Region"));
  };
  return {.move = move};
}

std::optional<Gesture> place_backdrop(Document& document, const Viewport& view, Point start) {
  const Backdrop before = document.contents().backdrop;
  if (before.image.isNull()) return std::nullopt;
  const bool resizes = std::abs(before.area().high - start) * view.scale < grab_radius;
  if (!resizes && !before.area().contains(start)) return std::nullopt;
  const auto move = [&document, before, start, resizes,
                     least = grab_radius / view.scale](const Pointer& pointer) {
    Backdrop after = before;
    if (resizes) {
      after.width = std::max(least, (pointer.place - before.corner).real());
    } else {
      after.corner += pointer.exact - start;
    }
    document.set_backdrop(after, QObject::tr("Place Background"));
  };
  return Gesture{.move = move};
}

}  // namespace

std::optional<Gesture> begin_edit(Tool tool, Document& document, const Viewport& view,
                                  const Pointer& pointer) {
  if (tool == Tool::sketch) return sketch_path(document, view, pointer.exact);
  if (tool == Tool::region) return frame_region(document, pointer.place);
  if (tool == Tool::backdrop) return place_backdrop(document, view, pointer.exact);

  const Task& task = document.task();
  if (const auto handle = handle_at(task, view, pointer.exact)) {
    const bool on_position = handle->kind == Handle::Kind::place && !is_pivot_row(task, handle->row);
    if (tool == Tool::pose && on_position && !task.positions[handle->row].coupler_angle) {
      return make_pose(document, task, handle->row);
    }
    return grab_handle(document, *handle);
  }
  return tool == Tool::select ? std::nullopt : add_row(tool, document, pointer.place);
}

}  // namespace couplet::ui
