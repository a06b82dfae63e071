// Playing back recorded painting.
#pragma once

#include <QPainter>
#include <QPicture>

namespace couplet::ui {

/// One recorded pixel becomes one of the painter's, whatever the resolution of its device.
inline void play_strokes(QPainter& painter, const QPicture& strokes, QPoint corner = {}) {
  painter.save();
  painter.translate(corner);
  painter.scale(1.0 * strokes.logicalDpiX() / painter.device()->logicalDpiX(),
                1.0 * strokes.logicalDpiY() / painter.device()->logicalDpiY());
  painter.drawPicture(0, 0, strokes);
  painter.restore();
}

}  // namespace couplet::ui
