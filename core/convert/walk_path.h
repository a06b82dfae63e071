// The path of a Gröbner walk through the space of weights.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "poly/order.h"

namespace couplet {

/// The exponents of a basis polynomial's leading term less those of one of its other terms. A weight lies in
/// the basis's cone when its product with none of them is negative.
using ConeEdges = std::vector<std::vector<std::int32_t>>;

/// Leads from one order to another in straight legs. Both ends of a leg are perturbed into the inside of a
/// cone, so that the path meets few walls at once. Weights are worked out in unbounded integers; where they
/// would not fit an order's 64 bits the path is perturbed less.
class WalkPath {
 public:
  /// The first rows of weights of both orders, if they have any, must be below 2^22.
  WalkPath(MonomialOrder source, MonomialOrder target, std::size_t variable_count);

  /// Given the edges of the basis in the order last returned (at first the source), the order just beyond the
  /// next wall, whose first row of weights lies on that wall. Empty once the basis is one for the target too.
  std::optional<MonomialOrder> next(const ConeEdges& edges);

 private:
  using Weight = std::vector<mpz_class>;

  Weight perturbed(const MonomialOrder& order, const ConeEdges& edges, const mpz_class& least_base) const;
  void begin_leg(const ConeEdges& edges);
  std::optional<Weight> first_wall(const ConeEdges& edges) const;

  MonomialOrder source_;
  MonomialOrder target_;
  std::size_t variable_count_;
  mpz_class base_ = 1;  ///< Each row of the target counts this many times as much as the next.
  Weight start_;
  Weight end_;
};

}  // namespace couplet
