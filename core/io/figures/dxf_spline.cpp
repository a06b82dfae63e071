// A DXF spline: rational B-splines by de Boor's rule, and cubics through fit points.
#include <algorithm>
#include <array>

#include "io/figures/dxf_entities.h"
#include "run/errors.h"

namespace couplet {
namespace {

constexpr int greatest_spline_degree = 15;

/// The cubic spline over chord lengths that CAD programs draw. An end whose direction is 0 is left free.
void draw_through(std::vector<Point> points, bool closed, std::array<Point, 2> directions, Pen& pen) {
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (closed && points.size() > 1 && points.back() == points.front()) points.pop_back();
  const std::size_t count = points.size();
  if (count < 2) throw InputError("this spline has neither control points nor two fit points");
  const auto next = [&](std::size_t i) { return (i + 1) % count; };
  const auto chord = [&](std::size_t i) { return std::abs(points[next(i)] - points[i]); };
  const auto slope = [&](std::size_t i) { return (points[next(i)] - points[i]) / chord(i); };
  // The system is diagonally dominant: each sweep at least halves the error, for a closed spline too.
  std::vector<Point> bends(count);
  for (int sweep = 0; sweep < 40; ++sweep) {
    for (std::size_t i = closed ? 0 : 1; i < count - (closed ? 0 : 1); ++i) {
      const std::size_t last = (i + count - 1) % count;
      bends[i] = (6.0 * (slope(i) - slope(last)) - chord(last) * bends[last] - chord(i) * bends[next(i)]) /
                 (2 * (chord(last) + chord(i)));
    }
    const auto hold = [&](std::size_t end, std::size_t inner, Point direction, double sign) {
      if (closed || direction == 0.0) return;
      const std::size_t span = std::min(end, inner);
      bends[end] =
          3 * sign * (slope(span) - direction / std::abs(direction)) / chord(span) - bends[inner] / 2.0;
    };
    hold(0, 1, directions[0], 1);
    hold(count - 1, count - 2, directions[1], -1);
  }
  pen.move_to(points[0]);
  for (std::size_t i = 0; i < count - (closed ? 0 : 1); ++i) {
    pen.curve_to(points[next(i)], [&](double t) {
      const double s = 1 - t;
      return s * points[i] + t * points[next(i)] -
             chord(i) * chord(i) * s * t / 6 * ((1 + s) * bends[i] + (1 + t) * bends[next(i)]);
    });
  }
}

}  // namespace

void draw_dxf_spline(const DxfEntity& spline, Pen& pen) {
  const std::vector<Point> controls = spline.points(10);
  if (controls.empty())
    return draw_through(spline.points(11), (spline.flags(70) & 1) != 0, {spline.point(12), spline.point(13)},
                        pen);
  const std::vector<double> knots = spline.numbers(40);
  std::vector<double> weights = spline.numbers(41);
  if (weights.empty()) weights.assign(controls.size(), 1);
  const std::size_t degree = spline.flags(71);
  if (degree < 1 || degree > greatest_spline_degree || controls.size() <= degree ||
      knots.size() != controls.size() + degree + 1 || weights.size() != controls.size() ||
      !std::ranges::is_sorted(knots) || std::ranges::min(weights) <= 0) {
    throw InputError("this spline's degree, knots, weights and control points do not agree");
  }
  bool begun = false;
  for (std::size_t span = degree; span < controls.size(); ++span) {
    if (knots[span] == knots[span + 1]) continue;
    const auto curve = [&](double t) {
      const double u = knots[span] + t * (knots[span + 1] - knots[span]);
      std::array<Point, greatest_spline_degree + 1> places;
      std::array<double, greatest_spline_degree + 1> masses{};
      const std::size_t first = span - degree;
      for (std::size_t j = 0; j <= degree; ++j) {
        masses[j] = weights[first + j];
        places[j] = masses[j] * controls[first + j];
      }
      for (std::size_t level = 1; level <= degree; ++level) {
        for (std::size_t j = degree; j >= level; --j) {
          const double share = (u - knots[first + j]) / (knots[span + 1 + j - level] - knots[first + j]);
          places[j] = (1 - share) * places[j - 1] + share * places[j];
          masses[j] = (1 - share) * masses[j - 1] + share * masses[j];
        }
      }
      return places[degree] / masses[degree];
    };
    if (!begun) pen.move_to(curve(0));
    begun = true;
    pen.curve_to(curve(1), curve, degree == 1 ? 1 : Pen::usual_steps);
  }
}

}  // namespace couplet
