#include "synthesis/fit/near_misses.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace couplet::fitting {
namespace {

std::set<Bound> bounds_leant_on(const Problem& problem, const Trial& trial) {
  std::vector<Penalty> penalties;
  collect_penalties(problem, trial, {.limit = 1}, penalties);
  std::set<Bound> bounds;
  for (const Penalty& penalty : penalties) {
    const bool asked = penalty.bound != Bound::none && penalty.bound != Bound::extent &&
                       penalty.bound != Bound::travel && penalty.bound != Bound::detour;
    if (asked && penalty.value > -1e-3) bounds.insert(penalty.bound);
  }
  return bounds;
}

/// A compromise with one sort of limit let go; with Bound::none, all of them.
struct Easing {
  Bound bound = Bound::none;
  Trial trial;
  double excess = 0;  ///< Its cost with every limit in force.
};

Problem eased_problem(Problem problem, Bound bound) {
  if (bound == Bound::full_crank) problem.limits.full_crank = false;
  return problem;
}

/// Goes through the stages from `first` on. A fit has no exact answer to fall onto, so there the other limits
/// are stiffened instead.
void ease(const Problem& problem, bool exact, std::size_t first, Easing& easing, const Context& context) {
  using Stages = std::array<std::pair<double, double>, 3>;
  const Stages stages = exact ? Stages{{{2, 0.2}, {2, 0.02}, {2, 0}}} : Stages{{{20, 2}, {300, 2}, {1e4, 2}}};
  const Problem eased = eased_problem(problem, easing.bound);
  for (std::size_t k = first; k < stages.size() && (exact || easing.bound != Bound::none); ++k) {
    const auto [limit, weight] = stages[k];
    refine(eased,
           {.limit = easing.bound == Bound::none ? weight : limit, .eased = easing.bound, .ease = weight},
           {40, 0.05}, easing.trial, &context);
  }
  Trial held = easing.trial;
  refine(problem, {}, 0, held);
  easing.excess = exact && !(easing.trial.cost < 1e-14) ? HUGE_VAL : held.cost;
}

std::vector<Easing> easings_of(const Problem& problem, const Trial& compromise) {
  std::set<Bound> bounds = bounds_leant_on(problem, compromise);
  if (problem.limits.full_crank) bounds.insert(Bound::full_crank);
  if (!problem.scene->obstacles.empty() && !problem.scene->keep_outs.empty() &&
      (bounds.contains(Bound::obstacle) || bounds.contains(Bound::keep_out)))
    bounds.insert(Bound::solids);
  // Several limits may have to give at once.
  bounds.insert(Bound::none);
  std::vector<Easing> easings;
  easings.reserve(bounds.size());
  for (const Bound bound : bounds) easings.push_back({bound, compromise});
  return easings;
}

}  // namespace

Trial with_widest_transmission(Problem problem, double reached, Trial trial, const Context& context) {
  constexpr double precision = radians(0.3);
  double beyond = problem.limits.transmission;
  while (beyond - reached > precision) {
    problem.limits.transmission = std::min(reached + radians(8), (reached + beyond) / 2);
    Trial next = trial;
    refine(problem, {}, {60, 0.2}, next, &context);
    const bool holds = next.cost < 1e-18;
    (holds ? reached : beyond) = problem.limits.transmission;
    if (holds) trial = std::move(next);
  }
  return trial;
}

std::vector<Design> near_misses(const Problem& problem, const Finisher& finisher,
                                const std::vector<Trial>& compromises, bool exact, const Context& context) {
  const Problem rough = roughened(problem);
  std::vector<Easing> easings;
  for (const Trial& compromise : compromises)
    std::ranges::move(easings_of(rough, compromise), std::back_inserter(easings));
  context.parallel_for(easings.size(), [&](std::size_t i) { ease(rough, exact, 0, easings[i], context); });
  std::erase_if(easings, [](const Easing& easing) { return !std::isfinite(easing.excess); });
  std::ranges::stable_sort(easings, {}, &Easing::excess);

  // Only the least easing of each sort is judged.
  std::vector<std::optional<Design>> found(static_cast<std::size_t>(Bound::solids) + 1);
  context.parallel_for(found.size(), [&](std::size_t bound) {
    for (Easing& easing : easings) {
      if (static_cast<std::size_t>(easing.bound) != bound || found[bound]) continue;
      if (problem.scene->rough) ease(problem, exact, 1, easing, context);
      std::optional<Design> design =
          std::isfinite(easing.excess) ? finisher.design_of(easing.trial) : std::nullopt;
      if (design && (design->exact || !exact)) found[bound] = std::move(design);
    }
  });
  std::vector<Design> designs;
  for (std::optional<Design>& design : found) {
    if (design) designs.push_back(std::move(*design));
  }
  return designs;
}

}  // namespace couplet::fitting
