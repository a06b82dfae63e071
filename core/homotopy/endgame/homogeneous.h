// Homogeneous coordinates, in which a path to infinity comes to rest like any other.
#pragma once

#include <optional>
#include <vector>

#include "homotopy/endgame/log_predictor.h"
#include "homotopy/homotopy.h"

namespace couplet {

/// Unknown i, of group g, is numerators[i] / denominators[g]. A group whose denominator is 0 lies at
/// infinity, in the direction of its numerators.
struct HomogeneousPoint {
  ComplexPoint numerators;
  ComplexPoint denominators;
};

/// In each group one coordinate is held at 1: the unknown that grows fastest, or else the denominator.
class Chart {
 public:
  /// For the path through this node. The groups must outlive it.
  Chart(const UnknownGroups& groups, const LogPredictor::Node& node);

  HomogeneousPoint coordinates(const ComplexPoint& x) const;
  /// Where the path is heading, if each coordinate closes in as one power of t.
  HomogeneousPoint limit(const LogPredictor::Node& earlier, const LogPredictor::Node& last) const;

 private:
  /// Of the numerators, by log t.
  ComplexPoint velocity(const LogPredictor::Node& node) const;

  const UnknownGroups& groups_;
  std::vector<std::optional<std::size_t>> leaders_;
};

}  // namespace couplet
