// Chooses the methods for an exact task, and decides whether their answer is complete.
#include "synthesis/exact/exact.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "synthesis/exact/algebra/algebraic.h"
#include "synthesis/exact/algebra/modular_count.h"
#include "synthesis/exact/four_bar/listing.h"
#include "synthesis/exact/model/family_listing.h"
#include "synthesis/exact/paths/solve_by_paths.h"

namespace couplet {
namespace {

class ExactSolver {
 public:
  ExactSolver(const Task& task, const SynthesisOptions& options, const Context& context)
      : reduction_(task), options_(options), context_(context) {
    const WarmStart* warm = options.previous ? options.previous->warm_start.get() : nullptr;
    if (warm != nullptr && warm->label == reduction_.equations().label()) previous_ = warm;
  }

  SynthesisResult run() {
    if (options_.method == Method::trace) {
      adopt(solve_by_algebra(reduction_, Equations::five_point, context_));
    } else if (reduction_.reading() == Reading::extra_timing) {
      adopt(solve_by_algebra(reduction_, Equations::general, context_));
    } else {
      solve_by_continuation();
    }
    assign_paths(reduction_.equations(), found_, previous_);
    context_.begin(Stage::judge);
    result_.notes = outcome_.notes;
    list_own_families();
    conclude(list_solutions(reduction_, found_, options_.constraints, result_));
    result_.warm_start = make_warm_start(reduction_.equations(), reduction_.enclosures(),
                                         {std::move(found_), std::move(outcome_), std::nullopt, settled_});
    return std::move(result_);
  }

 private:
  void solve_by_continuation() {
    PathSearchOptions options{.thorough = options_.thorough, .shown_count = reduction_.generic_count()};
    if (options_.thorough) options.digits = reduction_.digits();
    if (options_.on_designs) options.on_solutions = [this](const auto& found) { show_designs(found); };
    PathAnswer answer =
        solve_by_paths(reduction_.equations(), reduction_.enclosures(), previous_, options, context_);
    found_ = std::move(answer.solutions);
    outcome_ = std::move(answer.outcome);
    // A function generator's link is held twice, and each copy can move along the family.
    if (reduction_.kind().twin_links && !answer.repeated) {
      for (FoundFamily& family : outcome_.families) family.dimension = (family.dimension + 1) / 2;
    }
    result_.stopped = answer.stopped;
    settled_ = answer.settled;
    const bool only_evidence = outcome_.completeness.value_or(Completeness::paths) == Completeness::paths;
    if (only_evidence && settled_ && !answer.repeated && options_.thorough) consult_count();
  }

  void list_own_families() {
    list_families(
        reduction_.task(), outcome_,
        [&](const ComplexPoint& x, bool real) {
          return family_member(reduction_, x, real, options_.constraints);
        },
        result_);
  }

  /// The modular count is the stronger ground. Where it takes seconds, it is only the last resort.
  void consult_count() {
    constexpr std::size_t quickly_counted = 36;
    if (!can_count(reduction_.kind()) ||
        (outcome_.completeness && reduction_.kind().generic_count() > quickly_counted))
      return;
    const SearchOutcome by_paths = std::exchange(outcome_, {.sliders = outcome_.sliders});
    try {
      count_ = count_solutions(reduction_, context_);
    } catch (const Stopped& stop) {
      result_.stopped = stop.reason();
      settled_ = false;
      return;
    }
    if (count_confirms(found_)) {
      confirm_by_count();
    } else if (count_->infinite) {
      adopt_beside_families(by_paths);
    } else {
      outcome_.explanation =
          "The modular count shows more, which are multiple or too sensitive to follow. Move a position "
          "slightly.";
      turn_to_algebra();
      settled_ = !result_.stopped;
      // The count includes multiple solutions that are no linkages.
      const bool explained =
          by_paths.completeness && !outcome_.by_algebra &&
          count_->solutions <= by_paths.tally->simple + by_paths.tally->multiple + by_paths.tally->degenerate;
      if (explained && settled_) outcome_ = by_paths;
    }
  }

  /// The count is infinite, so only the paths can say that the isolated solutions are all.
  void adopt_beside_families(const SearchOutcome& by_paths) {
    outcome_ = by_paths;
    if (!by_paths.completeness || (found_.empty() && !by_paths.families.empty())) {
      outcome_.completeness.reset();
      outcome_.explanation = infinitely_many;
    } else if (by_paths.families.empty()) {
      // The count also sees families that are no linkages, such as those with a link of no length.
      outcome_.notes.emplace_back(
          "Its equations also have infinitely many solutions, at none of which a path ends as a linkage.");
    }
  }

  /// What is missing is a multiple solution, or lies too far out for the tracker. Algebra finds those, but
  /// for the larger tasks with poses it takes minutes.
  void turn_to_algebra() {
    constexpr std::size_t most_with_poses = 12;
    if (reduction_.kind().poses > 0 && reduction_.kind().generic_count() > most_with_poses) return;
    AlgebraicAnswer answer = solve_by_algebra(reduction_, Equations::general, context_);
    answer.complete = answer.complete && count_confirms(answer.solutions);
    result_.stopped = answer.stopped;
    if (answer.complete || answer.solutions.size() > found_.size()) adopt(std::move(answer));
  }

  bool count_confirms(const std::vector<FoundSolution>& solutions) const {
    if (!count_) return false;
    const Prover prover(reduction_.equations(), reduction_.enclosures());
    std::size_t total = 0;
    for (FoundSolution solution : solutions) {
      const bool is_ground = reduction_.reading() == Reading::function &&
                             standing_of(reduction_, prover, solution, 0) != Standing::linkage;
      total += is_ground ? 0 : solution.multiplicity;
    }
    return count_ == TaskCount{false, total};
  }

  void confirm_by_count() {
    outcome_.completeness = Completeness::modular_count;
    outcome_.explanation = "as the modular count confirms";
  }

  void adopt(AlgebraicAnswer answer) {
    found_ = std::move(answer.solutions);
    result_.stopped = answer.stopped;
    outcome_.by_algebra = true;
    outcome_.notes = std::move(answer.notes);
    if (answer.complete) confirm_by_count();
    if (answer.infinite) outcome_.explanation = infinitely_many;
  }

  /// Ids are given in the order of finding, so they stay as the list grows.
  void show_designs(std::vector<FoundSolution> found) const {
    assign_paths(reduction_.equations(), found, nullptr);
    std::erase_if(found, [](const FoundSolution& solution) { return !solution.real; });
    SynthesisResult so_far;
    list_solutions(reduction_, found, options_.constraints, so_far);
    std::erase_if(so_far.linkages, [&](const Design& design) {
      return !broken_constraints(design, options_.constraints).empty();
    });
    options_.on_designs(so_far.linkages);
  }

  /// A solution that the list leaves out weakens the ground for calling it complete, unless that is proven.
  void conclude(Standing weakest) {
    SearchOutcome outcome = outcome_;
    // The count leaves out a function generator's ground too, and has matched the rest.
    if (reduction_.reading() == Reading::function && outcome.completeness == Completeness::modular_count)
      weakest = Standing::proven_none;
    if (outcome.completeness && weakest == Standing::seems_none) {
      outcome.completeness = Completeness::paths;
      outcome.explanation += outcome.explanation.empty() ? "since the others" : "; some solutions also";
      outcome.explanation += " shrink to a point, as where the points lie on one circle";
    } else if (outcome.completeness && weakest == Standing::undecided) {
      outcome.completeness.reset();
      outcome.explanation = "The others are too small to tell from a point. Move a position slightly.";
    }
    result_.method = outcome.by_algebra ? Method::trace : Method::continuation;
    result_.completeness = outcome.completeness;
    result_.paths = outcome.tally;
    result_.complete = outcome.completeness.has_value();
    result_.generic = reduction_.generic_count();
    explain_count(outcome.explanation);
    // Where no generic count is tabulated, the task's own is all that is known.
    if (result_.generic == 0) result_.generic = result_.found;
  }

  void explain_count(const std::string& explanation) {
    std::vector<std::string>& notes = result_.notes;
    if (result_.stopped) {
      notes.push_back(fmt::format("Some solutions may be missing: {}.", describe(*result_.stopped)));
    } else if (explanation == infinitely_many) {
      notes.push_back(explanation);
    } else if (result_.complete && result_.found < result_.generic) {
      notes.push_back(
          fmt::format("The task is special: it has {} where a general one has {}, {}.",
                      result_.found == 1 ? "1 solution" : fmt::format("{} solutions", result_.found),
                      result_.generic, explanation));
    } else if (!result_.complete && !explanation.empty()) {
      notes.push_back(fmt::format("Not shown complete: {} of {} solutions were found. {}", result_.found,
                                  result_.generic, explanation));
    }
  }

  static constexpr const char* infinitely_many =
      "The task is degenerate: its equations have infinitely many solutions, and only isolated ones are "
      "listed. Move a position slightly.";

  Reduction reduction_;
  const SynthesisOptions& options_;
  const Context& context_;
  const WarmStart* previous_ = nullptr;
  std::vector<FoundSolution> found_;
  std::optional<TaskCount> count_;
  SearchOutcome outcome_;
  bool settled_ = false;  ///< Another search of the same task would do no better.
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
