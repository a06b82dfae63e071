// From a design to its motion and curves.
#include "ui/document/figure.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mechanism/if_runs.h"
#include "synthesis/design_mechanism.h"
#include "synthesis/views/design_views.h"

namespace couplet::ui {
namespace {

double fraction_of(double value) { return value - std::floor(value); }

}  // namespace

Figure::Figure(Design design, OtherCircuit other_circuit, std::size_t curve_segments)
    : design_(std::move(design)), placed_(placed_mechanism(design_)) {
  if (other_circuit != OtherCircuit::moved_on) {
    // A drag redraws the gallery in every frame, and this way no tile of a four-bar needs a simulator.
    if (auto curves = closed_form_curves(design_, other_circuit == OtherCircuit::drawn, curve_segments)) {
      curves_ = std::move(*curves);
      return;
    }
  }
  const auto traced = traced_point();
  std::optional<Simulator> own = simulator_if_runs(mechanism());
  std::optional<Simulator> other;
  if (own && other_circuit != OtherCircuit::left_out) {
    if (const auto stance = stance_on_other_circuit(design_))
      other = simulator_if_runs(redrawn(mechanism(), *stance));
  }
  on_other_circuit_ = other && other_circuit == OtherCircuit::moved_on;
  if (on_other_circuit_) std::swap(own, other);
  if (traced && other) curves_.push_back({other->path(*traced, curve_segments), true});
  if (traced && own) curves_.push_back({own->path(*traced, curve_segments), false});
  simulator_.emplace(std::move(own));
}

const std::optional<Simulator>& Figure::simulator() const {
  if (!simulator_) simulator_.emplace(simulator_if_runs(mechanism()));
  return *simulator_;
}

bool Figure::has_other_circuit() const { return simulator() && stance_on_other_circuit(design_); }

std::optional<PointIndex> Figure::traced_point() const {
  if (!design_.traces_point || mechanism().trace.empty()) return std::nullopt;
  return mechanism().trace.front();
}

Stance Figure::at(double phase) const {
  return simulator() ? simulator()->stance_at_phase(simulator_phase(phase)) : mechanism().drawn();
}

Drawing Figure::drawing(const Stance& stance) const {
  Drawing drawing = draw_mechanism(mechanism(), stance);
  drawing.curves = curves_;
  if (drawing.motor) drawing.motor->clockwise = design_.drive().travel < 0;
  return drawing;
}

std::vector<Point> Figure::dead_points() const {
  std::vector<Point> points;
  const auto traced = traced_point();
  if (!simulator() || !traced) return points;
  for (const double phase : simulator()->dead_phases())
    points.push_back(simulator()->stance_at_phase(phase)[*traced]);
  return points;
}

const std::vector<Figure::Stop>& Figure::stops() const {
  constexpr std::size_t most = 60;
  if (stops_) return *stops_;
  stops_.emplace();
  for (const std::size_t position : even_choice(stances().size(), most)) {
    if (const auto phase = phase_in(position)) stops_->push_back({position, *phase});
  }
  return *stops_;
}

std::optional<PhaseSpan> Figure::task_span() const {
  const std::vector<std::size_t>& sequence = design_.drive().sequence;
  if (sequence.size() < 2) return std::nullopt;
  const auto first = phase_in(sequence.front());
  const auto last = phase_in(sequence.back());
  if (!first || !last || fraction_of(*last - *first) < 1e-9) return std::nullopt;
  const double from = *first > *last ? *first - 1 : *first;
  return PhaseSpan{from, *last};
}

std::vector<Point> Figure::task_path() const {
  constexpr int segments = 64;
  const auto span = task_span();
  const auto traced = traced_point();
  std::vector<Point> path;
  for (int i = 0; span && traced && i <= segments; ++i)
    path.push_back(at(span->at(static_cast<double>(i) / segments))[*traced]);
  return path;
}

std::optional<double> Figure::phase_of(const Flaw& flaw) const {
  if (!flaw.input || !simulator() || on_other_circuit_) return std::nullopt;
  return simulator_phase(simulator()->phase_of_input(*flaw.input));
}

double Figure::simulator_phase(double phase) const {
  return fraction_of(design_.drive().travel < 0 ? -phase : phase);
}

std::optional<double> Figure::phase_in(std::size_t position) const {
  if (!simulator() || position >= stances().size()) return std::nullopt;
  if (position == 0 && !on_other_circuit_) return 0;
  const std::optional<double> phase = simulator()->phase_of(stances()[position]);
  return phase ? std::optional(simulator_phase(*phase)) : std::nullopt;
}

std::vector<PointIndex> ground_pivots(const Mechanism& mechanism) {
  const std::vector<bool> joints = mechanism.joints();
  std::vector<PointIndex> pivots = mechanism.links[Mechanism::ground].points;
  std::erase_if(pivots, [&](PointIndex point) { return !joints[point]; });
  return pivots;
}

bool is_about_a_place(const Advice& advice) {
  return advice.design &&
         std::ranges::any_of(advice.design->flaws, [](const Flaw& flaw) { return flaw.place.has_value(); });
}

std::vector<std::size_t> even_choice(std::size_t count, std::size_t most) {
  std::vector<std::size_t> chosen;
  for (std::size_t i = 0; i < count; i += 1 + (count - 1) / most) chosen.push_back(i);
  if (count > 0 && chosen.back() != count - 1) chosen.push_back(count - 1);
  return chosen;
}

}  // namespace couplet::ui
