// Chooses the methods for an exact task, and decides whether their answer is complete.
#include "synthesis/exact/exact.h"

#include <fmt/format.h>

#include "synthesis/exact/algebraic.h"
#include "synthesis/exact/listing.h"
#include "synthesis/exact/path_search.h"

namespace couplet {
namespace {

/// A search ends when this many routes in a row have added nothing, or after this many in all.
constexpr int max_idle_routes = 3;
constexpr int max_routes = 12;

class ExactSolver {
 public:
  ExactSolver(const Task& task, const SynthesisOptions& options, const Context& context)
      : reduction_(task), options_(options), context_(context) {
    const WarmStart* warm = options.previous ? options.previous->warm_start.get() : nullptr;
    if (warm != nullptr && warm->kind == reduction_.kind()) previous_ = warm;
  }

  SynthesisResult run() {
    if (options_.method == Method::trace || reduction_.reading() == Reading::extra_timing) {
      adopt(solve_by_algebra(reduction_, options_.method, context_));
    } else {
      solve_by_continuation();
    }
    assign_paths(found_, previous_);
    context_.begin(Stage::judge);
    list_solutions(reduction_, found_, options_.constraints, result_);
    explain_count();
    std::erase_if(found_, [](const FoundSolution& solution) { return solution.member != 0; });
    result_.warm_start =
        std::make_shared<const WarmStart>(WarmStart{reduction_.kind(), reduction_.parameters(), std::move(found_)});
    return std::move(result_);
  }

 private:
  void solve_by_continuation() {
    result_.method = Method::continuation;
    PathSearch search(reduction_, context_);
    std::optional<TaskCount> counted;
    try {
      if (previous_ != nullptr) search.follow_from(*previous_);
      if (!search.has_all()) search.follow_next_route();
      if (options_.thorough) {
        if (!search.has_all()) search.follow_next_route();
        if (!search.has_all() && can_count(reduction_.kind())) counted = count_solutions(reduction_, context_);
        const std::size_t wanted = counted && !counted->infinite ? counted->solutions : reduction_.kind().generic_count();
        for (int route = 2, idle = 0; search.solutions().size() < wanted && idle < max_idle_routes && route < max_routes; ++route) {
          idle = search.follow_next_route() ? 0 : idle + 1;
        }
      }
    } catch (const Stopped& stop) {
      result_.stopped = stop.reason();
    }
    found_ = search.solutions();
    infinite_ = counted && counted->infinite;
    result_.complete = search.has_all() || (counted && !infinite_ && counted->solutions == found_.size());
    if (result_.complete || result_.stopped || !counted || infinite_) return;

    // What is missing is a multiple solution, or lies too far out for the tracker.
    AlgebraicAnswer answer = solve_by_algebra(reduction_, Method::trace, context_);
    result_.stopped = answer.stopped;
    if (answer.complete || answer.solutions.size() > found_.size()) adopt(std::move(answer));
  }

  void adopt(AlgebraicAnswer answer) {
    found_ = std::move(answer.solutions);
    infinite_ = answer.infinite;
    result_.complete = answer.complete;
    result_.stopped = answer.stopped;
    result_.method = answer.method;
    result_.notes = std::move(answer.notes);
  }

  void explain_count() {
    std::vector<std::string>& notes = result_.notes;
    result_.generic = reduction_.generic_count();
    if (result_.stopped) {
      notes.push_back(fmt::format("Some solutions may be missing: {}.", describe(*result_.stopped)));
    } else if (infinite_) {
      notes.emplace_back(
          "The task is degenerate: its equations have infinitely many solutions, and only isolated ones are "
          "listed. Move a position slightly.");
    } else if (result_.complete && result_.found < result_.generic) {
      notes.push_back(fmt::format("The task is special: the modular count confirms that it has {} distinct solutions "
                                  "where a general one has {}.", result_.found, result_.generic));
    } else if (!result_.complete && result_.generic > 0) {
      const char* reason = !options_.thorough ? "this quick solve did not look further"
                           : can_count(reduction_.kind()) ? "the modular count does not confirm that"
                                                          : "a task of this size is too large for the modular count";
      notes.push_back(fmt::format("Not shown complete: {} of {} solutions were found. A special task has fewer, but {}.",
                                  result_.found, result_.generic, reason));
    }
    // Where no generic count is tabulated, the task's own is all that is known.
    if (result_.generic == 0) result_.generic = result_.found;
  }

  Reduction reduction_;
  const SynthesisOptions& options_;
  const Context& context_;
  const WarmStart* previous_ = nullptr;
  std::vector<FoundSolution> found_;
  bool infinite_ = false;
  SynthesisResult result_;
};

}  // namespace

SynthesisResult solve_exact_task(const Task& task, const SynthesisOptions& options, const Context& context) {
  return ExactSolver(task, options, context).run();
}

}  // namespace couplet
