// For each kind of task, one general complex task with all of its solutions, from which every path starts.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "numbers/point.h"
#include "run/context.h"
#include "synthesis/exact/kind.h"

namespace couplet {

struct StartSolutions {
  ComplexPoint parameters;
  std::vector<ComplexPoint> solutions;  ///< One of each orbit, to about 12 digits.
};

/// Those of resources/start-solutions, which are compiled in. The kind must have a generic count.
StartSolutions stored_start_solutions(const TaskKind& kind);

/// Finds them afresh by monodromy, from the context's seed. It is not told the generic count: it ends when
/// several loops in a row add nothing.
StartSolutions generate_start_solutions(const TaskKind& kind, const Context& context);

/// The text of a file of resources/start-solutions: a comment, the parameters, then a line for each solution.
/// The turns are left out, since they follow from the dimensions.
std::string write_start_solutions(const TaskKind& kind, const StartSolutions& starts);
StartSolutions read_start_solutions(const TaskKind& kind, std::string_view text);

/// The file with this TaskKind::label(), or nothing. Defined in a source that the build writes.
std::string_view embedded_start_solutions(std::string_view label);

}  // namespace couplet
