// The state that the ways of searching for a general system's roots share, and those ways.
#pragma once

#include <functional>
#include <map>
#include <span>
#include <utility>

#include "homotopy/continuation.h"
#include "homotopy/point_set.h"
#include "homotopy/starts/start_system.h"
#include "homotopy/tracker.h"
#include "run/random.h"

namespace couplet {

/// Collects distinct roots, in scaled variables.
class RootSearch {
 public:
  /// `depth` is the endgame's.
  RootSearch(const ScaledSystem& system, const ContinuationOptions& options, double depth,
             const Context& context);

  const ScaledSystem& system() const { return system_; }
  const Context& context() const { return context_; }
  int attempt() const { return attempt_; }
  /// Careful in proportion to the attempt. Lost paths are not retried.
  TrackOptions tracking();
  /// Gives up early, for a first pass: a path that diverges could take the time of fifty that arrive.
  TrackOptions hasty_tracking();
  Random& random() { return random_; }
  ComplexPoint random_phases();

  std::optional<std::size_t> expected() const { return expected_; }
  const std::vector<ComplexPoint>& roots() const { return roots_.points(); }
  /// Takes roots that an earlier search found but did not list.
  void add_unproven(std::span<const ComplexPoint> roots);
  /// 0 where no number is expected.
  std::size_t missing() const { return expected_.value_or(0) - std::min(expected_.value_or(0), found()); }
  bool has_all() const { return expected_ && found() >= *expected_; }
  bool done() const {
    return has_all() || tally_.rest_singular ||
           (stops_in_torus_ && tally_.other_singular_ends.size() == ContinuationResult::many_ends) ||
           tally_.work_seconds - last_gain_seconds_ > budget_seconds_;
  }
  /// Once there are many at which no unknown is 0.
  void stop_at_singular_ends() { stops_in_torus_ = true; }
  void give_up_rest_as_singular() { tally_.rest_singular = true; }

  struct Collected {
    std::size_t arrived = 0;
    std::size_t singular = 0;  ///< Paths that came to rest without arriving.
    /// The starts that deserve a second try: those lost on the way, and those that reached one root together.
    std::vector<ComplexPoint> suspects;
    /// The starts of the other paths that did not arrive: those that stayed of ordinary size, and the rest.
    std::vector<ComplexPoint> resting;
    std::vector<ComplexPoint> strays;
    /// Where each path that did not arrive was given up.
    std::vector<PathEnd> unfinished;
    /// Of the remaining paths, the place of the root and that of the start.
    std::vector<std::pair<std::size_t, std::size_t>> lone_arrivals;

    /// Takes over the open paths of another wave.
    void add(Collected wave);
  };
  /// Tracks to the system itself and keeps the roots, with their conjugates if it is real.
  Collected collect(const Homotopy& homotopy, std::span<const ComplexPoint> starts,
                    const TrackOptions& options);
  /// Its second half, for paths that have been tracked. Gives the place of each one's root, and marks as lost
  /// those that have arrived at a singular point.
  std::vector<std::optional<std::size_t>> keep_arrivals(const Homotopy& homotopy, std::span<PathEnd> ends);
  /// With few paths left for each missing root, most were on their way to a large or ill-conditioned one.
  /// This takes them on from where they were given up, in double-double.
  void resume_if_few(const Homotopy& homotopy, std::vector<PathEnd> paths);
  /// As collect(), in double-double and with short steps. Gives the number that arrived.
  std::size_t collect_carefully(const Homotopy& homotopy, std::span<const ComplexPoint> starts);
  /// Keeps a root that the endgame has reached, and gives its place among the roots.
  std::optional<std::size_t> keep_fine_root(const std::vector<Limbs>& root);
  /// Hands on a point that may be near a root, without counting it.
  void offer_to_prover(const std::vector<Limbs>& point);
  BallPoint unscaled(const std::vector<Limbs>& point) const;
  double endgame_depth() const { return depth_; }
  bool spares_deep_limbs() const { return spares_deep_limbs_; }
  ContinuationResult& tally() { return tally_; }
  /// Tells the progress display of paths to come.
  void plan(std::size_t paths) { paths_planned_ = tally_.paths + paths; }
  /// Counts paths that did not go through collect().
  void count_paths(std::size_t paths);
  /// Counts those of one call of solve_by_monodromy().
  std::function<void(const PathEvent&)> loop_counter();

  ContinuationResult result() const;

 private:
  std::size_t found() const { return roots_.size() + close_roots_; }
  TrackOptions watched(TrackOptions options, std::size_t paths);
  void report(std::size_t more_paths, std::size_t more_roots) const;

  const ScaledSystem& system_;
  const Context& context_;
  std::optional<std::size_t> expected_;
  int attempt_;
  double depth_;
  bool spares_deep_limbs_;
  double budget_seconds_;
  double last_gain_seconds_ =
      0;  // A root that only the endgame reaches is hard for any method, and renews the budget.
  Random random_;
  PointSet roots_;
  std::vector<bool> is_listed_;  // Of the first roots: known, or among the fine ones.
  std::multimap<std::size_t, std::vector<Limbs>> fine_roots_;  // By their places among the roots.
  std::size_t close_roots_ = 0;                                // Fine roots that doubles take for another.
  std::size_t paths_planned_ = 0;
  bool stops_in_torus_ = false;
  ContinuationResult tally_;
};

/// One path for each root of the start system.
void search_from_start_system(RootSearch& search, const StartSystem& start);
/// The same, given up once the paths so far show that the expected roots are far from attained.
void search_while_most_arrive(RootSearch& search, const StartSystem& start);
/// The same, with the endgame.
void search_start_system_to_the_end(RootSearch& search, const StartSystem& start);

/// The same, with Cauchy's integral for the paths that come to rest. A root's multiplicity is the number that
/// reach it.
void search_for_shared_ends(RootSearch& search, const StartSystem& start);

/// Monodromy in the family F(x) = c. The graph of F is irreducible, so enough loops reach every regular root,
/// and the work follows the number of roots, not the Bézout number.
/// It gives up after about this much work.
void search_by_moving_constants(RootSearch& search, double most_seconds);

}  // namespace couplet
