// Roberts's cognates: the two other four-bars that trace the same coupler curve.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "linkage/four_bar.h"

namespace couplet {

/// A linkage, and how it stands in each of some positions.
struct PlacedLinkage {
  FourBar four_bar;
  std::vector<Configuration> positions;
};

/// Cognate k has linkage.ground[k] as its first pivot, and its input link turns as the given linkage's
/// coupler does. Each traces the same points in its `positions`. Empty where the traced point is a joint,
/// whose path is a circle.
std::optional<std::array<PlacedLinkage, 2>> cognates(const FourBar& linkage,
                                                     std::span<const Configuration> positions = {});

}  // namespace couplet
