// A set of approximate points, in which near ones count as the same.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "numbers/point.h"

namespace couplet {

/// Two points are the same if each coordinate agrees to tolerance·(1 + |x|). Look-ups take logarithmic time.
class PointSet {
 public:
  explicit PointSet(double tolerance = 1e-8) : tolerance_(tolerance) {}

  std::optional<std::size_t> find(const ComplexPoint& point) const;
  /// Appends the point unless it is present or not finite, and says whether it did.
  bool insert(const ComplexPoint& point);

  /// In order of insertion.
  const std::vector<ComplexPoint>& points() const { return points_; }
  std::size_t size() const { return points_.size(); }

 private:
  double tolerance_;
  std::vector<ComplexPoint> points_;
  std::multimap<double, std::size_t> by_projection_;
};

}  // namespace couplet
