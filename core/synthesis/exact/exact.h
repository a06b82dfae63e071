// Every solution of a task with exactly 8 conditions.
#pragma once

#include "synthesis/synthesize.h"

namespace couplet {

/// Whether all solutions can be sought. They cannot for more than five positions that mix poses and input
/// angles.
bool can_solve_exactly(const Task& task);

/// Fills in all but `conditions` and `stage_times`. `linkages` holds every real one, judged and ranked but
/// not filtered. The task must be valid and exact. A stopped run returns what it has.
SynthesisResult solve_exact_task(const Task& task, const SynthesisOptions& options, const Context& context);

}  // namespace couplet
