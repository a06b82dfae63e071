#include "synthesis/fit/piece_tree.h"

#include <algorithm>
#include <cmath>

#include "linkage/hull.h"
#include "synthesis/fit/products.h"

namespace couplet::fitting {
namespace {

/// The least of those that lie along an edge of the hull. A round hull has a few of its edges tried.
Box box_around(std::span<const Convex> pieces) {
  constexpr std::size_t edges_tried = 24;
  std::vector<Point> corners;
  for (const Convex& piece : pieces)
    corners.insert(corners.end(), piece.corners.begin(), piece.corners.end());
  const std::vector<Point> hull = convex_hull(std::move(corners));
  Box best{hull.front()};
  double least = HUGE_VAL;
  for (std::size_t k = 0; hull.size() > 1 && k < hull.size(); k += 1 + hull.size() / edges_tried) {
    const Point edge = hull[(k + 1) % hull.size()] - hull[k];
    const Point axis = edge / std::abs(edge);
    Point low(HUGE_VAL, HUGE_VAL);
    Point high = -low;
    for (const Point corner : hull) {
      low = {std::min(low.real(), dot(axis, corner)), std::min(low.imag(), cross(axis, corner))};
      high = {std::max(high.real(), dot(axis, corner)), std::max(high.imag(), cross(axis, corner))};
    }
    const Point half = (high - low) / 2.0;
    if (half.real() * half.imag() >= least) continue;
    least = half.real() * half.imag();
    best = {times(axis, low + half), axis, half.real(), half.imag()};
  }
  if (best.half_width <= best.half_length) return best;
  return {best.centre, left_of(best.axis), best.half_width, best.half_length};
}

}  // namespace

PieceTree::PieceTree(std::vector<Convex> pieces) : pieces_(std::move(pieces)) {
  std::vector<Node> waiting;
  if (!pieces_.empty()) waiting.push_back({{}, 0, pieces_.size()});
  while (!waiting.empty()) {
    Node& node = nodes_.emplace_back(waiting.back());
    waiting.pop_back();
    const std::span<Convex> own = std::span(pieces_).subspan(node.first, node.count);
    node.box = box_around(own);
    if (node.count == 1) continue;
    std::ranges::stable_sort(own, {}, [&](const Convex& piece) { return dot(node.box.axis, piece.centre); });
    const std::size_t half = node.count / 2;
    waiting.push_back({{}, node.first + half, node.count - half});
    waiting.push_back({{}, node.first, half});
  }
}

}  // namespace couplet::fitting
