// Exact tasks by Gröbner bases: the count that confirms a special task, and the trace method.
#pragma once

#include <string>
#include <vector>

#include "solve/solve.h"
#include "synthesis/exact/found.h"
#include "synthesis/exact/reduction.h"

namespace couplet {

/// Whether the modular count of a task of this kind takes no more than some seconds.
bool can_count(const TaskKind& kind);

struct TaskCount {
  bool infinite = false;
  std::size_t solutions = 0;  ///< With multiplicity; a linkage and its relabelling count once.
};

/// Throws Stopped.
TaskCount count_solutions(const Reduction& reduction, const Context& context);

struct AlgebraicAnswer {
  std::vector<FoundSolution> solutions;
  bool complete = false;
  bool infinite = false;
  Method method = Method::trace;
  std::optional<StopReason> stopped;
  std::vector<std::string> notes;
};

AlgebraicAnswer solve_by_algebra(const Reduction& reduction, Method method, const Context& context);

}  // namespace couplet
