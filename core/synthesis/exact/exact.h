// Every solution of a task with exactly 8 conditions.
#pragma once

#include "synthesis/synthesize.h"

namespace couplet {

/// Fills in all but `conditions` and `stage_times`. `linkages` holds every real one, judged and ranked but not
/// filtered. The task must be valid and exact. A stopped run returns what it has.
SynthesisResult solve_exact_task(const Task& task, const SynthesisOptions& options, const Context& context);

}  // namespace couplet
