#include "synthesis/exact/paths/route_agreement.h"

#include <algorithm>
#include <array>
#include <utility>

#include "synthesis/exact/proof/local_dimension.h"

namespace couplet {
namespace {

constexpr double same_end = 1e-10;
/// So far out, a family's ends differ only in their last digits, and no test in Arb can start from doubles.
/// Such an end is never taken for a multiple solution.
constexpr double far_end = 1e6;
constexpr double same_far_end = 1e-14;

bool lies_far_out(const ComplexPoint& end) {
  return std::ranges::any_of(end, [](std::complex<double> value) { return taxicab(value) > far_end; });
}

/// The distinct singular ends, and how many paths of each route reach them.
class EndCounts {
 public:
  explicit EndCounts(const TaskEquations& equations) : equations_(equations) {}

  void add(const ComplexPoint& end, std::size_t route) {
    Known& known = lies_far_out(end) ? far_ : near_;
    std::optional<std::size_t> found = known.points.find(end);
    if (!found && equations_.can_relabel()) found = known.points.find(relabelled_solution(equations_, end));
    if (!found && known.points.insert(end)) {
      found = known.indices.size();
      known.indices.push_back(ends_.size());
      ends_.push_back(end);
      counts_.emplace_back();
    }
    if (found) ++counts_[known.indices[*found]][route];
  }

  std::vector<FoundSolution> multiple_solutions() const {
    std::vector<FoundSolution> solutions;
    for (std::size_t i = 0; i < counts_.size(); ++i) {
      if (!is_multiple(i)) continue;
      const ComplexPoint& x = ends_[i];
      const bool real = relative_distance(x, conjugate_solution(equations_, x)) < same_end;
      solutions.push_back({.x = x, .real = real, .certified = false, .multiplicity = counts_[i][0]});
    }
    return solutions;
  }

  std::vector<ComplexPoint> lone_ends() const {
    std::vector<ComplexPoint> ends;
    for (std::size_t i = 0; i < counts_.size(); ++i) {
      if (counts_[i] == std::array{1, 1}) ends.push_back(ends_[i]);
    }
    return ends;
  }

  std::vector<FamilyEnd> family_ends() const {
    std::vector<FamilyEnd> ends;
    for (std::size_t i = 0; i < counts_.size(); ++i) {
      if (counts_[i][0] > 0 && !is_multiple(i))
        ends.push_back({ends_[i], static_cast<std::size_t>(counts_[i][0]), counts_[i][1] == 0});
    }
    return ends;
  }

 private:
  struct Known {
    PointSet points;
    std::vector<std::size_t> indices = {};  ///< Among all the ends.
  };

  bool is_multiple(std::size_t end) const {
    return counts_[end][0] > 1 && counts_[end][0] == counts_[end][1] && !lies_far_out(ends_[end]);
  }

  const TaskEquations& equations_;
  Known near_ = {PointSet(same_end)};
  Known far_ = {PointSet(same_far_end)};
  std::vector<ComplexPoint> ends_;
  std::vector<std::array<int, 2>> counts_;
};

}  // namespace

std::optional<RouteAgreement> compare_routes(const TaskEquations& equations, const RouteLedger& first,
                                             const RouteLedger& second, std::size_t simple_count) {
  RouteAgreement agreement{first.tally(), {}};
  PathTally& tally = agreement.tally;
  const PathTally other = second.tally();
  if (tally.lost + other.lost > 0 || tally.simple != simple_count || other.simple != simple_count ||
      tally.multiple != other.multiple) {
    return std::nullopt;
  }
  EndCounts counts(equations);
  for (const ComplexPoint& end : first.singular_ends()) counts.add(end, 0);
  for (const ComplexPoint& end : second.singular_ends()) counts.add(end, 1);
  agreement.multiple = counts.multiple_solutions();
  agreement.lone_ends = counts.lone_ends();
  agreement.family_ends = counts.family_ends();
  tally.family = tally.multiple;
  for (const FoundSolution& solution : agreement.multiple) tally.family -= solution.multiplicity;
  tally.multiple -= tally.family;
  tally.routes = 2;
  return agreement;
}

bool confirm_singular_ends(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
                           RouteAgreement& agreement, SolutionStore& store, const Context& context) {
  std::vector<Lead> leads;
  for (const ComplexPoint& end : agreement.lone_ends) leads.push_back({end});
  store.prove(leads, true, context);
  if (agreement.tally.simple != store.solutions().size()) return false;

  std::vector<FoundSolution> multiple = std::exchange(agreement.multiple, {});
  std::vector<char> on_family(multiple.size());
  context.parallel_for(multiple.size(), [&](std::size_t i) {
    on_family[i] = lies_on_family(equations, parameters, multiple[i].x, multiple[i].multiplicity) ? 1 : 0;
  });
  for (std::size_t i = 0; i < multiple.size(); ++i) {
    if (on_family[i] == 0) {
      agreement.multiple.push_back(std::move(multiple[i]));
    } else {
      agreement.tally.multiple -= multiple[i].multiplicity;
      agreement.tally.family += multiple[i].multiplicity;
      agreement.family_ends.push_back(
          {multiple[i].x, static_cast<std::size_t>(multiple[i].multiplicity), true});
    }
  }
  context.begin(Stage::track);
  auto families = gather_families(equations, parameters, agreement.family_ends, context);
  if (!families) return false;
  agreement.families = std::move(*families);
  return true;
}

}  // namespace couplet
