// Chooses between the total-degree homotopy and moving constants, by their estimated costs.
#include "homotopy/continuation.h"

#include <cmath>

#include "homotopy/root_search.h"

namespace couplet {
namespace {

/// Seconds of one core, fitted to the standard families.
struct SearchCosts {
  SearchCosts(const System& system, std::optional<std::size_t> root_count) {
    std::vector<std::uint32_t> degrees(system.equations.size());
    std::ranges::transform(system.equations, degrees.begin(), &ComplexPolynomial::degree);
    const double path = 110 * batch_seconds(system) / lane_count;
    bezout = bezout_number(degrees);
    const double roots = std::min(bezout, static_cast<double>(root_count.value_or(0)));
    // A path that diverges takes longer to give up than one takes to arrive.
    total_degree = path * (roots + 2.5 * (bezout - roots));
    moving_constants = path * (4 * roots + 700);
  }

  double bezout;
  double total_degree;
  double moving_constants;
};

bool suits_continuation(const System& system) {
  return !system.variables.empty() && system.equations.size() == system.variables.size() &&
         std::ranges::none_of(system.equations, [](const auto& equation) { return equation.degree() == 0; });
}

void run_searches(RootSearch& search, const SearchCosts& costs) {
  // Without a count only the total degree knows when it has finished, so it is worth much more time.
  const double allowance =
      search.expected() ? 4 * std::pow(8.0, search.attempt()) * costs.moving_constants : 60;
  const bool affordable = costs.total_degree < allowance && costs.bezout < 1e12;
  const bool total_degree_first =
      affordable && (!search.expected() || costs.total_degree < costs.moving_constants);
  if (total_degree_first) search_by_total_degree(search);
  if (!search.done()) search_by_moving_constants(search);
  if (!search.done() && affordable && !total_degree_first) search_by_total_degree(search);
}

}  // namespace

ContinuationResult find_roots_by_continuation(const System& system, const ContinuationOptions& options,
                                              const Context& context) {
  ensure(system.equations.size() == system.variables.size(), "continuation needs a square system");
  context.begin(Stage::track);
  if (!suits_continuation(system)) return {};  // A constant equation allows no regular root.
  RootSearch search(system, options, context);
  std::optional<StopReason> stopped;
  try {
    run_searches(search, SearchCosts(system, options.expected));
  } catch (const Stopped& stop) {
    stopped = stop.reason();
  }
  ContinuationResult result = search.result();
  result.stopped = stopped;
  return result;
}

double estimate_continuation_seconds(const System& system, std::size_t root_count) {
  if (!suits_continuation(system)) return HUGE_VAL;
  const SearchCosts costs(system, root_count);
  return std::min(costs.total_degree, costs.moving_constants);
}

}  // namespace couplet
