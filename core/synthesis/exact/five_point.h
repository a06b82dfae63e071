// The polynomial system of five points with two given pivots, in exact arithmetic.
#pragma once

#include "poly/system.h"
#include "synthesis/task.h"

namespace couplet {

/// Whether the task is five plain points and two pivots. A lone pose or timed point counts as plain.
bool is_five_point(const Task& task);

/// Five equations with whole coefficients, in the frame that has the pivots at 0 and 1. The unknowns p1, p2
/// and p3 are the squared lengths of input, coupler and output, and p4 + i·p5 is FourBar::coupler_point. Each
/// number of the task is the rational that its shortest decimal spells. Throws InputError for any other task.
System five_point_system(const Task& task);

}  // namespace couplet
