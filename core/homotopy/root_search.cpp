// Keeps the roots that paths reach, and picks out the paths that went wrong.
#include "homotopy/root_search.h"

#include <algorithm>
#include <cmath>

#include "homotopy/regularity.h"
#include "numbers/limbs.h"
#include "run/sharing.h"

namespace couplet {
namespace {

constexpr std::uint64_t root_search_stream = 0x636f6e74;
constexpr double precise_cost = 3;
// Larger roots mostly need the endgame.
constexpr double ordinary_size = 1e5;

bool are_one_root(const std::vector<Limbs>& a, const std::vector<Limbs>& b) {
  return std::ranges::equal(a, b, [](const Limbs& x, const Limbs& y) {
    return std::abs((x[0] - y[0]) + (x[1] - y[1])) <= 1e-11 * (1 + std::abs(x[0]));
  });
}

/// Whether a path was given up just short of a point of ordinary size, not on its way to infinity.
bool came_to_rest(const PathEnd& end) {
  return end.status == PathStatus::lost && end.t < 1e-6 &&
         std::ranges::all_of(end.x, [](auto value) { return std::norm(value) < 30 * 30; });
}

}  // namespace

RootSearch::RootSearch(const ScaledSystem& system, const ContinuationOptions& options, double depth,
                       const Context& context)
    : system_(system),
      context_(context),
      expected_(options.expected),
      attempt_(options.attempt),
      depth_(depth),
      spares_deep_limbs_(options.spares_deep_limbs),
      budget_seconds_(options.budget_seconds.value_or(HUGE_VAL)),
      random_(context.seed(),
              root_search_stream + options.attempt + (std::uint64_t{1} << 32) * options.round) {
  for (const ComplexPoint& root : options.known) roots_.insert(system_.scaled(root));
  is_listed_.assign(roots_.size(), true);
}

TrackOptions RootSearch::tracking() {
  TrackOptions options;
  options.account = [this, seconds = system_.batch_seconds()](std::size_t batches, bool precise) {
    tally_.work_seconds += static_cast<double>(batches) * seconds * (precise ? precise_cost : 1);
  };
  options.retry_lost = false;
  if (attempt_ == 0) options.first_step = 0.08;
  options.smallest_t = attempt_ == 0 ? 1e-16 : 1e-40;
  if (attempt_ > 0) {
    options.tolerance /= 4;
    options.divergence_bound = 1e16;
    options.max_evaluations *= 2;
  }
  return options;
}

TrackOptions RootSearch::hasty_tracking() {
  TrackOptions options = tracking();
  if (attempt_ > 0) return options;
  options.divergence_bound = ordinary_size;
  options.smallest_t = 1e-10;
  options.max_evaluations = 300;
  options.stop_at_rounding = true;
  return options;
}

void RootSearch::add_unproven(std::span<const ComplexPoint> roots) {
  for (const ComplexPoint& root : roots) roots_.insert(system_.scaled(root));
}

ComplexPoint RootSearch::random_phases() {
  ComplexPoint phases(system_.size());
  for (auto& phase : phases) phase = random_.on_unit_circle();
  return phases;
}

void RootSearch::Collected::add(Collected wave) {
  arrived += wave.arrived;
  singular += wave.singular;
  std::ranges::move(wave.suspects, std::back_inserter(suspects));
  std::ranges::move(wave.resting, std::back_inserter(resting));
  std::ranges::move(wave.strays, std::back_inserter(strays));
  std::ranges::move(wave.unfinished, std::back_inserter(unfinished));
}

TrackOptions RootSearch::watched(TrackOptions options, std::size_t paths) {
  options.progress = [this](std::size_t finished, std::size_t arrived) { report(finished, arrived); };
  options.one_thread = !is_worth_sharing(static_cast<double>(paths) * system_.path_seconds());
  return options;
}

std::vector<std::optional<std::size_t>> RootSearch::keep_arrivals(const Homotopy& homotopy,
                                                                  std::span<PathEnd> ends) {
  std::vector<PathEnd*> newcomers;
  for (PathEnd& end : ends) {
    if (end.status == PathStatus::arrived && !roots_.find(end.x)) newcomers.push_back(&end);
  }
  reject_singular_arrivals(homotopy, newcomers, random_phases(), context_);
  std::vector<std::optional<std::size_t>> places(ends.size());
  for (std::size_t path = 0; path < ends.size(); ++path) {
    if (ends[path].status == PathStatus::arrived)
      places[path] = roots_.insert(ends[path].x) ? roots_.size() - 1 : roots_.find(ends[path].x).value_or(0);
  }
  for (std::size_t path = 0; path < ends.size() && system_.is_real() && !has_all(); ++path) {
    if (!places[path]) continue;
    ComplexPoint mirrored = ends[path].x;
    for (auto& value : mirrored) value = std::conj(value);
    roots_.insert(mirrored);
  }
  tally_.met_singular_ends = tally_.met_singular_ends || std::ranges::any_of(ends, came_to_rest);
  count_paths(ends.size());
  return places;
}

RootSearch::Collected RootSearch::collect(const Homotopy& homotopy, std::span<const ComplexPoint> starts,
                                          const TrackOptions& options) {
  std::vector<PathEnd> ends = track_paths(homotopy, starts, watched(options, starts.size()), context_);
  const std::vector<std::optional<std::size_t>> places = keep_arrivals(homotopy, ends);
  std::map<std::size_t, int> paths_to;
  for (const auto& root : places) {
    if (root) ++paths_to[*root];
  }
  Collected collected;
  for (std::size_t path = 0; path < ends.size(); ++path) {
    if (const auto root = places[path]) {
      ++collected.arrived;
      if (paths_to[*root] == 1) collected.lone_arrivals.emplace_back(*root, path);
      if (paths_to[*root] > 1) collected.suspects.push_back(starts[path]);
      continue;
    }
    PathEnd& end = ends[path];
    const bool rests = came_to_rest(end);
    const bool suspect = end.status == PathStatus::lost && (end.t == 0 || end.t >= options.smallest_t);
    collected.singular += rests ? 1 : 0;
    (suspect ? collected.suspects : rests ? collected.resting : collected.strays).push_back(starts[path]);
    collected.unfinished.push_back(std::move(end));
  }
  return collected;
}

void RootSearch::resume_if_few(const Homotopy& homotopy, std::vector<PathEnd> paths) {
  if (paths.empty() || paths.size() > 5 * missing()) return;
  TrackOptions options = watched(tracking(), paths.size());
  options.precise = true;
  options.stop_at_rounding = true;
  options.divergence_bound = 1e13;
  options.smallest_t = 1e-24;
  options.max_evaluations = 400;
  // Where most arrive, the rest often do so at the next try.
  for (std::size_t before = SIZE_MAX; !paths.empty() && !done() && paths.size() <= before / 4;) {
    before = paths.size();
    paths = resume_paths(homotopy, std::move(paths), options, context_);
    keep_arrivals(homotopy, paths);
    std::erase_if(paths, [](const PathEnd& path) { return path.status == PathStatus::arrived; });
  }
  const auto at_the_end = std::ranges::count_if(paths, [](const PathEnd& path) { return path.t < 1e-10; });
  tally_.needs_endgame = !has_all() && std::cmp_greater_equal(at_the_end, missing());
}

std::size_t RootSearch::collect_carefully(const Homotopy& homotopy, std::span<const ComplexPoint> starts) {
  TrackOptions options = tracking();
  options.precise = true;
  if (std::isfinite(budget_seconds_)) options.divergence_bound = ordinary_size;
  options.tolerance /= 16;
  options.smallest_t = std::min(options.smallest_t, 1e-20);
  std::size_t arrived = 0;
  // Where a first wave fails altogether, the paths need the endgame.
  for (std::size_t first = 0, wave = 2 * lane_count; first < starts.size() && !done();
       first += std::exchange(wave, 256)) {
    arrived +=
        collect(homotopy, starts.subspan(first, std::min(wave, starts.size() - first)), options).arrived;
    if (arrived == 0 && attempt_ == 0) break;
  }
  return arrived;
}

std::optional<std::size_t> RootSearch::keep_fine_root(const std::vector<Limbs>& root) {
  ComplexPoint coarse(root.size());
  std::ranges::transform(root, coarse.begin(), [](const Limbs& value) { return value[0]; });
  const bool is_new = roots_.insert(coarse);
  const auto place = roots_.find(coarse);
  if (!place) return place;
  offer_to_prover(root);
  const auto [first, last] = fine_roots_.equal_range(*place);
  if (std::any_of(first, last, [&](const auto& other) { return are_one_root(root, other.second); }))
    return place;
  if (first != last) ++close_roots_;
  fine_roots_.emplace(*place, root);
  is_listed_.resize(roots_.size());
  if (!is_new) return place;
  is_listed_.back() = true;
  last_gain_seconds_ = tally_.work_seconds;
  return place;
}

void RootSearch::offer_to_prover(const std::vector<Limbs>& point) {
  tally_.fine_roots.push_back(unscaled(point));
}

BallPoint RootSearch::unscaled(const std::vector<Limbs>& point) const {
  BallPoint balls;
  for (const Limbs& value : point) balls.push_back(to_ball(value));
  return system_.unscaled(std::move(balls));
}

void RootSearch::count_paths(std::size_t paths) {
  tally_.paths += paths;
  report(0, 0);
}

std::function<void(const PathEvent&)> RootSearch::loop_counter() {
  return [this, counted = std::size_t{0}](const PathEvent& event) mutable {
    count_paths(2 * (event.paths_finished - counted));
    counted = event.paths_finished;
  };
}

void RootSearch::report(std::size_t more_paths, std::size_t more_roots) const {
  const std::size_t finished = tally_.paths + more_paths;
  // Arrivals are compared only when their wave ends; until then they count only in a first wave.
  const std::size_t shown = std::max(roots_.size(), more_roots);
  context_.report(
      PathEvent{finished, std::max(finished, paths_planned_), std::min(shown, expected_.value_or(shown))});
}

ContinuationResult RootSearch::result() const {
  ContinuationResult result = tally_;
  for (std::size_t i = 0; i < roots_.size(); ++i) {
    if (i >= is_listed_.size() || !is_listed_[i]) result.roots.push_back(system_.unscaled(roots()[i]));
  }
  return result;
}

}  // namespace couplet
