#include "synthesis/design.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "synthesis/jobs/motor.h"
#include "synthesis/judge/limits.h"
#include "synthesis/judge/verdict.h"

namespace couplet {
namespace {

int best_driver(const Task& task, const Judgement& judgement, const Constraints& constraints) {
  if (needs_full_crank(task, constraints) || task.start_angle ||
      task.count_with(&TaskPosition::input_angle) > 1)
    return 0;
  const double enough =
      constraints.min_transmission.value_or(constraints.buildable ? buildable_transmission : 0);
  const auto drawbacks = [&](const Drive& drive) {
    return std::tuple(drive.defect, degrees(drive.least_transmission) < enough - 1e-9,
                      !drive.range.full_turn(), -drive.least_transmission);
  };
  return drawbacks(judgement.drives[1]) < drawbacks(judgement.drives[0]) ? 1 : 0;
}

Design with_verdict(const Task& task, Design design, const Constraints& constraints) {
  if (design.usable() && needs_way(task)) {
    const Way way = four_bar_way(design);
    pass_verdict(task, constraints, &way, design);
  } else {
    pass_verdict(task, constraints, nullptr, design);
  }
  return design;
}

/// Between two positions, a crank may avoid a collision or a poor angle by going the long way.
Design by_better_way(const Task& task, Design design, const Constraints& constraints) {
  Design shorter = with_verdict(task, design, constraints);
  if (broken_constraints(shorter, constraints).empty()) return shorter;
  const bool reversed = design.driver == 1;
  const Configuration first = design.positions[design.drive().sequence.front()];
  design.judgement.drives[design.driver] =
      other_way_round(reversed ? swapped(design.four_bar) : design.four_bar,
                      reversed ? swapped(first) : first, design.drive());
  Design longer = with_verdict(task, std::move(design), constraints);
  return broken_constraints(longer, constraints).empty() ? longer : shorter;
}

/// What a design's size is compared with.
double natural_size(const Design& design, const Task& task) {
  if (task.traces_point()) return task.size();
  if (!design.placed) return design.four_bar.ground_length();
  double ground = 0;
  for (const JointPair& pair : joint_pairs(design.placed->mechanism)) {
    if (pair.link == Mechanism::ground) ground = std::max(ground, pair.length);
  }
  return ground > 0 ? ground : design.shortest;
}

}  // namespace

Region Region::around(std::span<const Point> points) {
  Region box{points[0], points[0]};
  for (const Point point : points) {
    box.low = {std::min(box.low.real(), point.real()), std::min(box.low.imag(), point.imag())};
    box.high = {std::max(box.high.real(), point.real()), std::max(box.high.imag(), point.imag())};
  }
  return box;
}

const char* name(Constraint constraint) {
  constexpr std::array names = {"usable",       "full-crank", "max-length", "min-transmission",
                                "pivot-region", "tolerance",  "min-length", "max-reach",
                                "joint-region", "obstacle",   "keep-out"};
  return names.at(static_cast<std::size_t>(constraint));
}

Design make_design(const Task& task, const FourBar& four_bar, std::vector<Configuration> positions,
                   const Constraints& constraints) {
  ensure(!positions.empty() && (task.swing || positions.size() == task.positions.size()),
         "a design stands in every position");
  Design design;
  design.four_bar = four_bar;
  design.positions = std::move(positions);
  design.traces_point = task.traces_point();
  design.judgement = judge(four_bar, design.positions, constraints.any_order);
  design.driver = best_driver(task, design.judgement, constraints);
  const bool has_two_ways = task.positions.size() == 2 && design.usable() && design.drive().range.full_turn();
  return (has_two_ways ? by_better_way : with_verdict)(task, std::move(design), constraints);
}

Design rejudged(const Task& task, const Design& design, const Constraints& constraints) {
  if (has_motor(design)) return with_motor_judged(task, design, *design.placed, constraints);
  Design anew = design.placed ? make_design(task, design.kind, *design.placed, constraints)
                              : make_design(task, design.four_bar, design.positions, constraints);
  anew.id = design.id;
  anew.certified = design.certified;
  anew.binding = design.binding;
  anew.cognate_ids = design.cognate_ids;
  return anew;
}

double merit(const Design& design, const Task& task) {
  const double extent = std::max(design.placed ? design.longest : design.four_bar.longest(), design.reach);
  const double shortest = design.placed ? design.shortest : design.four_bar.shortest();
  // No factor reaches 0 and none is flat, so each still orders designs that tie in the others.
  const double transmission = 0.05 + 0.95 * std::sin(design.transmission());
  const double proportion = extent > 0 ? std::tanh(5 * shortest / extent) : 1;
  const double compactness = extent > 0 ? 1 / std::hypot(1.0, extent / (3 * natural_size(design, task))) : 1;
  return transmission * proportion * compactness * (design.drive().range.full_turn() ? 1 : 0.8);
}

void rank(std::vector<Design>& designs, const Task& task) {
  std::vector<std::tuple<Defect, bool, double, std::size_t>> keys;
  keys.reserve(designs.size());
  for (const Design& design : designs)
    keys.emplace_back(design.drive().defect, design.endless, -merit(design, task), keys.size());
  std::ranges::sort(keys);
  std::vector<Design> ranked;
  ranked.reserve(designs.size());
  for (const auto& key : keys) ranked.push_back(std::move(designs[std::get<3>(key)]));
  designs = std::move(ranked);
}

}  // namespace couplet
