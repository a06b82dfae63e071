#include "synthesis/exact/paths/route_ledger.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace couplet {

using End = PathFate::End;

/// One pass over the open starts. A cognate is followed only if the paths before it leave its fate open.
class RouteLedger::Settler {
 public:
  Settler(RouteLedger& ledger, const TaskEquations& equations, const ParameterRoute& route,
          SolutionStore& store)
      : ledger_(ledger), equations_(equations), route_(route), reader_(equations, route), store_(store) {}

  void run(std::span<const ComplexPoint> starts, EndgameOptions options, const Context& context) {
    const auto homotopy = equations_.homotopy(route_);
    options.wants_loops = [this](const PathLimit& limit) {
      return limit.ending == Ending::infinite ? reader_.slider_end(limit, 0.01).has_value()
                                              : !reader_.degenerates(limit);
    };
    ComplexPoint general;
    for (std::size_t i = 0; i < route_.constant.size(); ++i)
      general.push_back(route_.constant[i] + route_.linear[i] + route_.quadratic[i]);
    const std::vector<std::size_t> open = ledger_.open_starts();
    for (const std::size_t start : open) {
      for (PathFate& fate : ledger_.rows_[start]) {
        if (fate.end == End::simple) fate = {};
      }
    }
    for (std::size_t member = 0; member < equations_.orbit_size() && !store_.has_all(); ++member) {
      std::vector<std::size_t> rows;
      std::vector<ComplexPoint> points;
      for (const std::size_t start : open) {
        if (ledger_.rows_[start][member].end != End::lost) continue;
        rows.push_back(start);
        points.push_back(equations_.orbit(general, starts[start])[member]);
      }
      if (rows.empty()) continue;
      context.begin(Stage::track);
      const auto limits =
          follow_to_limits(dynamic_cast<const WideHomotopy&>(*homotopy), points, options, context);
      enter(rows, member, limits, options.depth, context);
      if (context.logs(2)) log(limits, context);
    }
  }

 private:
  void enter(const std::vector<std::size_t>& rows, std::size_t member, const std::vector<PathLimit>& limits,
             double depth, const Context& context) {
    std::vector<Lead> leads(limits.size());
    for (std::size_t i = 0; i < limits.size(); ++i) {
      if (limits[i].ending == Ending::regular) leads[i] = {limits[i].x, limits[i].precise};
    }
    store_.prove(leads, true, context);
    context.parallel_for(rows.size(), [&](std::size_t i) {
      if (limits[i].ending == Ending::lost) return;
      if (leads[i].solution && ledger_.enter_orbit(rows[i], *leads[i].solution, store_)) return;
      std::vector<PathFate>& row = ledger_.rows_[rows[i]];
      row[member] = fate_of(limits[i], leads[i]);
      for (std::size_t other = 1; other < row.size(); ++other) {
        PathFate& fate = row[member_of_member(member, other)];
        if (fate.end != End::lost) continue;
        auto image = row[member].end == End::singular ? reader_.cognate_end(limits[i], other) : std::nullopt;
        if (image) {
          fate = {End::singular, 0, std::move(*image)};
        } else if (reader_.cognate_diverges(limits[i], other, depth)) {
          fate.end = End::diverging;
        }
      }
    });
  }

  PathFate fate_of(const PathLimit& limit, const Lead& lead) const {
    if (lead.solution) return {End::simple, *lead.solution};
    if (limit.ending == Ending::infinite)
      return {End::diverging, 0, reader_.slider_end(limit, 1e-8).value_or(ComplexPoint())};
    if (limit.ending == Ending::regular && equations_.is_foreign(limit.x)) return {};
    if (reader_.degenerates(limit)) return {End::degenerate};
    // A regular end that cannot be proven is no multiple solution.
    return limit.ending == Ending::singular ? PathFate{End::singular, 0, limit.x} : PathFate{};
  }

  /// A cognate's first cognate is the linkage that it came from, and its second is the third of the three.
  static std::size_t member_of_member(std::size_t member, std::size_t other) {
    return member == 0 ? other : other == 1 ? 0 : 3 - member;
  }

  static void log(const std::vector<PathLimit>& limits, const Context& context) {
    std::size_t evaluations = 0;
    for (const PathLimit& limit : limits) {
      evaluations += limit.evaluations;
      if (limit.ending != Ending::lost || !context.logs(3)) continue;
      context.log(3, fmt::format("a path was lost below t = {:.0e}, after {} evaluations", limit.last.t,
                                 limit.evaluations));
    }
    context.log(
        2, fmt::format(
               "the endgame took {} paths in {} evaluations; {} needed four doubles or six; {} were lost",
               limits.size(), evaluations,
               std::ssize(limits) - std::ranges::count(limits, 2U, &PathLimit::limbs),
               std::ranges::count(limits, Ending::lost, &PathLimit::ending)));
  }

  RouteLedger& ledger_;
  const TaskEquations& equations_;
  const ParameterRoute& route_;
  FateReader reader_;
  SolutionStore& store_;
};

bool RouteLedger::enter_orbit(std::size_t start, std::size_t solution, const SolutionStore& store) {
  const auto first = store.whole_orbit(solution);
  for (std::size_t member = 0; first && member < rows_[start].size(); ++member)
    rows_[start][member] = {End::simple, *first + member};
  return first.has_value();
}

std::vector<std::size_t> RouteLedger::open_starts() const {
  std::vector<int> arrivals(rows_.empty() ? 0 : rows_.size() * rows_[0].size());
  for (const auto& row : rows_) {
    for (const PathFate& fate : row) arrivals[fate.solution] += fate.end == End::simple ? 1 : 0;
  }
  const auto is_open = [&](const PathFate& fate) {
    return fate.end == End::lost || (fate.end == End::simple && arrivals[fate.solution] > 1);
  };
  std::vector<std::size_t> open;
  for (std::size_t start = 0; start < rows_.size(); ++start) {
    if (std::ranges::any_of(rows_[start], is_open)) open.push_back(start);
  }
  return open;
}

void RouteLedger::reopen() {
  for (auto& row : rows_) {
    for (PathFate& fate : row) {
      if (fate.end != End::simple) fate = {};
    }
  }
}

void RouteLedger::settle(const TaskEquations& equations, const ParameterRoute& route,
                         std::span<const ComplexPoint> starts, const EndgameOptions& options,
                         SolutionStore& store, const Context& context) {
  Settler(*this, equations, route, store).run(starts, options, context);
}

PathTally RouteLedger::tally() const {
  PathTally tally;
  std::set<std::size_t> reached;
  for (const auto& row : rows_) {
    for (const PathFate& fate : row) {
      const bool simple = fate.end == End::simple && reached.insert(fate.solution).second;
      ++(simple                        ? tally.simple
         : fate.end == End::singular   ? tally.multiple
         : fate.end == End::diverging  ? tally.diverging
         : fate.end == End::degenerate ? tally.degenerate
                                       : tally.lost);
    }
  }
  tally.routes = 1;
  return tally;
}

std::vector<ComplexPoint> RouteLedger::ends(End end) const {
  std::vector<ComplexPoint> ends;
  for (const auto& row : rows_) {
    for (const PathFate& fate : row) {
      if (fate.end == end && !fate.x.empty()) ends.push_back(fate.x);
    }
  }
  return ends;
}

}  // namespace couplet
