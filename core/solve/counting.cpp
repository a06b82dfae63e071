#include "solve/counting.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solve/path_census.h"
#include "solve/slicing/dimension_search.h"

namespace couplet {
namespace {

// In estimated seconds of the bases' work: when each helper first has a turn.
constexpr double first_bound_seconds = 0.001;
constexpr double first_cells_seconds = 0.002;
constexpr double first_slicing_seconds = 0.03;
constexpr double first_exploring_seconds = 0.2;
constexpr double first_accounting_seconds = 2;

/// To make a system ready for tracking, and to follow a few paths.
double probe_seconds(const System& system) {
  std::size_t terms = 0;
  for (const ComplexPolynomial& equation : system.equations)
    terms += equation.real.terms().size() + equation.imaginary.terms().size();
  return 4e-7 * std::pow(system.variables.size(), 3) + 4e-6 * static_cast<double>(terms);
}

class Counting {
 public:
  Counting(const Formulation& formulation, const CensusOptions& options, const CountingHelp& help,
           const Context& context)
      : formulation_(formulation), help_(help), context_(context), bases_(formulation, options, context) {}

  Census run() {
    const double bound_turn = probe_seconds(formulation_.system);
    for (double seconds = first_bound_seconds; !bases_.advance(seconds); seconds *= 2) {
      if (auto sliced = slice(seconds)) return std::move(*sliced);
      if (seconds < bound_turn || (slices_ && slices_->has_no_isolated_solution()) || !has_route()) continue;
      if (attains_bound(seconds) || explore(seconds)) return of_roots();
      if (auto counted = count_by_paths(seconds)) return std::move(*counted);
    }
    return bases_.finish();
  }

 private:
  bool has_route() {
    const System& system = formulation_.system;
    if (!help_.route || system.equations.size() != system.variables.size()) return false;
    route_ = &help_.route();
    return route_->paths() != nullptr;
  }

  // A few paths tell whether the bound is likely to be attained, so each bound is tried once, and again
  // only in long turns, in case they were unlucky.
  bool attains_bound(double seconds) {
    Continuation& paths = *route_->paths();
    if (seconds >= first_slicing_seconds && exploring_) paths.lower_root_bound(std::min(seconds / 20, 0.1));
    if (seconds >= first_cells_seconds) paths.mixed_volume(Reach::isolated_roots, seconds / 2);
    if (route_->has_attained_root_bound()) return true;
    if (!exploring_ || paths.root_bound() > max_listed_roots) return false;
    const bool tried = std::exchange(tried_bound_, paths.root_bound()) == paths.root_bound();
    if (tried && seconds < first_exploring_seconds) return false;
    if (route_->attain_root_bound()) return true;
    exploring_ = !route_->has_followed_every_path();
    return false;
  }

  // The weakest ground, so the bases get a long start.
  std::optional<Census> count_by_paths(double seconds) {
    if (seconds < first_accounting_seconds || exploring_ || tried_paths_ || !formulation_.nonzero.empty())
      return std::nullopt;
    Continuation& paths = *route_->paths();
    const auto volume = paths.mixed_volume(Reach::every_component, seconds);
    if (!volume) return std::nullopt;
    constexpr double endgame_paths = 15;
    const double unended = *volume + paths.root_bound() - 2 * static_cast<double>(route_->root_count());
    if (paths.start_system_seconds(Reach::every_component) + unended * endgame_paths * paths.path_seconds() >
        16 * seconds)
      return std::nullopt;
    tried_paths_ = true;
    context_.log(1, "counting by the ends of paths");
    return census_by_paths(formulation_, *route_, seconds, context_);
  }

  bool explore(double seconds) {
    if (seconds < first_exploring_seconds) return false;
    exploring_ = exploring_ && route_->explore(seconds / 2);
    if (route_->has_attained_root_bound()) return true;
    if (std::exchange(roots_shown_, route_->root_count()) < route_->root_count()) help_.on_roots();
    return false;
  }

  std::optional<Census> slice(double seconds) {
    if (seconds < first_slicing_seconds) return std::nullopt;
    if (!slices_) slices_.emplace(formulation_, context_);
    // With enough equations the solutions are likely to be finitely many, and every slice wasted.
    const bool promising = slices_->has_no_isolated_solution();
    if (!promising && seconds < first_exploring_seconds) return std::nullopt;
    auto extent = slices_->advance(promising ? 4 * seconds : seconds / 16);
    if (!extent) return std::nullopt;
    Census census;
    census.dimension = extent->dimension;
    census.free_variables = std::move(extent->free_variables);
    return census;
  }

  Census of_roots() const {
    Census census;
    census.degree = route_->root_count();
    census.dimension = 0;
    return census;
  }

  const Formulation& formulation_;
  const CountingHelp& help_;
  const Context& context_;
  CensusRun bases_;
  std::optional<DimensionSearch> slices_;
  ContinuationRoute* route_ = nullptr;
  double tried_bound_ = 0;
  bool exploring_ = true;
  std::int64_t roots_shown_ = 0;
  bool tried_paths_ = false;
};

}  // namespace

Census count_with_help(const Formulation& formulation, const CensusOptions& options, const CountingHelp& help,
                       const Context& context) {
  return Counting(formulation, options, help, context).run();
}

}  // namespace couplet
