// The curve on which a smooth function of the plane is zero.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "synthesis/design.h"

namespace couplet {

using PlaneFunction = std::function<double(Point)>;

/// Polylines whose vertices lie on the curve; a closed one ends where it began. They are found on a square
/// grid of `cells` a side, so a loop smaller than a cell may be missed. None for a region without area.
std::vector<std::vector<Point>> zero_contours(const PlaneFunction& function, const Region& region,
                                              int cells = 240);

/// The point of the curve nearest to `from`. `scale` is the size of the curve's features; the search goes up
/// to about a million times as far.
std::optional<Point> nearest_zero(const PlaneFunction& function, Point from, double scale);

}  // namespace couplet
