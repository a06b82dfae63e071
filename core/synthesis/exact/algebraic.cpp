#include "synthesis/exact/algebraic.h"

#include <algorithm>

#include "homotopy/point_set.h"
#include "synthesis/exact/five_point.h"
#include "synthesis/exact/proof.h"
#include "synthesis/exact/symmetry.h"
#include "synthesis/exact/task_system.h"

namespace couplet {
namespace {

/// Five points have a smaller system of their own.
TaskSystem smallest_system(const Reduction& reduction) {
  return is_five_point(reduction.task()) ? TaskSystem{five_point_system(reduction.task()), {}} : task_system(reduction);
}

bool links_are_alike(const Reduction& reduction) {
  return reduction.kind().can_relabel() && reduction.reading() != Reading::extra_timing;
}

}  // namespace

bool can_count(const TaskKind& kind) { return kind.generic_count() <= 100; }

TaskCount count_solutions(const Reduction& reduction, const Context& context) {
  const TaskSystem equations = smallest_system(reduction);
  SolveOptions options;
  options.nonzero = equations.nonzero;
  const SolveResult counted = count(equations.system, options, context);
  if (counted.stopped) throw Stopped(*counted.stopped);
  return {counted.dimension > 0,
          static_cast<std::size_t>(counted.degree.value_or(0)) / (links_are_alike(reduction) ? 2 : 1)};
}

AlgebraicAnswer solve_by_algebra(const Reduction& reduction, Method method, const Context& context) {
  const TaskKind& kind = reduction.kind();
  const TaskSystem equations = smallest_system(reduction);
  SolveOptions options;
  options.digits = 17;
  options.method = method;
  options.nonzero = equations.nonzero;
  const SolveResult solved = solve(equations.system, options, context);
  const bool infinite = solved.dimension > 0;
  AlgebraicAnswer answer{{}, solved.complete && !infinite, infinite, solved.method, solved.stopped, {}};
  if (!solved.complete && !solved.stopped) answer.notes = solved.notes;

  const Prover prover(kind, reduction.enclosures());
  PointSet relabelled(1e-12);
  bool rounding_shows = false;
  for (const Root& root : solved.solutions) {
    ComplexPoint values;
    for (const DecimalComplex& value : root.values) values.push_back(value.rounded);
    FoundSolution found{
        is_five_point(reduction.task()) ? unknowns_of_five_point_root(reduction, values) : unknowns_of_root(kind, values),
        root.real, root.certified, root.multiplicity};
    // Some roots of the five-point system close no loop: a coupler of no length, say.
    if (!std::ranges::all_of(found.x, [](Point value) { return std::isfinite(std::abs(value)); })) continue;
    if (links_are_alike(reduction)) {
      if (relabelled.find(found.x)) continue;
      relabelled.insert(relabelled_solution(found.x));
    }
    // Such a root is also real where the curve has an isolated point, which no real motion reaches.
    found.real = found.real && relative_distance(found.x, conjugate_solution(kind, found.x)) < 1e-4;
    const auto proven = kind.generic_count() > 0 && root.certified ? prover.prove(found.x) : std::nullopt;
    if (proven && relative_distance(found.x, proven->centre()) < 1e-6) {
      found.x = proven->centre();
    } else {
      rounding_shows = equations.angles_rounded;
    }
    answer.solutions.push_back(std::move(found));
  }
  if (rounding_shows) {
    answer.notes.emplace_back("The count and the proofs are for the task's angles rounded to 16 digits.");
  }
  return answer;
}

}  // namespace couplet
