#include "synthesis/synthesize.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "synthesis/exact/exact.h"
#include "synthesis/exact/five_point.h"
#include "synthesis/family/family.h"
#include "synthesis/fit/fit.h"

namespace couplet {
namespace {

SearchOptions search_options(const SynthesisOptions& options) {
  return {options.constraints, options.tolerance, options.max_designs, options.effort};
}

void take_search(SearchResult search, SynthesisResult& result) {
  result.linkages = std::move(search.designs);
  result.stopped = search.stopped;
  result.notes.insert(result.notes.end(), search.notes.begin(), search.notes.end());
}

SynthesisResult answer_by_search(const Task& task, const SynthesisOptions& options, const Context& context) {
  SynthesisResult result;
  result.mode = mode_of(task);
  const bool family = result.mode == SynthesisMode::family;
  take_search((family ? search_family : fit_task)(task, search_options(options), context), result);
  result.nearest =
      result.mode != SynthesisMode::fit && !result.linkages.empty() && !result.linkages.front().exact;
  result.complete = !result.stopped && result.mode != SynthesisMode::exact;
  if (result.mode == SynthesisMode::exact) {
    result.notes.emplace_back(
        "Not complete: these designs come from a search, since all solutions of a task that mixes poses and "
        "input "
        "angles can be found only for up to five positions. Remove the angles of one sort to have them all.");
  }
  return result;
}

/// Whether the exact linkages that passed the filters leave the user wanting a searched design.
bool wants_nearest(const Task& task, const SynthesisOptions& options, const std::vector<Design>& passed) {
  if (options.nearest == Nearest::never || std::ranges::any_of(passed, &Design::usable)) return false;
  if (options.nearest == Nearest::when_unusable || options.tolerance ||
      task.count_with(&TaskPosition::tolerance) > 0) {
    return true;
  }
  return passed.empty() && options.constraints != Constraints{.any_order = options.constraints.any_order};
}

SynthesisResult answer_exactly(const Task& task, const SynthesisOptions& options, const Context& context) {
  SynthesisResult result = solve_exact_task(task, options, context);
  const std::vector<Design> all = result.linkages;
  std::erase_if(result.linkages, [&](const Design& design) {
    return !broken_constraints(design, options.constraints).empty();
  });
  if (result.stopped || !wants_nearest(task, options, result.linkages)) return result;

  std::vector<Design> passed = std::move(result.linkages);
  take_search(nearest_designs(task, all, search_options(options), context), result);
  result.nearest = !result.linkages.empty();
  // A searched design is none of the solutions, so it must not pass for one.
  std::uint64_t last_id = 0;
  for (const TaskSolution& solution : result.solutions) last_id = std::max(last_id, solution.id);
  for (Design& design : result.linkages) design.id += last_id;
  if (!result.nearest) result.linkages = std::move(passed);
  return result;
}

std::string counted_noun(std::size_t count, const char* noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string exact_summary(const SynthesisResult& result) {
  const bool proven = std::ranges::all_of(result.solutions, &TaskSolution::certified);
  const char* standing = !result.complete                ? "not shown complete"
                         : result.found < result.generic ? "all that this special task has"
                         : proven                        ? "all proven"
                                                         : "complete";
  const std::string found = fmt::format("{} of {} found, {}; {} real", result.found,
                                        counted_noun(result.generic, "solution"), standing, result.real);
  if (result.nearest) {
    return fmt::format("{}, none of which will do; {} instead.", found,
                       counted_noun(result.linkages.size(), "nearest design"));
  }
  const auto usable = std::ranges::count_if(result.linkages, &Design::usable);
  if (result.linkages.size() == result.real) return fmt::format("{}, {} usable.", found, usable);
  return fmt::format("{}, {} within the filters, {} of those usable.", found, result.linkages.size(), usable);
}

}  // namespace

void validate(const SynthesisOptions& options) {
  const auto require = [](bool holds, const char* cause) {
    if (!holds) throw InputError(cause);
  };
  const auto positive = [](std::optional<double> value) {
    return !value || (*value > 0 && std::isfinite(*value));
  };
  const Constraints& constraints = options.constraints;
  const double transmission = constraints.min_transmission.value_or(0);
  require(positive(constraints.max_length), "the greatest length must be a number greater than 0");
  require(transmission >= 0 && transmission < 90,
          "the least transmission angle must be from 0 to below 90 degrees");
  require(positive(options.tolerance), "the tolerance must be a number greater than 0");
  require(options.max_designs >= 1, "the number of designs must be at least 1");
  require(options.effort >= 0.01 && options.effort <= 100, "the effort must be from 0.01 to 100");
  if (const auto& region = constraints.pivot_region) {
    require(positive(region->high.real() - region->low.real()) &&
                positive(region->high.imag() - region->low.imag()),
            "the pivot region must have a width and a height: give its least x and y, then its greatest");
  }
}

SynthesisResult synthesize(const Task& task, const SynthesisOptions& options, const Context& context) {
  validate(options);
  validate(task);
  if (options.method == Method::trace && !is_five_point(task)) {
    throw InputError("the trace method is for five points with two given pivots: choose auto or continuation",
                     {task.file});
  }
  const bool enumerable = mode_of(task) == SynthesisMode::exact && can_solve_exactly(task);
  SynthesisResult result =
      enumerable ? answer_exactly(task, options, context) : answer_by_search(task, options, context);
  result.conditions = condition_count(task);
  result.stage_times = context.stage_times();
  return result;
}

std::string summary(const SynthesisResult& result) {
  const bool searched = result.generic == 0 && !result.linkages.empty();
  if (result.mode == SynthesisMode::exact && !searched) return exact_summary(result);
  const char* ending = result.stopped ? ", before the search was stopped." : ".";
  if (result.linkages.empty()) return fmt::format("No usable linkage was found{}", ending);
  const std::size_t count = result.linkages.size();
  if (result.mode == SynthesisMode::family && !result.nearest) {
    return fmt::format("{} chosen from the family that meets the task exactly{}",
                       counted_noun(count, "usable linkage"), ending);
  }
  const Design& best = result.linkages.front();
  return fmt::format("{}; the best misses by {:.3g} RMS and {:.3g} at worst{}",
                     counted_noun(count, result.nearest ? "nearest design" : "fitted design"), best.rms_error,
                     best.worst_error, ending);
}

}  // namespace couplet
