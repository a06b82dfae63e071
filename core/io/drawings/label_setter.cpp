#include "io/drawings/label_setter.h"

#include <cmath>
#include <iterator>
#include <utility>

namespace couplet {
namespace {

using Ends = std::array<Point, 2>;

double distance_to(Point point, const Ends& line) {
  const Point along = line[1] - line[0];
  const double share =
      along == Point() ? 0 : std::clamp(dot(point - line[0], along) / std::norm(along), 0.0, 1.0);
  return std::abs(line[0] + share * along - point);
}

double distance_between(const Ends& one, const Ends& other) {
  const auto parts = [](const Ends& line, const Ends& ends) {
    return cross(line[1] - line[0], ends[0] - line[0]) * cross(line[1] - line[0], ends[1] - line[0]) < 0;
  };
  if (parts(one, other) && parts(other, one)) return 0;
  return std::min({distance_to(one[0], other), distance_to(one[1], other), distance_to(other[0], one),
                   distance_to(other[1], one)});
}

}  // namespace

LabelSetter::LabelSetter(const std::vector<Layer>& layers, double pen) : pen_(pen) {
  for (const Layer& layer : layers) {
    for (const Polyline& line : layer.lines) {
      for (std::size_t i = 0; i + !line.closed < line.points.size(); ++i)
        avoid(line.points[i], line.points[(i + 1) % line.points.size()]);
    }
  }
}

Label LabelSetter::beside(Point point, std::string text) {
  Label label{{}, text_pens * pen_, std::move(text)};
  const double overhang = std::max(0.0, label_width(label) / 2 - 10 * pen_);
  std::vector<Point> middles;
  for (const double reach : {19, 30, 42}) {
    for (int step = 0; step < 16; ++step) {
      const Point out = std::polar(1.0, radians(45 + 22.5 * step));
      middles.push_back(point + reach * pen_ * out + out.real() * overhang);
    }
  }
  return at_one_of(middles, std::move(label), 7 * pen_);
}

Label LabelSetter::at_one_of(std::span<const Point> middles, Label label, double clear) {
  const Point half = Point(label_width(label), label.height) / 2.0;
  // The label counts as a level line with a thickness.
  const double arm = std::max(0.0, half.real() - half.imag());
  double reach = 0;
  for (const Point middle : middles) reach = std::max(reach, std::abs(middle - middles[0]));
  std::vector<Segment> near;
  std::ranges::copy_if(segments_, std::back_inserter(near), [&](const Segment& segment) {
    return distance_to(middles[0], segment) < reach + std::abs(half) + clear;
  });
  Point best = middles[0];
  double most_room = -HUGE_VAL;
  for (const Point middle : middles) {
    double room = clear;
    for (const Segment& segment : near)
      room = std::min(room, distance_between({middle - arm, middle + arm}, segment) - half.imag());
    // A later place is further from what the label names, so it must be clearly better.
    if (room <= most_room + (room < clear ? pen_ : 0)) continue;
    most_room = room;
    best = middle;
  }
  label.place = best - half;
  for (const Point side : {half, std::conj(half)}) avoid(best - std::conj(side), best + side);
  return label;
}

}  // namespace couplet
