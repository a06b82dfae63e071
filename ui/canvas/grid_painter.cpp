// Fine lines, numbered lines and axes.
#include "ui/canvas/grid_painter.h"

#include <QtMath>
#include <cmath>

#include "ui/theme/number_text.h"
#include "ui/theme/quick_text.h"

namespace couplet::ui {
namespace {

std::vector<double> multiples_between(double low, double high, double step) {
  std::vector<double> values;
  const double first = std::ceil(low / step);
  for (int i = 0; i < 1000 && (first + i) * step <= high; ++i) values.push_back((first + i) * step);
  return values;
}

void rule_lines(DraftingPen& pen, const std::vector<double>& xs, const std::vector<double>& ys,
                const QColor& color) {
  const Viewport& view = pen.view();
  const QRect frame = view.frame.toAlignedRect();
  for (const double x : xs) {
    const int column = qFloor(view.to_pixels({x, view.centre.imag()}).x());
    if (column >= frame.left()) pen.painter().fillRect(column, frame.top(), 1, frame.height(), color);
  }
  for (const double y : ys) {
    const int row = qFloor(view.to_pixels({view.centre.real(), y}).y());
    if (row >= frame.top()) pen.painter().fillRect(frame.left(), row, frame.width(), 1, color);
  }
}

}  // namespace

void draw_grid(DraftingPen& pen, const QString& unit) {
  const Viewport& view = pen.view();
  const Theme& theme = pen.theme();
  const Region seen = view.visible();
  const auto xs = [&](double step) { return multiples_between(seen.low.real(), seen.high.real(), step); };
  const auto ys = [&](double step) { return multiples_between(seen.low.imag(), seen.high.imag(), step); };
  const double major = view.major_step();
  pen.painter().setRenderHint(QPainter::Antialiasing, false);
  rule_lines(pen, xs(view.minor_step()), ys(view.minor_step()), mixed(theme.grid, theme.paper, 0.7));
  rule_lines(pen, xs(major), ys(major), mixed(theme.rule, theme.paper, 0.55));
  rule_lines(pen, {0.0}, {0.0}, theme.rule);
  pen.painter().setRenderHint(QPainter::Antialiasing);

  QPainter& painter = pen.painter();
  painter.setPen(theme.faint_ink);
  const QFontMetricsF metrics(painter.font(), painter.device());
  const QRectF& frame = view.frame;
  const double unit_width = unit.isEmpty() ? 0 : metrics.horizontalAdvance(unit) + 12;
  painter.drawText(QPointF(frame.right() - unit_width + 6, frame.bottom() - 4), unit);
  double free_from = frame.left() + 24;
  for (const double x : xs(major)) {
    const QuickText text(painter, number_text(x, 13));
    const double left = view.to_pixels({x, view.centre.imag()}).x() + 4;
    const double right = left + text.width();
    if (left < free_from || right > frame.right() - unit_width) continue;
    text.draw({left, frame.bottom() - 4});
    free_from = right + 8;
  }
  for (const double y : ys(major)) {
    const double base = view.to_pixels({view.centre.real(), y}).y() - 3;
    if (base < frame.top() + metrics.height() || base > frame.bottom() - metrics.height() - 4) continue;
    QuickText(painter, number_text(y, 13)).draw({frame.left() + 4, base});
  }
}

}  // namespace couplet::ui
