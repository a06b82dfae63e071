// Roots by continuation: track, prove, and track again for those still missing.
#pragma once

#include <optional>
#include <vector>

#include "homotopy/continuation.h"
#include "solve/admission.h"
#include "solve/routes.h"

namespace couplet {

/// Keeps the proven roots of a square system from one search to the next, and the findings in step with them.
/// Finds only simple roots. Needs at least as many equations as variables. Its arguments must outlive it.
class ContinuationRoute {
 public:
  ContinuationRoute(const Formulation& formulation, int digits, Findings& findings, const Context& context);

  /// Null where a constant equation leaves nothing to track.
  Continuation* paths() { return paths_ ? &*paths_ : nullptr; }

  /// Without a count: follows the root bound's paths while most arrive. True if the findings
  /// attain it.
  bool attain_root_bound();
  bool has_attained_root_bound() const;
  bool has_followed_every_path() const { return has_followed_every_path_; }
  std::int64_t root_count() const { return std::ssize(findings_.roots); }
  /// Without a count: looks for more roots, for about this many seconds. False once no more turn up.
  bool explore(double seconds);

  /// Follows paths that reach every component of the solutions. For their singular ends, which unknowns are
  /// 0. Empty if a path was lost, or none is 0 at such an end.
  std::optional<std::set<std::vector<bool>>> zeros_of_singular_ends();

  /// Sets the number of wanted roots, with multiplicity. A budget, in estimated seconds, says that another
  /// route waits.
  void expect(std::int64_t count, std::optional<double> budget_seconds);
  /// One search for the expected roots, within the budget. True if it proved any.
  bool search(SearchKind kind, int attempt);
  struct SearchOutcome {
    double work_seconds = 0;
    bool met_singular_ends = false;
    bool needs_endgame = false;
  };
  const SearchOutcome& last_search() const { return last_search_; }
  /// The points at which several paths of a start system end.
  std::vector<SharedEnd> shared_ends(int attempt);
  /// Takes all the multiple roots of a system without surplus equations, found in another way.
  void add_multiple(std::vector<FoundRoot> roots);

  /// For the regular isolated roots, without a count. True if on two routes every path was accounted for.
  bool account_for_every_path();

 private:
  /// Follows every path to its end, and again by another route if just a few were lost.
  ContinuationResult lucky_route(SearchKind kind, int attempt);
  ContinuationResult track_and_prove(ContinuationOptions options);
  void prove(ContinuationResult& tracked, const Context& context);
  void keep(std::vector<EnclosedRoot> roots);
  void publish(const std::optional<RootCounts>& counts, const Context& context);
  std::optional<std::int64_t> square_count(const std::vector<ComplexPolynomial>& nonzero) const;

  const Formulation& formulation_;
  int digits_;
  Findings& findings_;
  const Context& context_;
  System square_;
  std::optional<Continuation> paths_;
  std::vector<FoundRoot> proven_;  // Of the square system.
  std::vector<FoundRoot> multiple_;
  std::optional<RootCounts> counts_;
  std::optional<std::int64_t> square_roots_;  // Its simple ones, or an upper bound.
  std::optional<double> budget_seconds_;
  std::vector<std::size_t> tallies_;  // The roots that each route without a lost path has reached.
  int round_ = 0;
  int unlucky_routes_ = 0;
  SearchOutcome last_search_;
  bool has_explored_ = false;
  bool has_followed_every_path_ = false;
};

}  // namespace couplet
