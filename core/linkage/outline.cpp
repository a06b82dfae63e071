#include "linkage/outline.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "linkage/golden_section.h"
#include "linkage/hull.h"

namespace couplet {
namespace {

Point corner_after(Outline outline, std::size_t k) { return outline[k + 1 == outline.size() ? 0 : k + 1]; }
double square_of(Point vector) { return dot(vector, vector); }

/// How far along the first segment the second crosses it.
std::optional<double> crossing(Point a, Point b, Point c, Point d) {
  const double first = cross(d - c, a - c);
  const double second = cross(d - c, b - c);
  if ((first < 0) == (second < 0) || (cross(b - a, c - a) < 0) == (cross(b - a, d - a) < 0))
    return std::nullopt;
  return first / (first - second);
}

void keep_nearer(Contact& nearest, const Contact& other) {
  if (other.clearance < nearest.clearance) nearest = other;
}

/// The nearest place on some edges of a polygon, and whether a ray from the point crosses an odd number.
struct EdgeScan {
  Point point;
  double least = HUGE_VAL;  ///< The square of the distance.
  Point offset = {};
  Point nearest_edge = 1;
  bool inside = false;

  void count_crossing(Point start, Point end) {
    if ((point.imag() < start.imag()) != (point.imag() < end.imag()) &&
        (cross(end - start, point - start) > 0) == (end.imag() > start.imag()))
      inside = !inside;
  }

  void measure(Point start, Point end) {
    const Point from = point - start;
    const Point edge = end - start;
    const double length = square_of(edge);
    const double along = dot(from, edge);
    const Point away = along <= 0 ? from : along >= length ? point - end : from - along / length * edge;
    if (square_of(away) >= least) return;
    least = square_of(away);
    offset = away;
    if (length > 0) nearest_edge = edge;
  }

  Contact contact_with(Outline polygon) const {
    if (least == 0)
      return {0, point, Point(0, signed_area(polygon) > 0 ? -1 : 1) * nearest_edge / std::abs(nearest_edge)};
    const double clearance = inside && polygon.size() > 2 ? -std::sqrt(least) : std::sqrt(least);
    return {clearance, point, offset / clearance};
  }
};

struct Extent {
  Point low;
  Point high;

  void take_in(Point point) {
    low = {std::min(low.real(), point.real()), std::min(low.imag(), point.imag())};
    high = {std::max(high.real(), point.real()), std::max(high.imag(), point.imag())};
  }
  /// The square of the gap.
  double gap_to(const Extent& other) const {
    return square_of({std::max({0.0, low.real() - other.high.real(), other.low.real() - high.real()}),
                      std::max({0.0, low.imag() - other.high.imag(), other.low.imag() - high.imag()})});
  }
};

/// Where between `from` and `to` the clearance is least. In the middle it is minus `depth`, in the same unit.
template <typename Clearance>
double deepest_along(double from, double to, double depth, const Clearance& clearance) {
  // A piece of a curve is short beside its depth, and has one hollow.
  return to - from < depth ? least_between(from, to, 5, clearance) : least_among(from, to, 8, 20, clearance);
}

/// An outline as runs of edges, each with its extent, so that far ones are passed over together.
class EdgeRuns {
 public:
  explicit EdgeRuns(Outline outline) : outline_(outline), whole_{outline[0], outline[0]} {
    const std::size_t length = std::max<std::size_t>(6, 1 + outline.size() / most_runs);
    for (std::size_t first = 0; first < outline.size(); first += length) {
      Run& run = runs_[count_++] = {
          first, std::min(first + length, outline.size()), {outline[first], outline[first]}};
      for (std::size_t k = first; k < run.end; ++k) run.extent.take_in(corner_after(outline, k));
      whole_.take_in(run.extent.low);
      whole_.take_in(run.extent.high);
    }
  }

  /// Calls `look` with each corner and the next, but for runs that lie further off than `nearest` is by then.
  template <typename Look>
  void for_edges_near(const EdgeRuns& other, const Contact& nearest, const Look& look) const {
    for (const Run& run : runs()) {
      if (run.extent.gap_to(other.whole_) > square_of(std::max(nearest.clearance, 0.0))) continue;
      for (std::size_t k = run.first; k < run.end; ++k) look(k, outline_[k], corner_after(outline_, k));
    }
  }

  bool holds(Point point) const {
    if (outline_.size() < 3 || whole_.gap_to({point, point}) > 0) return false;
    EdgeScan scan{point};
    for (const Run& run : runs()) {
      if (point.imag() < run.extent.low.imag() || point.imag() > run.extent.high.imag()) continue;
      for (std::size_t k = run.first; k < run.end; ++k)
        scan.count_crossing(outline_[k], corner_after(outline_, k));
    }
    return scan.inside;
  }

  /// As contact(), where its clearance is less than `limit`. Otherwise that is infinite.
  Contact contact_within(Point point, double limit) const {
    EdgeScan scan{.point = point, .inside = holds(point)};
    if (!scan.inside && limit <= 0) return {HUGE_VAL, {}, {}};
    const double beyond = scan.least = scan.inside ? HUGE_VAL : limit * limit;
    // Points come in a row, so the run that was nearest last time rules out most of the others.
    for (std::size_t tried = 0, r = last_nearest_; tried < count_; ++tried, r = r + 1 == count_ ? 0 : r + 1) {
      const double before = scan.least;
      if (runs_[r].extent.gap_to({point, point}) >= before) continue;
      for (std::size_t k = runs_[r].first; k < runs_[r].end; ++k)
        scan.measure(outline_[k], corner_after(outline_, k));
      if (scan.least < before) last_nearest_ = r;
    }
    return scan.least < beyond ? scan.contact_with(outline_) : Contact{HUGE_VAL, {}, {}};
  }

  /// An edge can lie deeper in a polygon than either of its ends.
  void probe_edge(Point a, Point b, Contact& nearest) const {
    Extent extent{a, a};
    extent.take_in(b);
    if (extent.gap_to(whole_) > 0) return;
    std::vector<double> cuts;
    for (const Run& run : runs()) {
      if (run.extent.gap_to(extent) > 0) continue;
      for (std::size_t k = run.first; k < run.end; ++k) {
        if (const auto cut = crossing(a, b, outline_[k], corner_after(outline_, k))) cuts.push_back(*cut);
      }
    }
    std::ranges::sort(cuts);
    const auto at = [&](double along) { return contact_within(a + along * (b - a), HUGE_VAL); };
    const auto clearance = [&](double along) { return at(along).clearance; };
    for (std::size_t k = 0; k <= cuts.size(); ++k) {
      const double from = k == 0 ? 0 : cuts[k - 1];
      const double to = k == cuts.size() ? 1 : cuts[k];
      // No place is deeper than the middle by more than its distance from there.
      const double middle = contact_within(a + (from + to) / 2 * (b - a), 0).clearance;
      if (middle >= 0 || middle - (to - from) / 2 * std::sqrt(square_of(b - a)) >= nearest.clearance)
        continue;
      keep_nearer(nearest, at(deepest_along(from, to, -middle / std::sqrt(square_of(b - a)), clearance)));
    }
  }

 private:
  static constexpr std::size_t most_runs = 24;
  struct Run {
    std::size_t first;
    std::size_t end;
    Extent extent;
  };
  std::span<const Run> runs() const { return {runs_.data(), count_}; }

  Outline outline_;
  Extent whole_;
  std::array<Run, most_runs> runs_;
  std::size_t count_ = 0;
  mutable std::size_t last_nearest_ = 0;
};

}  // namespace

Contact contact(Point point, Outline polygon) {
  EdgeScan scan{point};
  for (std::size_t k = 0; k < polygon.size(); ++k) {
    scan.count_crossing(polygon[k], corner_after(polygon, k));
    scan.measure(polygon[k], corner_after(polygon, k));
  }
  return scan.contact_with(polygon);
}

Contact contact(Outline outline, Outline polygon) {
  if (outline.empty() || polygon.empty()) return {HUGE_VAL, {}, {}};
  if (outline.size() == 1) return contact(outline[0], polygon);
  const EdgeRuns own(outline);
  const EdgeRuns other(polygon);
  Contact nearest{HUGE_VAL, {}, {}};
  own.for_edges_near(other, nearest, [&](std::size_t, Point corner, Point) {
    keep_nearer(nearest, other.contact_within(corner, nearest.clearance));
  });
  other.for_edges_near(own, nearest, [&](std::size_t, Point corner, Point) {
    const Contact found = own.contact_within(corner, nearest.clearance);
    if (found.clearance < nearest.clearance)
      nearest = {found.clearance, corner - std::max(found.clearance, 0.0) * found.away, -found.away};
  });
  own.for_edges_near(other, {}, [&](std::size_t k, Point a, Point b) {
    if (k == 0 || outline.size() > 2) other.probe_edge(a, b, nearest);
  });
  return nearest;
}

double diameter_of(std::span<const Point> points) {
  constexpr std::size_t few = 64;
  double greatest = 0;
  const std::vector<Point> hull =
      points.size() > few ? convex_hull({points.begin(), points.end()}) : std::vector<Point>();
  if (hull.size() <= few) {
    if (!hull.empty()) points = hull;
    for (std::size_t i = 0; i < points.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) greatest = std::max(greatest, square_of(points[i] - points[j]));
    }
    return std::sqrt(greatest);
  }
  // Rotating calipers: the corner furthest from an edge only ever moves on.
  const auto corner = [&](std::size_t k) { return hull[k % hull.size()]; };
  for (std::size_t i = 0, j = 1; i < hull.size(); ++i) {
    const Point edge = corner(i + 1) - corner(i);
    for (j = std::max(j, i + 1); j < i + hull.size(); ++j) {
      greatest = std::max({greatest, square_of(corner(j) - corner(i)), square_of(corner(j) - corner(i + 1))});
      if (cross(edge, corner(j + 1) - corner(j)) < 0) break;
    }
  }
  return std::sqrt(greatest);
}

double signed_area(Outline polygon) {
  double twice = 0;
  for (std::size_t k = 1; k + 1 < polygon.size(); ++k)
    twice += cross(polygon[k] - polygon[0], polygon[k + 1] - polygon[0]);
  return twice / 2;
}

bool crosses_itself(Outline polygon) {
  const auto parts = [](Point a, Point b, Point c, Point d) {
    // Edges that merely touch, or lie along one line but for rounding, do not cross.
    const double rounding = 1e-12 * (square_of(b - a) + square_of(d - c));
    const auto [low, high] = std::minmax({cross(b - a, c - a), cross(b - a, d - a)});
    return low < -rounding && high > rounding;
  };
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    for (std::size_t j = 0; j + 1 < i; ++j) {
      const Point a = polygon[i];
      const Point b = corner_after(polygon, i);
      if (parts(a, b, polygon[j], polygon[j + 1]) && parts(polygon[j], polygon[j + 1], a, b)) return true;
    }
  }
  return false;
}

}  // namespace couplet
