#include "synthesis/design_mechanism.h"

#include "linkage/motion.h"
#include "mechanism/if_runs.h"

namespace couplet {
namespace {

Stance four_bar_stance(const Design& design, const Configuration& position) {
  const auto& ground = design.four_bar.ground;
  Stance stance{ground[0], position.joints[0], position.joints[1], ground[1]};
  if (design.traces_point) stance.push_back(position.point);
  return stance;
}

}  // namespace

PlacedMechanism placed_mechanism(const Design& design) {
  if (design.placed) return *design.placed;
  enum : PointIndex { g, a, b, h, p };
  constexpr std::array names = {"G", "A", "B", "H", "P"};
  PlacedMechanism placed;
  for (const Configuration& position : design.positions)
    placed.stances.push_back(four_bar_stance(design, position));
  Mechanism& mechanism = placed.mechanism;
  for (const Point place : placed.stances.at(0)) mechanism.add_point(names[mechanism.points.size()], place);
  mechanism.links[Mechanism::ground].points = {g, h};
  const LinkIndex input = mechanism.add_link("input", {g, a});
  const LinkIndex coupler = mechanism.add_link("coupler", {a, b});
  const LinkIndex output = mechanism.add_link("output", {h, b});
  mechanism.drive = CrankDrive{design.driver == 0 ? input : output};
  if (design.traces_point) {
    mechanism.links[coupler].points.push_back(p);
    mechanism.trace = {p};
  } else {
    mechanism.output = design.driver == 0 ? output : input;
  }
  return placed;
}

std::optional<Stance> stance_on_other_circuit(const Design& design) {
  if (!design.placed) {
    const Motion own(design.four_bar, design.positions.at(0));
    if (own.circuit_count() == 1) return std::nullopt;
    // An eighth of the way round is far from a rocker's dead points.
    return four_bar_stance(design, Motion(design.four_bar, 1 - own.circuit()).at(0.125));
  }
  const std::optional<Simulator> own = simulator_if_runs(design.placed->mechanism);
  if (!own) return std::nullopt;
  for (Stance& other : own->other_assemblies(7)) {
    if (!own->phase_of(other)) return std::move(other);
  }
  return std::nullopt;
}

}  // namespace couplet
