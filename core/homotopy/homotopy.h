// What the path tracker asks of a family of equations H(x, t) = 0.
#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

#include "numbers/lanes.h"

namespace couplet {

/// One point of each of lane_count paths. The arrays have one entry for each unknown.
struct PathBatch {
  const ComplexLanes* x = nullptr;
  const RealLanes* t = nullptr;        ///< Runs from 1, the start, to 0, the target. Each lane has its own.
  ComplexLanes* correction = nullptr;  ///< Out: Hx⁻¹·H, which Newton's method subtracts from x.
  ComplexLanes* drift = nullptr;       ///< Out: Hx⁻¹·Ht, which is the motion of x as t falls.
  ComplexLanes* scratch = nullptr;     ///< scratch_size() entries, for this thread alone.
  /// Evaluate H, though not its derivatives, in double-double (wide_lanes-inl.h). The same for all lanes.
  bool precise = false;
  const std::size_t* paths = nullptr;  ///< For each lane, the index of its start. Not kept in a retry.
};

/// The unknowns of a group share one homogenising coordinate. Each unknown is in one group.
using UnknownGroups = std::vector<std::vector<std::size_t>>;

/// The unknowns should be scaled so that typical solutions are near 1: the tracker measures the error of each
/// against 1 + |x|.
class Homotopy {
 public:
  virtual ~Homotopy() = default;

  virtual std::size_t unknown_count() const = 0;
  virtual std::size_t scratch_size() const { return 0; }
  /// The product of projective spaces in which a path to infinity has its limit.
  virtual UnknownGroups groups() const {
    UnknownGroups one(1, std::vector<std::size_t>(unknown_count()));
    std::iota(one[0].begin(), one[0].end(), 0);
    return one;
  }
  /// Called from many threads at once. Lanes must not affect each other, and any may hold or yield NaNs.
  virtual void evaluate(const PathBatch& batch) const = 0;
};

/// As PathBatch, for the paths that need more than doubles, or a complex t.
struct WideBatch {
  std::size_t limbs = 2;               ///< Each number is a sum of this many doubles: 2, 4 or 6.
  const ComplexLanes* x = nullptr;     ///< `limbs` entries for each unknown, the largest first.
  const ComplexLanes* t = nullptr;     ///< Exact as it stands.
  ComplexLanes* correction = nullptr;  ///< Out, rounded to doubles, as is the drift.
  ComplexLanes* drift = nullptr;
  ComplexLanes* scratch = nullptr;  ///< `limbs` times scratch_size() entries.
};

/// A homotopy that the endgame can follow.
class WideHomotopy : public Homotopy {
 public:
  /// The same H, with the exact target's coefficients. Values, derivatives and elimination are all in the
  /// batch's precision (multi_lanes-inl.h).
  virtual void evaluate_wide(const WideBatch& batch) const = 0;
  virtual std::size_t most_limbs() const { return max_limbs; }
};

}  // namespace couplet
