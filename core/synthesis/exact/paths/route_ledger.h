// Accounts for every path of one route from the general task.
#pragma once

#include <vector>

#include "synthesis/exact/paths/path_fate.h"
#include "synthesis/exact/paths/solution_store.h"
#include "synthesis/path_tally.h"

namespace couplet {

class RouteLedger {
 public:
  /// A row for each start, with a fate for each member of its orbit. All are lost at first.
  RouteLedger(std::size_t starts, std::size_t orbit_size)
      : rows_(starts, std::vector<PathFate>(orbit_size)) {}

  /// Enters a start that led to this solution, if its whole orbit is proven. Says whether it did.
  bool enter_orbit(std::size_t start, std::size_t solution, const SolutionStore& store);
  /// The starts with a path that is lost, or that ends at the same simple solution as another.
  std::vector<std::size_t> open_starts() const;

  /// Forgets the fate of each path that has no simple end.
  void reopen();
  /// Follows the open starts through the endgame, until none is left or the store has all solutions.
  void settle(const TaskEquations& equations, const ParameterRoute& route,
              std::span<const ComplexPoint> starts, const EndgameOptions& options, SolutionStore& store,
              const Context& context);

  /// Paths that share a simple end count as lost, but for one. Singular ends count as `multiple`.
  PathTally tally() const;
  std::vector<ComplexPoint> singular_ends() const { return ends(PathFate::End::singular); }
  std::vector<ComplexPoint> slider_ends() const { return ends(PathFate::End::diverging); }

 private:
  class Settler;

  std::vector<ComplexPoint> ends(PathFate::End end) const;

  std::vector<std::vector<PathFate>> rows_;
};

}  // namespace couplet
