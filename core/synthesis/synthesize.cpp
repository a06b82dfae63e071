#include "synthesis/synthesize.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "synthesis/answer.h"
#include "synthesis/exact/exact.h"
#include "synthesis/exact/five_point.h"
#include "synthesis/family/family.h"
#include "synthesis/family/given_links.h"
#include "synthesis/fit/fit.h"
#include "synthesis/jobs/motor.h"
#include "synthesis/jobs/rocker.h"
#include "synthesis/kinds/endless.h"
#include "synthesis/kinds/kinds.h"
#include "synthesis/task_traits.h"

namespace couplet {
namespace {

SearchOptions search_options(const SynthesisOptions& options) {
  return {options.constraints, options.tolerance,     options.max_designs,
          options.effort,      options.ground_length, options.on_designs};
}

SynthesisResult answer_by_search(const Task& task, const SynthesisOptions& options, const Context& context) {
  SynthesisResult result;
  result.mode = mode_of(task);
  const bool family = result.mode == SynthesisMode::family;
  const SearchOptions searching = search_options(options);
  take_search(task, options,
              task.swing ? design_rockers(task, searching)
                         : (family ? search_family : fit_task)(task, searching, context),
              result);
  result.nearest =
      result.mode != SynthesisMode::fit && !result.linkages.empty() && !result.linkages.front().exact;
  result.complete = !result.stopped && result.mode != SynthesisMode::exact;
  if (result.mode == SynthesisMode::exact) {
    result.notes.emplace_back(
        "Not complete: these designs come from a search, since all solutions of a task that mixes poses and "
        "input "
        "angles can be found only for up to five positions. Remove the angles of one sort to have them all.");
  }
  return result;
}

/// A function generator is solved on a ground of length 1.
void scale_up(const Task& task, const SynthesisOptions& options, SynthesisResult& result) {
  const double factor = options.ground_length;
  for (TaskSolution& solution : result.solutions) {
    for (std::complex<double>& value : solution.values) value *= factor;
  }
  const auto scale = [&](Design& design) {
    FourBar& bar = design.four_bar;
    bar = {{0.0, factor}, factor * bar.input, factor * bar.coupler, factor * bar.output, bar.coupler_point};
    for (Configuration& position : design.positions)
      position = bar.with_joints(factor * position.joints[0], factor * position.joints[1]);
    design = rejudged(task, design, options.constraints);
  };
  std::ranges::for_each(result.linkages, scale);
  for (SolutionFamily& family : result.families) {
    for (std::complex<double>& value : family.member.values) value *= factor;
    if (family.design) scale(*family.design);
  }
}

SynthesisResult all_solutions(const Task& task, const SynthesisOptions& options, const Context& context) {
  if (has_links_in_closed_form(task)) return solve_given_links(task, options.constraints);
  if (!task.is_function() || options.ground_length == 1) return solve_exact_task(task, options, context);
  SynthesisOptions quiet = options;
  quiet.on_designs = {};
  SynthesisResult result = solve_exact_task(task, quiet, context);
  scale_up(task, options, result);
  return result;
}

SynthesisResult answer_exactly(const Task& task, const SynthesisOptions& options, const Context& context) {
  SynthesisResult result = all_solutions(task, options, context);
  offer_sliders(task, options, result);
  apply_filters(
      task, options,
      [&](std::span<const Design> all) {
        return nearest_designs(task, all, search_options(options), context);
      },
      result);
  return result;
}

SynthesisResult answer_with_four_bars(const Task& task, const SynthesisOptions& options,
                                      const Context& context) {
  validate(task);
  if (options.method == Method::trace && !is_five_point(task)) {
    throw InputError("the trace method is for five points with two given pivots: choose auto or continuation",
                     {task.file});
  }
  const bool enumerable =
      mode_of(task) == SynthesisMode::exact && (has_links_in_closed_form(task) || can_solve_exactly(task));
  SynthesisResult result =
      enumerable ? answer_exactly(task, options, context) : answer_by_search(task, options, context);
  result.conditions = condition_count(task);
  return result;
}

/// Designs that get one come first, and of those the least flawed.
void add_motors(const Task& task, const SynthesisOptions& options, const Context& context,
                SynthesisResult& result) {
  std::string refusal;
  std::size_t without = 0;
  for (Design& design : result.linkages) {
    if (!design.usable()) continue;
    result.stopped = result.stopped ? result.stopped : context.stop_reason();
    if (result.stopped) break;
    try {
      design = add_motor(task, design, *options.motor_ratio, options.constraints);
    } catch (const InputError& error) {
      if (without++ == 0) refusal = error.cause();
    }
  }
  result.complete = result.complete && !result.stopped;
  std::ranges::stable_sort(result.linkages, {}, [](const Design& design) {
    return std::pair(!has_motor(design), design.flaws.size());
  });
  if (without > 0)
    result.notes.push_back(fmt::format("{} of the designs got no motor: {}.", without, refusal));
  const auto breaks = [&](const Design& design) {
    return has_motor(design) && !broken_constraints(design, options.constraints).empty();
  };
  if (const auto count = std::ranges::count_if(result.linkages, breaks); count > 0) {
    result.notes.push_back(fmt::format("With the motor, {} of the designs {} a requirement: see their flaws.",
                                       count, count == 1 ? "breaks" : "break"));
  }
}

}  // namespace

void validate(const SynthesisOptions& options) {
  const auto require = [](bool holds, const char* cause) {
    if (!holds) throw InputError(cause);
  };
  const auto positive = [](std::optional<double> value) {
    return !value || (*value > 0 && std::isfinite(*value));
  };
  const Constraints& constraints = options.constraints;
  const double transmission = constraints.min_transmission.value_or(0);
  require(positive(constraints.max_length), "the greatest length must be a number greater than 0");
  require(positive(constraints.min_length), "the least length must be a number greater than 0");
  require(constraints.min_length.value_or(0) <= constraints.max_length.value_or(HUGE_VAL),
          "the least length must not be above the greatest");
  require(positive(constraints.max_reach), "the greatest reach must be a number greater than 0");
  require(options.ground_length >= 1e-60 && options.ground_length <= 1e60,
          "the ground length must be from 1e-60 to 1e60");
  require(options.motor_ratio.value_or(1) >= 1 && options.motor_ratio.value_or(1) <= greatest_motor_ratio,
          "the motor's time ratio must be from 1 to 3");
  require(transmission >= 0 && transmission < 90,
          "the least transmission angle must be from 0 to below 90 degrees");
  require(positive(options.tolerance), "the tolerance must be a number greater than 0");
  require(options.max_designs >= 1, "the number of designs must be at least 1");
  require(options.effort >= 0.01 && options.effort <= 100, "the effort must be from 0.01 to 100");
  if (const auto& region = constraints.pivot_region) {
    require(positive(region->high.real() - region->low.real()) &&
                positive(region->high.imag() - region->low.imag()),
            "the pivot region must have a width and a height: give its least x and y, then its greatest");
  }
}

SynthesisResult synthesize(const Task& task, const SynthesisOptions& options, const Context& context) {
  validate(options);
  SynthesisOptions meant = options;
  // Only a design that moves through its task can be shown to keep clear of anything.
  meant.constraints.usable |= task.has_shape(ShapeKind::obstacle) || task.has_shape(ShapeKind::keep_out);
  meant.constraints.full_crank |= task.closed;
  if (meant.mechanism == MechanismKind::four_bar && task.needs_slider())
    meant.mechanism = MechanismKind::slider_crank;
  SynthesisResult result =
      (meant.mechanism == MechanismKind::four_bar ? answer_with_four_bars : synthesize_kind)(task, meant,
                                                                                             context);
  result.kind = meant.mechanism;
  for (Advice& advice : result.advice) {
    advice.constraints.usable = options.constraints.usable;
    advice.constraints.full_crank &= options.constraints.full_crank;
  }
  if (options.motor_ratio) add_motors(task, meant, context, result);
  result.stage_times = context.stage_times();
  return result;
}

}  // namespace couplet
