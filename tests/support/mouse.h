// Mouse events at fractions of a pixel, which QTest's do not offer.
#pragma once

#include <QApplication>
#include <QMouseEvent>
#include <QWidget>

namespace couplet::ui {

/// A press, a move or a release with the left button.
inline void send_mouse(QWidget& widget, QEvent::Type type, QPointF pixel, Qt::KeyboardModifiers keys = {}) {
  const Qt::MouseButton changed = type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton;
  const Qt::MouseButton held = type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton;
  QMouseEvent event(type, pixel, widget.mapToGlobal(pixel), changed, held, keys);
  QApplication::sendEvent(&widget, &event);
}

}  // namespace couplet::ui
