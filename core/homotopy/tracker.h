// Follows solutions of a homotopy from t = 1 to t = 0, in SIMD lanes and on all of a run's threads.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "homotopy/homotopy.h"
#include "numbers/point.h"
#include "run/context.h"

namespace couplet {

enum class PathStatus {
  arrived,   ///< Newton's method converged at t = 0.
  diverged,  ///< It grew past the bound.
  lost,      ///< Its steps became too small or too many: a singular end, or too little precision.
};

struct PathEnd {
  ComplexPoint x;  ///< The last point reached.
  PathStatus status = PathStatus::lost;
  double t = 1;
  double error = 0;  ///< Of an arrival: the last correction, relative to 1 + |x|.
  int evaluations = 0;
};

struct TrackOptions {
  /// The error allowed to a prediction, relative to 1 + |x|. Smaller is slower, and jumps paths less often.
  double tolerance = 1e-2;
  double first_step = 0.02;  ///< Up to 1, where start and target are known to be close.
  double divergence_bound = 1e10;
  double smallest_t = 1e-14;  ///< A path that has come this near the end and cannot reach it is given up.
  int max_evaluations = 4000;
  bool precise = false;    ///< Ask for double-double residuals from the start.
  bool retry_lost = true;  ///< Follow lost paths again, with care and double-double residuals.
  /// Called now and then, one call at a time, with the numbers of paths finished and arrived so far.
  std::function<void(std::size_t finished, std::size_t arrived)> progress;
  /// Told after each pass about how many batches it evaluated: a measure of work that threads do not change.
  std::function<void(std::size_t batches, bool precise)> account;
  double last_t = 0;              ///< Paths end here, short of the target.
  bool stop_at_rounding = false;  ///< Give up a path that rounding errors slow, even if there is no retry.
  bool one_thread = false;        ///< For work too short to share.
};

/// The end of each start's path, in order. It depends on neither the threads nor the other starts. A start
/// need only be near enough to a solution for Newton's method. Throws Stopped.
std::vector<PathEnd> track_paths(const Homotopy& homotopy, std::span<const ComplexPoint> starts,
                                 const TrackOptions& options, const Context& context);

/// The same for paths that go on from where they were given up.
std::vector<PathEnd> resume_paths(const Homotopy& homotopy, std::vector<PathEnd> paths,
                                  const TrackOptions& options, const Context& context);

}  // namespace couplet
