// Lengths and pivots that a workshop can measure, with the least harm to the motion.
#pragma once

#include <optional>

#include "editing/draft.h"
#include "run/context.h"
#include "synthesis/design.h"

namespace couplet::editing {

struct Rounding {
  Draft draft;
  int choices = 0;         ///< Values that could go up or down.
  bool tried_all = false;  ///< Otherwise no change of one or two of them was seen to do better.
  /// The worst miss of the task; without one, how far a traced point or a joint strays from its old path.
  double worst = 0;
  double worst_if_nearest = 0;  ///< The same with each value rounded to the nearest; infinite if that jams.
  double worst_if_free = 0;     ///< The same for the best rounding that was seen, whatever it breaks.
};

/// Takes every length and ground coordinate that is not locked up or down to a multiple of the step, for the
/// least sum of squared misses. A crank that turns fully still does. The task may be empty. With `kept`, a
/// rounding that breaks fewer of those requirements and the task's shapes wins. Reports FitEvents, and throws
/// Stopped.
Rounding round_to_step(const Draft& draft, double step, const Task& task,
                       const std::optional<Constraints>& kept = {}, const Context& context = Context());

}  // namespace couplet::editing
