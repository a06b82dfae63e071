// The state that the two ways of searching for a general system's roots share, and those two ways.
#pragma once

#include "homotopy/continuation.h"
#include "homotopy/point_set.h"
#include "homotopy/system_homotopy.h"
#include "homotopy/tracker.h"
#include "run/random.h"

namespace couplet {

/// Collects distinct roots, in scaled variables.
class RootSearch {
 public:
  RootSearch(const System& system, const ContinuationOptions& options, const Context& context);

  const ScaledSystem& system() const { return system_; }
  const Context& context() const { return context_; }
  int attempt() const { return attempt_; }
  /// Careful in proportion to the attempt. Lost paths are not retried.
  TrackOptions tracking();
  Random& random() { return random_; }
  ComplexPoint random_phases();

  std::optional<std::size_t> expected() const { return expected_; }
  const std::vector<ComplexPoint>& roots() const { return roots_.points(); }
  bool has_all() const { return expected_ && roots_.size() >= *expected_; }
  bool done() const { return has_all() || rest_singular_ || work_seconds_ > budget_seconds_; }
  void give_up_rest_as_singular() { rest_singular_ = true; }

  struct Collected {
    std::size_t arrived = 0;
    std::size_t singular = 0;  ///< Paths that came to rest without arriving.
    /// The starts that deserve a second try: those lost on the way, and those that reached one root together.
    std::vector<ComplexPoint> suspects;
  };
  /// Tracks to the system itself and keeps the roots, with their conjugates if it is real.
  Collected collect(const Homotopy& homotopy, std::span<const ComplexPoint> starts, TrackOptions options);
  /// As collect(), in double-double and with short steps.
  void collect_carefully(const Homotopy& homotopy, std::span<const ComplexPoint> starts);
  /// Tells the progress display of paths to come.
  void plan(std::size_t paths) { paths_planned_ = paths_finished_ + paths; }
  /// Counts paths that did not go through collect().
  void count_paths(std::size_t paths);

  ContinuationResult result() const;

 private:
  void report(std::size_t more_paths, std::size_t more_roots) const;

  ScaledSystem system_;
  const Context& context_;
  std::optional<std::size_t> expected_;
  int attempt_;
  Random random_;
  PointSet roots_;
  std::size_t known_count_ = 0;
  std::size_t paths_finished_ = 0;
  std::size_t paths_planned_ = 0;
  double batch_seconds_;
  double budget_seconds_;
  double work_seconds_ = 0;
  bool rest_singular_ = false;
};

/// The time of one evaluation of a batch, on a core with 512-bit vectors, from the system's shape.
double batch_seconds(const System& system);

/// The product of the degrees.
double bezout_number(const std::vector<std::uint32_t>& degrees);

/// One path for each root of x_i^d_i = constant. With probability one they reach every regular root.
void search_by_total_degree(RootSearch& search);

/// Monodromy in the family F(x) = c. The graph of F is irreducible, so enough loops reach every regular root,
/// and the work follows the number of roots, not the Bézout number.
void search_by_moving_constants(RootSearch& search);

}  // namespace couplet
