// Fitting, zooming and the steps of the grid.
#include "ui/canvas/viewport.h"

#include <algorithm>
#include <cmath>

namespace couplet::ui {
namespace {

// Past this, doubles no longer tell one pixel from the next, or overflow.
double within_precision(double scale, Point centre) {
  return std::max(1e-100, std::min(scale, 1e13 / std::max(std::abs(centre), 1e-87)));
}

// Through text, so that the result is the double that its short decimal spells.
double multiple_of(double step, double value) {
  return QString::number(std::round(value / step) * step, 'g', 15).toDouble() + 0.0;
}

Point on_lattice(double step, Point place) {
  return {multiple_of(step, place.real()), multiple_of(step, place.imag())};
}

}  // namespace

void Bounds::add(Point point) {
  if (!std::isfinite(std::abs(point))) return;
  if (!region_) region_ = {point, point};
  region_->low = {std::min(region_->low.real(), point.real()), std::min(region_->low.imag(), point.imag())};
  region_->high = {std::max(region_->high.real(), point.real()),
                   std::max(region_->high.imag(), point.imag())};
}

Viewport Viewport::around(const Region& region, const QRectF& frame, double margin) {
  const Point centre = region.low / 2.0 + region.high / 2.0;
  Point size = region.high - region.low;
  if (size == 0.0) size = Point(2, 2) * (centre == 0.0 ? 1 : std::abs(centre));
  const double units_per_pixel = std::max(size.real() / std::max(frame.width() - 2 * margin, 10.0),
                                          size.imag() / std::max(frame.height() - 2 * margin, 10.0));
  return {frame, centre, within_precision(1 / units_per_pixel, centre)};
}

QPointF Viewport::to_pixels(Point place) const {
  // Qt's rasteriser overflows on coordinates much beyond this. The direction is kept.
  constexpr double reach = 1e6;
  Point offset = (place - centre) * scale;
  const double far = std::max(std::abs(offset.real()), std::abs(offset.imag()));
  if (!std::isfinite(far)) return {reach, reach};
  if (far > reach) offset *= reach / far;
  return frame.center() + QPointF(offset.real(), -offset.imag());
}

Point Viewport::to_plane(QPointF pixel) const {
  const QPointF offset = pixel - frame.center();
  return centre + Point(offset.x(), -offset.y()) / scale;
}

Region Viewport::visible() const { return {to_plane(frame.bottomLeft()), to_plane(frame.topRight())}; }

void Viewport::zoom(double factor, QPointF pixel) {
  const Point held = to_plane(pixel);
  scale = within_precision(scale * factor, held);
  centre += held - to_plane(pixel);
}

void Viewport::pan(QPointF pixels) { centre -= Point(pixels.x(), -pixels.y()) / scale; }

double Viewport::major_step() const {
  const double least = 64 / scale;
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double multiple : {1, 2, 5}) {
    if (multiple * power >= least) return multiple * power;
  }
  return 10 * power;
}

double Viewport::minor_step() const {
  const double major = major_step();
  const double leading = major / std::pow(10.0, std::floor(std::log10(major * 1.01)));
  return major / (std::lround(leading) == 2 ? 4 : 5);
}

Point Viewport::snapped(Point place) const { return on_lattice(minor_step(), place); }

Point Viewport::rounded(Point place) const {
  return on_lattice(std::pow(10.0, std::floor(std::log10(1 / scale))), place);
}

}  // namespace couplet::ui
