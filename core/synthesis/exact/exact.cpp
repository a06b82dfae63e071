// Chooses the methods for an exact task, and decides whether their answer is complete.
#include "synthesis/exact/exact.h"

#include <fmt/format.h>

#include "synthesis/exact/algebraic.h"
#include "synthesis/exact/listing.h"
#include "synthesis/exact/modular_count.h"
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
    if (options_.method == Method::trace) {
      adopt(solve_by_algebra(reduction_, Equations::five_point, context_));
    } else if (reduction_.reading() == Reading::extra_timing) {
      adopt(solve_by_algebra(reduction_, Equations::general, context_));
    } else {
      solve_by_continuation();
    }
    assign_paths(found_, previous_);
    context_.begin(Stage::judge);
    list_solutions(reduction_, found_, options_.constraints, result_);
    explain_count();
    std::erase_if(found_, [](const FoundSolution& solution) { return solution.member != 0; });
    result_.warm_start = std::make_shared<const WarmStart>(
        WarmStart{reduction_.kind(), reduction_.parameters(), std::move(found_)});
    return std::move(result_);
  }

 private:
  void solve_by_continuation() {
    result_.method = Method::continuation;
    PathSearch search(reduction_, options_.thorough, context_);
    try {
      if (previous_ != nullptr) search.follow_from(*previous_);
      if (!search.has_all()) search.follow_next_route();
      if (!search.has_all() && options_.thorough) pursue_shortfall(search);
    } catch (const Stopped& stop) {
      result_.stopped = stop.reason();
    }
    found_ = search.solutions();
    infinite_ = count_ && count_->infinite;
    result_.complete = search.has_all() || count_confirms(found_);
    if (result_.complete || result_.stopped || !count_ || infinite_) return;

    // What is missing is a multiple solution, or lies too far out for the tracker. Algebra finds those, but
    // for the larger tasks with poses it takes minutes.
    constexpr std::size_t most_with_poses = 12;
    if (reduction_.kind().poses > 0 && reduction_.kind().generic_count() > most_with_poses) return;
    AlgebraicAnswer answer = solve_by_algebra(reduction_, Equations::general, context_);
    answer.complete = answer.complete && count_confirms(answer.solutions);
    result_.stopped = answer.stopped;
    if (answer.complete || answer.solutions.size() > found_.size()) adopt(std::move(answer));
  }

  void pursue_shortfall(PathSearch& search) {
    search.follow_next_route();
    if (!search.has_all() && can_count(reduction_.kind())) count_ = count_solutions(reduction_, context_);
    for (int route = 2, idle = 0; route < max_routes && idle < max_idle_routes; ++route) {
      if (search.has_all() || count_confirms(search.solutions())) return;
      idle = search.follow_next_route() ? 0 : idle + 1;
    }
  }

  bool count_confirms(const std::vector<FoundSolution>& solutions) const {
    std::size_t total = 0;
    for (const FoundSolution& solution : solutions) {
      const bool is_ground = reduction_.reading() == Reading::function && !reduction_.linkage(solution.x, 0);
      total += is_ground ? 0 : solution.multiplicity;
    }
    return count_ == TaskCount{false, total};
  }

  void adopt(AlgebraicAnswer answer) {
    found_ = std::move(answer.solutions);
    infinite_ = answer.infinite;
    result_.complete = answer.complete;
    result_.stopped = answer.stopped;
    result_.method = Method::trace;
    result_.notes = std::move(answer.notes);
  }

  const char* shortfall_cause() const {
    if (!options_.thorough) return "This quick solve did not look further.";
    if (count_) {
      return "The modular count shows more, which are multiple or too sensitive to follow. Move a position "
             "slightly.";
    }
    return "A special task (with symmetry, equal angles or points on a grid) has fewer, but this one is too "
           "large for "
           "the modular count to confirm that. Move a position slightly to have a general task.";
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
      notes.push_back(fmt::format(
          "The task is special: it has {} where a general one has {}, {}.",
          result_.found == 1 ? "1 solution" : fmt::format("{} solutions", result_.found), result_.generic,
          count_ || result_.method == Method::trace ? "as the modular count confirms"
                                                    : "since its points lie on one circle"));
    } else if (!result_.complete && result_.generic > 0 && options_.method != Method::trace) {
      notes.push_back(fmt::format("Not shown complete: {} of {} solutions were found. {}", result_.found,
                                  result_.generic, shortfall_cause()));
    }
    // Where no generic count is tabulated, the task's own is all that is known.
    if (result_.generic == 0) result_.generic = result_.found;
  }

  Reduction reduction_;
  const SynthesisOptions& options_;
  const Context& context_;
  const WarmStart* previous_ = nullptr;
  std::vector<FoundSolution> found_;
  std::optional<TaskCount> count_;
  bool infinite_ = false;
  SynthesisResult result_;
};

}  // namespace

bool can_solve_exactly(const Task& task) {
  return task.positions.size() <= 5 || Reduction(task).reading() != Reading::extra_timing;
}

SynthesisResult solve_exact_task(const Task& task, const SynthesisOptions& options, const Context& context) {
  return ExactSolver(task, options, context).run();
}

}  // namespace couplet
