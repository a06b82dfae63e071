// Keeps the roots that paths reach, and picks out the paths that went wrong.
#include "homotopy/root_search.h"

#include <cmath>

#include "homotopy/regularity.h"

namespace couplet {
namespace {

constexpr std::uint64_t root_search_stream = 0x636f6e74;
constexpr double precise_cost = 2.2;

/// Whether a path was given up just short of a point of ordinary size, not on its way to infinity.
bool came_to_rest(const PathEnd& end) {
  return end.status == PathStatus::lost && end.t < 1e-6 &&
         std::ranges::all_of(end.x, [](auto value) { return std::norm(value) < 30 * 30; });
}

}  // namespace

RootSearch::RootSearch(const System& system, const ContinuationOptions& options, const Context& context)
    : system_(system, options.attempt % 3 == 2 ? ScaledSystem::Variables::as_given
                                               : ScaledSystem::Variables::balanced),
      context_(context),
      expected_(options.expected),
      attempt_(options.attempt),
      random_(context.seed(), root_search_stream + options.attempt),
      batch_seconds_(batch_seconds(system)),
      budget_seconds_(options.budget_seconds.value_or(HUGE_VAL)) {
  for (const ComplexPoint& root : options.known) roots_.insert(system_.scaled(root));
  known_count_ = roots_.size();
}

TrackOptions RootSearch::tracking() {
  TrackOptions options;
  options.account = [this](std::size_t batches, bool precise) {
    work_seconds_ += static_cast<double>(batches) * batch_seconds_ * (precise ? precise_cost : 1);
  };
  options.retry_lost = false;
  options.smallest_t = attempt_ == 0 ? 1e-16 : 1e-40;
  if (attempt_ > 0) {
    options.tolerance /= 4;
    options.divergence_bound = 1e16;
    options.max_evaluations *= 2;
  }
  return options;
}

ComplexPoint RootSearch::random_phases() {
  ComplexPoint phases(system_.size());
  for (auto& phase : phases) phase = random_.on_unit_circle();
  return phases;
}

RootSearch::Collected RootSearch::collect(const Homotopy& homotopy, std::span<const ComplexPoint> starts,
                                          TrackOptions options) {
  options.progress = [this](std::size_t finished, std::size_t arrived) { report(finished, arrived); };
  std::vector<PathEnd> ends = track_paths(homotopy, starts, options, context_);
  std::vector<PathEnd*> newcomers;
  for (PathEnd& end : ends) {
    if (end.status == PathStatus::arrived && !roots_.find(end.x)) newcomers.push_back(&end);
  }
  reject_singular_arrivals(homotopy, newcomers, random_phases(), context_);
  std::vector<bool> suspect(ends.size());
  std::map<std::size_t, std::size_t> first_path_to;
  for (std::size_t path = 0; path < ends.size(); ++path) {
    const PathEnd& end = ends[path];
    if (end.status != PathStatus::arrived) {
      suspect[path] = end.status == PathStatus::lost && (end.t == 0 || end.t >= options.smallest_t);
      continue;
    }
    const std::size_t root = roots_.insert(end.x) ? roots_.size() - 1 : roots_.find(end.x).value_or(0);
    const auto [first, alone] = first_path_to.emplace(root, path);
    if (!alone) suspect[path] = suspect[first->second] = true;
  }
  for (const auto& [root, path] : first_path_to) {
    if (!system_.is_real() || has_all()) break;
    ComplexPoint mirrored = ends[path].x;
    for (auto& value : mirrored) value = std::conj(value);
    roots_.insert(mirrored);
  }
  count_paths(ends.size());
  Collected collected;
  for (std::size_t path = 0; path < ends.size(); ++path) {
    if (ends[path].status == PathStatus::arrived) ++collected.arrived;
    if (came_to_rest(ends[path])) ++collected.singular;
    if (suspect[path]) collected.suspects.push_back(starts[path]);
  }
  return collected;
}

void RootSearch::collect_carefully(const Homotopy& homotopy, std::span<const ComplexPoint> starts) {
  TrackOptions options = tracking();
  options.precise = true;
  options.tolerance /= 16;
  options.smallest_t = std::min(options.smallest_t, 1e-20);
  constexpr std::size_t wave = 256;
  for (std::size_t first = 0; first < starts.size() && !done(); first += wave) {
    collect(homotopy, starts.subspan(first, std::min(wave, starts.size() - first)), options);
  }
}

void RootSearch::count_paths(std::size_t paths) {
  paths_finished_ += paths;
  report(0, 0);
}

void RootSearch::report(std::size_t more_paths, std::size_t more_roots) const {
  const std::size_t finished = paths_finished_ + more_paths;
  // Arrivals are compared only when their wave ends; until then they count only in a first wave.
  const std::size_t found = std::max(roots_.size(), more_roots);
  context_.report(
      PathEvent{finished, std::max(finished, paths_planned_), std::min(found, expected_.value_or(found))});
}

ContinuationResult RootSearch::result() const {
  ContinuationResult result;
  for (std::size_t i = known_count_; i < roots_.size(); ++i)
    result.roots.push_back(system_.unscaled(roots()[i]));
  result.paths = paths_finished_;
  result.work_seconds = work_seconds_;
  result.rest_singular = rest_singular_;
  return result;
}

double batch_seconds(const System& system) {
  const auto size = static_cast<double>(system.variables.size());
  double terms = 0;
  for (const ComplexPolynomial& equation : system.equations) {
    for (const Polynomial* part : {&equation.real, &equation.imaginary}) {
      // A term appears in the value and in one derivative for each of its variables.
      for (const Term& term : part->terms())
        terms += 1 + size - static_cast<double>(std::ranges::count(term.exponents, 0U));
    }
  }
  return (240 + 0.8 * terms + 0.96 * size * size * size) * 1e-9;
}

double bezout_number(const std::vector<std::uint32_t>& degrees) {
  double product = 1;
  for (const std::uint32_t degree : degrees) product *= degree;
  return product;
}

}  // namespace couplet
