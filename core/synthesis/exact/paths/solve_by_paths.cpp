#include "synthesis/exact/paths/solve_by_paths.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace couplet {
namespace {

/// A search ends when this many routes in a row have added nothing, or after this many in all.
constexpr int max_idle_routes = 3;
constexpr int max_routes = 12;

bool are_the_same(const std::vector<WideDisc>& first, const std::vector<WideDisc>& second) {
  return std::ranges::equal(first, second, [](const WideDisc& a, const WideDisc& b) {
    return acb_equal(a.ball.get(), b.ball.get()) != 0;
  });
}

PathTally scaled(PathTally tally, std::size_t factor) {
  for (std::size_t* count :
       {&tally.simple, &tally.multiple, &tally.family, &tally.diverging, &tally.degenerate, &tally.lost})
    *count *= factor;
  return tally;
}

std::string describe_ends(const PathTally& tally) {
  std::vector<std::string> parts;
  const auto mention = [&](std::size_t count, const char* fate) {
    if (count > 0) parts.push_back(fmt::format("{} {}", count, fate));
  };
  mention(tally.simple, "at simple solutions");
  mention(tally.multiple, "at multiple ones");
  mention(tally.family, "on families");
  mention(tally.diverging, "at infinity");
  mention(tally.degenerate, "at links of no length");
  mention(tally.lost, "lost");
  return fmt::format("{}", fmt::join(parts, ", "));
}

SearchOutcome outcome_of(const PathSearch& search, const PathSearchOptions& options,
                         std::size_t linkages_per_path) {
  if (search.has_all()) return {Completeness::generic_count};
  SearchOutcome outcome{.sliders = search.slider_ends()};
  if (const auto tally = search.tally()) outcome.tally = scaled(*tally, linkages_per_path);
  if (search.is_accounted_for()) {
    outcome.completeness = Completeness::paths;
    outcome.explanation = fmt::format(
        "as two routes agree on where every path ends ({}). This is numerical evidence, not a proof",
        describe_ends(*outcome.tally));
    outcome.families = search.families();
    for (FoundFamily& family : outcome.families) family.paths *= linkages_per_path;
  } else if (outcome.tally) {
    outcome.explanation = fmt::format(
        "No two routes agree on where every path ends; the best has {}. Move a position slightly.",
        describe_ends(*outcome.tally));
  } else {
    outcome.explanation = options.thorough
                              ? "A special task has fewer. Move a position slightly to have a general one."
                              : "This quick solve did not look further.";
  }
  return outcome;
}

}  // namespace

PathAnswer solve_by_paths(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
                          const WarmStart* previous, const PathSearchOptions& options,
                          const Context& context) {
  if (previous != nullptr && previous->label != equations.label()) previous = nullptr;
  if (previous != nullptr && previous->outcome && are_the_same(previous->exact_parameters, parameters))
    return {previous->solutions, *previous->outcome, std::nullopt, true, true};

  PathSearch search(equations, parameters, options, context);
  PathAnswer answer;
  try {
    if (previous != nullptr) search.follow_from(*previous);
    for (int route = 0, idle = 0; route < (options.thorough ? max_routes : 1) && idle < max_idle_routes;
         ++route) {
      if (search.has_all() || search.is_accounted_for()) break;
      idle = search.follow_next_route() ? 0 : idle + 1;
    }
  } catch (const Stopped& stop) {
    answer.stopped = stop.reason();
  }
  answer.solutions = search.solutions();
  answer.outcome =
      outcome_of(search, options, std::max<std::size_t>(1, options.shown_count / equations.generic_count()));
  answer.settled = answer.outcome.completeness || (options.thorough && !answer.stopped);
  return answer;
}

std::shared_ptr<const WarmStart> make_warm_start(const TaskEquations& equations,
                                                 const std::vector<WideDisc>& parameters, PathAnswer answer) {
  WarmStart warm{equations.label(), {}, std::move(answer.solutions), parameters};
  for (const WideDisc& value : parameters) warm.parameters.push_back(midpoint(value.ball));
  if (answer.settled) warm.outcome = std::move(answer.outcome);
  return std::make_shared<const WarmStart>(std::move(warm));
}

}  // namespace couplet
