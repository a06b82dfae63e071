#include "synthesis/fit/convex.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "linkage/hull.h"
#include "synthesis/fit/products.h"

namespace couplet::fitting {
namespace {

using Corner = std::vector<Point>::const_iterator;

/// Douglas and Peucker's method: adds the corners that matter, after `first` and up to `last`.
void keep_salient(Corner first, Corner last, double fine, std::vector<Point>& kept) {
  std::vector<Corner> ends = {last};
  while (!ends.empty()) {
    const std::array chord = {*first, *ends.back()};
    const auto distance = [&](Point corner) { return contact(corner, chord).clearance; };
    const auto furthest = std::ranges::max_element(first + 1, ends.back(), {}, distance);
    if (furthest != ends.back() && distance(*furthest) > fine) {
      ends.push_back(furthest);
      continue;
    }
    first = ends.back();
    ends.pop_back();
    if (kept.empty() || *first != kept.back()) kept.push_back(*first);
  }
}

/// Counter-clockwise, and without corners that are repeated or hardly turn.
std::vector<Point> simplified(Outline outline, double fine) {
  std::vector<Point> ring(outline.begin(), outline.end());
  if (signed_area(ring) < 0) std::ranges::reverse(ring);
  // The first is always kept, so it must be a true corner.
  const auto furthest =
      std::ranges::max_element(ring, {}, [from = ring[0]](Point corner) { return std::norm(corner - from); });
  std::rotate(ring.begin(), furthest, ring.end());
  ring.push_back(ring[0]);
  std::vector<Point> kept;
  keep_salient(ring.begin(), ring.end() - 1, fine, kept);
  return kept;
}

std::optional<std::size_t> reflex_corner(Outline polygon) {
  const std::size_t count = polygon.size();
  const double sense = signed_area(polygon) < 0 ? -1 : 1;
  std::optional<std::size_t> sharpest;
  double least = -1e-9;
  for (std::size_t k = 0; count > 3 && k < count; ++k) {
    const Point turn =
        (polygon[(k + 1) % count] - polygon[k]) * std::conj(polygon[k] - polygon[(k + count - 1) % count]);
    if (turn == Point() || sense * std::arg(turn) >= least) continue;
    least = sense * std::arg(turn);
    sharpest = k;
  }
  return sharpest;
}

/// Cuts along the bisector of the first corner, which is reflex. Empty if rounding lets the cut meet no edge.
std::vector<std::vector<Point>> halves(const std::vector<Point>& polygon) {
  const auto unit = [](Point vector) { return vector / std::abs(vector); };
  const Point ray = unit(polygon[0] - polygon.back()) + unit(polygon[0] - polygon[1]);
  double nearest = HUGE_VAL;
  auto hit = polygon.end();
  for (auto corner = polygon.begin() + 1; corner + 1 != polygon.end(); ++corner) {
    const Point from = corner[0] - polygon[0];
    const Point to = corner[1] - polygon[0];
    if (cross(ray, from) > 0 || cross(ray, to) <= 0) continue;
    const double distance = cross(from, to - from) / cross(ray, to - from);
    if (!(distance > 0 && distance < nearest)) continue;
    nearest = distance;
    hit = corner + 1;
  }
  if (hit == polygon.end()) return {};
  std::vector<std::vector<Point>> parts = {{polygon.begin(), hit}, {hit, polygon.end()}};
  parts[1].push_back(polygon[0]);
  for (std::vector<Point>& part : parts) part.push_back(polygon[0] + nearest * ray);
  return parts;
}

struct Parting {
  double gap = -HUGE_VAL;
  std::size_t edge = 0;
  std::size_t corner = 0;
};

/// The edge of `own` that the other piece lies furthest beyond. The turn and the shift take `own` into the
/// other's frame.
Parting widest_parting(const Convex& own, Point turn, Point shift, const Convex& other) {
  // As the normals turn one way, so does the corner that lies furthest against them.
  const std::size_t count = other.corners.size();
  const Point own_shift = times(shift, std::conj(turn));
  Parting widest;
  std::size_t nearest = 0;
  for (std::size_t k = 0; k < own.normals.size(); ++k) {
    const Point normal = times(turn, own.normals[k]);
    double least = dot(normal, other.corners[nearest]);
    const bool all = k == 0 || own.normals.size() == 2;
    for (std::size_t step = 1, next = nearest; step < count; ++step) {
      next = next + 1 == count ? 0 : next + 1;
      const double height = dot(normal, other.corners[next]);
      if (height <= least) {
        least = height;
        nearest = next;
      } else if (!all) {
        break;
      }
    }
    const double gap = least - dot(own.normals[k], own.corners[k] + own_shift);
    if (gap > widest.gap) widest = {gap, k, nearest};
  }
  return widest;
}

}  // namespace

Convex Convex::from(std::vector<Point> corners) {
  Convex piece{std::move(corners), {}, {}};
  const std::size_t count = piece.corners.size();
  for (const Point corner : piece.corners) piece.centre += corner / static_cast<double>(count);
  for (std::size_t k = 0; count > 1 && k < count; ++k) {
    const Point edge = piece.corners[(k + 1) % count] - piece.corners[k];
    piece.normals.push_back(Point(edge.imag(), -edge.real()) / std::abs(edge));
  }
  return piece;
}

bool is_convex(Outline polygon) {
  std::vector<Point> corners(polygon.begin(), polygon.end());
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  if (corners.size() > 1 && corners.front() == corners.back()) corners.pop_back();
  return !reflex_corner(corners);
}

std::vector<Convex> convex_pieces(Outline outline, double fine) {
  std::vector<Convex> pieces;
  std::vector<std::vector<Point>> waiting = {simplified(outline, fine)};
  for (std::size_t cuts_left = 2 * waiting[0].size(); !waiting.empty();) {
    std::vector<Point> polygon = std::move(waiting.back());
    waiting.pop_back();
    std::vector<std::vector<Point>> parts;
    if (const auto reflex = reflex_corner(polygon); reflex && cuts_left > 0) {
      --cuts_left;
      std::rotate(polygon.begin(), polygon.begin() + static_cast<std::ptrdiff_t>(*reflex), polygon.end());
      parts = halves(polygon);
    }
    for (const std::vector<Point>& part : parts) waiting.push_back(simplified(part, 1e-6 * fine));
    if (parts.empty()) pieces.push_back(Convex::from(convex_hull(polygon)));
  }
  return pieces;
}

std::vector<Convex> rough_pieces(Outline outline, double coarse) {
  // The two sides of a thin panel may pass through each other.
  std::vector<Point> rough = simplified(outline, coarse);
  for (int halvings = 0; halvings < 5 && (rough.size() < 3 || crosses_itself(rough)); ++halvings)
    rough = simplified(outline, coarse /= 2);
  std::vector<Convex> pieces = convex_pieces(rough, 1e-6 * coarse);
  for (Convex& piece : pieces) {
    for (const Point corner : outline)
      piece.give = std::max(piece.give, -contact(corner, piece.corners).clearance);
  }
  return pieces;
}

Contact separation(const Convex& moving, Point turn, Point shift, const Convex& fixed) {
  const Parting by_fixed = widest_parting(fixed, std::conj(turn), -times(shift, std::conj(turn)), moving);
  const Parting by_moving = widest_parting(moving, turn, shift, fixed);
  if (by_moving.gap > by_fixed.gap)
    return {by_moving.gap, fixed.corners[by_moving.corner], -times(turn, moving.normals[by_moving.edge])};
  if (fixed.normals.empty()) return {HUGE_VAL, {}, {}};
  return {by_fixed.gap, shift + times(turn, moving.corners[by_fixed.corner]), fixed.normals[by_fixed.edge]};
}

}  // namespace couplet::fitting
