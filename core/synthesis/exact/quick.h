// Real solutions of an exact task without proofs or retries, as seeds for a search.
#pragma once

#include <vector>

#include "linkage/cognates.h"
#include "run/context.h"
#include "synthesis/task.h"

namespace couplet {

/// The real linkages that one pass of continuation finds, defective ones included. Empty for a task that is
/// invalid or has not exactly 8 conditions. Reports no events, may run inside parallel_for, and throws only
/// Stopped. The cost goes with the task's generic count: well under a millisecond for five poses, angle pairs
/// or timed points, about one for five points with two pivots, and some tenths of a second for nine points.
std::vector<PlacedLinkage> quick_real_solutions(const Task& task, const Context& context);

}  // namespace couplet
