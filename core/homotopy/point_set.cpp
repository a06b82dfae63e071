// Finds near points by sorting all of them along one direction.
#include "homotopy/point_set.h"

#include <cmath>

namespace couplet {
namespace {

double taxicab_size(std::complex<double> value) { return std::abs(value.real()) + std::abs(value.imag()); }

/// The weights lie in [0.5, 1] and follow the golden ratio, so that symmetric points do not coincide.
double projection(const ComplexPoint& point) {
  double sum = 0;
  double weight = 0.75;
  for (const auto& value : point) {
    for (const double part : {value.real(), value.imag()}) {
      weight += weight < 0.690983 ? 0.309017 : -0.190983;
      sum += weight * weight * part;
    }
  }
  return sum;
}

}  // namespace

std::optional<std::size_t> PointSet::find(const ComplexPoint& point) const {
  double reach = 0;
  for (const auto& value : point) reach += tolerance_ * (1 + taxicab_size(value));
  const double centre = projection(point);
  for (auto entry = by_projection_.lower_bound(centre - reach);
       entry != by_projection_.end() && entry->first <= centre + reach; ++entry) {
    const ComplexPoint& other = points_[entry->second];
    std::size_t i = 0;
    while (i < point.size() && taxicab_size(point[i] - other[i]) <= tolerance_ * (1 + taxicab_size(point[i])))
      ++i;
    if (i == point.size()) return entry->second;
  }
  return std::nullopt;
}

bool PointSet::insert(const ComplexPoint& point) {
  const double key = projection(point);
  if (!std::isfinite(key) || find(point)) return false;
  by_projection_.emplace(key, points_.size());
  points_.push_back(point);
  return true;
}

}  // namespace couplet
