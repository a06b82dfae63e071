// The vector arithmetic of one predictor-corrector step for a batch of paths. tracker.cpp makes the
// decisions.
#pragma once

#include <array>
#include <span>

#include "numbers/lanes.h"

namespace couplet {

/// A path's last three points and tangents, as the divided differences of Hermite's interpolant, newest
/// first. Entry 0 is the last point itself. Predicting from them costs no evaluation of the homotopy.
using PathHistory = std::array<ComplexLanes, 6>;

/// The values of t at those three points, newest first.
using HistoryTimes = std::array<RealLanes, 3>;

/// Extrapolates each unknown to t.
void predict_lanes(std::span<const PathHistory> history, const HistoryTimes& times, const RealLanes& t,
                   ComplexLanes* x);

/// Subtracts the correction from x, and gives its squared length relative to 1 + |x|; NaN if any part is.
void correct_lanes(std::span<ComplexLanes> x, const ComplexLanes* correction, RealLanes& squared_error);

struct HistoryUpdate {
  RealLanes accepted;        ///< 1 in the lanes that take the new point, else 0.
  RealLanes inverse_gap[2];  ///< 1 / (times[k] − t), or 0 where the path has no such point.
};

/// Adds the point and its drift to the history, and gives the largest squared modulus of its coordinates.
void record_lanes(std::span<PathHistory> history, const HistoryUpdate& update, const ComplexLanes* x,
                  const ComplexLanes* drift, RealLanes& squared_size);

}  // namespace couplet
