// Some path ends at a general point of each component. So with no singular end there is no curve, and a
// component lies in the subspace on which the same unknowns are 0 as at that end.
#include "solve/path_census.h"

#include <utility>

namespace couplet {
namespace {

std::optional<Census> census_in_subspace(System system, const std::vector<bool>& zeros, double budget_seconds,
                                         const Context& context) {
  const std::size_t equations = system.equations.size();
  for (std::size_t i = 0; i < zeros.size(); ++i) {
    if (zeros[i]) system.equations.push_back({Polynomial::variable(system.width(), i)});
  }
  if (system.equations.size() == equations) return std::nullopt;
  const Formulation part = formulate(std::move(system), {});
  CensusOptions quiet;
  quiet.report_progress = false;
  CensusRun run(part, quiet, context);
  if (!run.advance(budget_seconds)) return std::nullopt;
  return run.finish();
}

}  // namespace

std::optional<Census> census_by_paths(const Formulation& formulation, ContinuationRoute& route,
                                      double budget_seconds, const Context& context) {
  const auto subspaces = route.zeros_of_singular_ends();
  if (!subspaces) return std::nullopt;
  Census census;
  census.counted_by_paths = true;
  if (subspaces->empty()) {
    if (!route.account_for_every_path()) return std::nullopt;
    census.degree = route.root_count();
    census.dimension = census.degree > 0 ? 0 : -1;
    return census;
  }
  for (const std::vector<bool>& zeros : *subspaces) {
    auto part = census_in_subspace(formulation.system, zeros,
                                   budget_seconds / static_cast<double>(subspaces->size()), context);
    // An empty subspace shows that an end was misjudged.
    if (!part || part->dimension < 0) return std::nullopt;
    if (part->dimension <= census.dimension) continue;
    census.dimension = part->dimension;
    census.free_variables = std::move(part->free_variables);
  }
  if (census.dimension == 0) return std::nullopt;
  return census;
}

}  // namespace couplet
