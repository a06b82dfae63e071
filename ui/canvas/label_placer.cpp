// Tries places on two rings around the anchor.
#include "ui/canvas/label_placer.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace couplet::ui {

void LabelPlacer::avoid(QPointF centre, double radius) {
  avoid(QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
}

void LabelPlacer::shun(const QLineF& line) {
  constexpr double radius = 3;
  const int steps = static_cast<int>(std::clamp(line.length() / (2 * radius), 1.0, 200.0));
  for (int step = 0; step <= steps; ++step)
    shunned_.emplace_back(line.pointAt(1.0 * step / steps) - QPointF(radius, radius),
                          QSizeF(2 * radius, 2 * radius));
}

std::optional<QRectF> LabelPlacer::place(QPointF anchor, QSizeF size, QPointF preferred) {
  const double first = std::atan2(preferred.y(), preferred.x());
  std::optional<QRectF> found;
  for (int trial = 0; trial < 16; ++trial) {
    const double gap = trial < 8 ? 10 : 21;
    const double angle = first + std::array{0, 1, -1, 2, -2, 3, -3, 4}[trial % 8] * std::numbers::pi / 4;
    QRectF area({}, size);
    area.moveCenter(anchor + QPointF(std::cos(angle) * (gap + size.width() / 2),
                                     std::sin(angle) * (gap + size.height() / 2)));
    const auto overlaps = [&](const QRectF& other) { return other.intersects(area); };
    if (!frame_.contains(area) || std::ranges::any_of(taken_, overlaps)) continue;
    const bool clear = std::ranges::none_of(shunned_, overlaps);
    if (clear || !found) found = area;
    if (clear) break;
  }
  if (found) avoid(*found);
  return found;
}

}  // namespace couplet::ui
