// Where the handles lie, and which the pointer is on.
#include "ui/canvas/handles.h"

#include "ui/document/task_edits.h"

namespace couplet::ui {

std::optional<double> TaskPosition::*Handle::angle() const {
  if (kind == Kind::input_angle) return &TaskPosition::input_angle;
  return kind == Kind::output_angle ? &TaskPosition::output_angle : &TaskPosition::coupler_angle;
}

Point dial_hub(const Viewport& view, int link) {
  constexpr double room = dial_radius + 28;
  return view.to_plane(view.frame.bottomRight() - QPointF(room, room + 16 + (link == 0 ? 2 * room : 0)));
}

std::vector<Handle> handles_of(const Task& task, const Viewport& view) {
  constexpr double arrow_pixels = 42;
  std::vector<Handle> handles;
  for (int row = 0; row < row_count(task); ++row) {
    const auto add_angle = [&](Handle::Kind kind, Point hub, double radius) {
      Handle handle{kind, row, hub, hub};
      const std::optional<double>& angle = task.positions[row].*handle.angle();
      if (!angle) return;
      handle.at += std::polar(radius, radians(*angle));
      handles.push_back(handle);
    };
    if (task.is_function() && !is_pivot_row(task, row)) {
      add_angle(Handle::Kind::input_angle, dial_hub(view, 0), dial_radius / view.scale);
      add_angle(Handle::Kind::output_angle, dial_hub(view, 1), dial_radius / view.scale);
      continue;
    }
    const Point place = point_of_row(task, row);
    handles.push_back({Handle::Kind::place, row, place, place});
    if (!is_pivot_row(task, row)) add_angle(Handle::Kind::coupler_angle, place, arrow_pixels / view.scale);
  }
  return handles;
}

std::optional<Handle> handle_at(const Task& task, const Viewport& view, Point place) {
  std::optional<Handle> nearest;
  double least = grab_radius / view.scale;
  for (const Handle& handle : handles_of(task, view)) {
    const double distance = std::abs(handle.at - place);
    if (distance > least) continue;
    least = distance;
    nearest = handle;
  }
  return nearest;
}

}  // namespace couplet::ui
