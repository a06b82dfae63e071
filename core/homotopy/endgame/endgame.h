// Follows the paths that doubles cannot bring to a regular end, and says where each of them goes.
#pragma once

#include <span>
#include <vector>

#include "homotopy/endgame/homogeneous.h"
#include "homotopy/tracker.h"

namespace couplet {

/// Above this t, what troubles a path is mostly a place that it passes, and not its end.
inline constexpr double near_the_end = 1e-4;

enum class Ending {
  regular,   ///< Newton's method converges fast at t = 0, and stays.
  singular,  ///< Finite, but at a multiple solution or on a curve of them.
  infinite,  ///< Some unknown grows as a steady power of 1/t, all the way down to the depth asked for.
  lost,
};

struct PathSample {
  double t = 1;
  std::vector<Limbs> x;
};

struct PathLimit {
  Ending ending = Ending::lost;
  ComplexPoint x;              ///< The end, if it is finite; otherwise the last point reached.
  std::vector<Limbs> precise;  ///< The same in full.
  int winding = 0;  ///< Of an end that was circled: the turns of t about 0 that bring the path back.
  std::vector<double> orders;  ///< Near the end, unknown i goes as t to the power orders[i].
  /// The path's last point and one some decades before, which show how any function of x behaves.
  PathSample last;
  PathSample earlier;
  std::size_t limbs = 0;  ///< The precision that it came to need.
  int evaluations = 0;    ///< In that and lower wide precisions.
  /// The end of any path that is not lost, by the homotopy's groups. At infinity it is extrapolated, unless
  /// it was circled.
  HomogeneousPoint homogeneous = {};
};

struct EndgameOptions {
  /// A path is judged once it has settled, and is seen to keep its course down to this t. A system that lies
  /// nearer than this to a special one passes for it.
  double depth = 1e-14;
  /// This will do for a path that the precision at hand takes no further.
  double least_depth = 1e-10;
  /// From 0. Each step up takes shorter steps and leaves doubles earlier: for paths that were lost, or met.
  int care = 0;
  /// Whether a singular or infinite end, given as yet by its samples, is worth the loops that find it and its
  /// winding. Unset, all are. Called from many threads.
  std::function<bool(const PathLimit&)> wants_loops = {};
  /// A path is lost after so many evaluations in six doubles, or in four while it is still far from its end.
  int dear_evaluations = 12'000;
};

/// The limit of the path from each start at t = 1, in order. It depends on neither the threads nor the other
/// starts. Throws Stopped.
std::vector<PathLimit> follow_to_limits(const WideHomotopy& homotopy, std::span<const ComplexPoint> starts,
                                        const EndgameOptions& options, const Context& context);

}  // namespace couplet
