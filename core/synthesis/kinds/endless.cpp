#include "synthesis/kinds/endless.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "synthesis/exact/four_bar/far_linkages.h"
#include "synthesis/judge/limits.h"
#include "synthesis/kinds/conditions.h"
#include "synthesis/kinds/kinds.h"
#include "synthesis/kinds/slider_mechanism.h"
#include "synthesis/kinds/sliders/slider_problem.h"

namespace couplet {
namespace {

constexpr double nearly_endless_ratio = 100;

struct FarEnd {
  MechanismKind kind = MechanismKind::slider_crank;  ///< A far pivot; for a far joint, the inverted slider.
  std::size_t link = 0;
  double ratio = 0;
};

FarEnd farthest_end(const PlacedLinkage& linkage, const Task& task) {
  const Configuration& first = linkage.positions.front();
  const auto distance = [&](Point place) { return std::abs(place - first.point); };
  FarEnd farthest;
  for (const std::size_t link : {0, 1}) {
    const double pivot = distance(linkage.four_bar.ground[link]);
    const double joint = distance(first.joints[link]);
    const double rest =
        std::max({task.size(), std::min(pivot, joint), distance(linkage.four_bar.ground[1 - link]),
                  distance(first.joints[1 - link])});
    const bool is_input = link == 0 && task.count_with(&TaskPosition::input_angle) > 1;
    if (is_input || std::max(pivot, joint) / rest <= farthest.ratio) continue;
    farthest = {pivot > joint ? MechanismKind::slider_crank : MechanismKind::inverted_slider, link,
                std::max(pivot, joint) / rest};
  }
  return farthest;
}

/// The rod's turn about its joint A, now at `joint`, that keeps the slide closed and is nearest to `turn`.
Point closing_turn(const SliderShape& shape, MechanismKind kind, Point joint, Point turn) {
  const Point along = shape.direction / std::abs(shape.direction);
  const bool inverted = kind == MechanismKind::inverted_slider;
  // An arm, seen along the slide, must end at a given offset from it.
  const Point arm = (shape.sliding - (inverted ? joint : shape.joint)) / along;
  const double offset = ((shape.sliding - (inverted ? shape.joint : joint)) / along).imag();
  const double run = std::sqrt(std::max(std::norm(arm) - offset * offset, 0.0));
  const Point closed = Point(std::copysign(run, (inverted ? arm / turn : arm * turn).real()), offset) / arm;
  return (inverted ? std::conj(closed) : closed) / std::abs(closed);
}

PlacedMechanism slider_for(const PlacedLinkage& linkage, const FarEnd& end) {
  const Configuration& first = linkage.positions.front();
  const std::size_t crank = 1 - end.link;
  const Point pivot = linkage.four_bar.ground[end.link];
  const bool inverted = end.kind == MechanismKind::inverted_slider;
  const SliderShape shape = {linkage.four_bar.ground[crank], first.joints[crank],
                             inverted ? pivot : first.joints[end.link],
                             Point(0, 1) * (pivot - first.joints[end.link])};
  std::vector<RodPose> poses = {{first.point}};
  for (const Configuration& position : std::span(linkage.positions).subspan(1)) {
    const Point joint = position.joints[crank];
    const Point turn =
        closing_turn(shape, end.kind, joint,
                     (position.joints[1] - position.joints[0]) / (first.joints[1] - first.joints[0]));
    poses.push_back({joint + turn * (first.point - shape.joint), turn});
  }
  return inverted ? inverted_slider(shape, poses) : slider_crank(shape, poses);
}

/// Adds the stance in which the slider comes nearest to this point, among those of its crank that reach it.
void add_stance_near(Point point, MechanismKind kind, PlacedMechanism& placed) {
  const Stance drawn = placed.mechanism.drawn();
  const SliderShape shape = {drawn[0], drawn[1], drawn[2], drawn[4] - drawn[3]};
  const Point arm = drawn[5] - shape.joint;
  const Point span = point - shape.pivot;
  const double crank = std::abs(shape.joint - shape.pivot);
  const double cosine = (crank * crank + std::norm(span) - std::norm(arm)) / (2 * crank * std::abs(span));
  std::vector<RodPose> both;
  for (const double side : {1.0, -1.0}) {
    const Point joint =
        shape.pivot + std::polar(crank, std::arg(span) + side * std::acos(std::clamp(cosine, -1.0, 1.0)));
    const Point turn = closing_turn(shape, kind, joint, (point - joint) / arm);
    both.push_back({joint + turn * arm, turn});
  }
  const std::array poses = {RodPose{drawn[5]}, std::ranges::min(both, {}, [&](const RodPose& pose) {
                              return std::abs(pose.point - point);
                            })};
  Stance stance =
      (kind == MechanismKind::inverted_slider ? inverted_slider(shape, poses) : slider_crank(shape, poses))
          .stances[1];
  placed.stances.push_back(std::move(stance));
}

void advise(MechanismKind kind, const std::string& finding, const SynthesisOptions& options,
            SynthesisResult& result) {
  if (std::ranges::count(result.advice, kind, &Advice::mechanism) > 0) return;
  result.advice.push_back(
      {fmt::format("{}: try {}", finding, with_article(kind)), options.constraints, options.tolerance, kind});
}

/// Adds the slider that the linkage is, if a pin lies far enough off and it is not there yet.
void add_slider(const Task& task, const PlacedLinkage& linkage, const Constraints& constraints,
                std::vector<Design>& sliders) {
  const FarEnd end = farthest_end(linkage, task);
  if (!(end.ratio > endless_ratio)) return;
  PlacedMechanism placed = slider_for(linkage, end);
  const auto is_the_same = [&](const Design& other) {
    const auto is_near = [&](Point own, Point known) {
      return std::abs(own - known) < 1e-5 * (task.size() + std::abs(own - task.positions[0].point));
    };
    // The slide may run either way, so its ends S and T are left out.
    constexpr std::size_t pins = 3;
    return other.kind == end.kind &&
           std::ranges::equal(std::span(placed.stances[0]).first(pins),
                              std::span(other.placed->stances[0]).first(pins), is_near);
  };
  if (!can_be_drawn(placed) || std::ranges::any_of(sliders, is_the_same)) return;
  Design slider = make_design(task, end.kind, std::move(placed), constraints);
  // Two solutions may pass for a pair and be none.
  if (slider.worst_error < 100 / endless_ratio * task.size()) sliders.push_back(std::move(slider));
}

}  // namespace

std::vector<Design> sliders_but_for_one(const Task& task, const SynthesisOptions& options,
                                        const Context& context) {
  const MechanismKind kind = options.mechanism;
  if (!task.traces_point() || condition_count(task, kind) != exact_condition_count(task, kind) + 1) return {};
  Task eased = task;
  const auto angle = task.count_with(&TaskPosition::input_angle) > 1 ? &TaskPosition::input_angle
                                                                     : &TaskPosition::coupler_angle;
  if (task.count_with(angle) > 1) {
    const auto has_angle = [&](const TaskPosition& position) { return (position.*angle).has_value(); };
    TaskPosition& last = *std::find_if(eased.positions.rbegin(), eased.positions.rend(), has_angle);
    (last.*angle).reset();
  } else {
    eased.positions.pop_back();
  }
  if (!can_enumerate(eased, kind)) return {};

  const auto problem = slider_problem(eased, kind);
  std::vector<Design> designs;
  for (const FoundSolution& found :
       solve_by_paths(problem->equations(), problem->parameters(), nullptr, {.thorough = false}, context)
           .solutions) {
    if (!found.real) continue;
    PlacedMechanism placed = problem->mechanism(found.x);
    if (eased.positions.size() < task.positions.size())
      add_stance_near(task.positions.back().point, kind, placed);
    if (can_be_drawn(placed))
      designs.push_back(make_design(task, kind, std::move(placed), options.constraints));
  }
  std::ranges::stable_sort(designs, {}, [&](const Design& design) {
    return design.worst_error / task.size() + radians(design.worst_angle_error);
  });
  return designs;
}

void offer_sliders(const Task& task, const SynthesisOptions& options, SynthesisResult& result) {
  if (!task.traces_point()) return;
  if (result.warm_start) {
    for (const PlacedLinkage& linkage : far_linkages(task, *result.warm_start))
      add_slider(task, linkage, options.constraints, result.sliders);
  }
  std::vector<MechanismKind> nearly;
  for (const Design& design : result.linkages) {
    if (design.placed || !(design.longest > nearly_endless_ratio / 2 * task.size())) continue;
    const PlacedLinkage linkage = {design.four_bar, design.positions};
    const FarEnd end = farthest_end(linkage, task);
    if (end.ratio > nearly_endless_ratio && design.usable()) nearly.push_back(end.kind);
    add_slider(task, linkage, options.constraints, result.sliders);
  }

  std::erase_if(result.sliders, [&](const Design& slider) {
    return !broken_constraints(slider, options.constraints).empty();
  });
  rank(result.sliders, task);
  for (std::size_t i = 0; i < result.sliders.size(); ++i) {
    Design& slider = result.sliders[i];
    slider.id = i + 1;
    if (slider.usable())
      advise(slider.kind, "A usable solution has a pivot or a joint at infinity, which makes a slide",
             options, result);
  }
  for (const MechanismKind kind : nearly)
    advise(kind, "A usable linkage has a link so long that it is nearly a slide", options, result);
  if (!result.sliders.empty()) {
    result.notes.push_back(
        fmt::format("Solutions that are sliders, since a pivot or a joint lies at or near infinity: {}.",
                    result.sliders.size()));
  }
}

}  // namespace couplet
