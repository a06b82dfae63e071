#include "synthesis/answer.h"

#include <algorithm>
#include <cmath>

#include "synthesis/jobs/advice.h"
#include "synthesis/judge/wording.h"
#include "synthesis/task_traits.h"

namespace couplet {
namespace {

/// Whether exact linkages, none of them usable, leave the user wanting a searched design.
bool wants_nearest(const Task& task, const SynthesisOptions& options, const std::vector<Design>& passed) {
  if (options.nearest == Nearest::never) return false;
  // Points of a line or an arc get a fit, and so they must where their coordinates are rounded.
  constexpr double rounded = 2e-3;
  if (options.mechanism == MechanismKind::four_bar && has_too_many_on_a_curve(task, rounded)) return true;
  if (options.nearest == Nearest::when_unusable || options.tolerance ||
      task.count_with(&TaskPosition::tolerance) > 0 || task.count_with(&TaskPosition::angle_tolerance) > 0) {
    return true;
  }
  return passed.empty() && (options.constraints != Constraints{.any_order = options.constraints.any_order} ||
                            !task.shapes.empty() || task.closed);
}

/// The search itself would take far longer than the exact answer, so it is only offered.
Advice advice_to_search(const Task& task, const SynthesisOptions& options) {
  const double rough =
      task.is_function() ? 1
                         : 0.02 * (task.traces_point() ? task.size()
                                                       : std::abs(task.positions.back().travel.value_or(0) -
                                                                  task.positions.front().travel.value_or(0)));
  const double tolerance = rough > 0 ? std::pow(10, std::round(std::log10(rough))) : 1;
  Advice advice{fmt::format("To search for the nearest usable designs, allow a miss of {}{}",
                            brief(tolerance), task.is_function() ? "°" : ""),
                options.constraints, tolerance, options.mechanism};
  if (!task.is_function()) advice.length_ends = {advice.text.size()};
  return advice;
}

void put_first(const std::vector<Advice>& advice, SynthesisResult& result) {
  result.advice.insert(result.advice.begin(), advice.begin(), advice.end());
}

}  // namespace

void take_search(const Task& task, const SynthesisOptions& options, SearchResult search,
                 SynthesisResult& result) {
  result.linkages = std::move(search.designs);
  result.stopped = search.stopped;
  result.notes.insert(result.notes.end(), search.notes.begin(), search.notes.end());
  std::ranges::move(advise(task, options, search.near_misses, false), std::back_inserter(result.advice));
}

void apply_filters(const Task& task, const SynthesisOptions& options,
                   const std::function<SearchResult(std::span<const Design> all)>& search_nearest,
                   SynthesisResult& exact) {
  const std::vector<Design> all = exact.linkages;
  std::erase_if(exact.linkages, [&](const Design& design) {
    return !broken_constraints(design, options.constraints).empty();
  });
  if (exact.stopped || std::ranges::any_of(exact.linkages, &Design::usable)) return;
  put_first(advise(task, options, all, true), exact);
  if (!wants_nearest(task, options, exact.linkages))
    return exact.advice.push_back(advice_to_search(task, options));

  std::vector<Design> passed = std::move(exact.linkages);
  take_search(task, options, search_nearest(all), exact);
  exact.nearest = !exact.linkages.empty();
  // A searched design is none of the solutions, so it must not pass for one.
  std::uint64_t last_id = 0;
  for (const TaskSolution& solution : exact.solutions) last_id = std::max(last_id, solution.id);
  for (Design& design : exact.linkages) design.id += last_id;
  if (!exact.nearest) exact.linkages = std::move(passed);
}

}  // namespace couplet
