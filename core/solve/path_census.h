// The dimension and count of a square system from where paths end, for systems whose bases are out of reach.
#pragma once

#include <optional>

#include "solve/census.h"
#include "solve/continuation_route.h"

namespace couplet {

/// Answers where all roots are simple, and where every singular solution lies in a coordinate subspace and
/// some are not isolated. Bases in those subspaces get about the budget, in estimated seconds. The route must
/// know its mixed volume for Reach::every_component. Needs a formulation without `nonzero` conditions.
std::optional<Census> census_by_paths(const Formulation& formulation, ContinuationRoute& route,
                                      double budget_seconds, const Context& context);

}  // namespace couplet
