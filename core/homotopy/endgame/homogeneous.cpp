#include "homotopy/endgame/homogeneous.h"

#include <cmath>

namespace couplet {
namespace {

/// Powers of t that differ by less are the same.
constexpr double least_power = 0.01;

}  // namespace

Chart::Chart(const UnknownGroups& groups, const LogPredictor::Node& node) : groups_(groups) {
  for (const std::vector<std::size_t>& group : groups) {
    std::optional<std::size_t>& leader = leaders_.emplace_back();
    double lowest = 0;
    for (const std::size_t i : group) {
      if (!(std::norm(node.x[i]) > 1)) continue;
      const double power = (node.velocity[i] / node.x[i]).real();
      const bool larger = leader && std::norm(node.x[i]) > std::norm(node.x[*leader]);
      if (!(power < lowest + (larger ? least_power : -least_power))) continue;
      leader = i;
      lowest = power;
    }
  }
}

HomogeneousPoint Chart::coordinates(const ComplexPoint& x) const {
  HomogeneousPoint point{x, ComplexPoint(groups_.size(), 1.0)};
  for (std::size_t g = 0; g < groups_.size(); ++g) {
    const std::optional<std::size_t> leader = leaders_[g];
    if (!leader) continue;
    point.denominators[g] = 1.0 / x[*leader];
    for (const std::size_t i : groups_[g]) point.numerators[i] = i == leader ? 1.0 : x[i] / x[*leader];
  }
  return point;
}

ComplexPoint Chart::velocity(const LogPredictor::Node& node) const {
  ComplexPoint rates = node.velocity;
  for (std::size_t g = 0; g < groups_.size(); ++g) {
    const std::optional<std::size_t> leader = leaders_[g];
    if (!leader) continue;
    const std::complex<double> power = node.velocity[*leader] / node.x[*leader];
    for (const std::size_t i : groups_[g])
      rates[i] = i == leader ? 0.0 : (rates[i] - power * node.x[i]) / node.x[*leader];
  }
  return rates;
}

// A coordinate a + b·t^q has the velocity q·b·t^q, and two velocities give q.
HomogeneousPoint Chart::limit(const LogPredictor::Node& earlier, const LogPredictor::Node& last) const {
  HomogeneousPoint point = coordinates(last.x);
  const ComplexPoint before = velocity(earlier);
  const ComplexPoint now = velocity(last);
  for (std::size_t i = 0; i < now.size(); ++i) {
    const double power =
        std::log(std::abs(now[i]) / std::abs(before[i])) / (last.log_t - earlier.log_t).real();
    if (power > least_power) point.numerators[i] -= now[i] / power;
  }
  for (std::size_t g = 0; g < groups_.size(); ++g) {
    if (leaders_[g]) point.denominators[g] = 0;
  }
  return point;
}

}  // namespace couplet
