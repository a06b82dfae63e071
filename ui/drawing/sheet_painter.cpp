#include "ui/drawing/sheet_painter.h"

#include <QPainter>
#include <QPolygonF>
#include <algorithm>

#include "ui/canvas/viewport.h"

namespace couplet::ui {
namespace {

QColor layer_color(const Layer& layer, const Theme& theme) {
  const QColor color(layer.rgb);
  if (!theme.dark) return color;
  return QColor::fromHsl(color.hslHue(), color.hslSaturation(), std::max(170, 255 - color.lightness()));
}

void paint_sheet_labels(QPainter& painter, const Viewport& view, const Layer& layer) {
  // A font has whole sizes only, so one size is scaled.
  constexpr int font_pixels = 24;
  QFont font = painter.font();
  font.setPixelSize(font_pixels);
  font.setHintingPreference(QFont::PreferNoHinting);
  for (const Label& label : layer.labels) {
    const double factor = label.font_size() * view.scale / font_pixels;
    painter.save();
    painter.setFont(font);
    painter.translate(view.to_pixels(label.place));
    painter.scale(factor, factor);
    painter.drawText(QPointF(), QString::fromStdString(label.text));
    painter.restore();
  }
}

}  // namespace

void paint_sheet(QPainter& painter, const QRectF& frame, const Sheet& sheet, const Theme& theme) {
  const Viewport view = Viewport::around(sheet.bounds, frame, 2);
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  for (const Layer& layer : sheet.layers) {
    const QColor color = layer_color(layer, theme);
    painter.setPen(QPen(color, std::max(0.8, layer.line_width * sheet.pen * view.scale),
                        layer.dashed ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(layer.shaded ? QBrush(faded(color, 0.15)) : QBrush());
    for (const Polyline& line : layer.lines) {
      QPolygonF pixels;
      for (const Point point : line.points) pixels.append(view.to_pixels(point));
      line.closed ? painter.drawPolygon(pixels) : painter.drawPolyline(pixels);
    }
    painter.setBrush(layer.shaded ? QBrush(theme.paper) : QBrush());
    for (const Circle& circle : layer.circles)
      painter.drawEllipse(view.to_pixels(circle.centre), circle.radius * view.scale,
                          circle.radius * view.scale);
    paint_sheet_labels(painter, view, layer);
  }
  painter.restore();
}

}  // namespace couplet::ui
