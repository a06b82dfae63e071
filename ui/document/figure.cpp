// From a design to its motion and curve.
#include "ui/document/figure.h"

#include <cmath>
#include <utility>

namespace couplet::ui {
namespace {

double fraction_of(double value) { return value - std::floor(value); }

template <typename Labelled>
Labelled as_driven(const Design& design, const Labelled& value) {
  return design.driver == 0 ? value : swapped(value);
}

Motion motion_of(const Design& design, bool other_circuit) {
  const FourBar linkage = as_driven(design, design.four_bar);
  if (design.positions.empty()) return Motion(linkage);
  const Motion own(linkage, as_driven(design, design.positions.front()));
  return other_circuit && own.circuit_count() == 2 ? Motion(linkage, 1 - own.circuit()) : own;
}

}  // namespace

Figure::Figure(Design design, std::size_t curve_segments, bool other_circuit)
    : design_(std::move(design)), motion_(motion_of(design_, other_circuit)) {
  curve_.own = motion_.path(curve_segments);
  if (motion_.circuit_count() == 2) {
    curve_.other = Motion(motion_.linkage(), 1 - motion_.circuit()).path(curve_segments);
  }
  const std::vector<Configuration> positions = driven_positions();
  if (positions.empty()) return;
  start_ = motion_.parameter_of(positions.front());
  double forward = 0;
  double last = start_;
  for (std::size_t i = 1; i < positions.size(); ++i) {
    const double next = motion_.parameter_of(positions[i]);
    forward += fraction_of(next - std::exchange(last, next));
  }
  // Each step that is f of a turn forwards is 1 − f backwards.
  if (2 * forward > static_cast<double>(positions.size() - 1)) direction_ = -1;
}

Configuration Figure::at(double phase) const {
  return as_driven(design_, motion_.at(parameter_of_phase(phase)));
}

std::vector<Point> Figure::dead_points() const {
  std::vector<Point> points;
  for (const double parameter : motion_.dead_points()) points.push_back(motion_.at(parameter).point);
  return points;
}

std::vector<Configuration> Figure::driven_positions() const {
  std::vector<Configuration> positions = design_.positions;
  for (Configuration& position : positions) position = as_driven(design_, position);
  return positions;
}

double Figure::parameter_of_phase(double phase) const { return fraction_of(start_ + direction_ * phase); }

double Figure::phase_of_parameter(double parameter) const {
  return fraction_of(direction_ * (parameter - start_));
}

std::vector<double> Figure::position_phases() const {
  std::vector<double> phases;
  for (const Configuration& position : driven_positions()) {
    const bool reached = Motion(motion_.linkage(), position).circuit() == motion_.circuit();
    phases.push_back(reached ? phase_of_parameter(motion_.parameter_of(position)) : -1);
  }
  return phases;
}

}  // namespace couplet::ui
