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

/// The exact, usable linkage that the trial falls onto, if any.
std::optional<Candidate> settle(const Problem& problem, const Finisher& finisher, Trial trial) {
  refine(problem, {}, 30, trial);
  if (trial.cost < 1e-6) refine(problem, {}, 120, trial);
  if (!(trial.cost < 1e-18)) return std::nullopt;
  std::optional<Candidate> member = finisher.accept(std::move(trial));
  return member && member->design.exact ? member : std::nullopt;
}

/// The member of the family nearest to a random start, and a better one further along.
std::vector<Candidate> members_from(const Problem& problem, const Finisher& finisher, Random& random) {
  Trial trial = random_start(problem, 4, random);
  if (!std::isfinite(trial.cost)) return {};
  refine(problem, {}, 15, trial);
  const std::optional<Candidate> nearest = settle(problem, finisher, trial);
  if (!nearest) return {};
  for (const double comfort : {0.02, 0.003}) refine(problem, {.comfort = comfort}, 25, trial);
  const std::optional<Candidate> better = settle(problem, finisher, trial);
  return better ? std::vector{*nearest, *better} : std::vector{*nearest};
}

void sort_by_merit(const Task& task, std::vector<Candidate>& members) {
  std::stable_sort(members.begin(), members.end(), [&](const Candidate& a, const Candidate& b) {
    return merit(a.design, task) > merit(b.design, task);
  });
}

/// Comfort only stands in for merit, which has corners. Random steps along the family climb the rest.
Candidate climbed(const Task& task, const Problem& problem, const Finisher& finisher, Candidate member,
                  Random& random) {
  double stride = 0.2;
  for (int step = 0; step < 40; ++step) {
    Trial trial = member.trial;
    for (std::size_t k = 2 * problem.pivots.size(); k <= arm_across; ++k)
      trial.shape[k] += random.uniform(-stride, stride);
    std::optional<Candidate> next = settle(problem, finisher, std::move(trial));
    const bool gained = next && merit(next->design, task) > merit(member.design, task);
    if (gained) member = std::move(*next);
    stride *= gained ? 1.2 : 0.88;
  }
  return member;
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
  sort_by_merit(task, members);
  std::vector<Candidate> best;
  choose_different(members, 4, best);
  context.parallel_for(best.size(), [&](std::size_t i) {
    Random random(context.seed(), most_heats * starts + i);
    best[i] = climbed(task, problem, finisher, best[i], random);
  });
  members.insert(members.end(), best.begin(), best.end());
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
      result.notes.insert(result.notes.begin(),
                          std::string("The search found no usable linkage that meets the task exactly") +
                              (options.constraints == Constraints{} ? "" : " within the constraints") +
                              ". These are the nearest usable designs that it found.");
    }
  } else {
    fitting::sort_by_merit(task, members);
    std::vector<fitting::Candidate> chosen;
    fitting::choose_different(members, options.max_designs, chosen);
    for (fitting::Candidate& member : chosen) result.designs.push_back(std::move(member.design));
  }
  for (std::size_t i = 0; i < result.designs.size(); ++i) result.designs[i].id = i + 1;
  return result;
}

}  // namespace couplet
