// Finds room for labels on a sheet, and the box round its layers.
#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <span>

#include "io/drawings/sheet.h"
#include "io/text/text.h"

namespace couplet {

inline constexpr double text_pens = 12;

/// An estimate. The letters of East Asia are square.
inline double label_width(const Label& label) {
  double heights = 0;
  std::string_view rest = label.text;
  for (Character next = first_character(rest); next.bytes > 0; next = first_character(rest)) {
    heights += next.code >= 0x2E80 ? 1.4 : 0.8;
    rest.remove_prefix(next.bytes);
  }
  return heights * label.height;
}

inline void widen(Region& region, Point point) {
  region.low = {std::min(region.low.real(), point.real()), std::min(region.low.imag(), point.imag())};
  region.high = {std::max(region.high.real(), point.real()), std::max(region.high.imag(), point.imag())};
}

inline Region bounds_of(const std::vector<Layer>& layers) {
  constexpr double far = std::numeric_limits<double>::infinity();
  Region region{{far, far}, {-far, -far}};
  for (const Layer& layer : layers) {
    for (const Polyline& line : layer.lines) {
      for (const Point point : line.points) widen(region, point);
    }
    for (const Circle& circle : layer.circles) {
      for (const double side : {-1, 1})
        widen(region, circle.centre + side * Point(circle.radius, circle.radius));
    }
    for (const Label& label : layer.labels) {
      for (const double side : {0, 1})
        widen(region, label.place + side * Point(label_width(label), label.height));
    }
  }
  return region;
}

/// Sets each label where it keeps clear of the lines and labels so far.
class LabelSetter {
 public:
  LabelSetter(const std::vector<Layer>& layers, double pen);

  void avoid(Point from, Point to) { segments_.push_back({from, to}); }

  /// On the side of the point that has the most room.
  Label beside(Point point, std::string text);
  /// With its middle at the first of these places that is clear, or else at the one with the most room.
  Label at_one_of(std::span<const Point> middles, Label label, double clear);

 private:
  using Segment = std::array<Point, 2>;

  double pen_;
  std::vector<Segment> segments_;
};

}  // namespace couplet
