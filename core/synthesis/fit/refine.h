// Least-squares refinement of one trial, in time linear in the number of goals.
#pragma once

#include "synthesis/fit/penalties.h"

namespace couplet::fitting {

/// How long a refinement goes on.
struct Stint {
  int steps = 0;
  /// It ends early where the cost has not fallen by this share in the last few steps.
  double least_gain = 0;
};

/// Takes Levenberg-Marquardt steps, and sets trial.cost: the mean of the squared weighted
/// misses, plus the squared penalties. It is infinite where the trial cannot stand at its angles. Throws
/// Stopped, if given a context.
void refine(const Problem& problem, const Weights& weights, Stint stint, Trial& trial,
            const Context* context = nullptr);
inline void refine(const Problem& problem, const Weights& weights, int steps, Trial& trial,
                   const Context* context = nullptr) {
  refine(problem, weights, Stint{steps}, trial, context);
}

/// Moves only the inner angles, each towards its goal. The shape and the cost stay as they are.
void slide_angles(const Problem& problem, const Weights& weights, int steps, Trial& trial);

}  // namespace couplet::fitting
