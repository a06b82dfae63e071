// A linkage made ready for drawing and animation.
#pragma once

#include <vector>

#include "linkage/motion.h"
#include "synthesis/design.h"

namespace couplet::ui {

/// A phase runs from 0 to 1 round one circuit. It starts at the task's first position and goes towards the
/// next.
class Figure {
 public:
  /// `other_circuit` moves it on the circuit that does not hold the first position, if there is one.
  explicit Figure(Design design, std::size_t curve_segments = 240, bool other_circuit = false);

  const Design& design() const { return design_; }
  /// `own` is the circuit that it moves on.
  const CouplerCurve& curve() const { return curve_; }
  /// Labelled as the design is, whichever link is driven.
  Configuration at(double phase) const;
  /// Where the traced point is when the driven link must turn back.
  std::vector<Point> dead_points() const;

  /// With the driven link as its input.
  const Motion& motion() const { return motion_; }
  /// The task's positions, labelled as motion() is.
  std::vector<Configuration> driven_positions() const;
  double parameter_of_phase(double phase) const;
  double phase_of_parameter(double parameter) const;
  /// The phase at which it stands in each position of the task; negative for one on the other circuit.
  std::vector<double> position_phases() const;

 private:
  Design design_;
  Motion motion_;
  CouplerCurve curve_;
  double start_ = 0;
  double direction_ = 1;
};

}  // namespace couplet::ui
