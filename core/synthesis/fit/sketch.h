// From a freehand stroke to the points of a task.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "synthesis/task.h"

namespace couplet {

struct SketchedPath {
  std::vector<TaskPosition> positions;  ///< Empty for a stroke of no length.
  /// The stroke came back to its start. Set Constraints::full_crank, so that the linkage goes round too.
  bool closed = false;
};

/// Smooths the hand's tremor out of a stroke, and spaces `count` points evenly along it, in the order drawn.
/// A closed stroke loses its overshoot, and its first point is not repeated.
/// Throws InputError unless `count` is from 2 to Task::max_positions and every coordinate is finite.
SketchedPath resample_sketch(std::span<const Point> stroke, std::size_t count = 30);

}  // namespace couplet
