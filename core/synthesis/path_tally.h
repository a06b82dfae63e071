// Where the paths from a general task end, for a special task that has fewer solutions.
#pragma once

#include <cstddef>

namespace couplet {

/// One path for each solution of the general task, so the first six sum to its count.
struct PathTally {
  std::size_t simple = 0;     ///< End at a proven solution, one each.
  std::size_t multiple = 0;   ///< End at a listed multiple solution, as many as its multiplicity.
  std::size_t family = 0;     ///< End on a curve or surface of solutions, which is listed among the families.
  std::size_t diverging = 0;  ///< A pivot or joint goes to infinity, as in a slider.
  std::size_t degenerate = 0;  ///< A link shrinks to nothing.
  std::size_t lost = 0;        ///< Any of these makes the answer incomplete.
  std::size_t routes = 0;      ///< How many routes gave this tally. A complete answer has two.
  bool operator==(const PathTally&) const = default;
};

}  // namespace couplet
