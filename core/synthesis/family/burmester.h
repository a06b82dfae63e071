// Burmester's curves: where the pivots of a linkage through four poses can lie.
#pragma once

#include <optional>
#include <vector>

#include "synthesis/design.h"
#include "synthesis/task.h"

namespace couplet {

/// A link that keeps its length in all the poses.
struct Dyad {
  Point centre;  ///< Its ground pivot.
  Point circle;  ///< Its moving joint, in the first pose.
};

enum class BurmesterCurve { centre_point, circle_point };

/// Whether the task is four poses and nothing else. The functions below throw InputError for any other.
bool has_burmester_curves(const Task& task);

/// The part of a curve that lies in `view`, as polylines, smooth at the scale of the view.
std::vector<std::vector<Point>> burmester_curve(const Task& task, BurmesterCurve curve, const Region& view);

/// The dyad whose point on that curve is nearest to `picked`. Empty where its other end is at infinity (a
/// slider), or the curve has no point.
std::optional<Dyad> nearest_dyad(const Task& task, BurmesterCurve curve, Point picked);

/// The linkage of two dyads, judged: it meets the poses, but may have a defect. Empty where they share a
/// pivot or a joint, or one is no dyad of this task.
std::optional<Design> join_dyads(const Task& task, const Dyad& input, const Dyad& output,
                                 const Constraints& constraints);

}  // namespace couplet
