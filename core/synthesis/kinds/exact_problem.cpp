#include "synthesis/kinds/exact_problem.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "synthesis/exact/model/decimals.h"
#include "synthesis/exact/model/family_listing.h"
#include "synthesis/exact/model/solution_table.h"

namespace couplet {
namespace {

/// Judges the real solutions of a search as they come, and each only once.
class GrowingDesigns {
 public:
  GrowingDesigns(const ExactProblem& problem, const Task& task, const SynthesisOptions& options,
                 const Context& context)
      : problem_(problem), task_(task), options_(options), context_(context) {}

  /// The solutions of the last call must stand first, in the same order.
  void judge(const std::vector<FoundSolution>& solutions) {
    for (; seen_ < solutions.size(); ++seen_) {
      if (solutions[seen_].real) entries_.push_back({seen_});
    }
    const auto waiting = std::span(entries_).subspan(judged_);
    const auto judge_one = [&](std::size_t i) {
      if (waiting[i].judged) return;
      PlacedMechanism placed =
          problem_.mechanism(real_part_of(problem_.equations(), solutions[waiting[i].solution].x));
      if (can_be_drawn(placed))
        waiting[i].design = make_design(task_, options_.mechanism, std::move(placed), options_.constraints);
      waiting[i].judged = true;
    };
    try {
      context_.parallel_for(waiting.size(), judge_one);
    } catch (const Stopped&) {
      // What a stopped run has found is still to be shown.
      for (std::size_t i = 0; i < waiting.size(); ++i) judge_one(i);
    }
    judged_ = entries_.size();
  }

  void show(const std::vector<FoundSolution>& solutions) {
    constexpr double pause = 0.25;
    if (!options_.on_designs || context_.seconds() < next_showing_ || judged_ == shown_) return;
    show_passing(designs(solutions), task_, options_);
    shown_ = judged_;
    next_showing_ = context_.seconds() + pause;
  }

  /// Where no earlier result names the paths, they will be numbered in the order of finding.
  std::vector<Design> designs(const std::vector<FoundSolution>& solutions) const {
    std::vector<Design> all;
    for (const Entry& entry : entries_) {
      if (!entry.design) continue;
      all.push_back(*entry.design);
      all.back().id = solutions[entry.solution].path.value_or(entry.solution) + 1;
      all.back().certified = solutions[entry.solution].certified;
    }
    return all;
  }

  std::size_t real_count() const { return entries_.size(); }

 private:
  struct Entry {
    std::size_t solution = 0;
    bool judged = false;
    std::optional<Design> design = {};
  };

  const ExactProblem& problem_;
  const Task& task_;
  const SynthesisOptions& options_;
  const Context& context_;
  std::vector<Entry> entries_;
  std::size_t seen_ = 0;
  std::size_t judged_ = 0;
  std::size_t shown_ = 0;
  double next_showing_ = 0;
};

SolutionFamily read_member(const ExactProblem& problem, const Task& task, const SynthesisOptions& options,
                           const ComplexPoint& x, bool real) {
  const ComplexPoint own = real ? real_part_of(problem.equations(), x) : x;
  SolutionFamily family;
  family.member = tabled_solution(problem.places(own),
                                  problem.places(real ? own : conjugate_solution(problem.equations(), x)),
                                  {.x = {}, .real = real, .certified = false, .path = 0});
  if (!real) return family;
  PlacedMechanism placed = problem.mechanism(own);
  if (can_be_drawn(placed))
    family.design = make_design(task, options.mechanism, std::move(placed), options.constraints);
  return family;
}

void explain_listing(const SearchOutcome& outcome, SynthesisResult& result) {
  const std::size_t found = result.solutions.size();
  if (result.stopped) {
    result.notes.push_back(fmt::format("Some solutions may be missing: {}.", describe(*result.stopped)));
  } else if (!result.complete) {
    result.notes.push_back(fmt::format("Not shown complete: {} of {} solutions were found. {}", found,
                                       result.generic, outcome.explanation));
  } else if (found < result.generic) {
    result.notes.push_back(
        fmt::format("The task is special: it has {} of the {} solutions of a general one, {}.", found,
                    result.generic, outcome.explanation));
  }
  result.notes.insert(result.notes.end(), outcome.notes.begin(), outcome.notes.end());
}

}  // namespace

SynthesisResult list_all(const ExactProblem& problem, const Task& task, const SynthesisOptions& options,
                         const Context& context) {
  const TaskEquations& equations = problem.equations();
  GrowingDesigns growing(problem, task, options, context);
  PathSearchOptions search = {.thorough = options.thorough, .digits = significant_digits(task)};
  search.on_solutions = [&](const std::vector<FoundSolution>& solutions) {
    context.begin(Stage::judge);
    growing.judge(solutions);
    growing.show(solutions);
  };
  const WarmStart* previous = options.previous ? options.previous->warm_start.get() : nullptr;
  if (previous != nullptr && previous->label != equations.label()) previous = nullptr;
  PathAnswer answer = solve_by_paths(equations, problem.parameters(), previous, search, context);
  assign_paths(equations, answer.solutions, previous);
  context.begin(Stage::judge);
  growing.judge(answer.solutions);

  SynthesisResult result;
  result.method = Method::continuation;
  result.generic = equations.generic_count();
  result.stopped = answer.stopped;
  result.paths = answer.outcome.tally;
  result.completeness = answer.outcome.completeness;
  result.complete = result.completeness.has_value();
  result.linkages = growing.designs(answer.solutions);
  result.solutions.reserve(answer.solutions.size());
  for (const FoundSolution& found : answer.solutions) {
    const std::array<Point, 4> places = problem.places(found.x);
    result.solutions.push_back(tabled_solution(
        places, found.real ? places : problem.places(conjugate_solution(equations, found.x)), found));
  }
  explain_listing(answer.outcome, result);
  list_families(
      task, answer.outcome,
      [&](const ComplexPoint& x, bool real) { return read_member(problem, task, options, x, real); }, result);
  result.warm_start = make_warm_start(equations, problem.parameters(), std::move(answer));
  finish_listing(task, growing.real_count() - result.linkages.size(), result);
  return result;
}

TaskSolution tabled_solution(const std::array<Point, 4>& places, const std::array<Point, 4>& conjugate,
                             const FoundSolution& found) {
  return {found.path.value() + 1, coordinates_of(places, conjugate), found.real, found.certified,
          found.multiplicity};
}

bool can_be_drawn(const PlacedMechanism& placed) {
  const auto finite = [](Point place) { return std::isfinite(std::norm(place)); };
  const double least = 1e-12 * placed.mechanism.size();
  return std::ranges::all_of(placed.stances,
                             [&](const Stance& stance) { return std::ranges::all_of(stance, finite); }) &&
         std::ranges::all_of(joint_pairs(placed.mechanism),
                             [&](const JointPair& pair) { return pair.length > least; });
}

void show_passing(std::vector<Design> designs, const Task& task, const SynthesisOptions& options) {
  if (!options.on_designs) return;
  std::erase_if(designs, [&](const Design& design) {
    return !broken_constraints(design, options.constraints).empty();
  });
  rank(designs, task);
  if (!designs.empty()) options.on_designs(designs);
}

void finish_listing(const Task& task, std::size_t undrawn, SynthesisResult& result) {
  std::ranges::stable_sort(result.solutions, tabled_before);
  rank(result.linkages, task);
  result.found = result.solutions.size();
  result.real = result.linkages.size();
  if (undrawn > 0) {
    result.notes.push_back(fmt::format(
        "Real solutions that are not drawn, because a link has no length or is endless: {}.", undrawn));
  }
}

}  // namespace couplet
