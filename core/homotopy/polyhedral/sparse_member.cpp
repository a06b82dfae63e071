#include "homotopy/polyhedral/sparse_member.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "homotopy/root_search.h"
#include "run/sharing.h"

namespace couplet {
namespace {

std::vector<double> random_turns(const MixedCells& cells, Random& random) {
  std::vector<double> turns;
  for (const Support& support : cells.supports()) {
    for (std::size_t k = 0; k < support.size(); ++k) turns.push_back(random.uniform());
  }
  return turns;
}

std::vector<Support> in_the_systems_order(const MixedCells& cells) {
  std::vector<Support> supports(cells.supports().size());
  for (std::size_t i = 0; i < supports.size(); ++i) supports[cells.equations()[i]] = cells.supports()[i];
  return supports;
}

}  // namespace

SparseMember::SparseMember(const System& system, const MixedCells& cells, Random& random,
                           const Context& context)
    : cells_(cells),
      turns_(random_turns(cells, random)),
      family_(system, in_the_systems_order(cells), context),
      coefficients_(family_.coefficients().size()),
      homotopy_(cells, turns_),
      unopened_cells_(cells.count()) {
  auto turn = turns_.begin();
  for (std::size_t i = 0; i < cells.supports().size(); ++i) {
    for (const Exponents& point : cells.supports()[i])
      coefficients_[family_.place(cells.equations()[i], point)] =
          std::polar(1.0, 2 * std::numbers::pi * *turn++);
  }
  for (std::size_t cell = 0; cell < cells.count(); ++cell) {
    unopened_cells_[cell] = cell;
    std::swap(unopened_cells_[cell], unopened_cells_[random.next() % (cell + 1)]);
  }
}

void SparseMember::find_roots(std::size_t count, RootSearch& search) {
  constexpr int most_care = 60;
  constexpr int rounds_of_a_detour = 10;
  while (roots_.size() < count) {
    const std::size_t wanted = care_ == 0 ? count - roots_.size() : waiting_.size();
    for (; waiting_.size() < wanted && !unopened_cells_.empty(); unopened_cells_.pop_back()) {
      for (ComplexPoint& start : homotopy_.starts_of(unopened_cells_.back()))
        waiting_.push_back({unopened_cells_.back(), std::move(start)});
    }
    if (waiting_.empty()) {
      if (care_ == most_care || doubtful_.empty()) return;
      // Among many paths a few pass too near infinity for doubles. One that a detour leads to another's root
      // sends that one on the same detour.
      if (++care_ % rounds_of_a_detour == 2) homotopy_.take_detour(0.01 * care_, search.random());
      waiting_ = std::exchange(doubtful_, {});
      continue;
    }
    const std::size_t rest = waiting_.size() - std::min(wanted, waiting_.size());
    follow(std::span(waiting_).subspan(rest), search);
    waiting_.resize(rest);
  }
}

void SparseMember::follow(std::span<const CellPath> paths, RootSearch& search) {
  TrackOptions options;
  options.tolerance = care_ == 0 ? 1e-2 : 1e-4;
  options.first_step = care_ == 0 ? 0.05 : 0.01;
  options.divergence_bound = 1e30;
  options.retry_lost = false;
  options.one_thread = !is_worth_sharing(static_cast<double>(paths.size()) * family_.path_seconds());
  options.account = [&](std::size_t batches, bool) {
    search.tally().work_seconds += static_cast<double>(batches) * homotopy_.batch_seconds();
  };
  std::vector<std::size_t> cells;
  std::vector<ComplexPoint> starts;
  for (const CellPath& path : paths) {
    cells.push_back(path.cell);
    starts.push_back(path.start);
  }
  homotopy_.open(cells);
  const std::vector<PathEnd> ends = track_paths(homotopy_, starts, options, search.context());
  for (std::size_t k = 0; k < ends.size(); ++k) {
    const bool arrived = ends[k].status == PathStatus::arrived;
    if (arrived && roots_.insert(ends[k].x)) {
      path_of_root_.push_back(paths[k]);
      continue;
    }
    if (const auto root = arrived ? roots_.find(ends[k].x) : std::nullopt) {
      const CellPath other = std::exchange(path_of_root_[*root], paths[k]);
      if (other.cell == paths[k].cell && other.start == paths[k].start) continue;
      doubtful_.push_back(other);
      if (care_ > 0) continue;
    }
    doubtful_.push_back(paths[k]);
  }
}

SparseMember::Start::Start(SparseMember& member, RootSearch& search)
    : member_(member),
      search_(search),
      homotopy_(member.family_, {SystemHomotopy::Start::same_system, search.random_phases(),
                                 ComplexPoint(member.family_.size()), ComplexPoint(member.family_.size()),
                                 member.coefficients_}) {}

std::vector<ComplexPoint> SparseMember::Start::roots(std::size_t first, std::size_t count) const {
  const std::size_t end = std::min(size(), first + count);
  member_.find_roots(end, search_);
  std::vector<ComplexPoint> some;
  for (std::size_t k = first; k < std::min(end, member_.roots_.size()); ++k)
    some.push_back(member_.roots_.points()[k]);
  search_.tally().lost_paths += end - first - some.size();
  return some;
}

}  // namespace couplet
