// Finds room for labels beside their marks.
#pragma once

#include <QLineF>
#include <QRectF>
#include <optional>
#include <vector>

namespace couplet::ui {

class LabelPlacer {
 public:
  explicit LabelPlacer(const QRectF& frame) : frame_(frame) {}

  /// No label will cover this.
  void avoid(const QRectF& area) { taken_.push_back(area); }
  void avoid(QPointF centre, double radius);
  /// A label lies on this line only where it has no other place.
  void shun(const QLineF& line);

  /// A free rectangle inside the frame, near the anchor and as nearly in the direction `preferred` as there
  /// is room. It is then taken. Empty where there is no room: a missing label is better than a garbled one.
  std::optional<QRectF> place(QPointF anchor, QSizeF size, QPointF preferred);

 private:
  QRectF frame_;
  std::vector<QRectF> taken_;
  std::vector<QRectF> shunned_;
};

}  // namespace couplet::ui
