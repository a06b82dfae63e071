#include "solve/continuation_route.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "poly/constants.h"
#include "roots/distinct.h"
#include "run/stopping.h"

namespace couplet {
namespace {

// Roots are proven in lots, so that a stopped run keeps the finished ones.
constexpr std::size_t roots_in_a_lot = 2048;
constexpr std::size_t roots_in_a_late_lot = 64;
// Without a count, only the paths of a start system know when they have finished.
constexpr double longest_accounting_seconds = 60;

System square_system(const Formulation& formulation, const Context& context) {
  Random random(context.seed());
  return squared_up(formulation.system, random, context);
}

// A conjugate pair that two lots shared would be proven twice.
void drop_conjugates(std::vector<ComplexPoint>& points) {
  const auto partners = pair_conjugates(points);
  std::vector<ComplexPoint> kept;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!partners[i] || *partners[i] > i) kept.push_back(std::move(points[i]));
  }
  points = std::move(kept);
}

// A few paths lost among many are the route's bad luck, not the system's nature.
constexpr int most_unlucky_routes = 5;
bool was_unlucky(const ContinuationResult& route) {
  return route.lost_paths > 0 && 500 * route.lost_paths <= route.paths;
}

bool are_near(const BallPoint& a, const BallPoint& b) {
  return std::ranges::equal(midpoints(a), midpoints(b), [](std::complex<double> x, std::complex<double> y) {
    return std::abs(x - y) < 1e-3 * std::abs(x);
  });
}

}  // namespace

ContinuationRoute::ContinuationRoute(const Formulation& formulation, int digits, Findings& findings,
                                     const Context& context)
    : formulation_(formulation),
      digits_(digits),
      findings_(findings),
      context_(context),
      square_(square_system(formulation, context)) {
  if (System plain = rounded(square_); Continuation::suits(plain)) paths_.emplace(std::move(plain), context);
}

bool ContinuationRoute::attain_root_bound() {
  const auto bound = static_cast<std::size_t>(paths_->root_bound());
  const ContinuationResult tracked = track_and_prove({bound, {}, 0, {}, SearchKind::to_bound});
  // The last few of many roots are often just too large for doubles.
  const bool nearly = bound > 500 && 50 * proven_.size() > 49 * bound;
  if (proven_.size() < bound && (tracked.has_jumped || nearly))
    track_and_prove(
        {bound, {}, 0, 2 * tracked.work_seconds, nearly ? SearchKind::deep : SearchKind::to_bound, 0, true});
  has_followed_every_path_ = has_followed_every_path_ || tracked.followed_every_path;
  return has_attained_root_bound();
}

bool ContinuationRoute::has_attained_root_bound() const {
  return !formulation_.overdetermined() && !findings_.roots.empty() && multiple_.empty() &&
         static_cast<double>(findings_.roots.size()) == paths_->root_bound();
}

bool ContinuationRoute::explore(double seconds) {
  has_explored_ = true;
  const auto bound = static_cast<std::size_t>(std::min(paths_->root_bound(), 1e15));
  return track_and_prove({bound, {}, 0, seconds, SearchKind::exploring}).work_seconds > seconds;
}

std::optional<std::set<std::vector<bool>>> ContinuationRoute::zeros_of_singular_ends() {
  ContinuationResult tracked = lucky_route(SearchKind::every_component, 0);
  if (tracked.lost_paths > 0 || tracked.other_singular_ends.size() == ContinuationResult::many_ends)
    return std::nullopt;
  for (const BallPoint& end : tracked.other_singular_ends) {
    std::vector<EnclosedRoot> roots =
        certify_roots(square_, std::vector<BallPoint>{end}, {digits_, true}, context_);
    if (!roots[0].certified || !are_near(end, roots[0].enclosure)) return std::nullopt;
    keep(std::move(roots));
  }
  publish(counts_, context_);
  tallies_.push_back(tracked.regular_ends);
  return std::move(tracked.singular_zeros);
}

std::optional<std::int64_t> ContinuationRoute::square_count(
    const std::vector<ComplexPolynomial>& nonzero) const {
  CensusOptions quiet;
  quiet.report_progress = false;
  const Formulation square = formulate(square_, nonzero);
  CensusRun run(square, quiet, context_);
  if (budget_seconds_ && !run.advance(*budget_seconds_)) return std::nullopt;
  const Census census = run.finish();
  return census.dimension <= 0 ? std::optional(census.degree) : std::nullopt;
}

void ContinuationRoute::expect(std::int64_t count, std::optional<double> budget_seconds) {
  budget_seconds_ = budget_seconds;
  counts_ = {count, {}};
  publish(counts_, context_);
  if (findings_.complete) return;
  // The paths lead to the square system's roots, of which the wanted ones may be only some.
  const bool has_conditions = !formulation_.nonzero.empty();
  square_roots_ = has_conditions || formulation_.overdetermined() ? square_count({}) : count;
  if (formulation_.overdetermined())
    counts_->allowed = has_conditions ? square_count(formulation_.nonzero) : square_roots_;
}

bool ContinuationRoute::search(SearchKind kind, int attempt) {
  if (!paths_ || findings_.complete || std::ssize(proven_) == square_roots_) return false;
  // Nothing could be confirmed, and another route waits.
  if (formulation_.overdetermined() && !counts_->allowed && budget_seconds_) return false;
  std::optional<double> budget = budget_seconds_;
  // Where doubles have failed, the other route too will need far more precision than was thought.
  if (budget && kind == SearchKind::deep) *budget *= 4;
  // Exploring has left the roots of a general member, and one more pass from them is the cheapest way.
  if (kind == SearchKind::ordinary && attempt == 0 && (has_explored_ || has_followed_every_path_))
    return false;
  const std::size_t before = proven_.size();
  track_and_prove({square_roots_, {}, attempt, budget, kind, 0, budget.has_value()});
  return proven_.size() > before;
}

std::vector<SharedEnd> ContinuationRoute::shared_ends(int attempt) {
  return track_and_prove({{}, {}, attempt, {}, SearchKind::multiple}).shared_ends;
}

void ContinuationRoute::add_multiple(std::vector<FoundRoot> roots) {
  multiple_ = std::move(roots);
  *counts_->wanted -= total_multiplicity(multiple_);
  if (square_roots_) *square_roots_ -= total_multiplicity(multiple_);
  publish(counts_, context_);
}

bool ContinuationRoute::account_for_every_path() {
  if (!paths_) return true;
  counts_ = RootCounts{};
  paths_->lower_root_bound(std::min(0.2, 0.02 * paths_->root_bound() * paths_->path_seconds()));
  paths_->mixed_volume(Reach::isolated_roots, std::min(longest_accounting_seconds,
                                                       paths_->start_system_seconds(Reach::isolated_roots)));
  if (paths_->start_system_seconds(Reach::isolated_roots) > longest_accounting_seconds) {
    track_and_prove({});
    return false;
  }
  constexpr int most_routes = 3;
  for (int route = 0; route < most_routes; ++route) {
    const ContinuationResult tracked = lucky_route(SearchKind::every_path, route / 2);
    if (tracked.lost_paths == 0) tallies_.push_back(tracked.regular_ends);
    if (std::ranges::count(tallies_, proven_.size()) >= 2) return findings_.unconfirmed.empty();
  }
  return false;
}

ContinuationResult ContinuationRoute::lucky_route(SearchKind kind, int attempt) {
  for (;; ++unlucky_routes_) {
    ContinuationResult tracked = track_and_prove({{}, {}, attempt, {}, kind});
    if (!was_unlucky(tracked) || unlucky_routes_ == most_unlucky_routes) return tracked;
  }
}

ContinuationResult ContinuationRoute::track_and_prove(ContinuationOptions options) {
  options.round = round_++;
  for (const FoundRoot& root : proven_) options.known.push_back(midpoints(root.enclosure));
  ContinuationResult tracked = paths_->search(options);
  last_search_ = {tracked.work_seconds, tracked.met_singular_ends, tracked.needs_endgame};
  findings_.method = Method::continuation;
  const std::size_t approximations = tracked.roots.size() + tracked.fine_roots.size();
  try {
    context_.check();
    prove(tracked, context_);
    publish(counts_, context_);
  } catch (const Stopped& stop) {
    // A stopped run still owes the user what it found, but not unproven: so it proves what a short grace
    // allows.
    RunOptions brief;
    brief.threads = context_.threads();
    brief.time_limit_seconds = stop.reason() == StopReason::cancelled ? 0.04 : 0.2;
    until_stopped([&] { prove(tracked, Context(brief)); });
    until_stopped([&] { publish({}, Context(brief)); });
    throw;
  }
  context_.log(1, fmt::format("{} paths, {} new ends: {} roots proven in all", tracked.paths, approximations,
                              proven_.size()));
  return tracked;
}

// Takes the approximations out of `tracked` as it proves them.
void ContinuationRoute::prove(ContinuationResult& tracked, const Context& context) {
  const std::size_t lot = &context == &context_ ? roots_in_a_lot : roots_in_a_late_lot;
  std::vector<ComplexPoint>& points = tracked.roots;
  if (points.size() > lot && square_.is_real()) drop_conjugates(points);
  std::vector<EnclosedRoot> fresh;
  const auto stopped = until_stopped([&] {
    while (!points.empty()) {
      const std::size_t rest = points.size() - std::min(lot, points.size());
      const std::vector<ComplexPoint> some(points.begin() + static_cast<std::ptrdiff_t>(rest), points.end());
      std::ranges::move(certify_roots(square_, some, {digits_, true}, context), std::back_inserter(fresh));
      points.resize(rest);
    }
    if (!tracked.fine_roots.empty())
      std::ranges::move(certify_roots(square_, tracked.fine_roots, {digits_, true}, context),
                        std::back_inserter(fresh));
  });
  keep(std::move(fresh));
  if (stopped) throw Stopped(*stopped);
}

void ContinuationRoute::keep(std::vector<EnclosedRoot> roots) {
  if (roots.empty()) return;
  std::vector<EnclosedRoot> all;
  all.reserve(proven_.size() + roots.size());
  for (const FoundRoot& root : proven_) all.push_back({root.enclosure, true, root.real});
  std::ranges::move(roots, std::back_inserter(all));
  remove_repeated_roots(all, Context());
  // The earlier of two stays, and no two of the earlier ones meet.
  all.erase(all.begin(), all.begin() + std::ssize(proven_));
  for (FoundRoot& root : found_roots(std::move(all))) {
    root.printed = std::make_shared<std::optional<Root>>();
    proven_.push_back(std::move(root));
  }
}

void ContinuationRoute::publish(const std::optional<RootCounts>& counts, const Context& context) {
  Admission admission = admit(proven_, square_, formulation_, counts, digits_, context);
  if (!admission.confirmed) {
    for (FoundRoot& root : admission.roots) root = {std::move(root.enclosure), root.real};
    findings_.unconfirmed = std::move(admission.roots);
    return;
  }
  findings_.complete = counts && std::ssize(admission.roots) == counts->wanted;
  findings_.roots = std::move(admission.roots);
  findings_.roots.insert(findings_.roots.end(), multiple_.begin(), multiple_.end());
  findings_.unconfirmed.clear();
}

}  // namespace couplet
