#include "solve/multiple/multiple_roots.h"

#include <algorithm>
#include <utility>

#include "poly/jacobian.h"
#include "roots/distinct.h"
#include "solve/multiple/deflation.h"
#include "solve/multiple/lifted_roots.h"
#include "solve/shape.h"

namespace couplet {
namespace {

constexpr std::size_t max_determinant_products = 1'000'000;
constexpr std::size_t max_determinant_terms = 2'000;
// Below this for each prime, the whole system is lifted from sooner than a determinant is worked through.
constexpr double cheap_lifting_seconds = 0.05;
constexpr double least_lifting_budget = 0.05;

Census traced_census(const Formulation& formulation, const Context& context) {
  return take_census(formulation, {{}, true, {}, {}, false}, context);
}

}  // namespace

std::optional<ComplexPolynomial> small_determinant(const System& system, const Context& context) {
  Random random(context.seed(), 1);
  auto determinant =
      jacobian_determinant(squared_up(system, random, context), max_determinant_products, context);
  if (!determinant) return std::nullopt;
  const std::size_t terms = determinant->real.terms().size() + determinant->imaginary.terms().size();
  return terms <= max_determinant_terms ? determinant : std::nullopt;
}

// The square of the Jacobian's determinant is zero in the local ring of each multiple root, and a unit at
// each simple one. Adding it leaves just the multiple roots, with their multiplicities: often a far smaller
// problem.
std::optional<std::vector<FoundRoot>> find_multiple_roots(const Formulation& formulation,
                                                          const Census& census, const SolveOptions& options,
                                                          const Context& context) {
  const bool can_lift = !formulation.system.constants;
  const double budget = std::max(least_lifting_budget, estimate_trace_seconds(census, formulation) / 2);
  if (can_lift && lifting_seconds(census, formulation) < cheap_lifting_seconds) {
    if (auto roots = lift_multiple_roots(formulation, traced_census(formulation, context), options.digits,
                                         budget, context))
      return roots;
  }
  const auto determinant = small_determinant(formulation.system, context);
  if (!determinant) {
    if (!can_lift || lifting_seconds(census, formulation) < cheap_lifting_seconds) return std::nullopt;
    return lift_multiple_roots(formulation, traced_census(formulation, context), options.digits, budget,
                               context);
  }
  const Formulation part = formulate(formulation.system, formulation.nonzero, determinant);
  const Census part_census = traced_census(part, context);
  if (part_census.dimension < 0) return std::vector<FoundRoot>{};
  if (part_census.dimension > 0 || estimate_trace_seconds(part_census, part) > 2 * budget)
    return std::nullopt;
  if (can_lift) {
    const double part_budget = std::max(least_lifting_budget, estimate_trace_seconds(part_census, part));
    if (auto roots = lift_multiple_roots(part, part_census, options.digits, part_budget, context))
      return roots;
  }
  Findings multiple;
  try {
    find_by_trace(part, part_census, options, multiple, context);
  } catch (const UnluckyPrime&) {
    return std::nullopt;
  }
  if (!multiple.complete || std::ranges::any_of(multiple.roots, &FoundRoot::certified)) return std::nullopt;
  return std::move(multiple.roots);
}

std::optional<std::vector<FoundRoot>> deflate_multiple_roots(const Formulation& formulation,
                                                             ContinuationRoute& route, int digits,
                                                             const Context& context) {
  std::vector<int> expected;
  try {
    expected = plan_shape(traced_census(formulation, context), context, Multiplicities::some).multiplicities;
  } catch (const UnluckyPrime&) {
    return std::nullopt;
  }
  std::erase(expected, 1);
  if (expected.empty()) return std::vector<FoundRoot>{};
  const Conditions conditions(formulation, digits);
  for (int attempt = 0; attempt < 2; ++attempt) {
    const std::vector<SharedEnd> ends = route.shared_ends(attempt);
    std::vector<std::optional<FoundRoot>> deflated(ends.size());
    context.parallel_for(ends.size(), [&](std::size_t i) {
      deflated[i] = deflated_root(formulation.system, ends[i].point, digits, context);
    });
    std::vector<FoundRoot> roots;
    std::vector<int> multiplicities;
    for (std::size_t i = 0; i < ends.size(); ++i) {
      std::optional<FoundRoot>& root = deflated[i];
      if (!root || !conditions.allows(root->enclosure)) continue;
      roots.emplace_back(std::move(*root)).multiplicity = ends[i].paths;
      multiplicities.insert(multiplicities.end(), formulation.copies_of_each_root(), ends[i].paths);
    }
    std::ranges::sort(multiplicities);
    if (multiplicities == expected && are_apart(roots, context)) return roots;
  }
  return std::nullopt;
}

bool are_apart(const std::vector<FoundRoot>& roots, const Context& context) {
  std::vector<EnclosedRoot> enclosures;
  enclosures.reserve(roots.size());
  for (const FoundRoot& root : roots) enclosures.push_back({root.enclosure, true});
  return meeting_enclosures(enclosures, context).empty();
}

void enclose_multiple_roots(std::vector<FoundRoot>& roots, const Formulation& formulation,
                            const Census& census, int digits, const Context& context) {
  if (formulation.system.constants || std::ranges::all_of(roots, &FoundRoot::enclosed)) return;
  const double budget = std::max(least_lifting_budget, estimate_trace_seconds(census, formulation) / 2);
  const bool lacks_mirror_images = formulation.imaginary_unit && !census.counts_mirror_images;
  auto lifted = lacks_mirror_images ? lift_multiple_roots(formulation, traced_census(formulation, context),
                                                          digits, budget, context)
                                    : lift_multiple_roots(formulation, census, digits, budget, context);
  if (!lifted) return;
  std::vector<FoundRoot> simple;
  std::ranges::copy_if(roots, std::back_inserter(simple), &FoundRoot::certified);
  if (total_multiplicity(simple) + total_multiplicity(*lifted) != total_multiplicity(roots)) return;
  std::ranges::move(*lifted, std::back_inserter(simple));
  if (are_apart(simple, context)) roots = std::move(simple);
}

}  // namespace couplet
