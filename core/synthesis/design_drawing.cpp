#include "synthesis/design_drawing.h"

#include <algorithm>

#include "mechanism/if_runs.h"
#include "synthesis/design_mechanism.h"

namespace couplet {
namespace {

void add_areas(Drawing& drawing, const Task& task, const PlacedMechanism& placed) {
  using Sort = Drawing::Area::Sort;
  constexpr std::array sorts = {Sort::body, Sort::obstacle, Sort::keep_out, Sort::pivot_region,
                                Sort::joint_region};
  constexpr std::size_t most_bodies = 12;
  const Mechanism& mechanism = placed.mechanism;
  for (const TaskShape& shape : task.shapes) {
    drawing.areas.push_back({sorts.at(static_cast<std::size_t>(shape.kind)), shape.corners});
    if (shape.kind != ShapeKind::body || mechanism.trace.empty()) continue;
    const LinkIndex carrier = mechanism.holders()[mechanism.trace[0]].at(0);
    const std::size_t stride = placed.stances.size() / most_bodies + 1;
    for (std::size_t i = stride; i < placed.stances.size(); i += stride) {
      Drawing::Area& body = drawing.areas.emplace_back(Drawing::Area{Sort::body, shape.corners});
      for (Point& corner : body.corners) corner = carried_by(mechanism, carrier, placed.stances[i], corner);
    }
  }
}

void add_targets(Drawing& drawing, const Task& task, const Design& design, const PlacedMechanism& placed) {
  const Mechanism& mechanism = placed.mechanism;
  std::vector<PointIndex> shown;
  for (const LinkIndex link :
       {mechanism.crank() != nullptr ? mechanism.crank()->link : 0, mechanism.output.value_or(0)}) {
    const std::vector<PointIndex>& held = mechanism.links[link].points;
    const auto moving = std::ranges::find_if(
        held, [&](PointIndex point) { return !mechanism.links[Mechanism::ground].holds(point); });
    if (moving != held.end()) shown.push_back(*moving);
  }
  for (std::size_t i = 0; i < placed.stances.size(); ++i) {
    const std::string name = std::to_string(i + 1);
    if (!design.traces_point || mechanism.trace.empty()) {
      for (const PointIndex point : shown) drawing.targets.push_back({placed.stances[i][point], {}, name});
    } else if (i < task.positions.size()) {
      const TaskPosition& position = task.positions[i];
      Drawing::Target& target = drawing.targets.emplace_back(Drawing::Target{position.point, {}, name});
      if (position.coupler_angle) target.direction = radians(*position.coupler_angle);
      if (!design.exact) target.reached = placed.stances[i][mechanism.trace[0]];
    }
  }
}

}  // namespace

void add_curves(Drawing& drawing, const Simulator& simulator, bool other_circuit, std::size_t segments) {
  for (const PointIndex point : simulator.mechanism().trace)
    drawing.curves.push_back({simulator.path(point, segments), other_circuit});
}

Drawing draw_design(const Task& task, const Design& design) {
  const PlacedMechanism placed = placed_mechanism(design);
  const Mechanism& mechanism = placed.mechanism;
  Drawing drawing = draw_mechanism(mechanism, mechanism.drawn());
  if (drawing.motor) drawing.motor->clockwise = design.drive().travel < 0;
  if (const auto own = simulator_if_runs(mechanism)) add_curves(drawing, *own, false);
  if (const auto other = stance_on_other_circuit(design)) {
    if (const auto rebuilt = simulator_if_runs(redrawn(mechanism, *other)))
      add_curves(drawing, *rebuilt, true);
  }
  add_areas(drawing, task, placed);
  add_targets(drawing, task, design, placed);
  return drawing;
}

}  // namespace couplet
