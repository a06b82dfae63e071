// The regular isolated roots of a square polynomial system, by continuation.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "homotopy/polyhedral/supports.h"
#include "numbers/ball.h"
#include "poly/system.h"
#include "run/context.h"

namespace couplet {

class GeneralMember;
class RootSearch;
class ScaledSystem;
class StartSupply;

enum class SearchKind {
  ordinary,    ///< In doubles, by whichever way seems cheapest.
  to_bound,    ///< The paths of the root bound, for as long as it may be attained or nearly so.
  exploring,   ///< From a general member of the system's family, while the count is not known.
  deep,        ///< Through the endgame, for roots that are huge, clustered or ill conditioned.
  every_path,  ///< All the paths of the root bound through the endgame, for a tally.
  /// The same from a start system that reaches curves and surfaces too, up to many singular ends with no
  /// unknown at 0.
  every_component,
  multiple,  ///< For the ends that the root bound's paths reach together.
};

struct ContinuationOptions {
  /// The number of regular roots, or an upper bound. The search ends once it has that many.
  std::optional<std::size_t> expected;
  /// Roots already found, by an earlier attempt or another method. They are not listed again but do count.
  std::vector<ComplexPoint> known;
  /// Each attempt takes other random routes, and more care than the one before.
  int attempt = 0;
  /// Give up after about this much work. It is counted as estimate_continuation_seconds() does, not by a
  /// clock.
  std::optional<double> budget_seconds;
  SearchKind kind = SearchKind::ordinary;
  int round = 0;                   ///< Other random routes, with no more care.
  bool spares_deep_limbs = false;  ///< Another method waits, and finds the hardest roots sooner.
};

struct SharedEnd {
  BallPoint point;
  int paths = 0;
};

struct ContinuationResult {
  std::vector<ComplexPoint> roots;  ///< Approximate and unproven; they may be fewer than expected.
  std::vector<BallPoint>
      fine_roots;  ///< Further ones from the endgame, beyond doubles. They may repeat others.
  std::vector<SharedEnd> shared_ends;
  std::size_t paths = 0;
  std::size_t regular_ends = 0;  ///< Of the paths that a deep search followed to the system.
  std::size_t lost_paths = 0;
  double work_seconds = 0;           ///< As the budget counts it.
  bool followed_every_path = false;  ///< Of a start system, in doubles.
  bool has_jumped = false;           ///< Enough paths arrived, but some at the same root.
  bool met_singular_ends = false;
  bool needs_endgame = false;  ///< For each missing root, a path was given up at its very end.
  /// Of the singular ends of the endgame where some unknowns are 0: which those are.
  std::set<std::vector<bool>> singular_zeros;
  /// The first of the others. They may be simple roots that are too ill conditioned for the endgame.
  std::vector<BallPoint> other_singular_ends;
  static constexpr std::size_t many_ends = 16;
  /// The roots that are missing seem to be multiple or clustered, so that another attempt is unlikely to
  /// help.
  bool rest_singular = false;
  std::optional<StopReason> stopped;  ///< Then `roots` holds those found in time.
};

/// A system made ready for any number of searches. The context must outlive it.
class Continuation {
 public:
  /// Whether it is square and has no constant equation.
  static bool suits(const System& system);

  /// Needs a system that suits, with rational coefficients.
  Continuation(System system, const Context& context);
  ~Continuation();

  /// The least root bound found so far.
  double root_bound() const;
  /// Spends about this many more seconds on lowering it.
  void lower_root_bound(double seconds);
  /// Goes on until all its work for this reach comes to about this many seconds. Empty while it is not known.
  /// That of the isolated roots is a root bound.
  std::optional<double> mixed_volume(Reach reach, double seconds);
  /// About how many seconds of one core all the paths of a start system take, in doubles.
  double start_system_seconds(Reach reach) const;
  /// About how many seconds of one core an ordinary path takes, and an ordinary search for this many roots.
  double path_seconds() const;
  double search_seconds(std::size_t root_count) const;

  /// Begins Stage::track and reports PathEvents. Finds nothing where the coefficients cannot be scaled into
  /// doubles.
  ContinuationResult search(const ContinuationOptions& options);

 private:
  void run(RootSearch& search, SearchKind kind);
  void search_in_doubles(RootSearch& search);
  GeneralMember& member(RootSearch& search);

  System system_;
  const Context& context_;
  std::unique_ptr<ScaledSystem> scaled_;
  std::unique_ptr<StartSupply> starts_;
  std::unique_ptr<GeneralMember> member_;
  std::vector<ComplexPoint> probed_roots_;  // For the next search to list.
};

/// One search. Needs as many equations as variables.
ContinuationResult find_roots_by_continuation(const System& system, const ContinuationOptions& options,
                                              const Context& context);

/// Continuation::search_seconds(), or infinity where continuation cannot serve.
double estimate_continuation_seconds(const System& system, std::size_t root_count);

}  // namespace couplet
