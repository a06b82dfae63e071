// What saved results must satisfy, so that a file changed by hand or by damage cannot crash a view.
#include <algorithm>
#include <cmath>

#include "io/input_limits.h"
#include "io/json/json_tree.h"
#include "io/project/project_fields.h"
#include "io/text/decimal.h"
#include "mechanism/diagnosis.h"

namespace couplet {

namespace {

bool is_finite_place(Point point) { return std::isfinite(point.real()) && std::isfinite(point.imag()); }
bool all_finite(std::span<const Point> points) { return std::ranges::all_of(points, is_finite_place); }

std::size_t position_count(const Design& design) {
  return design.placed ? design.placed->stances.size() : design.positions.size();
}

const char* fault_of_placed(const PlacedMechanism& placed) {
  if (diagnose(placed.mechanism).fault == MechanismFault::malformed) return "a linkage is malformed";
  const auto is_whole = [&](const Stance& stance) {
    return stance.size() == placed.mechanism.points.size() && all_finite(stance);
  };
  return std::ranges::all_of(placed.stances, is_whole) ? nullptr : "a linkage's positions lack points";
}

const char* fault_of_four_bar(const Design& design) {
  const FourBar& bar = design.four_bar;
  if (!can_be_assembled(bar) || bar.longest() > 1e150 || bar.shortest() < 1e-150)
    return "a linkage cannot be assembled";
  const double tolerance = 1e-3 * bar.longest();
  for (const Configuration& position : design.positions) {
    const bool fits = std::abs(std::abs(position.joints[0] - bar.ground[0]) - bar.input) < tolerance &&
                      std::abs(std::abs(position.joints[1] - position.joints[0]) - bar.coupler) < tolerance &&
                      std::abs(std::abs(position.joints[1] - bar.ground[1]) - bar.output) < tolerance &&
                      std::isfinite(std::abs(position.point));
    if (!fits) return "a linkage's joints do not fit its lengths";
  }
  return nullptr;
}

}  // namespace

const char* fault_of(const Task& task) {
  const bool finite = std::ranges::all_of(task.positions, is_finite_place, &TaskPosition::point) &&
                      std::ranges::all_of(task.pivots, is_finite_place, &GivenPivot::point) &&
                      std::ranges::all_of(task.joints, is_finite_place, &GivenPivot::point) &&
                      std::ranges::all_of(task.shapes, all_finite, &TaskShape::corners) &&
                      (!task.slide_line || all_finite(*task.slide_line));
  return finite ? nullptr : "a coordinate is missing";
}

const char* fault_of(const Mechanism& mechanism) {
  if (!refers_within_itself(mechanism)) return "it refers to a point or a link that it lacks";
  // Unfinished work may be somewhat past the limits, but not so far that it could not be drawn.
  if (mechanism.points.size() > 10 * Mechanism::max_points ||
      mechanism.links.size() > 10 * Mechanism::max_links)
    return "it has far more points or links than the limit";
  return all_finite(mechanism.drawn()) ? nullptr : "a coordinate is missing";
}

const char* fault_of(const MechanismSettings& settings, const Mechanism& mechanism) {
  std::vector<PointIndex> points = settings.locks.places;
  for (const PointPair& pair : settings.locks.lengths) points.insert(points.end(), pair.begin(), pair.end());
  if (settings.hand) points.push_back(*settings.hand);
  if (!points.empty() && std::ranges::max(points) >= mechanism.points.size())
    return "it refers to a point that is not there";
  if (settings.travel && !is_finite_place({settings.travel->at(0), settings.travel->at(1)}))
    return "its travel lacks a number";
  return nullptr;
}

const char* fault_of(const Design& design) {
  if (const char* fault = design.placed ? fault_of_placed(*design.placed) : fault_of_four_bar(design))
    return fault;
  const std::size_t count = position_count(design);
  if (count == 0 || (design.misses.size() != count && !design.swing)) return "a linkage lacks positions";
  if (design.driver != 0 && design.driver != 1) return "a linkage has no such driven link";
  for (const Drive& drive : design.judgement.drives) {
    const auto exists = [count](std::size_t position) { return position < count; };
    if (!std::ranges::all_of(drive.at_fault, exists) || !std::ranges::all_of(drive.sequence, exists)) {
      return "a linkage names a position that it does not have";
    }
  }
  return nullptr;
}

const char* fault_of(const SynthesisResult& result, const Task& task) {
  std::vector<const Design*> designs;
  for (const Design& design : result.linkages) designs.push_back(&design);
  for (const Advice& advice : result.advice) {
    if (advice.design) designs.push_back(&*advice.design);
  }
  for (const SolutionFamily& family : result.families) {
    if (family.design) designs.push_back(&*family.design);
  }
  for (const Design* design : designs) {
    if (const char* fault = fault_of(*design)) return fault;
    if (!task.swing && position_count(*design) != task.positions.size())
      return "its linkages belong to another task";
  }
  return nullptr;
}

const char* fault_of(const SolveResult& result) {
  for (const Root& root : result.solutions) {
    if (root.values.size() != result.variables.size())
      return "a root does not have a value for each variable";
    const auto is_numeric = [](const DecimalComplex& value) {
      return is_decimal(value.real) && is_decimal(value.imaginary);
    };
    if (!std::ranges::all_of(root.values, is_numeric) || !is_decimal(root.residual))
      return "a root's value is not a number";
  }
  return nullptr;
}

std::optional<std::string> exceeded_project_limit(std::string_view text) {
  if (text.size() > input_limits::project_bytes) {
    return "it is larger than the limit of " + std::to_string(input_limits::project_bytes >> 20) + " MB";
  }
  return exceeded_json_limit(text, input_limits::nesting, input_limits::project_values);
}

}  // namespace couplet
