// Tries places on two rings around the anchor.
#include "ui/canvas/label_placer.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace couplet::ui {

void LabelPlacer::avoid(QPointF centre, double radius) {
  avoid(QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
}

std::optional<QRectF> LabelPlacer::place(QPointF anchor, QSizeF size, QPointF preferred) {
  const double first = std::atan2(preferred.y(), preferred.x());
  for (const double gap : {10.0, 21.0}) {
    for (const int eighths : {0, 1, -1, 2, -2, 3, -3, 4}) {
      const double angle = first + eighths * std::numbers::pi / 4;
      QRectF area({}, size);
      area.moveCenter(anchor + QPointF(std::cos(angle) * (gap + size.width() / 2),
                                       std::sin(angle) * (gap + size.height() / 2)));
      const auto overlaps = [&](const QRectF& other) { return other.intersects(area); };
      if (!frame_.contains(area) || std::any_of(taken_.begin(), taken_.end(), overlaps)) continue;
      avoid(area);
      return area;
    }
  }
  return std::nullopt;
}

}  // namespace couplet::ui
