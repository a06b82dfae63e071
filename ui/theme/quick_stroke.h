// Curves that are wider than a pixel, painted in every frame of a drag.
#pragma once

#include <QPainter>
#include <QPolygonF>

namespace couplet::ui {

/// As QPainter::drawPolyline(), to within a tenth of a pixel. Qt fills the outline of a wide line; on a
/// screen, a thin opaque one is painted as separate chords instead, in an eighth of the time.
void stroke_polyline(QPainter& painter, const QPolygonF& line);

}  // namespace couplet::ui
