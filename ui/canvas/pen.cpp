// Lines, plates, joints, ground symbols and labels.
#include "ui/canvas/pen.h"

#include <QPolygonF>
#include <algorithm>

#include "ui/theme/quick_stroke.h"
#include "ui/theme/quick_text.h"

namespace couplet::ui {
namespace {

bool may_cross(const QRectF& frame, QPointF a, QPointF b) {
  return std::max(a.x(), b.x()) >= frame.left() && std::min(a.x(), b.x()) <= frame.right() &&
         std::max(a.y(), b.y()) >= frame.top() && std::min(a.y(), b.y()) <= frame.bottom();
}

}  // namespace

DraftingPen::DraftingPen(QPainter& painter, const Viewport& view, const Theme& theme, double weight)
    : painter_(painter), view_(view), theme_(theme), labels_(view.frame), weight_(weight) {
  painter_.save();
  painter_.setClipRect(view.frame.toAlignedRect(), Qt::IntersectClip);
  painter_.setRenderHint(QPainter::Antialiasing);
}

DraftingPen::~DraftingPen() { painter_.restore(); }

void DraftingPen::line(Point from, Point to, const QColor& color, double width, Qt::PenStyle style) {
  painter_.setPen(
      QPen(color, std::max(1.0, width * weight_), style, weight_ < 1 ? Qt::FlatCap : Qt::RoundCap));
  painter_.drawLine(view_.to_pixels(from), view_.to_pixels(to));
}

void DraftingPen::bar(Point from, Point to, const QColor& color, double width) {
  painter_.setPen(QPen(color, std::max(1.0, width * weight_), Qt::SolidLine, Qt::FlatCap));
  painter_.drawLine(view_.to_pixels(from), view_.to_pixels(to));
}

void DraftingPen::path(std::span<const Point> points, const QColor& color, double width, Qt::PenStyle style) {
  // Lines of one pixel take a far quicker route through Qt.
  painter_.setPen(QPen(color, std::max(1.0, width * weight_), style, Qt::FlatCap, Qt::BevelJoin));
  const QRectF frame = view_.frame.adjusted(-4, -4, 4, 4);
  QPolygonF run;
  for (const Point point : points) {
    const QPointF pixel = view_.to_pixels(point);
    if (!run.isEmpty() && !may_cross(frame, run.back(), pixel)) {
      if (run.size() > 1) stroke_polyline(painter_, run);
      run.clear();
    }
    run.append(pixel);
  }
  if (run.size() > 1) stroke_polyline(painter_, run);
}

void DraftingPen::plate(const std::array<Point, 3>& corners, const QColor& fill, const QColor& edge) {
  const std::array pixels = {view_.to_pixels(corners[0]), view_.to_pixels(corners[1]),
                             view_.to_pixels(corners[2])};
  painter_.setPen(QPen(edge, 1));
  painter_.setBrush(fill);
  painter_.drawConvexPolygon(pixels.data(), 3);
}

void DraftingPen::circle(Point centre, double radius, const QColor& fill, const QColor& edge, double width) {
  painter_.setPen(width > 0 ? QPen(edge, std::max(1.0, width * weight_)) : QPen(Qt::NoPen));
  painter_.setBrush(fill);
  const double pixels = radius * weight_;
  if (pixels > 2) return painter_.drawEllipse(view_.to_pixels(centre), pixels, pixels);
  // At this size an octagon looks the same, and spares Qt the flattening of curves.
  constexpr double slant = std::numbers::sqrt2 / 2;
  std::array<QPointF, 8> corners = {
      {{1, 0}, {slant, slant}, {0, 1}, {-slant, slant}, {-1, 0}, {-slant, -slant}, {0, -1}, {slant, -slant}}};
  const QPointF middle = view_.to_pixels(centre);
  for (QPointF& corner : corners) corner = middle + 1.05 * pixels * corner;
  painter_.drawConvexPolygon(corners.data(), corners.size());
}

void DraftingPen::cross(Point centre, const QColor& color) {
  const double arm = 4.5 * weight_ / view_.scale;
  for (const Point half : {Point(arm, arm), Point(arm, -arm)}) line(centre - half, centre + half, color, 2);
}

void DraftingPen::arrow(Point from, Point to, const QColor& color) {
  line(from, to, color, 1.6);
  const Point back = std::polar(9 * weight_ / view_.scale, std::arg(from - to));
  plate({to, to + back * Point(1, 0.4), to + back * Point(1, -0.4)}, color, color);
}

void DraftingPen::ground(Point pivot, const QColor& color) {
  const double unit = weight_ / view_.scale;
  const auto at = [&](double x, double y) { return pivot + Point(x, y) * unit; };
  plate({pivot, at(-9, -16), at(9, -16)}, theme_.grid, color);
  line(at(-15, -16), at(15, -16), color, 1.6);
  for (int x = -10; x <= 14; x += 6) line(at(x, -16), at(x - 5, -22), color, 1);
}

void DraftingPen::label(Point place, const QString& text, const QColor& color, Point away) {
  const QFontMetricsF metrics(painter_.font(), painter_.device());
  const QuickText line(painter_, text);
  const QSizeF size(line.width() + 4, metrics.height() - 1);
  const auto area = labels_.place(view_.to_pixels(place), size, {away.real(), -away.imag()});
  if (!area) return;
  painter_.setPen(Qt::NoPen);
  painter_.setBrush(faded(theme_.paper, 0.75));
  painter_.drawRoundedRect(*area, 3, 3);
  painter_.setPen(color);
  line.draw(*area, Qt::AlignCenter);
}

}  // namespace couplet::ui
