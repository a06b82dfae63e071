// Functions of a trial's unknowns with their gradients, and the list in which they become penalties.
#pragma once

#include <array>
#include <vector>

#include "synthesis/fit/penalties.h"

namespace couplet::fitting {

struct Quantity {
  double value = 0;
  std::array<double, unknown_count> slope = {};

  void add_slope(double factor, const Quantity& other) {
    for (std::size_t k = 0; k < unknown_count; ++k) slope[k] += factor * other.slope[k];
  }
  /// For a residual at the input angle that is `share` of the way from the first to the last.
  void add_slope(double factor, const Residual& residual, double share) {
    for (std::size_t k = 0; k < shape_size; ++k) slope[k] += factor * residual.slope[k];
    slope[first_angle] += factor * (1 - share) * residual.along;
    slope[last_angle] += factor * share * residual.along;
  }
  /// For the component of a moving point along a direction.
  void add_slope(Point direction, const std::array<Residual, 2>& point, double share) {
    add_slope(direction.real(), point[0], share);
    add_slope(direction.imag(), point[1], share);
  }
};

/// A limit that is kept by more than this is left out: one step hardly reaches it.
inline constexpr double out_of_reach = 0.3;

class PenaltyWriter {
 public:
  PenaltyWriter(const Weights& weights, std::vector<Penalty>& penalties)
      : weights_(weights), penalties_(penalties) {}

  void add(Bound bound, const Quantity& quantity, double weight) {
    if (weight == 0) return;
    Penalty& penalty = penalties_.emplace_back(Penalty{bound, weight * quantity.value});
    for (std::size_t k = 0; k < unknown_count; ++k) penalty.slope[k] = weight * quantity.slope[k];
  }
  double limit_weight() const { return weights_.limit; }
  /// The excess is to be negative, or 0 for Bound::none.
  void add_limit(Bound bound, const Quantity& excess) {
    add(bound, excess, weights_.eases(bound) ? weights_.ease : weights_.limit);
  }

 private:
  const Weights& weights_;
  std::vector<Penalty>& penalties_;
};

}  // namespace couplet::fitting
