// A mechanism among the shapes of its task: the regions that hold its pins, and what it must not hit.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "linkage/outline.h"
#include "synthesis/design.h"

namespace couplet {

/// With the region of this kind that holds the point best: the clearance is negative inside. Empty where the
/// task has no such region.
std::optional<Contact> region_contact(const Task& task, ShapeKind kind, Point point);

/// The task's body outlines in a stance of a mechanism that is drawn in the first position.
std::vector<std::vector<Point>> bodies_at(const Task& task, const Mechanism& mechanism,
                                          std::span<const Point> stance);

/// For the pivot and the joint that lie furthest outside their regions.
std::vector<Flaw> region_flaws(const Task& task, const Mechanism& mechanism);

struct BlockedPose {
  std::size_t position = 0;
  Flaw flaw;                               ///< The deepest overlap there.
  std::vector<std::vector<Point>> bodies;  ///< As they lie there; none where the task leaves that open.
};

/// The first `most` positions in which the body or the point lies in an obstacle or a keep-out zone, whatever
/// the linkage. Safe on any task, valid or not.
std::vector<BlockedPose> blocked_poses(const Task& task, std::size_t most = 12);

/// The deepest overlap with an obstacle, and with a keep-out zone, anywhere between two inputs.
std::vector<Flaw> collision_flaws(const Task& task, const Mechanism& mechanism,
                                  const std::function<Stance(double)>& stance_at, double from, double to);

}  // namespace couplet
