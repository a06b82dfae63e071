// Orders in which to try the positions of a task that is only a set.
#pragma once

#include <cstddef>
#include <vector>

#include "run/context.h"
#include "synthesis/design.h"

namespace couplet::fitting {

/// By input angle if all positions have one. Otherwise the task's own order and a short tour, if that
/// differs. Throws Stopped.
std::vector<std::vector<std::size_t>> likely_orders(const Task& task, const Context& context);

/// The order in which the design's curve passes nearest to the task's points. It can follow a curve that
/// crosses itself, which a short tour never does.
std::vector<std::size_t> order_along(const Design& design, const Task& task);

}  // namespace couplet::fitting
