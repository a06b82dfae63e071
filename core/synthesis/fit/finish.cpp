#include "synthesis/fit/finish.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "synthesis/fit/detours.h"
#include "synthesis/fit/placing.h"
#include "synthesis/judge/misses.h"

namespace couplet::fitting {
namespace {

/// A design that misses the angles of poses must be this much better in squared error to be preferred...
constexpr double missed_angle_handicap = 10;
/// ... and is never preferred to one that meets them with an RMS error below this fraction of the task's
/// size.
constexpr double slight_miss = 0.003;

FourBar four_bar_of(const Task& task, const Problem& problem, const Trial& trial) {
  FourBar linkage{{problem.to_task(trial.pivot(0)), problem.to_task(trial.pivot(1))},
                  problem.scale * trial.shape[input_length],
                  problem.scale * trial.shape[coupler_length],
                  problem.scale * trial.shape[output_length],
                  problem.function ? Point() : trial.arm() / trial.shape[coupler_length]};
  const std::vector<Point> fixed = fixed_pivots(task, problem.scale);
  std::copy(fixed.begin(), fixed.end(), linkage.ground.begin());
  return linkage;
}

/// A pivot that rounding has left just outside a region of no width goes onto it.
void round_into(const Region& region, double rounding, FourBar& linkage) {
  for (Point& pivot : linkage.ground) {
    const Point inside = region.nearest(pivot);
    if (std::abs(inside - pivot) < rounding) pivot = inside;
  }
}

bool keeps_angles(const Problem& problem, const Design& design) {
  if (design.worst_angle_error <= met_angle_degrees || !problem.has_slack())
    return design.worst_angle_error <= met_angle_degrees;
  const auto miss = [&](const Goal& goal) {
    const auto [a, b] = design.positions[goal.position].joints;
    return std::arg(b - a) - *goal.turn;
  };
  const Goal& first = *std::ranges::min_element(
      problem.goals, {}, [](const Goal& goal) { return goal.turn ? goal.position : Goal::between; });
  return std::ranges::all_of(problem.goals, [&](const Goal& goal) {
    return !goal.turn ||
           std::abs(wrapped(miss(goal) - miss(first))) <= goal.slack + radians(met_angle_degrees);
  });
}

}  // namespace

bool Candidate::beats(const Candidate& other) const {
  return std::tuple(std::max(strain, 1.0), error) < std::tuple(std::max(other.strain, 1.0), other.error);
}

std::vector<Candidate> Finisher::finish(Trial trial, int steps) const {
  std::vector<Candidate> candidates;
  Weights weights{.limit = 10, .crank = 1000};
  refine(problem_, weights, steps, trial, context_);
  if (!std::isfinite(trial.cost)) return candidates;
  std::optional<Candidate> shared = meet_tolerances(weights, trial, steps / 4);
  if (shared) candidates.push_back(std::move(*shared));
  if (!problem_.has_poses() || (!candidates.empty() && candidates.front().design.exact)) return candidates;

  for (const double turn : {3.0, 30.0, 1000.0}) {
    weights.turn = turn;
    weights.limit = std::max(weights.limit, turn);
    refine(problem_, weights, steps / 2, trial, context_);
  }
  std::optional<Candidate> met = meet_tolerances(weights, trial, steps / 4);
  if (met && met->angles_met) candidates.push_back(std::move(*met));
  return candidates;
}

std::optional<Candidate> Finisher::tighten(const Problem& problem, Weights weights, Trial trial,
                                           int steps) const {
  const Scene& scene = *problem.scene;
  for (; weights.limit < 2e5; weights.limit *= 10) {
    // Judging the way costs as much as a hundred steps.
    if (!scene.can_collide() || keeps_limits(problem, trial, 0.1 * scene.touch)) {
      if (std::optional<Candidate> candidate = accept(trial)) return candidate;
      if (scene.can_collide() && keeps_limits(problem, trial)) {
        // The pieces stand for the outlines only nearly, so what they allow may be too much.
        refine(with_overlap(problem, 0), weights, steps, trial, context_);
        return accept(trial);
      }
    }
    Weights stiffer = weights;
    stiffer.limit *= 10;
    refine(problem, stiffer, steps, trial, context_);
  }
  return std::nullopt;
}

/// Lawson's reweighting leads from least squares towards the least worst ratio, and stops once that is 1.
std::optional<Candidate> Finisher::meet_tolerances(const Weights& weights, const Trial& trial,
                                                   int steps) const {
  std::optional<Candidate> best = tighten(problem_, weights, trial, steps);
  if (!best || best->strain <= 1) return best;
  std::optional<Candidate> latest = best;
  Problem reweighted = problem_;
  for (int round = 0; round < steps && latest && best->strain > 1; ++round) {
    if (round >= 4 && best->strain > 10 && latest->strain > 0.9 * best->strain && round % 4 == 0) break;
    double heaviest = 0;
    for (std::size_t i = 0; i < reweighted.goals.size(); ++i) {
      Goal& goal = reweighted.goals[i];
      goal.weight *= std::sqrt(std::max(latest->strains[i] / latest->strain, 0.1));
      heaviest = std::max(heaviest, goal.weight);
    }
    for (Goal& goal : reweighted.goals) goal.weight = std::max(goal.weight / heaviest, 1e-5);
    Trial next = latest->trial;
    refine(reweighted, weights, 8, next, context_);
    latest = tighten(reweighted, weights, next, 8);
    if (latest && latest->beats(*best) && (latest->angles_met || !best->angles_met)) best = latest;
  }
  return best;
}

/// Stiff residuals leave tiny errors in angles. Each position's own input angle can take them up.
void Finisher::snap_angles(Trial& trial) const {
  const Kinematics kinematics(trial);
  std::vector<double>& angles = trial.angles;
  for (std::size_t i = 0; i < angles.size(); ++i) {
    const Goal& goal = problem_.goals[i];
    if (goal.crank) {
      angles[i] -= trial.direction * kinematics.crank_miss(angles[i], *goal.crank).value;
      continue;
    }
    for (int step = 0; goal.turn && goal.slack == 0 && step < 2; ++step) {
      const std::optional<TrialStance> stance = kinematics.stand(angles[i]);
      if (!stance) break;
      const Residual miss = kinematics.coupler_miss(*stance, *goal.turn);
      if (std::abs(miss.value) > 1e-12 && std::abs(miss.value) < 1e-3 * std::abs(miss.along)) {
        angles[i] -= miss.value / miss.along;
      }
    }
  }
  // Pooled positions, and the ends of a closed path, must differ by more than rounding to count as in order.
  const double gap = 1e-9 + 1e-14 * std::abs(problem_.origin) / (problem_.scale * trial.shape[input_length]);
  for (std::size_t i = 1; i < angles.size(); ++i) angles[i] = std::max(angles[i], angles[i - 1] + gap);
  double ceiling = angles.front() + full_turn - 2e-8;
  for (std::size_t i = angles.size(); i-- > 1;) ceiling = angles[i] = std::min(angles[i], ceiling - gap);
}

std::optional<Design> Finisher::design_of(Trial trial) const {
  snap_angles(trial);
  const Kinematics kinematics(trial);
  FourBar linkage = four_bar_of(task_, problem_, trial);
  if (constraints_.pivot_region) round_into(*constraints_.pivot_region, 1e-9 * linkage.longest(), linkage);
  if (!can_be_assembled(linkage)) return std::nullopt;
  std::vector<Configuration> positions(task_.positions.size());
  for (std::size_t i = 0; i < trial.angles.size(); ++i) {
    if (problem_.goals[i].position == Goal::between) continue;
    const std::optional<TrialStance> stance = kinematics.stand(trial.angles[i]);
    if (!stance) return std::nullopt;
    const auto [a, b] = kinematics.configuration(*stance).joints;
    positions[problem_.goals[i].position] = linkage.with_joints(problem_.to_task(a), problem_.to_task(b));
  }
  Design design = make_design(task_, linkage, std::move(positions), constraints_);
  if (design.judgement.drives[0].defect != Defect::none || !stands_as_given(design)) return std::nullopt;
  return design;
}

bool Finisher::stands_as_given(const Design& design) const {
  constexpr double rounding = 1e-8;
  const Configuration& first = design.positions.front();
  const std::array joints = {problem_.from_task(first.joints[0]), problem_.from_task(first.joints[1])};
  const bool exchanged = joints_are_exchanged(problem_.joints, joints);
  for (std::size_t k = 0; k < problem_.joints.size(); ++k) {
    if (std::abs(problem_.joints[k] - joints[exchanged ? 1 - k : k]) > rounding) return false;
  }
  return !problem_.start_angle ||
         std::abs(wrapped(std::arg(first.joints[0] - design.four_bar.ground[0]) - *problem_.start_angle)) <=
             rounding;
}

std::optional<Candidate> Finisher::accept(Trial trial) const {
  if (!std::isfinite(trial.cost)) return std::nullopt;
  std::optional<Design> design = design_of(trial);
  if (!design || design->shortest < 0.5 * problem_.limits.min_length * problem_.scale ||
      design->judgement.drives[0].least_transmission < 0.99 * problem_.limits.transmission ||
      !broken_constraints(*design, constraints_).empty()) {
    return std::nullopt;
  }
  const auto [a, b] = design->positions.front().joints;
  const Corners corners = {trial.pivot(0), problem_.from_task(a), problem_.from_task(b), trial.pivot(1)};
  Candidate candidate{std::move(*design), std::move(trial), corners};
  measure(candidate);
  candidate.design.binding = binding(candidate);
  return candidate;
}

void Finisher::measure(Candidate& candidate) const {
  const Design& design = candidate.design;
  const Kinematics kinematics(candidate.trial);
  const double rounding = problem_.function ? met_angle_degrees : 1e-8 * problem_.scale;
  double importance = 0;
  for (std::size_t i = 0; i < problem_.goals.size(); ++i) {
    const Goal& goal = problem_.goals[i];
    const auto between = [&] {
      const Point point =
          kinematics.configuration(kinematics.stand(candidate.trial.angles[i]).value_or(TrialStance{})).point;
      return problem_.scale * std::abs(point - goal.point);
    };
    const double miss = goal.position == Goal::between ? between() : design.misses[goal.position];
    importance += goal.importance;
    candidate.error += goal.importance * miss * miss;
    candidate.strains.push_back(goal.tolerance ? miss / std::max(*goal.tolerance, rounding) : 0);
  }
  candidate.strain = design.exact && !task_.straight ? 0 : std::ranges::max(candidate.strains);
  candidate.angles_met = keeps_angles(problem_, design);
  if (!candidate.angles_met) {
    const double arc = Weights().turn * problem_.scale * radians(design.worst_angle_error);
    candidate.error = missed_angle_handicap * (candidate.error + arc * arc * importance / 2) +
                      std::pow(slight_miss * problem_.scale, 2) * importance;
  }
  const double handicap = detour_handicap(problem_, candidate.trial);
  candidate.makes_detour = handicap > 1;
  candidate.error *= handicap;
}

std::vector<Constraint> Finisher::binding(const Candidate& candidate) const {
  if (candidate.design.exact) return {};
  std::vector<Penalty> penalties;
  collect_penalties(problem_, candidate.trial, {.limit = 1}, penalties);
  const auto leans_on = [&](Bound bound) {
    return std::any_of(penalties.begin(), penalties.end(), [&](const Penalty& penalty) {
      return penalty.bound == bound && penalty.value > -1e-4;
    });
  };
  const Design& design = candidate.design;
  const bool asked = constraints_.min_transmission
                         ? *constraints_.min_transmission >= degrees(least_transmission)
                         : constraints_.buildable;
  // The limit is on the first link, and the design may be shown driven at the other, far from any dead point.
  const bool transmission =
      leans_on(Bound::transmission) && design.transmission() < problem_.limits.transmission + radians(0.5);
  const bool near_dead_point = design.drive().least_transmission < least_transmission + radians(0.5);
  std::vector<Constraint> found;
  if (transmission && !asked && near_dead_point) found.push_back(Constraint::usable);
  if (leans_on(Bound::full_crank)) found.push_back(Constraint::full_crank);
  if (leans_on(Bound::max_length) &&
      (constraints_.max_length || (constraints_.buildable && !problem_.function)))
    found.push_back(Constraint::max_length);
  if (transmission && asked) found.push_back(Constraint::min_transmission);
  if (leans_on(Bound::region)) found.push_back(Constraint::pivot_region);
  if (candidate.strain > 1) found.push_back(Constraint::tolerance);
  for (const auto& [bound, constraint] : {std::pair{Bound::min_length, Constraint::min_length},
                                          {Bound::reach, Constraint::max_reach},
                                          {Bound::joint_region, Constraint::joint_region},
                                          {Bound::obstacle, Constraint::obstacle},
                                          {Bound::keep_out, Constraint::keep_out}}) {
    if (leans_on(bound)) found.push_back(constraint);
  }
  return found;
}

bool differs_clearly(const Candidate& candidate, const std::vector<Candidate>& others) {
  constexpr double clear_difference = 0.25;
  return std::ranges::all_of(others, [&](const Candidate& other) {
    return differ(candidate.corners, other.corners, clear_difference);
  });
}

void choose_different(const std::vector<Candidate>& candidates, std::size_t count,
                      std::vector<Candidate>& chosen) {
  for (const Candidate& candidate : candidates) {
    if (chosen.size() < count && differs_clearly(candidate, chosen)) chosen.push_back(candidate);
  }
}

std::vector<Design> numbered_designs(std::vector<Candidate> candidates) {
  std::vector<Design> designs;
  for (Candidate& candidate : candidates) {
    candidate.design.id = designs.size() + 1;
    designs.push_back(std::move(candidate.design));
  }
  return designs;
}

}  // namespace couplet::fitting
