#include "ui/results/motion_tab.h"

#include <algorithm>
#include <cmath>

#include "ui/motion/motion_charts.h"

namespace couplet::ui {
namespace {

constexpr double input_turn = radians(360);

// The inputs over which the drive takes it through the task. They include 0, the first position.
InputInterval travel_over(const PhaseSpan& span, const Figure& figure, const Simulator& simulator) {
  const double travel = figure.design().drive().travel;
  double from = span.from == 0 ? 0 : simulator.input_at_phase(figure.simulator_phase(span.from));
  if (!simulator.range() && travel > 0 && from > 0) from -= input_turn;
  return {std::min(from, from + travel), std::max(from, from + travel)};
}

}  // namespace

MotionTab::MotionTab(Workbench& bench) : bench_(bench) {
  setObjectName("task_motion");
  connect(&bench.listing, &Listing::figure_changed, this, &MotionTab::follow_figure);
  connect(&bench.playback, &Playback::manner_changed, this, &MotionTab::follow_figure);
  connect(&bench.playback, &Playback::moved, this, &MotionTab::follow_phase);
  connect(&bench.document, &Document::changed, this, [this](Part part) {
    if (part == Part::unit) follow_figure();
  });
  connect(this, &MotionView::scrubbed, this, &MotionTab::scrub);
}

void MotionTab::follow_figure() {
  constexpr std::size_t most_marks = 24;
  const auto& figure = bench_.listing.figure();
  sweep_.reset();
  if (!figure || !figure->simulator()) return clear();
  const Simulator& simulator = *figure->simulator();
  const auto span =
      bench_.playback.span() && !bench_.listing.on_other_circuit() ? figure->task_span() : std::nullopt;
  sweep_.emplace(simulator, span ? std::optional(travel_over(*span, *figure, simulator)) : std::nullopt);
  const std::vector<TaskPosition>& positions = bench_.listing.answer().task.positions;
  std::optional<std::array<Point, 2>> line;
  if (figure->design().straightness && figure->design().usable() && figure->traced_point() &&
      positions.size() > 1 && !bench_.listing.on_other_circuit()) {
    line = {positions.front().point, positions.back().point};
  }
  set_charts([sweep = *sweep_, figure, line, unit = bench_.document.contents().unit] {
    // The plots number the stances that they are given, so of a long task they get none.
    const std::span<const Stance> stances = figure->stances();
    const std::span<const Stance> marked = stances.first(stances.size() <= most_marks ? stances.size() : 0);
    QList<Chart> charts = motion_charts(sweep, marked, unit);
    // It takes the place of the output's angle, which says little of a stroke.
    if (line)
      charts.front() = straightness_chart(sweep, marked, *line, *figure->design().straightness,
                                          figure->design().drive().travel, unit);
    return charts;
  });
  follow_phase();
}

void MotionTab::follow_phase() {
  const auto& figure = bench_.listing.figure();
  if (!figure || !sweep_) return;
  const double phase = figure->simulator_phase(bench_.playback.phase());
  const std::optional<InputInterval>& travel = sweep_->travel();
  if (!travel) return set_parameter(phase);
  const double off_middle =
      std::remainder(sweep_->simulator().input_at_phase(phase) - sweep_->input_at(0.5), input_turn);
  set_parameter(std::clamp(0.5 + off_middle / (travel->high - travel->low), 0.0, 1.0));
}

void MotionTab::scrub(double share) {
  const auto& figure = bench_.listing.figure();
  if (!figure || !sweep_) return;
  const double phase = sweep_->travel() ? sweep_->simulator().phase_of_input(sweep_->input_at(share)) : share;
  bench_.playback.scrub_to(figure->simulator_phase(phase));
}

}  // namespace couplet::ui
