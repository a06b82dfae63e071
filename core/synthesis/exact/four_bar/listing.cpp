#include "synthesis/exact/four_bar/listing.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "synthesis/exact/model/solution_table.h"

namespace couplet {
namespace {

/// A path carries at most three cognates, or two timed variants.
constexpr std::uint64_t ids_per_path = 3;

std::array<Point, 4> corners(const PlacedLinkage& placed) {
  const Configuration& first = placed.positions.front();
  return {placed.four_bar.ground[0], first.joints[0], first.joints[1], placed.four_bar.ground[1]};
}

/// Where the task does not say which link is the input, it is the one that is better driven.
Design labelled_design(const Task& task, PlacedLinkage& placed, const Constraints& constraints) {
  Design design = make_design(task, placed.four_bar, placed.positions, constraints);
  if (task.names_input()) return design;
  const auto& drives = design.judgement.drives;
  const auto drawbacks = [](const Drive& drive) {
    return std::tuple(!drive.range.full_turn(), drive.defect, -drive.least_transmission);
  };
  if (constraints.full_crank ? drawbacks(drives[0]) <= drawbacks(drives[1]) : design.driver == 0)
    return design;
  placed.four_bar = swapped(placed.four_bar);
  for (Configuration& position : placed.positions) position = swapped(position);
  return make_design(task, placed.four_bar, placed.positions, constraints);
}

/// Cognates come from one path, and each shares one pivot with each of the others.
void link_cognates(std::vector<Design>& designs) {
  for (Design& design : designs) {
    for (const Design& other : designs) {
      if (other.id == design.id || (other.id - 1) / ids_per_path != (design.id - 1) / ids_per_path) continue;
      const auto gap = [&](std::size_t k) {
        const Point pivot = design.four_bar.ground[k];
        return std::min(std::abs(pivot - other.four_bar.ground[0]),
                        std::abs(pivot - other.four_bar.ground[1]));
      };
      design.cognate_ids[gap(0) < gap(1) ? 0 : 1] = other.id;
    }
  }
}

/// A curve that passes a task's point twice makes two solutions of one mechanism. The better ranked stays.
std::size_t drop_repeats(std::vector<Design>& designs) {
  const auto same = [](const FourBar& a, const FourBar& b) {
    const double tolerance = 1e-11 * a.shortest();
    return std::abs(a.coupler - b.coupler) < tolerance && std::abs(a.input - b.input) < tolerance &&
           std::abs(a.output - b.output) < tolerance && std::abs(a.ground[0] - b.ground[0]) < tolerance &&
           std::abs(a.ground[1] - b.ground[1]) < tolerance &&
           std::abs(a.coupler_point - b.coupler_point) < 1e-11;
  };
  std::vector<Design> kept;
  for (Design& design : designs) {
    const FourBar exchanged = swapped(design.four_bar);
    const auto repeats = [&](const Design& other) {
      return same(design.four_bar, other.four_bar) || same(exchanged, other.four_bar);
    };
    if (std::ranges::none_of(kept, repeats)) kept.push_back(std::move(design));
  }
  designs.swap(kept);
  return kept.size() - designs.size();
}

}  // namespace

std::optional<PlacedLinkage> real_linkage(const Reduction& reduction, const ComplexPoint& solution,
                                          std::size_t variant) {
  PlacedLinkage placed = reduction.linkage(real_part_of(reduction.equations(), solution), variant);
  const FourBar& linkage = placed.four_bar;
  const double extent = std::max(linkage.longest(), reduction.task().size());
  if (!(can_be_assembled(linkage) && linkage.shortest() > 1e-8 * extent)) return std::nullopt;
  return placed;
}

SolutionFamily family_member(const Reduction& reduction, const ComplexPoint& x, bool real,
                             const Constraints& constraints) {
  SolutionFamily family;
  family.member.real = real;
  for (std::size_t variant = 0; real && variant < reduction.variant_count(); ++variant) {
    auto placed = real_linkage(reduction, x, variant);
    if (!placed) continue;
    family.design = labelled_design(reduction.task(), *placed, constraints);
    family.member.values = coordinates_of(corners(*placed), corners(*placed));
    return family;
  }
  const ComplexPoint conjugate = real ? x : conjugate_solution(reduction.equations(), x);
  family.member.values =
      coordinates_of(corners(reduction.linkage(x, 0)), corners(reduction.linkage(conjugate, 0)));
  return family;
}

Standing list_solutions(const Reduction& reduction, std::vector<FoundSolution>& found,
                        const Constraints& constraints, SynthesisResult& result) {
  const Task& task = reduction.task();
  std::optional<Prover> prover;
  if (reduction.reading() == Reading::function || reduction.reading() == Reading::timed)
    prover.emplace(reduction.equations(), reduction.enclosures());
  Standing weakest = Standing::linkage;
  std::size_t unbuildable = 0;
  result.solutions.reserve(found.size() * reduction.variant_count());
  for (FoundSolution& solution : found) {
    for (std::size_t variant = 0; variant < reduction.variant_count(); ++variant) {
      const Standing standing =
          prover ? standing_of(reduction, *prover, solution, variant) : Standing::linkage;
      weakest = std::max(weakest, standing);
      if (standing != Standing::linkage) continue;
      const auto linkage = reduction.linkage(solution.x, variant);
      const auto conjugate =
          solution.real ? linkage
                        : reduction.linkage(conjugate_solution(reduction.equations(), solution.x), variant);
      const std::uint64_t id = *solution.path * ids_per_path + solution.member + variant + 1;
      result.solutions.push_back({id, coordinates_of(corners(linkage), corners(conjugate)), solution.real,
                                  solution.certified, solution.multiplicity});
      if (!solution.real) continue;
      auto placed = real_linkage(reduction, solution.x, variant);
      if (!placed) {
        ++unbuildable;
        continue;
      }
      Design& design = result.linkages.emplace_back(labelled_design(task, *placed, constraints));
      design.id = id;
      design.certified = solution.certified;
      result.solutions.back().values = coordinates_of(corners(*placed), corners(*placed));
    }
  }
  std::ranges::stable_sort(result.solutions, tabled_before);
  rank(result.linkages, task);
  const std::size_t repeats = drop_repeats(result.linkages);
  link_cognates(result.linkages);
  result.found = result.solutions.size();
  result.real = result.linkages.size();
  if (unbuildable > 0) {
    result.notes.push_back(fmt::format(
        "Real solutions that are not drawn, because a link has no length or is endless (a slider): {}.",
        unbuildable));
  }
  if (repeats > 0) {
    result.notes.push_back(fmt::format(
        "Real solutions that repeat a listed linkage, whose curve passes a point of the task twice: {}.",
        repeats));
  }
  return weakest;
}

}  // namespace couplet
