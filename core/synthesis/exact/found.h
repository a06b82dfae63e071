// The solutions of a restated task, by whichever method they were found.
#pragma once

#include <optional>
#include <vector>

#include "numbers/point.h"
#include "synthesis/exact/kind.h"

namespace couplet {

struct FoundSolution {
  ComplexPoint x;
  bool real = false;
  bool certified = true;
  int multiplicity = 1;
  /// Its identity: which path it follows from task to task, and which member of that path's orbit it is.
  std::optional<std::size_t> path = {};
  std::size_t member = 0;
};

struct WarmStart {
  TaskKind kind;
  ComplexPoint parameters;
  std::vector<FoundSolution> solutions;  ///< Member 0 of each orbit.
};

/// Gives a path to each orbit that has none: that of the nearest solution of `previous` that lost its heir,
/// or else the first that is free. The members of an orbit must stand together, in rising order.
void assign_paths(std::vector<FoundSolution>& solutions, const WarmStart* previous);

}  // namespace couplet
