// Finds near points by sorting all of them along one direction.
#include "homotopy/point_set.h"

#include <array>
#include <cmath>

namespace couplet {
namespace {

double taxicab_size(std::complex<double> value) { return std::abs(value.real()) + std::abs(value.imag()); }

/// They lie in [0.25, 1] and follow the golden ratio, so that symmetric points do not coincide.
constexpr auto projection_weights = [] {
  std::array<double, 128> weights = {};
  double root = 0.75;
  for (double& weight : weights) {
    root += root < 0.690983 ? 0.309017 : -0.190983;
    weight = root * root;
  }
  return weights;
}();

double projection(const ComplexPoint& point) {
  double sum = 0;
  for (std::size_t i = 0; i < point.size(); ++i) {
    const std::size_t at = 2 * i % projection_weights.size();
    sum += projection_weights[at] * point[i].real() + projection_weights[at + 1] * point[i].imag();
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
