#include "synthesis/judge/verdict.h"

#include <algorithm>
#include <cmath>

#include "synthesis/design_mechanism.h"
#include "synthesis/judge/limits.h"
#include "synthesis/judge/misses.h"
#include "synthesis/judge/surroundings.h"
#include "synthesis/judge/wording.h"

namespace couplet {
namespace {

constexpr double length_rounding = 1 + 1e-12;

std::string link_of_length(const Design& design, double length) {
  if (design.placed) {
    const Mechanism& mechanism = design.placed->mechanism;
    const std::vector<JointPair> pairs = joint_pairs(mechanism);
    const auto pair = std::ranges::find(pairs, length, &JointPair::length);
    return pair == pairs.end() ? "a link" : link_words(mechanism.links[pair->link].name);
  }
  const FourBar& bar = design.four_bar;
  return link_words(length == bar.coupler  ? "coupler"
                    : length == bar.input  ? "input"
                    : length == bar.output ? "output"
                                           : "ground");
}

/// The ground pivot that lies furthest outside a rectangle, if any does.
std::optional<Contact> pivot_outside(const Design& design, const Region& region) {
  std::optional<Contact> furthest;
  const auto look = [&](Point pivot) {
    const double distance = std::abs(pivot - region.nearest(pivot));
    if (distance > (furthest ? furthest->clearance : 0)) furthest = Contact{distance, pivot, {}};
  };
  if (!design.placed) {
    std::ranges::for_each(design.four_bar.ground, look);
    return furthest;
  }
  const Mechanism& mechanism = design.placed->mechanism;
  const std::vector<bool> joints = mechanism.joints();
  for (const PointIndex point : mechanism.links[Mechanism::ground].points) {
    if (joints[point]) look(mechanism.points[point].place);
  }
  return furthest;
}

bool transmits_too_little(const Design& design, const DesignLimits& limits) {
  const Drive& drive = design.drive();
  const double least = limits.full_crank ? drive.turn_transmission.value_or(drive.least_transmission)
                                         : drive.least_transmission;
  return least < limits.transmission - 1e-11;
}

void add_flaw(Design& design, Constraint constraint, std::string text, double amount = 0) {
  design.flaws.push_back({.constraint = constraint, .text = std::move(text), .amount = amount});
}

void add_motion_flaws(const DesignLimits& limits, Design& design) {
  constexpr std::array defects = {"", "out of order", "jams on the way", "must be taken apart"};
  constexpr double nearly_locked = 15;
  if (design.endless && design.drive().defect == Defect::none)
    return add_flaw(design, Constraint::usable, "a link is all but endless", design.longest);
  if (!design.usable())
    return add_flaw(design, Constraint::usable, defects.at(static_cast<std::size_t>(design.drive().defect)));
  if (limits.full_crank && !design.drive().range.full_turn())
    add_flaw(design, Constraint::full_crank, "cannot turn fully");
  if (!transmits_too_little(design, limits)) return;
  const double angle = degrees(design.transmission());
  add_flaw(design, Constraint::min_transmission,
           (angle < nearly_locked ? "nearly locks at " : "transmission only ") + brief_angle(angle), angle);
}

void add_length_flaws(const DesignLimits& limits, Design& design) {
  if (design.shortest * length_rounding < limits.least_length(design.longest)) {
    add_flaw(design, Constraint::min_length,
             link_of_length(design, design.shortest) + " only " + brief(design.shortest), design.shortest);
  }
  if (design.longest > limits.max_length * length_rounding) {
    add_flaw(design, Constraint::max_length,
             link_of_length(design, design.longest) + " as long as " + brief(design.longest), design.longest);
  }
  if (design.reach > limits.max_reach * length_rounding) {
    add_flaw(design, Constraint::max_reach, "traced point overhangs by " + brief(design.reach), design.reach);
  }
}

void measure_way(const Task& task, const Mechanism& mechanism, const Way& way, Design& design) {
  if (task.swing && way.period > 0) design.swing = measure_swing(task.swing->output, mechanism, way);
  if (is_stroke(task)) design.straightness = straightness(task, mechanism, way);
  const double end = design.whole_turn && way.period > 0 ? way.from + way.period : way.to;
  design.flaws = collision_flaws(task, mechanism, way.stance_at, way.from, end);
}

void measure_lengths(Design& design) {
  if (!design.placed) {
    const FourBar& bar = design.four_bar;
    std::tie(design.shortest, design.longest) =
        std::minmax({bar.ground_length(), bar.input, bar.coupler, bar.output});
    const double share =
        std::sqrt(std::max(std::norm(bar.coupler_point), std::norm(bar.coupler_point - 1.0)));
    design.reach = design.traces_point ? share * bar.coupler : 0;
    return;
  }
  const Mechanism& mechanism = design.placed->mechanism;
  if (const std::vector<JointPair> pairs = joint_pairs(mechanism); !pairs.empty()) {
    const auto [shortest, longest] = std::ranges::minmax(pairs, {}, &JointPair::length);
    design.shortest = shortest.length;
    design.longest = longest.length;
  }
  if (!design.traces_point) return;
  const PointIndex traced = mechanism.trace.at(0);
  const std::vector<bool> joints = mechanism.joints();
  for (const PointIndex point : mechanism.links[mechanism.holders()[traced].at(0)].points) {
    if (joints[point])
      design.reach =
          std::max(design.reach, std::abs(mechanism.points[point].place - mechanism.points[traced].place));
  }
}

}  // namespace

void pass_verdict(const Task& task, const Constraints& constraints, const Way* way, Design& design) {
  design.task_diameter = task.diameter();
  design.whole_turn = needs_full_crank(task, constraints);
  measure_lengths(design);
  design.endless =
      !design.placed &&
      design.longest > endless_ratio * (design.traces_point ? task.size() : design.four_bar.ground_length());
  Constraints strict = constraints;
  strict.buildable = true;
  const DesignLimits limits = design_limits(design, strict);

  std::vector<Flaw> outside;
  if (way != nullptr || !task.shapes.empty()) {
    const Mechanism mechanism = design.placed ? design.placed->mechanism : placed_mechanism(design).mechanism;
    if (way != nullptr) measure_way(task, mechanism, *way, design);
    outside = region_flaws(task, mechanism);
  }
  add_motion_flaws(limits, design);
  std::ranges::move(outside, std::back_inserter(design.flaws));
  if (const auto pivot =
          constraints.pivot_region ? pivot_outside(design, *constraints.pivot_region) : std::nullopt) {
    design.flaws.push_back({Constraint::pivot_region,
                            "a pivot outside its rectangle by " + brief(pivot->clearance),
                            pivot->place,
                            {},
                            pivot->clearance});
  }
  // Proportions are the least of a defective design's troubles.
  if (design.usable()) add_length_flaws(limits, design);
  design.buildable = design.flaws.empty();
  measure_errors(task, design);
}

std::vector<Constraint> broken_constraints(const Design& design, const Constraints& constraints) {
  const DesignLimits limits = design_limits(design, constraints);
  const double longest = design.placed ? design.longest : design.four_bar.longest();
  const auto flawed = [&](Constraint constraint) {
    return std::ranges::find(design.flaws, constraint, &Flaw::constraint) != design.flaws.end();
  };
  std::vector<Constraint> broken;
  const auto check = [&](Constraint constraint, bool breaks) {
    if (breaks) broken.push_back(constraint);
  };
  check(Constraint::usable, limits.usable && !design.usable());
  check(Constraint::full_crank, limits.full_crank && !design.judgement.drives[0].range.full_turn());
  check(Constraint::max_length, longest > limits.max_length * length_rounding);
  check(Constraint::min_transmission, transmits_too_little(design, limits));
  check(Constraint::pivot_region,
        flawed(Constraint::pivot_region) ||
            (constraints.pivot_region && pivot_outside(design, *constraints.pivot_region)));
  check(Constraint::min_length, design.shortest * length_rounding < limits.least_length(longest));
  check(Constraint::max_reach, design.reach > limits.max_reach * length_rounding);
  for (const Constraint shape : {Constraint::joint_region, Constraint::obstacle, Constraint::keep_out})
    check(shape, flawed(shape));
  return broken;
}

}  // namespace couplet
