// The map between the task's plane, with y upwards, and pixels.
#pragma once

#include <QRectF>
#include <optional>

#include "synthesis/design.h"

namespace couplet::ui {

/// The least rectangle around some points.
class Bounds {
 public:
  /// Ignores a point that is not finite.
  void add(Point point);
  template <typename Points>
  void add_all(const Points& points) {
    for (const Point point : points) add(point);
  }
  const std::optional<Region>& region() const { return region_; }

 private:
  std::optional<Region> region_;
};

struct Viewport {
  QRectF frame;      ///< In pixels.
  Point centre;      ///< The place at the middle of the frame.
  double scale = 1;  ///< Pixels to a unit of length.

  /// Shows all of the region, with so many pixels to spare on each side.
  static Viewport around(const Region& region, const QRectF& frame, double margin);

  QPointF to_pixels(Point place) const;
  Point to_plane(QPointF pixel) const;
  Region visible() const;

  /// The place under `pixel` stays there.
  void zoom(double factor, QPointF pixel);
  void pan(QPointF pixels);

  /// The distance between the grid's numbered lines: 1, 2 or 5 times a power of ten.
  double major_step() const;
  /// That between its fine lines.
  double minor_step() const;
  /// The nearest crossing of fine lines.
  Point snapped(Point place) const;
  /// Without the digits that lie below a pixel.
  Point rounded(Point place) const;
};

}  // namespace couplet::ui
