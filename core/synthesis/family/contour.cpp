#include "synthesis/family/contour.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace couplet {
namespace {

/// By bisection, between two places where the function has different signs.
Point zero_between(const PlaneFunction& function, Point one, Point other) {
  const bool negative = function(one) < 0;
  for (int step = 0; step < 52; ++step) {
    const Point middle = (one + other) / 2.0;
    ((function(middle) < 0) == negative ? one : other) = middle;
  }
  return one;
}

/// Marching squares. An edge of the grid is named by its two nodes.
class ContourGrid {
 public:
  ContourGrid(const PlaneFunction& function, const Region& region, int cells)
      : function_(function), region_(region), cells_(cells), negative_((cells + 1) * (cells + 1)) {
    for (std::size_t node = 0; node < negative_.size(); ++node)
      negative_[node] = function(place(static_cast<int>(node))) < 0;
    for (int row = 0; row < cells; ++row) {
      for (int column = 0; column < cells; ++column) join_edges_of_cell(row * (cells + 1) + column);
    }
  }

  std::vector<std::vector<Point>> polylines() {
    std::vector<std::vector<Point>> lines;
    // Lines that end on the border come first, so that none is entered in its middle.
    for (const std::size_t ends : {1, 2}) {
      for (const auto& entry : neighbours_) {
        if (entry.second.size() == ends) lines.push_back(follow(entry.first));
      }
    }
    return lines;
  }

 private:
  using Edge = std::pair<int, int>;

  Point place(int node) const {
    const Point extent = (region_.high - region_.low) / static_cast<double>(cells_);
    const std::div_t at = std::div(node, cells_ + 1);
    return region_.low + Point(extent.real() * at.rem, extent.imag() * at.quot);
  }

  void join_edges_of_cell(int node) {
    const std::array<int, 4> corners = {node, node + 1, node + cells_ + 2, node + cells_ + 1};
    std::vector<Edge> crossed;
    for (std::size_t k = 0; k < 4; ++k) {
      const int next = corners[(k + 1) % 4];
      if (negative_[corners[k]] != negative_[next]) crossed.emplace_back(std::minmax(corners[k], next));
    }
    // At a saddle, the sign in the middle says which corners are cut off.
    if (crossed.size() == 4 &&
        (function_((place(corners[0]) + place(corners[2])) / 2.0) < 0) != negative_[node]) {
      std::rotate(crossed.begin(), crossed.begin() + 1, crossed.end());
    }
    for (std::size_t k = 0; k < crossed.size(); ++k) neighbours_[crossed[k]].push_back(crossed[k ^ 1]);
  }

  std::vector<Point> follow(Edge edge) {
    std::vector<Point> line;
    while (true) {
      line.push_back(zero_between(function_, place(edge.first), place(edge.second)));
      std::vector<Edge>& onward = neighbours_[edge];
      if (onward.empty()) return line;
      const Edge next = onward.back();
      onward.pop_back();
      std::vector<Edge>& back = neighbours_[next];
      back.erase(std::find(back.begin(), back.end(), edge));
      edge = next;
    }
  }

  const PlaneFunction& function_;
  Region region_;
  int cells_;
  std::vector<bool> negative_;
  std::map<Edge, std::vector<Edge>> neighbours_;
};

}  // namespace

std::vector<std::vector<Point>> zero_contours(const PlaneFunction& function, const Region& region,
                                              int cells) {
  const Point extent = region.high - region.low;
  if (!(extent.real() > 0 && extent.imag() > 0 && std::isfinite(std::abs(extent))) || cells < 1) return {};
  return ContourGrid(function, region, cells).polylines();
}

// Grows a circle until the sign changes somewhere on it, and then turns that ray to where it is shortest.
std::optional<Point> nearest_zero(const PlaneFunction& function, Point from, double scale) {
  constexpr int rays = 72;
  constexpr double growth = 1.15;
  const bool negative = function(from) < 0;
  const auto reach = [&](double angle, double radius) {
    const Point end = from + std::polar(radius, angle);
    return (function(end) < 0) == negative ? HUGE_VAL : std::abs(zero_between(function, from, end) - from);
  };
  for (int circle = 0; circle < 150; ++circle) {
    const double radius = 1e-3 * scale * std::pow(growth, circle);
    double angle = 0;
    double nearest = HUGE_VAL;
    const auto try_ray = [&](double direction) {
      const double distance = reach(direction, radius);
      if (distance >= nearest) return;
      nearest = distance;
      angle = direction;
    };
    for (int ray = 0; ray < rays; ++ray) try_ray(radians(360.0 * ray / rays));
    if (nearest == HUGE_VAL) continue;
    for (int halving = 1; halving < 20; ++halving) {
      const double centre = angle;
      for (const double side : {-1.0, 1.0})
        try_ray(centre + side * std::ldexp(radians(360.0 / rays), -halving));
    }
    return from + std::polar(nearest, angle);
  }
  return std::nullopt;
}

}  // namespace couplet
