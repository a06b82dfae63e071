// How the canvas answers the mouse and the keyboard.
#include <QMenu>
#include <QMouseEvent>
#include <cmath>
#include <utility>

#include "ui/canvas/canvas.h"
#include "ui/canvas/handles.h"
#include "ui/document/task_edits.h"

namespace couplet::ui {

Pointer Canvas::pointer_at(const QMouseEvent& event) const {
  const bool snaps = snapping_ != event.modifiers().testFlag(Qt::ShiftModifier);
  const Point exact = view_.to_plane(event.position());
  return {exact, snaps ? view_.snapped(exact) : view_.rounded(exact), snaps};
}

void Canvas::mousePressEvent(QMouseEvent* event) {
  if (gesture_ || event->button() == Qt::RightButton) return;
  if (event->button() == Qt::LeftButton) {
    const Pointer pointer = pointer_at(*event);
    if (steering_ == Steering::automatic) steering_ = Steering::held_for_editing;
    pressed_at_ = event->position();
    bench_.document.begin_drag();
    gesture_ = begin_edit(tool_, bench_.document, view_, pointer);
    if (!gesture_ && tool_ == Tool::select) {
      gesture_ = begin_adjustment(bench_, view_, pointer.exact);
      // A click on one of Burmester's curves is a choice already.
      if (gesture_) gesture_->move({pointer.exact, pointer.exact});
    }
    set_current_row(gesture_ ? gesture_->row : -1);
    emit row_grabbed(current_row_);
    if (gesture_) return;
    bench_.document.end_drag();
  }
  panning_from_ = event->position();
  setCursor(Qt::ClosedHandCursor);
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
  const Pointer pointer = pointer_at(*event);
  emit pointer_moved(pointer.place);
  // The tremor of a click must not spoil a value that was typed exactly.
  constexpr double tremor = 3;
  if (pressed_at_ && (event->position() - *pressed_at_).manhattanLength() < tremor) return;
  pressed_at_.reset();
  if (gesture_) {
    gesture_->move(pointer);
    if (gesture_ && gesture_->paint) update();
  } else if (panning_from_) {
    steering_ = Steering::user;
    view_.pan(event->position() - *std::exchange(panning_from_, event->position()));
    update();
  } else {
    update_cursor(pointer.exact);
  }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() == Qt::LeftButton) end_gesture(true);
  panning_from_.reset();
  pressed_at_.reset();
  update_cursor(view_.to_plane(event->position()));
}

void Canvas::end_gesture(bool keep) {
  if (!gesture_) return;
  const Gesture gesture = *std::exchange(gesture_, std::nullopt);
  if (keep) {
    if (gesture.finish) gesture.finish();
    bench_.document.end_drag();
  } else {
    bench_.document.abandon_drag();
  }
  if (tool_ == Tool::sketch || tool_ == Tool::region) set_tool(Tool::select);
  update();
}

void Canvas::update_cursor(Point place) {
  const bool grabs = tool_ <= Tool::pivot && handle_at(bench_.document.task(), view_, place);
  if (grabs || (tool_ == Tool::select && begin_adjustment(bench_, view_, place))) {
    setCursor(Qt::OpenHandCursor);
  } else {
    setCursor(tool_ == Tool::select ? Qt::ArrowCursor : Qt::CrossCursor);
  }
}

void Canvas::wheelEvent(QWheelEvent* event) {
  steering_ = Steering::user;
  view_.zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
  update();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Escape) {
    if (gesture_) {
      end_gesture(false);
    } else {
      set_tool(Tool::select);
    }
    return;
  }
  if (gesture_) return;
  switch (event->key()) {
    case Qt::Key_Left:
      return nudge_current_row({-1, 0});
    case Qt::Key_Right:
      return nudge_current_row({1, 0});
    case Qt::Key_Up:
      return nudge_current_row({0, 1});
    case Qt::Key_Down:
      return nudge_current_row({0, -1});
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
      bench_.document.set_task(without_rows(bench_.document.task(), {current_row_}), tr("Remove"));
      return emit row_grabbed(-1);
    default:
      QWidget::keyPressEvent(event);
  }
}

void Canvas::nudge_current_row(Point direction) {
  Task task = bench_.document.task();
  if (current_row_ < 0 || current_row_ >= row_count(task) || task.is_function()) return;
  if (steering_ == Steering::automatic) steering_ = Steering::held_for_editing;
  Point& place = point_of_row(task, current_row_);
  place = snapping_ ? view_.snapped(place + direction * view_.minor_step())
                    : view_.rounded(place + direction / view_.scale);
  bench_.document.set_task(task, tr("Move Position"));
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
  if (gesture_) return;
  auto* menu = new QMenu(this);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  const Task& task = bench_.document.task();
  const auto offer = [&](const QString& action, const Task& edited) {
    menu->addAction(action, this, [this, action, edited] { bench_.document.set_task(edited, action); });
  };
  if (const auto handle = handle_at(task, view_, view_.to_plane(event->pos()))) {
    const bool pivot = is_pivot_row(task, handle->row);
    if (!pivot && !task.is_function()) {
      Task edited = task;
      std::optional<double>& angle = edited.positions[handle->row].coupler_angle;
      angle = angle ? std::nullopt : std::optional(0.0);
      offer(angle ? tr("Make It a Pose") : tr("Make It a Point"), edited);
    }
    offer(pivot ? tr("Remove Pivot") : tr("Remove Position"), without_rows(task, {handle->row}));
    menu->addSeparator();
  }
  menu->addActions(actions());
  menu->popup(event->globalPos());
}

}  // namespace couplet::ui
