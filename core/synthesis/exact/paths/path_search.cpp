#include "synthesis/exact/paths/path_search.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

#include "numbers/limbs.h"
#include "run/random.h"

namespace couplet {
namespace {

/// Paths are proven in batches, so that a stopped run has something to show.
constexpr std::size_t first_batch = 512;
constexpr std::size_t later_batch = 2048;

TrackOptions careful(TrackOptions options) {
  options.tolerance /= 20;
  options.first_step /= 10;
  options.precise = true;
  options.retry_lost = false;
  options.divergence_bound = 1e16;
  options.smallest_t = 1e-20;
  return options;
}

std::unique_ptr<Homotopy> first_try(const TaskEquations& equations, ParameterRoute route) {
  route.first_try = true;
  return equations.homotopy(route);
}

/// A straight line between two real tasks passes those in which solutions merge, so it is bowed into the
/// complex numbers. The way back takes the same bow, so that undoing a move gives each solution its place
/// back.
ComplexPoint bow_between(const ComplexPoint& start, const ComplexPoint& target) {
  double side = 0;
  for (std::size_t i = 0; i < start.size(); ++i) {
    side += (std::polar(1.0, -static_cast<double>(i + 1)) * (start[i] - target[i])).real();
  }
  ComplexPoint bow;
  for (std::size_t i = 0; i < start.size(); ++i)
    bow.push_back(std::complex(0.0, std::copysign(0.4, side)) * (start[i] - target[i]));
  return bow;
}

/// A task of so many digits lies at least a unit of the last from a special one. Its paths mostly change
/// their course at that distance or its square, but now and then at a higher power.
EndgameOptions endgame_options(int digits, int power) {
  return {.depth = std::pow(10.0, -(power * digits + 8)), .least_depth = std::pow(10.0, -(digits + 6))};
}

}  // namespace

PathSearch::PathSearch(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
                       PathSearchOptions options, const Context& context)
    : equations_(equations),
      context_(context),
      options_(std::move(options)),
      enclosures_(parameters),
      store_(equations, parameters) {
  for (const WideDisc& parameter : parameters) parameters_.push_back(midpoint(parameter.ball));
  if (options_.shown_count == 0) options_.shown_count = equations.generic_count();
}

// The starts whose paths were lost or ended where another's did.
std::vector<std::size_t> PathSearch::doubtful_starts(const std::vector<Arrival>& ends) {
  std::map<std::optional<std::size_t>, int> arrivals;
  for (const Arrival& end : ends) ++arrivals[end.solution];
  std::vector<std::size_t> doubtful;
  for (std::size_t start = 0; start < ends.size(); ++start) {
    if (!ends[start].solution || arrivals[ends[start].solution] > 1) doubtful.push_back(start);
  }
  return doubtful;
}

void PathSearch::follow_from(const WarmStart& previous) {
  const ParameterRoute route(previous.parameters, parameters_, bow_between(previous.parameters, parameters_));
  std::vector<ComplexPoint> starts;
  std::vector<std::size_t> paths;
  for (const FoundSolution& solution : previous.solutions) {
    if (solution.member != 0 || !solution.certified) continue;
    starts.push_back(solution.x);
    paths.push_back(*solution.path);
  }
  TrackOptions options;
  options.tolerance = 3e-3;
  options.first_step = std::min(0.25, 0.002 / (relative_distance(parameters_, previous.parameters) + 1e-3));
  const std::vector<std::size_t> doubtful =
      doubtful_starts(follow(*first_try(equations_, route), starts, paths, options));
  if (doubtful.empty()) return;
  std::vector<ComplexPoint> second_starts;
  std::vector<std::size_t> second_paths;
  for (const std::size_t index : doubtful) {
    second_starts.push_back(starts[index]);
    second_paths.push_back(paths[index]);
  }
  follow(*equations_.homotopy(route), second_starts, second_paths, careful(options));
}

bool PathSearch::follow_next_route() {
  if (!starts_) starts_ = equations_.start_solutions();
  const std::size_t before = store_.solutions().size();
  const std::size_t number = routes_++;
  Random random(context_.seed(), number);
  ComplexPoint detour;
  while (number > 0 && detour.size() < equations_.parameter_count())
    detour.push_back(random.on_unit_circle());
  ParameterRoute route(starts_->parameters, parameters_, detour);
  for (std::size_t i = 0; i < enclosures_.size(); ++i)
    route.exact_constant[i] = to_limbs(enclosures_[i].ball);

  // A path that is hard for one cognate is often easy for another. The stored ones are the easiest.
  const auto start = [&](std::size_t index, std::size_t member) {
    member %= equations_.orbit_size();
    const ComplexPoint& stored = starts_->solutions[index];
    return member == 0 ? stored : equations_.orbit(starts_->parameters, stored)[member];
  };
  std::vector<ComplexPoint> starts;
  for (std::size_t index = 0; index < starts_->solutions.size(); ++index)
    starts.push_back(start(index, number / 2));
  const auto homotopy = equations_.homotopy(route);
  if (options_.thorough && dynamic_cast<const WideHomotopy*>(homotopy.get()) != nullptr) {
    account_for(route, std::move(starts));
  } else {
    const std::vector<std::size_t> doubtful =
        doubtful_starts(follow(*first_try(equations_, route), starts, {}, {}));
    starts.clear();
    for (const std::size_t index : doubtful) starts.push_back(start(index, number / 2 + 1));
    if (!has_all()) follow(*homotopy, starts, {}, careful({}));
  }
  return store_.solutions().size() > before;
}

// A path that stalls on the way has met a linkage that is nearly degenerate, which its cognates seldom are.
// The one that comes furthest replaces it among the starts.
auto PathSearch::follow_easiest_cognates(const Homotopy& homotopy, std::vector<ComplexPoint>& starts)
    -> std::vector<Arrival> {
  // Doubles soon give up, as the endgame is the better judge of a hard path.
  TrackOptions hasty;
  hasty.tolerance = 2e-2;
  hasty.retry_lost = false;
  hasty.stop_at_rounding = true;
  hasty.smallest_t = 1e-8;
  hasty.max_evaluations = 1500;
  std::vector<Arrival> ends = follow(homotopy, starts, {}, hasty);
  std::vector<std::size_t> owners;
  std::vector<ComplexPoint> cognates;
  for (std::size_t start = 0; start < starts.size() && !has_all(); ++start) {
    if (ends[start].t < near_the_end) continue;
    const std::vector<ComplexPoint> orbit = equations_.orbit(starts_->parameters, starts[start]);
    cognates.insert(cognates.end(), orbit.begin() + 1, orbit.end());
    owners.resize(cognates.size(), start);
  }
  if (cognates.empty()) return ends;
  const std::vector<Arrival> second = follow(homotopy, cognates, {}, hasty);
  for (std::size_t k = 0; k < second.size(); ++k) {
    Arrival& end = ends[owners[k]];
    if (end.solution || (!second[k].solution && second[k].t >= end.t)) continue;
    end = second[k];
    starts[owners[k]] = std::move(cognates[k]);
  }
  return ends;
}

void PathSearch::settle(const ParameterRoute& route, std::span<const ComplexPoint> starts,
                        RouteLedger& ledger) {
  // The care, and the dear evaluations: each cognate of a path has a short try first.
  constexpr std::array<std::pair<int, int>, 4> passes = {{{0, 100}, {0, 3000}, {1, 3000}, {2, 3000}}};
  EndgameOptions options = endgame_options(options_.digits, depth_power_);
  std::size_t before = starts.size() + 1;
  for (const auto& pass : passes) {
    const std::size_t open = ledger.open_starts().size();
    // More care is no help to paths that are out of precision.
    if (open == 0 || has_all() || (pass == passes.back() && open == before)) break;
    before = open;
    std::tie(options.care, options.dear_evaluations) = pass;
    ledger.settle(equations_, route, starts, options, store_, context_);
    report(paths_finished_, 0);
  }
}

void PathSearch::account_for(const ParameterRoute& route, std::vector<ComplexPoint> starts) {
  const std::vector<Arrival> ends = follow_easiest_cognates(*first_try(equations_, route), starts);
  if (has_all()) return;
  RouteLedger ledger(starts.size(), equations_.orbit_size());
  for (std::size_t start = 0; start < ends.size(); ++start) {
    if (const auto solution = ends[start].solution) ledger.enter_orbit(start, *solution, store_);
  }
  settle(route, starts, ledger);
  // A route that loses no path and yet misses a proven solution has judged some path too early.
  constexpr int highest_power = 4;
  for (PathTally tally = ledger.tally();
       !has_all() && tally.lost == 0 && tally.simple < store_.solutions().size() &&
       depth_power_ < highest_power;
       tally = ledger.tally()) {
    ++depth_power_;
    ledger.reopen();
    settle(route, starts, ledger);
  }
  if (context_.logs(2) && !has_all()) {
    const PathTally tally = ledger.tally();
    context_.log(
        2, fmt::format("route {}: {} simple ends, {} singular, {} diverging, {} degenerate, {} lost", routes_,
                       tally.simple, tally.multiple, tally.diverging, tally.degenerate, tally.lost));
  }
  std::optional<RouteAgreement> agreement;
  for (const RouteLedger& earlier : ledgers_) {
    if (!agreement) agreement = compare_routes(equations_, earlier, ledger, store_.solutions().size());
  }
  ledgers_.push_back(std::move(ledger));
  if (agreement && confirm_singular_ends(equations_, enclosures_, *agreement, store_, context_))
    agreement_ = std::move(agreement);
}

auto PathSearch::follow(const Homotopy& homotopy, std::span<const ComplexPoint> starts,
                        std::span<const std::size_t> paths, TrackOptions options) -> std::vector<Arrival> {
  paths_total_ += starts.size();
  if (!options_.thorough) options.max_evaluations /= 5;
  std::vector<Arrival> ends(starts.size());
  std::size_t evaluations = 0;
  for (std::size_t first = 0; first < starts.size() && !has_all();) {
    context_.begin(Stage::track);
    options.progress = [&](std::size_t finished, std::size_t arrived) {
      report(paths_finished_ + finished,
             paths_total_ == starts.size() && first == 0 ? arrived * equations_.orbit_size() : 0);
    };
    const auto batch = starts.subspan(
        first, std::min(paths_finished_ == 0 ? first_batch : later_batch, starts.size() - first));
    std::vector<Lead> leads;
    for (PathEnd& end : track_paths(homotopy, batch, options, context_)) {
      evaluations += end.evaluations;
      ends[first + leads.size()].t = end.t;
      Lead& lead = leads.emplace_back();
      if (!paths.empty()) lead.path = paths[first + leads.size() - 1];
      lead.promising = end.t == 0 && !options.stop_at_rounding;
      // Newton's method from short of the end may find a solution, but need not find this path's.
      if (options.stop_at_rounding ? end.t == 0 : end.t < 1e-6) lead.x = std::move(end.x);
    }
    store_.prove(leads, paths.empty(), context_);
    for (std::size_t i = 0; i < leads.size(); ++i) ends[first + i].solution = leads[i].solution;
    paths_finished_ += batch.size();
    report(paths_finished_, 0);
    first += batch.size();
    if (options_.on_solutions && first < starts.size()) options_.on_solutions(store_.solutions());
  }
  if (context_.logs(2)) {
    context_.log(2, fmt::format("{} paths took {} evaluations; {} of {} solutions are proven", starts.size(),
                                evaluations, store_.solutions().size(), equations_.generic_count()));
  }
  return ends;
}

std::optional<PathTally> PathSearch::tally() const {
  if (agreement_) return agreement_->tally;
  std::optional<PathTally> best;
  for (const RouteLedger& ledger : ledgers_) {
    const PathTally own = ledger.tally();
    if (!best || own.lost < best->lost) best = own;
  }
  return best;
}

std::vector<FoundSolution> PathSearch::solutions() const {
  std::vector<FoundSolution> all = store_.solutions();
  if (agreement_ && !has_all())
    all.insert(all.end(), agreement_->multiple.begin(), agreement_->multiple.end());
  return all;
}

std::vector<ComplexPoint> PathSearch::slider_ends() const {
  PointSet distinct(1e-7);
  for (const RouteLedger& ledger : ledgers_) {
    for (const ComplexPoint& end : ledger.slider_ends()) distinct.insert(end);
  }
  return distinct.points();
}

void PathSearch::report(std::size_t paths_finished, std::size_t unproven) const {
  const std::size_t found =
      (store_.solutions().size() + unproven) * options_.shown_count / equations_.generic_count();
  context_.report(PathEvent{paths_finished, paths_total_, found});
}

}  // namespace couplet
