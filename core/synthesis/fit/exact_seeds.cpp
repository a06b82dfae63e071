#include "synthesis/fit/exact_seeds.h"

#include <algorithm>

#include "synthesis/exact/quick.h"

namespace couplet::fitting {
namespace {

constexpr std::size_t subset_size = 5;

/// The first goal, the last, and one from each third of those between; in the frame of the problem.
Problem random_subset(const Problem& problem, Random& random) {
  Problem subset = problem;
  subset.origin = 0;
  subset.scale = 1;
  subset.goals = {problem.goals.front()};
  const auto inner = static_cast<std::int64_t>(problem.goals.size()) - 2;
  for (std::int64_t third = 0; third < 3; ++third) {
    subset.goals.push_back(problem.goals[random.integer(1 + third * inner / 3, (third + 1) * inner / 3)]);
  }
  subset.goals.push_back(problem.goals.back());
  for (std::size_t k = 0; k < subset_size; ++k) subset.goals[k].position = k;
  return subset;
}

Task exact_task(const Problem& subset, const Trial& guide, Random& random) {
  const auto all_have = [&](std::optional<double> Goal::*angle) {
    return subset.pivots.empty() && std::all_of(subset.goals.begin(), subset.goals.end(),
                                                [&](const Goal& goal) { return goal.*angle; });
  };
  const bool poses = all_have(&Goal::turn);
  const bool timed = !poses && all_have(&Goal::crank);
  Task task;
  for (const Goal& goal : subset.goals) {
    TaskPosition& position = task.positions.emplace_back(TaskPosition{goal.point});
    if (poses) position.coupler_angle = degrees(*goal.turn);
    if (timed || subset.function) position.input_angle = degrees(*goal.crank);
    if (subset.function) position.output_angle = degrees(*goal.turn);
  }
  if (poses || timed || subset.function) return task;
  for (const Point pivot : subset.pivots) task.pivots.push_back({pivot});
  while (task.pivots.size() < 2) {
    const Point nudge = random.uniform(0, 0.3) * random.on_unit_circle();
    task.pivots.push_back({guide.pivot(static_cast<int>(task.pivots.size())) + nudge});
  }
  return task;
}

}  // namespace

void add_both_drives(const Problem& problem, const PlacedLinkage& linkage, std::vector<Trial>& trials) {
  trials.push_back(trial_from(problem, linkage.four_bar, linkage.positions));
  if (!problem.pivots.empty()) return;
  std::vector<Configuration> exchanged;
  exchanged.reserve(linkage.positions.size());
  for (const Configuration& position : linkage.positions) exchanged.push_back(swapped(position));
  trials.push_back(trial_from(problem, swapped(linkage.four_bar), exchanged));
}

std::vector<Trial> cognate_trials(const Problem& problem, const Trial& trial) {
  if (!problem.pivots.empty() || problem.has_poses()) return {};
  Problem own = problem;
  own.origin = 0;
  own.scale = 1;
  const Kinematics kinematics(trial);
  std::vector<Configuration> positions;
  for (Goal& goal : own.goals) {
    goal.position = positions.size();
    const std::optional<TrialStance> stance = kinematics.stand(trial.angles[goal.position]);
    if (!stance) return {};
    positions.push_back(kinematics.configuration(*stance));
  }
  const FourBar linkage = FourBar::through({trial.pivot(0), trial.pivot(1)}, positions.front());
  std::vector<Trial> trials;
  add_both_drives(own, {linkage, positions}, trials);
  trials.erase(trials.begin());
  if (const auto pair = cognates(linkage, positions)) {
    for (const PlacedLinkage& cognate : *pair) add_both_drives(own, cognate, trials);
  }
  for (Trial& other : trials) other.leash = trial.leash;
  return trials;
}

std::vector<Trial> exact_seeds(const Problem& problem, const Trial& guide, Random& random,
                               const Context& context) {
  if (problem.goals.size() < subset_size) return {};
  const Problem subset = random_subset(problem, random);
  std::vector<Trial> seeds;
  for (const PlacedLinkage& linkage : quick_real_solutions(exact_task(subset, guide, random), context)) {
    const Judgement judgement = judge(linkage.four_bar, linkage.positions);
    if (judgement.drives[0].defect == Defect::none || judgement.drives[1].defect == Defect::none) {
      add_both_drives(subset, linkage, seeds);
    }
  }
  for (Trial& seed : seeds) seed = carried_over(subset, problem, seed);
  return seeds;
}

}  // namespace couplet::fitting
