#include "ui/plot/chart.h"

#include <QPolygonF>
#include <algorithm>
#include <cmath>
#include <functional>

namespace couplet::ui {

QRectF bounds_of(const Chart& chart, Outliers outliers) {
  QPolygonF points;
  for (const Series& series : chart.series) points += series.points;
  points.removeIf([](QPointF point) { return !(point.manhattanLength() < 1e200); });
  if (outliers == Outliers::left_out && points.size() > 8) {
    const auto quantile = [&](qsizetype quarters, const auto& measure) {
      const auto place = points.begin() + points.size() * quarters / 4;
      std::nth_element(points.begin(), place, points.end(),
                       [&](QPointF a, QPointF b) { return measure(a) < measure(b); });
      return measure(*place);
    };
    const QPointF middle(quantile(2, std::mem_fn(&QPointF::x)), quantile(2, std::mem_fn(&QPointF::y)));
    const auto distance = [&](QPointF point) { return (point - middle).manhattanLength(); };
    const double reach = 10 * quantile(3, distance);
    if (reach > 0) points.removeIf([&](QPointF point) { return distance(point) > reach; });
  }
  const QRectF box = points.boundingRect();
  const double extent = std::max(box.width(), box.height());
  const double margin = extent > 0 ? extent / 20 : std::max(1.0, box.center().manhattanLength());
  return box.adjusted(-margin, -margin, margin, margin);
}

QString duration_text(double seconds) {
  if (seconds < 0.9995) return QString::number(seconds * 1000, 'g', 3) + " ms";
  return (seconds < 100 ? QString::number(seconds, 'g', 3) : QString::number(seconds, 'f', 0)) + " s";
}

QString short_number(double value) {
  const double size = std::abs(value);
  if (size >= 1e4 && size < 1e6) return QString::number(value / 1e3, 'g', 6) + 'k';
  if (size >= 1e6 && size < 1e9) return QString::number(value / 1e6, 'g', 6) + 'M';
  return QString::number(value, 'g', 6);
}

}  // namespace couplet::ui
