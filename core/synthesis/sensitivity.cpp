#include "synthesis/sensitivity.h"

#include <algorithm>

#include "analysis/tolerances.h"
#include "mechanism/if_runs.h"
#include "mechanism/judgement.h"
#include "synthesis/design_mechanism.h"

namespace couplet {

double sensitivity(const Design& design) {
  if (design.drive().defect > Defect::order) return HUGE_VAL;
  const PlacedMechanism placed = placed_mechanism(design);
  const Mechanism& mechanism = placed.mechanism;
  const std::optional<Simulator> simulator = simulator_if_runs(mechanism);
  if (!simulator) return HUGE_VAL;
  const ToleranceAnalysis analysis(*simulator, {.hole = 1});
  const std::vector<double> inputs = judge(*simulator, placed.stances, true).inputs;
  double worst = inputs.empty() ? HUGE_VAL : 0;
  for (const double input : inputs) {
    if (!mechanism.trace.empty()) {
      worst = std::max(worst, analysis.at(input, mechanism.trace[0]).worst);
    } else if (mechanism.output) {
      worst = std::max(worst, degrees(analysis.angle_stray(input, *mechanism.output)));
    }
  }
  return worst;
}

void sort_by_sensitivity(std::vector<Design>& designs) {
  std::vector<std::pair<double, Design>> keyed;
  keyed.reserve(designs.size());
  for (Design& design : designs) {
    const double key = sensitivity(design);
    keyed.emplace_back(key, std::move(design));
  }
  std::ranges::stable_sort(keyed, {}, &std::pair<double, Design>::first);
  for (std::size_t i = 0; i < designs.size(); ++i) designs[i] = std::move(keyed[i].second);
}

}  // namespace couplet
