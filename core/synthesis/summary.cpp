// The one line that heads an answer.
#include <fmt/format.h>

#include <algorithm>

#include "synthesis/synthesize.h"

namespace couplet {
namespace {

std::string counted_noun(std::size_t count, const char* noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string exact_summary(const SynthesisResult& result) {
  const bool proven = std::ranges::all_of(result.solutions, &TaskSolution::certified);
  const char* special = result.paths && result.paths->family > 0
                            ? "all the isolated ones of this special task"
                            : "all that this special task has";
  const char* standing = !result.complete                ? "not shown complete"
                         : result.found < result.generic ? special
                         : proven                        ? "all proven"
                                                         : "complete";
  const std::string found = fmt::format("{} of {} found, {}; {} real", result.found,
                                        counted_noun(result.generic, "solution"), standing, result.real);
  if (result.nearest) {
    return fmt::format("{}, none of which will do; {} instead.", found,
                       counted_noun(result.linkages.size(), "nearest design"));
  }
  const auto usable = std::ranges::count_if(result.linkages, &Design::usable);
  if (result.linkages.size() == result.real) return fmt::format("{}, {} usable.", found, usable);
  return fmt::format("{}, {} within the filters, {} of those usable.", found, result.linkages.size(), usable);
}

}  // namespace

std::string summary(const SynthesisResult& result) { return summary(result, {}); }

std::string summary(const SynthesisResult& result, const std::string& unit) {
  const bool searched = result.generic == 0 && !result.linkages.empty();
  if (result.mode == SynthesisMode::exact && !searched) return exact_summary(result);
  const char* ending = result.stopped ? ", before the search was stopped." : ".";
  if (result.linkages.empty())
    return fmt::format("No linkage was found that meets the requirements{}", ending);
  const std::size_t count = result.linkages.size();
  if (result.mode == SynthesisMode::family && !result.nearest) {
    return fmt::format(
        "{} chosen from the family that meets the task exactly{}",
        counted_noun(count, std::ranges::all_of(result.linkages, &Design::buildable) ? "buildable linkage"
                                                                                     : "usable linkage"),
        ending);
  }
  const Design& best = result.linkages.front();
  const bool misses_lengths = best.traces_point || (best.placed && !best.placed->mechanism.output);
  const std::string suffix = !misses_lengths ? "°" : unit.empty() ? "" : " " + unit;
  return fmt::format("{}; the best misses by {:.3g}{} RMS and {:.3g}{} at worst{}",
                     counted_noun(count, result.nearest ? "nearest design" : "fitted design"), best.rms_error,
                     suffix, best.worst_error, suffix, ending);
}

}  // namespace couplet
