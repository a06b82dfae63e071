#include "synthesis/exact/model/family_listing.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "synthesis/judge/wording.h"

namespace couplet {
namespace {

SolutionFamily best_member(const Task& task, const FoundFamily& found, const MemberReader& read) {
  std::vector<SolutionFamily> members;
  std::vector<Design> designs;
  for (const ComplexPoint& x : found.members) {
    SolutionFamily& member = members.emplace_back(read(x, found.real));
    if (!member.design) continue;
    member.design->id = members.size();
    designs.push_back(*member.design);
  }
  rank(designs, task);
  return members[designs.empty() ? 0 : designs.front().id - 1];
}

std::string family_note(const std::vector<SolutionFamily>& families, std::size_t paths) {
  std::set<std::size_t> distinct;
  for (const SolutionFamily& family : families) {
    distinct.insert(family.dimension);
    paths -= family.paths;
  }
  std::vector<std::string> dimensions;
  dimensions.reserve(distinct.size());
  for (const std::size_t dimension : distinct) dimensions.push_back(std::to_string(dimension));
  const bool one = families.size() == 1;
  const auto real =
      std::ranges::count_if(families, [](const SolutionFamily& family) { return family.member.real; });
  std::string note = fmt::format(
      "Beside its isolated solutions, the task has {} of dimension {}, {}. That is not certified.",
      one ? "a whole family" : fmt::format("{} whole families", families.size()), in_a_row(dimensions),
      real == 0 ? "in which no real member was found"
      : one     ? "with real members"
                : fmt::format("with real members in {}", real));
  if (paths > 0)
    note += fmt::format(" Paths that end on a family, but could not be told on which: {}.", paths);
  return note + " Move a position slightly to have the solutions of a general task.";
}

}  // namespace

void list_families(const Task& task, const SearchOutcome& outcome, const MemberReader& read,
                   SynthesisResult& result) {
  if (outcome.families.empty() || !outcome.tally) return;
  for (const FoundFamily& found : outcome.families) {
    SolutionFamily& family = result.families.emplace_back(best_member(task, found, read));
    family.dimension = found.dimension;
    family.paths = found.paths;
    family.member.id = result.families.size();
    if (family.design) family.design->id = family.member.id;
  }
  result.notes.push_back(family_note(result.families, outcome.tally->family));
}

}  // namespace couplet
