// Outlines as convex pieces, whose overlap has a depth and a direction that lead out of it.
#pragma once

#include <vector>

#include "linkage/outline.h"

namespace couplet::fitting {

/// A polygon, a bar or a point.
struct Convex {
  std::vector<Point> corners;  ///< Counter-clockwise.
  std::vector<Point> normals;  ///< Outward, of the edge that starts at each corner. A point has none.
  Point centre;                ///< The mean of the corners.
  double give = 0;             ///< How far it may stick out of the outline that it stands for.

  static Convex from(std::vector<Point> corners);
};

bool is_convex(Outline polygon);

/// Pieces that together make the outline, less any detail smaller than `fine`.
std::vector<Convex> convex_pieces(Outline outline, double fine);

/// Fewer pieces that keep within `coarse` of the outline, each with its give.
std::vector<Convex> rough_pieces(Outline outline, double coarse);

/// The moving piece is turned about 0 and then shifted. By the separating axis: the clearance is at most the
/// true gap, and the least shift that ends an overlap. The place is the corner, of either piece, that decides
/// it.
Contact separation(const Convex& moving, Point turn, Point shift, const Convex& fixed);

}  // namespace couplet::fitting
