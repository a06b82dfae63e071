// A linkage of any kind, made ready for drawing and animation.
#pragma once

#include <optional>
#include <vector>

#include "mechanism/drawing.h"
#include "mechanism/simulator.h"
#include "synthesis/synthesize.h"
#include "ui/document/playback.h"

namespace couplet::ui {

/// A phase runs from 0 to 1 round one circuit. It starts at the task's first position and goes towards the
/// next.
class Figure {
 public:
  /// A position of the task that lies on the circuit.
  struct Stop {
    std::size_t position = 0;
    double phase = 0;
  };

  /// What becomes of the circuit that does not hold the first position, if there is one.
  enum class OtherCircuit { left_out, drawn, moved_on };

  explicit Figure(Design design, OtherCircuit other_circuit = OtherCircuit::left_out,
                  std::size_t curve_segments = 240);

  const Design& design() const { return design_; }
  /// Drawn in the first position.
  const Mechanism& mechanism() const { return placed_.mechanism; }
  /// One for each position of the task.
  const std::vector<Stance>& stances() const { return placed_.stances; }
  /// Empty for a linkage so degenerate that it cannot be run. It then stands still.
  const std::optional<Simulator>& simulator() const;
  bool has_other_circuit() const;
  std::optional<PointIndex> traced_point() const;
  /// That of the other circuit comes first.
  const std::vector<Drawing::Curve>& curves() const { return curves_; }

  Stance at(double phase) const;
  /// With its curves.
  Drawing drawing(const Stance& stance) const;
  /// Where the traced point is when the driven link must turn back.
  std::vector<Point> dead_points() const;

  /// Of a long task, an even choice.
  const std::vector<Stop>& stops() const;
  /// From the first position that it meets to the last. Empty where it does not get from one to the other.
  std::optional<PhaseSpan> task_span() const;
  /// What the traced point draws over that span.
  std::vector<Point> task_path() const;
  /// When a flaw happens, if at one instant.
  std::optional<double> phase_of(const Flaw& flaw) const;

  /// Between these phases and the simulator's. The map is its own inverse.
  double simulator_phase(double phase) const;

 private:
  std::optional<double> phase_in(std::size_t position) const;

  Design design_;
  PlacedMechanism placed_;
  mutable std::optional<std::optional<Simulator>> simulator_;  ///< Made when first needed.
  std::vector<Drawing::Curve> curves_;
  mutable std::optional<std::vector<Stop>> stops_;
  bool on_other_circuit_ = false;
};

/// The ground's joints, in the order of the task's given pivots.
std::vector<PointIndex> ground_pivots(const Mechanism& mechanism);

/// Whether its design has a collision, or a pin outside its region, that can be shown.
bool is_about_a_place(const Advice& advice);

/// At most about `most` of the numbers below `count`, evenly spaced, with the first and the last.
std::vector<std::size_t> even_choice(std::size_t count, std::size_t most);

}  // namespace couplet::ui
