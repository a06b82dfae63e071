// The solutions of a restated task, by whichever method they were found.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solve/completeness.h"
#include "synthesis/exact/model/task_equations.h"
#include "synthesis/path_tally.h"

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

/// A curve or surface of solutions.
struct FoundFamily {
  std::size_t dimension = 1;
  std::size_t paths = 0;
  std::vector<ComplexPoint> members = {};  ///< Some real ones, or else one that is not.
  bool real = false;
};

/// How a search that ran to its end judged its solutions.
struct SearchOutcome {
  std::optional<Completeness> completeness = {};  ///< Empty where some may be missing.
  bool by_algebra = false;
  std::string explanation = {};  ///< Why there are fewer than a general task has, for the user.
  std::vector<std::string> notes = {};
  std::optional<PathTally> tally = {};
  /// Real ends at infinity, with the far pin beyond the reach of rounding. One slider may stand here twice.
  std::vector<ComplexPoint> sliders = {};
  std::vector<FoundFamily> families = {};
};

struct WarmStart {
  std::string label;  ///< Of the equations.
  ComplexPoint parameters;
  std::vector<FoundSolution> solutions;  ///< Each with its path.
  /// With these two, the very same task needs no second search.
  std::vector<WideDisc> exact_parameters = {};
  std::optional<SearchOutcome> outcome = {};
};

/// Gives a path to each orbit that has none: that of the nearest solution of `previous` that lost its heir,
/// or else the first that is free. The members of an orbit must stand together, in rising order.
void assign_paths(const TaskEquations& equations, std::vector<FoundSolution>& solutions,
                  const WarmStart* previous);

}  // namespace couplet
