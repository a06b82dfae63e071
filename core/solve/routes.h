// The two ways of finding the roots that a census has counted.
#pragma once

#include <vector>

#include "solve/census.h"
#include "solve/found_root.h"
#include "solve/solve.h"

namespace couplet {

/// A route updates this as it goes, so that a stopped run keeps what was proven.
struct Findings {
  std::vector<FoundRoot> roots;
  bool complete = false;
  Method method = Method::automatic;
  int mantissa_bits = 0;
};

/// Replays the census's trace on floats, converts, finds and proves, raising the precision until the roots
/// add up to the count. Throws UnluckyPrime where the census must be taken again.
void find_by_trace(const Formulation& formulation, const Census& census, const SolveOptions& options,
                   Findings& findings, const Context& context);

/// About how many seconds of one core that would take.
double estimate_trace_seconds(const Census& census, const Formulation& formulation);

/// Tracks paths and proves their ends. Finds only simple roots that doubles can tell apart. Without a count
/// it finds what it can, and is never complete. A budget, in estimated seconds, says that another route
/// waits.
void find_by_continuation(const Formulation& formulation, std::optional<std::int64_t> count, int digits,
                          Findings& findings, const Context& context,
                          std::optional<double> budget_seconds = std::nullopt);

}  // namespace couplet
