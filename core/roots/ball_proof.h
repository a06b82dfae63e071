// The general way to a proven root: Newton's method and Krawczyk's test in Arb, at a rising precision.
#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "poly/ball_evaluator.h"
#include "roots/accuracy.h"
#include "run/context.h"

namespace couplet {

/// Usable from many threads at once. The system must outlive it.
class BallProver {
 public:
  BallProver(const System& system, const Accuracy& accuracy)
      : system_(system), accuracy_(accuracy), real_system_(system.is_real()) {}

  /// An accurate enclosure of a simple root, or nothing if Newton's method reaches none from the start's
  /// midpoint. For a real system, its imaginary parts are exactly zero or one of them excludes zero.
  std::optional<BallPoint> prove(BallPoint start, const Context& context) const;

 private:
  const BallEvaluator& evaluator(long bits) const;

  const System& system_;
  Accuracy accuracy_;
  bool real_system_;
  mutable std::mutex mutex_;
  mutable std::map<long, BallEvaluator> evaluators_;
};

}  // namespace couplet
