// Compares the ledgers of two routes, which is what tells a multiple solution from a point of a family.
#pragma once

#include <optional>
#include <vector>

#include "synthesis/exact/families/families.h"
#include "synthesis/exact/paths/route_ledger.h"

namespace couplet {

struct RouteAgreement {
  PathTally tally;
  std::vector<FoundSolution> multiple;
  /// Where one path of each route ends. That is a special point of a family, unless it can be proven simple.
  std::vector<ComplexPoint> lone_ends = {};
  std::vector<FamilyEnd> family_ends = {};  ///< The first route's other singular ends, the lone ones too.
  std::vector<FoundFamily> families = {};
};

/// Empty unless neither loses a path, each reaches all of the simple solutions known, and as many of their
/// paths end on families. Paths end at a multiple solution on any route, but on a family where the route
/// takes them.
std::optional<RouteAgreement> compare_routes(const TaskEquations& equations, const RouteLedger& first,
                                             const RouteLedger& second, std::size_t simple_count);

/// Tells the multiple solutions from special points of families, and gathers the families. False if an end
/// proves to be neither, or a simple solution, which is then added to the store.
bool confirm_singular_ends(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
                           RouteAgreement& agreement, SolutionStore& store, const Context& context);

}  // namespace couplet
