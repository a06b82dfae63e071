// Chooses among the searches, by their estimated costs.
#include "homotopy/continuation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "homotopy/general_member.h"
#include "homotopy/starts/start_supply.h"
#include "roots/accuracy.h"

namespace couplet {
namespace {

/// In ordinary paths, fitted to the standard families.
struct SearchCosts {
  SearchCosts(StartSupply::Cost start, std::optional<std::size_t> root_count)
      : roots(static_cast<double>(root_count.value_or(0))),
        // A path that diverges takes longer to give up than one takes to arrive.
        start_system(start.preparation + roots + 2.5 * std::max(0.0, start.paths - roots)),
        moving_constants(4 * roots + 400) {}

  double roots;
  double start_system;
  double moving_constants;
};

/// Data rounded to some digits lie about that near to a special system, so paths are followed further.
double endgame_depth(const System& system) {
  return std::clamp(1e-14 * std::exp2(-0.75 * static_cast<double>(longest_coefficient_bits(system))), 1e-40,
                    1e-14);
}

}  // namespace

bool Continuation::suits(const System& system) {
  return !system.variables.empty() && system.equations.size() == system.variables.size() &&
         std::ranges::none_of(system.equations, [](const auto& equation) { return equation.degree() == 0; });
}

Continuation::Continuation(System system, const Context& context)
    : system_(std::move(system)),
      context_(context),
      scaled_(std::make_unique<ScaledSystem>(system_, ScaledSystem::Variables::balanced, context)),
      starts_(std::make_unique<StartSupply>(system_, std::min(0.01, 10 * path_seconds()), context)) {}

Continuation::~Continuation() = default;

double Continuation::root_bound() const { return starts_->root_bound(); }

void Continuation::lower_root_bound(double seconds) { starts_->lower_product_bound(seconds); }

std::optional<double> Continuation::mixed_volume(Reach reach, double seconds) {
  return starts_->mixed_volume(reach, seconds);
}

double Continuation::start_system_seconds(Reach reach) const {
  const StartSupply::Cost cost = starts_->cost(reach);
  return (cost.preparation + cost.paths) * path_seconds();
}

double Continuation::path_seconds() const { return scaled_->path_seconds(); }

double Continuation::search_seconds(std::size_t root_count) const {
  const SearchCosts costs(starts_->cost(Reach::isolated_roots), root_count);
  return path_seconds() * std::min(costs.start_system, costs.moving_constants);
}

GeneralMember& Continuation::member(RootSearch& search) {
  if (!member_) member_ = std::make_unique<GeneralMember>(search);
  return *member_;
}

void Continuation::search_in_doubles(RootSearch& search) {
  const SearchCosts costs(starts_->cost(Reach::isolated_roots), search.expected());
  const auto from_start_system = [&] {
    const auto start = &search.system() == scaled_.get() ? starts_->route(Reach::isolated_roots, search)
                                                         : starts_->product_route(search);
    if (start) search_from_start_system(search, *start);
  };
  // Without a count only the start system knows when it has finished, so it is worth much more time.
  const double allowance =
      search.expected() ? 4 * std::pow(8.0, search.attempt()) * costs.moving_constants : 60 / path_seconds();
  const bool affordable = costs.start_system < allowance;
  const bool start_system_first =
      affordable && (!search.expected() || costs.start_system < costs.moving_constants);
  if (start_system_first) from_start_system();
  if (search.tally().needs_endgame) return;
  // Paths to and from an ill-conditioned system are slow, and those between other members of its family are
  // not.
  const bool hurried = search.expected() && search.attempt() == 0;
  const double usual_seconds =
      hurried ? std::max(0.01, 2 * costs.moving_constants * path_seconds()) : HUGE_VAL;
  if (!search.done()) search_by_moving_constants(search, usual_seconds);
  if (!search.done() && affordable && !start_system_first && search.attempt() > 0) from_start_system();
}

void Continuation::run(RootSearch& search, SearchKind kind) {
  if (kind == SearchKind::ordinary) return search_in_doubles(search);
  if (kind == SearchKind::exploring) return member(search).explore(search);
  // Each path that diverges goes through the endgame, at the cost of a hundred ordinary ones.
  const double few_more_paths = 1.1 * static_cast<double>(search.expected().value_or(0)) + 8;
  if (kind == SearchKind::deep && starts_->cost(Reach::isolated_roots).paths > few_more_paths)
    return member(search).search_deep(search);
  const bool for_components = kind == SearchKind::every_component;
  const auto start = starts_->route(for_components ? Reach::every_component : Reach::isolated_roots, search);
  if (!start) {
    ++search.tally().lost_paths;
  } else if (kind == SearchKind::to_bound) {
    search_while_most_arrive(search, *start);
  } else if (kind == SearchKind::multiple) {
    search_for_shared_ends(search, *start);
  } else {
    if (for_components) search.stop_at_singular_ends();
    search_start_system_to_the_end(search, *start);
  }
}

ContinuationResult Continuation::search(const ContinuationOptions& options) {
  context_.begin(Stage::track);
  // One evaluation in four limbs cannot be stopped, and takes some sixty times as long as one in doubles.
  constexpr double longest_batch_for_endgame = 0.005;
  const bool needs_endgame = options.kind != SearchKind::ordinary && options.kind != SearchKind::to_bound &&
                             options.kind != SearchKind::exploring;
  if (root_bound() == 0) return {};
  if (needs_endgame && scaled_->batch_seconds() > longest_batch_for_endgame) {
    ContinuationResult nothing;
    nothing.lost_paths = 1;
    return nothing;
  }
  std::optional<ScaledSystem> as_given;
  if (options.attempt % 3 == 2 && options.kind == SearchKind::ordinary)
    as_given.emplace(system_, ScaledSystem::Variables::as_given, context_);
  RootSearch search(as_given ? *as_given : *scaled_, options, endgame_depth(system_), context_);
  search.add_unproven(std::exchange(probed_roots_, {}));
  std::optional<StopReason> stopped;
  try {
    run(search, options.kind);
  } catch (const Stopped& stop) {
    stopped = stop.reason();
  }
  ContinuationResult result = search.result();
  result.stopped = stopped;
  // The few roots of a failed try at the bound are proven more cheaply with the rest.
  constexpr std::size_t few_roots = 128;
  if (options.kind == SearchKind::to_bound && !result.followed_every_path && !stopped &&
      result.roots.size() <= few_roots)
    probed_roots_ = std::exchange(result.roots, {});
  return result;
}

ContinuationResult find_roots_by_continuation(const System& system, const ContinuationOptions& options,
                                              const Context& context) {
  ensure(system.equations.size() == system.variables.size(), "continuation needs a square system");
  if (!Continuation::suits(system)) return {};  // A constant equation allows no regular root.
  return Continuation(system, context).search(options);
}

double estimate_continuation_seconds(const System& system, std::size_t root_count) {
  return Continuation::suits(system) ? Continuation(system, Context()).search_seconds(root_count) : HUGE_VAL;
}

}  // namespace couplet
