#include "editing/studies.h"

#include <cmath>

#include "editing/building.h"
#include "editing/removal.h"
#include "mechanism/attach.h"

namespace couplet::editing {
namespace {

std::optional<InputInterval> studied_travel(const Sweep& sweep) {
  if (!sweep.simulator().range()) return sweep.travel();
  return working_travel(sweep.simulator(), sweep.travel());
}

}  // namespace

Tolerances tolerances_of(const Mechanism& mechanism, const MechanismSettings& settings) {
  const double usual = std::pow(10.0, std::floor(std::log10(mechanism.size() / 500)));
  return {settings.hole_tolerance.value_or(usual), settings.clearance};
}

PartOptions part_options(const Sweep& sweep, const MechanismSettings& settings) {
  return {settings.hole, settings.width, settings.thickness, settings.kerf, {}, studied_travel(sweep)};
}

bool has_loads(const Draft& draft) { return !draft.mechanism.loads.empty() || draft.settings.weighs_parts; }

Simulator loaded(const Sweep& sweep, const MechanismSettings& settings) {
  if (!settings.weighs_parts) return sweep.simulator();
  const PartSet parts = make_link_parts(sweep.simulator(), part_options(sweep, settings));
  return Simulator(with_part_masses(sweep.mechanism(), parts, settings.density));
}

Study study_of(const Sweep& sweep, const MechanismSettings& settings, StudyParts parts, std::size_t steps,
               const Context& context) {
  StudyOptions options{.steps = steps, .travel = studied_travel(sweep), .speed = settings.speed};
  if (parts.tolerances) options.tolerances = tolerances_of(sweep.mechanism(), settings);
  if (parts.loads) {
    options.hand = settings.hand;
    return study(loaded(sweep, settings), options, context);
  }
  if (options.speed == 0) options.speed = 1;
  if (sweep.mechanism().loads.empty()) return study(sweep.simulator(), options, context);
  Mechanism bare = sweep.mechanism();
  bare.loads = {};
  return study(Simulator(bare), options, context);
}

Balance add_balancer(Draft& draft, const Sweep& sweep, Balancer balancer, bool replaced,
                     const Context& context) {
  while (replaced && !draft.mechanism.loads.springs.empty()) remove_spring(draft, 0);
  const Sweep unsprung(Simulator(draft.mechanism), sweep.travel());
  Balance found = balance(loaded(unsprung, draft.settings),
                          {balancer, studied_travel(sweep), draft.settings.hand}, context);
  Loads::Spring spring = found.mechanism.loads.springs.back();
  for (PointIndex& end : spring.between) {
    const LinkIndex link = carrier_of(found.mechanism, end);
    end = attach_point(draft.mechanism, link, link == Mechanism::ground ? "M" : "N",
                       found.mechanism.points[end].place);
  }
  draft.mechanism.loads.springs.push_back(spring);
  return found;
}

}  // namespace couplet::editing
