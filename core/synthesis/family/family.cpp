// With fewer than eight conditions, least squares lands on some exact linkage from most starts. Each is then
// drawn along the family towards good transmission and a compact size, and let fall back onto the task.
#include "synthesis/family/family.h"

#include <algorithm>
#include <cmath>

#include "synthesis/fit/starts.h"
#include "synthesis/fit/tournament.h"

namespace couplet {
namespace fitting {
namespace {

constexpr std::size_t starts_per_heat = 48;
constexpr int usual_heats = 4;
constexpr int most_heats = 24;  // For a family whose usable part is hard to hit.
constexpr std::size_t plenty_found = 24;

/// The member of the family nearest to a random start, and a better one further along.
std::vector<Candidate> members_from(const Problem& problem, const Finisher& finisher, Random& random) {
  std::vector<Candidate> members;
  Trial trial = random_start(problem, 4, random);
  if (!std::isfinite(trial.cost)) return members;
  const auto settle = [&](Trial settled) {
    refine(problem, {}, 30, settled);
    if (settled.cost < 1e-6) refine(problem, {}, 120, settled);
    if (!(settled.cost < 1e-18)) return;
    std::optional<Candidate> member = finisher.accept(std::move(settled));
    if (member && member->design.exact) members.push_back(std::move(*member));
  };
  refine(problem, {}, 15, trial);
  settle(trial);
  if (members.empty()) return members;
  for (const double comfort : {0.02, 0.003}) refine(problem, {.comfort = comfort}, 25, trial);
  settle(trial);
  return members;
}

void search_members(const Task& task, const SearchOptions& options, const Context& context,
                    std::vector<Candidate>& members) {
  const Problem problem = make_problem(task, options);
  const Finisher finisher(task, options.constraints, problem);
  Standings standings(context);
  const auto starts = static_cast<std::size_t>(std::ceil(options.effort * starts_per_heat));
  for (int heat = 0; heat < usual_heats || (heat < most_heats && members.size() < plenty_found); ++heat) {
    std::vector<std::vector<Candidate>> found(starts);
    context.parallel_for(starts, [&](std::size_t i) {
      Random random(context.seed(), heat * starts + i);
      found[i] = members_from(problem, finisher, random);
    });
    for (std::vector<Candidate>& some : found) {
      standings.offer(some);
      std::move(some.begin(), some.end(), std::back_inserter(members));
    }
    standings.report((heat + 1.0) / (std::max(heat, usual_heats) + 2));
  }
  standings.report(1);
}

}  // namespace
}  // namespace fitting

SearchResult search_family(const Task& task, const SearchOptions& options, const Context& context) {
  SearchResult result;
  std::vector<fitting::Candidate> members;
  context.begin(Stage::fit);
  try {
    // A set of timed positions may be listed in an order that no linkage can follow.
    if (!options.constraints.any_order || task.count_with(&TaskPosition::input_angle) < 3) {
      fitting::search_members(task, options, context, members);
    }
  } catch (const Stopped& stop) {
    result.stopped = stop.reason();
  }

  if (members.empty() && !result.stopped) {
    result = fit_task(task, options, context);
    const auto misses = [](const Design& design) { return !design.exact; };
    if (!std::all_of(result.designs.begin(), result.designs.end(), misses)) {
      std::erase_if(result.designs, misses);
      rank(result.designs, task);
    } else if (!result.designs.empty()) {
      result.notes.insert(
          result.notes.begin(),
          "The search found no usable linkage that meets both the task and the constraints. These "
          "are the nearest usable designs that it found.");
    }
  } else {
    std::stable_sort(members.begin(), members.end(), [&](const auto& a, const auto& b) {
      return merit(a.design, task) > merit(b.design, task);
    });
    std::vector<fitting::Candidate> chosen;
    fitting::choose_different(members, options.max_designs, chosen);
    for (fitting::Candidate& member : chosen) result.designs.push_back(std::move(member.design));
  }
  for (std::size_t i = 0; i < result.designs.size(); ++i) result.designs[i].id = i + 1;
  return result;
}

}  // namespace couplet
