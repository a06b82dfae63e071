// couplet-cli synth: the linkages for a task.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "app/cli/commands.h"
#include "app/cli/streams.h"
#include "io/systems/task_equations.h"
#include "io/tables/linkage_tables.h"
#include "synthesis/jobs/describe.h"
#include "synthesis/sensitivity.h"

namespace couplet::cli {
namespace {

bool needs_one_linkage(const SynthesisExport& what, Format format) {
  constexpr std::array lists = {Format::table, Format::csv,   Format::json,
                                Format::xlsx,  Format::latex, Format::project};
  return what.linkage || std::ranges::count(lists, format) == 0 || what.table == SynthesisTable::motion ||
         what.table == SynthesisTable::curve;
}

/// What to type in order to take the advice.
std::string flags_for(const Advice& advice, const SynthesisOptions& options) {
  const Constraints& now = options.constraints;
  const Constraints& then = advice.constraints;
  std::string flags;
  const auto number = [&](const char* flag, std::optional<double> before, std::optional<double> after) {
    if (after && after != before) flags += fmt::format(" {} {}", flag, *after);
  };
  if (advice.mechanism != options.mechanism) flags += fmt::format(" --mechanism {}", name(advice.mechanism));
  if (then.any_order && !now.any_order) flags += " --any-order";
  number("--min-transmission", now.min_transmission, then.min_transmission);
  number("--max-length", now.max_length, then.max_length);
  number("--min-length", now.min_length, then.min_length);
  number("--max-reach", now.max_reach, then.max_reach);
  number("--tolerance", options.tolerance, advice.tolerance);
  if (const auto& region = then.pivot_region; region && region != now.pivot_region) {
    flags += fmt::format(" --pivot-region={:g},{:g},{:g},{:g}", region->low.real(), region->low.imag(),
                         region->high.real(), region->high.imag());
  }
  if (now.full_crank && !then.full_crank) flags += " without --full-crank";
  return flags;
}

/// What follows the list of linkages on a terminal: their pivots and flaws, and what to try next.
std::string rest_of_listing(const SynthesisResult& result, const SynthesisOptions& options,
                            const SynthesisExport& what) {
  std::string text;
  Table pivots = pivots_listing(result, what.unit);
  if (what.linkage) pivots.rows = {pivots.rows.at(*what.linkage)};
  if (!pivots.rows.empty()) text += '\n' + write_text(pivots);
  std::string hints;
  for (const Advice& advice : result.advice) {
    const std::string flags = flags_for(advice, options);
    hints += describe(advice, what.unit) + (flags.empty() ? "." : ":" + flags) + '\n';
  }
  if (!options.constraints.buildable && !result.linkages.empty() && result.linkages.front().usable() &&
      !result.linkages.front().buildable) {
    hints += fmt::format("The first design is hard to build ({}). For sound ones, add --buildable.\n",
                         describe_flaws(result.linkages.front(), what.unit));
  }
  return hints.empty() ? text : text + '\n' + hints;
}

}  // namespace

ExitStatus synth_command(Invocation& invocation) {
  Project& project = invocation.project();
  if (invocation.arguments().show_equations) {
    invocation.write(five_point_equations(project.task));
    return ExitStatus::answered;
  }
  const auto result =
      std::make_shared<SynthesisResult>(synthesize(project.task, project.synthesis, invocation.context()));
  if (invocation.arguments().sorts_by_sensitivity) sort_by_sensitivity(result->linkages);

  SynthesisExport what = invocation.arguments().selection;
  what.unit = project.unit;
  const std::size_t index = what.linkage.value_or(0);
  const bool exists = index < result->linkages.size();
  if (result->stopped && !exists && needs_one_linkage(what, invocation.format())) {
    const ExitStatus status = invocation.conclude(false, result->stopped, result->notes);
    tell("nothing was written, since the linkage had not been found yet");
    return status;
  }
  what.title =
      std::filesystem::path(project.task.file).stem().string() + ", linkage " + std::to_string(index + 1);
  project.synthesis_result = result;
  project.selected_id = exists ? result->linkages[index].id : 0;
  return invocation.deliver(*result, [&](Format format) {
    std::string bytes = render(project.task, *result, format, what);
    if (format == Format::table && what.table == SynthesisTable::linkages)
      bytes += rest_of_listing(*result, project.synthesis, what);
    return bytes;
  });
}

}  // namespace couplet::cli
