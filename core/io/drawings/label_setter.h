// Finds room for labels on a sheet, and the box round its layers.
#pragma once

#include <algorithm>
#include <array>
#include <limits>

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

/// Sets each label on the side of its point where it is farthest from the lines and labels so far.
class LabelSetter {
 public:
  LabelSetter(const std::vector<Layer>& layers, double pen) : pen_(pen) {
    for (const Layer& layer : layers) {
      for (const Polyline& line : layer.lines) {
        for (std::size_t i = 0; i + !line.closed < line.points.size(); ++i) {
          avoid(line.points[i], line.points[(i + 1) % line.points.size()]);
        }
      }
    }
  }

  void avoid(Point from, Point to) { segments_.push_back({from, to}); }

  Label beside(Point point, std::string text) {
    Label label{{}, text_pens * pen_, std::move(text)};
    const double overhang = std::max(0.0, label_width(label) / 2 - 10 * pen_);
    Point best;
    double best_room = -HUGE_VAL;
    for (int step = 0; step < 32; ++step) {
      const Point out = std::polar(1.0, radians(45 + 22.5 * step));
      const Point centre = point + (step < 16 ? 19 : 30) * pen_ * out + out.real() * overhang;
      if (const double room = room_at(centre) - (step < 16 ? 0 : 9 * pen_); room > best_room) {
        best_room = room;
        best = centre;
      }
    }
    label.place = best - Point(label_width(label), label.height) / 2.0;
    avoid(label.place, label.place + Point(label_width(label), label.height));
    return label;
  }

 private:
  double room_at(Point centre) const {
    double least = 18 * pen_;
    for (const auto& ends : segments_) {
      const Point along = ends[1] - ends[0];
      const double share =
          along == Point() ? 0 : std::clamp(dot(centre - ends[0], along) / std::norm(along), 0.0, 1.0);
      least = std::min(least, std::abs(ends[0] + share * along - centre));
    }
    return least;
  }

  double pen_;
  std::vector<std::array<Point, 2>> segments_;
};

}  // namespace couplet
