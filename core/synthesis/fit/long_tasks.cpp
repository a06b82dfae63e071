#include "synthesis/fit/long_tasks.h"

#include <algorithm>

#include "synthesis/fit/orders.h"
#include "synthesis/fit/tournament.h"

namespace couplet::fitting {
namespace {

constexpr std::size_t searched_positions = 200;
constexpr std::size_t refined_positions = 2000;

/// The design, which stands at the kept positions, as a trial for all the goals.
Trial for_all_goals(const Problem& whole, const std::vector<std::size_t>& kept, const Design& design) {
  Problem part = whole;
  part.goals.clear();
  for (Goal goal : whole.goals) {
    const auto found = std::ranges::lower_bound(kept, goal.position);
    if (found == kept.end() || *found != goal.position) continue;
    goal.position = found - kept.begin();
    part.goals.push_back(goal);
  }
  return carried_over(part, whole, trial_from(part, design.four_bar, design.positions));
}

std::optional<Candidate> brought_over(const Task& task, const ThinnedTask& thin, const Candidate& found,
                                      const SearchOptions& options, const Context& context) {
  const Problem whole = make_problem(
      task, options,
      options.constraints.any_order ? order_along(found.design, task) : std::vector<std::size_t>{});
  const Problem level = thinned(whole, refined_positions);
  const Finisher finisher(task, options.constraints, whole);
  Weights weights{.limit = 100, .turn = found.angles_met ? 1000 : Weights().turn, .crank = 1000};
  const auto at_all_positions = [&](Trial trial) {
    slide_angles(whole, weights, 3, trial);
    return finisher.accept(std::move(trial));
  };
  Trial start = for_all_goals(whole, thin.kept, found.design);
  start.cost = found.trial.cost;
  start.leash = found.trial.leash;
  Trial trial = carried_over(whole, level, start);
  std::optional<Candidate> refined;
  for (; weights.limit < 2e5 && !refined && !context.stop_reason(); weights.limit *= 10) {
    slide_angles(level, weights, 2, trial);
    refine(level, weights, weights.limit == 100 ? 24 : 8, trial);
    if (keeps_limits(level, trial)) refined = at_all_positions(carried_over(level, whole, trial));
  }
  if (refined && refined->strain <= 1) return refined;
  // Least squares may have undone what was done to meet tolerances.
  std::optional<Candidate> unrefined = at_all_positions(start);
  return refined && (!unrefined || refined->beats(*unrefined)) ? refined : unrefined;
}

}  // namespace

ThinnedTask thinned_for_search(const Task& task) {
  ThinnedTask thin{task, spread_among(task.positions.size(), searched_positions, [&](std::size_t i) {
                     const TaskPosition& position = task.positions[i];
                     return position.weight.value_or(1) *
                            (position.coupler_angle || position.input_angle ? 2 : 1);
                   })};
  thin.task.positions = {};
  for (const std::size_t index : thin.kept) thin.task.positions.push_back(task.positions[index]);
  return thin;
}

std::vector<Candidate> for_whole_task(const Task& task, const ThinnedTask& thin,
                                      const std::vector<Candidate>& found, const SearchOptions& options,
                                      const Context& context) {
  std::vector<std::optional<Candidate>> brought(found.size());
  try {
    context.parallel_for(found.size(), [&](std::size_t i) {
      brought[i] = brought_over(task, thin, found[i], options, context);
    });
  } catch (const Stopped&) {
    if (!found.empty() && !brought[0]) brought[0] = brought_over(task, thin, found[0], options, context);
  }
  std::vector<Candidate> candidates;
  for (std::optional<Candidate>& candidate : brought) {
    if (candidate) candidates.push_back(std::move(*candidate));
  }
  sort_best_first(candidates);
  return candidates;
}

}  // namespace couplet::fitting
