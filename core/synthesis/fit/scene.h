// The shapes of a task as the optimiser sees them.
#pragma once

#include <memory>
#include <vector>

#include "run/random.h"
#include "synthesis/design.h"
#include "synthesis/fit/piece_tree.h"

namespace couplet::fitting {

/// Polygons, one of which must hold a pin.
class Zone {
 public:
  void add(std::vector<Point> corners);
  bool empty() const { return parts_.empty(); }

  /// With the polygon that holds the point best. The zone must not be empty.
  Contact contact_of(Point point) const;
  /// The same, but with each edge of a convex polygon, so that a step towards a corner sees both its sides.
  std::vector<Contact> edges_near(Point point, double distance) const;
  Point random_point(Random& random) const;

 private:
  struct Part {
    std::vector<Point> corners;
    std::optional<Convex> convex;
    Region box;
  };
  const Part& nearest_part(Point point) const;

  std::vector<Part> parts_;
};

struct Scene {
  Zone pivot_zone;
  Zone joint_zone;
  PieceTree body;  ///< From the traced point, as it lies in the first position. Holds that point.
  PieceTree obstacles;
  PieceTree keep_outs;
  double touch = 0;          ///< The overlap that the judgement lets pass.
  double least_overlap = 0;  ///< What the poses themselves need.
  double overlap = 0;        ///< Allowed: well below a touch, unless the task's own poses need more.
  double close = 0.04;       ///< Approaches that stay further off are not followed up.
  /// Where outlines have many corners: the same with few, which lets through all that this one does.
  std::shared_ptr<const Scene> rough = {};

  bool can_collide() const { return !obstacles.empty() || !keep_outs.empty(); }
};

/// In the frame in which a point of the task is at (point − origin) / scale.
Scene make_scene(const Task& task, Point origin, double scale);

}  // namespace couplet::fitting
