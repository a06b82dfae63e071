#include "synthesis/jobs/describe.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "synthesis/judge/misses.h"
#include "synthesis/judge/wording.h"

namespace couplet {
namespace {

std::string length_text(double length, const std::string& unit) {
  return brief(length) + (unit.empty() ? "" : " " + unit);
}

std::string swing_sentence(const Swing& swing, const std::string& unit) {
  const std::string stroke = swing.output == Swing::Output::rocker
                                 ? "The rocker swings " + brief(swing.amount) + "°"
                                 : "The slider travels " + length_text(swing.amount, unit);
  if (swing.ratio < 1.0005) return stroke + " in each turn of the crank, as fast one way as the other.";
  return fmt::format("{} in each turn of the crank, and one stroke takes {:.4g} times as long as the other.",
                     stroke, swing.ratio);
}

std::string miss_sentence(const Task& task, const Design& design, const std::string& unit) {
  const auto amount = [&](double miss) {
    return task.is_function() ? brief(miss) + "°" : length_text(miss, unit);
  };
  const std::string angles = brief(design.worst_angle_error) + "°";
  const bool misses_angles = design.worst_angle_error > met_angle_degrees;
  if (misses_angles && design.worst_error <= 1e-8 * design.longest)
    return " It misses their angles by up to " + angles + ".";
  return fmt::format(" It misses {} by up to {} ({} RMS){}.", task.traces_point() ? "them" : "the output",
                     amount(design.worst_error), amount(design.rms_error),
                     misses_angles ? ", and their angles by up to " + angles : "");
}

}  // namespace

std::string describe(const Flaw& flaw, const std::string& unit) {
  const bool ends_in_length = flaw.constraint != Constraint::usable &&
                              flaw.constraint != Constraint::full_crank &&
                              flaw.constraint != Constraint::min_transmission;
  return ends_in_length && !unit.empty() ? flaw.text + " " + unit : flaw.text;
}

std::string describe_flaws(const Design& design, const std::string& unit) {
  std::string text;
  for (const Flaw& flaw : design.flaws) text += (text.empty() ? "" : ", ") + describe(flaw, unit);
  return design.buildable ? "buildable" : text;
}

std::string describe_motion(const Task& task, const Design& design, const std::string& unit) {
  if (design.swing) return swing_sentence(*design.swing, unit);
  if (task.swing) return "Its crank cannot turn fully.";
  const Drive& drive = design.drive();
  std::string text = design.exact || !design.usable()
                         ? explain(drive)
                         : "It passes near the positions " + explain_travel(drive) + ".";
  if (design.endless) text += " But a link is over a million times the task, which makes it a slide.";
  if (!design.exact) text += miss_sentence(task, design, unit);
  if (design.straightness)
    text +=
        " All along the stroke it keeps within " + length_text(*design.straightness, unit) + " of the line.";
  return text;
}

std::string describe_transmission(const Design& design) {
  const Drive& drive = design.drive();
  const std::string over_task = brief_angle(degrees(drive.least_transmission));
  if (!drive.turn_transmission) return over_task + " over the task";
  const std::string over_turn = brief_angle(degrees(*drive.turn_transmission)) + " over a whole turn";
  return design.swing || over_turn.starts_with(over_task) ? over_turn
                                                          : over_task + " over the task, " + over_turn;
}

const char* describe(Constraint constraint) {
  constexpr std::array words = {"the margin from a dead point",
                                "the full turn of the crank",
                                "the greatest length",
                                "the least transmission angle",
                                "the region for the pivots",
                                "the tolerance",
                                "the least length",
                                "the greatest reach",
                                "the region for the joints",
                                "the obstacles",
                                "the keep-out zones"};
  return words.at(static_cast<std::size_t>(constraint));
}

std::string describe_binding(const Design& design) {
  std::vector<std::string> limits;
  for (const Constraint constraint : design.binding) {
    if (constraint != Constraint::tolerance && constraint != Constraint::usable)
      limits.emplace_back(describe(constraint));
  }
  if (!limits.empty()) return "It could come closer but for " + in_a_row(limits) + ".";
  if (std::ranges::find(design.binding, Constraint::usable) == design.binding.end()) return {};
  return "A closer design would jam, or meet the positions out of order.";
}

std::string describe(const Advice& advice, const std::string& unit) {
  std::string text = advice.text;
  for (auto end = advice.length_ends.rbegin(); !unit.empty() && end != advice.length_ends.rend(); ++end)
    text.insert(std::min(*end, text.size()), " " + unit);
  return text;
}

SynthesisOptions with_advice(SynthesisOptions options, const Advice& advice) {
  options.constraints = advice.constraints;
  options.mechanism = advice.mechanism;
  if (advice.tolerance) {
    options.tolerance = advice.tolerance;
    if (options.nearest == Nearest::never) options.nearest = Nearest::when_constrained;
  }
  return options;
}

bool changes_options(const Advice& advice, const SynthesisOptions& options) {
  return advice.constraints != options.constraints || advice.mechanism != options.mechanism ||
         (advice.tolerance && advice.tolerance != options.tolerance);
}

}  // namespace couplet
