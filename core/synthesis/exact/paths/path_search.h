// Gathers the proven solutions of a task by continuation, along as many routes as it takes.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "homotopy/tracker.h"
#include "synthesis/exact/paths/route_agreement.h"

namespace couplet {

struct PathSearchOptions {
  bool thorough = true;  ///< Otherwise it soon gives up a hard path.
  int digits = 17;       ///< The task's significant_digits(), which say how far a path must go to be endless.
  std::size_t shown_count = 0;  ///< The generic count as events show it, where that differs.
  /// Called after each batch of paths but the last, with the solutions so far. Later ones are appended.
  std::function<void(const std::vector<FoundSolution>&)> on_solutions = {};
};

/// Each method adds what it can, reports PathEvents and throws Stopped, which leaves solutions() valid.
class PathSearch {
 public:
  /// The equations must outlive it, and the parameters enclose those of a real task.
  PathSearch(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
             PathSearchOptions options, const Context& context);

  /// Carries the solutions of a nearby task of the same kind here, each keeping its path.
  void follow_from(const WarmStart& previous);
  /// Follows the stored start solutions: straight here the first time, and by a new random detour each time
  /// after that. Says whether it found anything new.
  bool follow_next_route();

  bool has_all() const { return store_.has_all(); }
  /// Whether two routes agree on where every path ends, which shows that the solutions are all the isolated
  /// ones.
  bool is_accounted_for() const { return agreement_.has_value(); }
  /// Of the routes that agree, or else of the one that lost the fewest paths. Empty unless it is thorough.
  std::optional<PathTally> tally() const;
  /// The simple ones, and then the multiple ones.
  std::vector<FoundSolution> solutions() const;
  std::vector<FoundFamily> families() const {
    return agreement_ ? agreement_->families : std::vector<FoundFamily>();
  }
  /// The real ends at infinity that are sliders: see FateReader::slider_end().
  std::vector<ComplexPoint> slider_ends() const;

 private:
  /// How a start fares in doubles.
  struct Arrival {
    std::optional<std::size_t> solution;
    double t = 1;
  };

  std::vector<Arrival> follow(const Homotopy& homotopy, std::span<const ComplexPoint> starts,
                              std::span<const std::size_t> paths, TrackOptions options);
  static std::vector<std::size_t> doubtful_starts(const std::vector<Arrival>& ends);
  std::vector<Arrival> follow_easiest_cognates(const Homotopy& homotopy, std::vector<ComplexPoint>& starts);
  void settle(const ParameterRoute& route, std::span<const ComplexPoint> starts, RouteLedger& ledger);
  void account_for(const ParameterRoute& route, std::vector<ComplexPoint> starts);
  void report(std::size_t paths_finished, std::size_t unproven) const;

  const TaskEquations& equations_;
  const Context& context_;
  PathSearchOptions options_;
  ComplexPoint parameters_;
  std::vector<WideDisc> enclosures_;
  SolutionStore store_;
  std::optional<StartSolutions> starts_;
  int depth_power_ = 2;
  std::size_t routes_ = 0;
  std::size_t paths_finished_ = 0;
  std::size_t paths_total_ = 0;
  std::vector<RouteLedger> ledgers_;
  std::optional<RouteAgreement> agreement_;
};

}  // namespace couplet
