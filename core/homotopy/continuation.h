// The regular isolated roots of a square polynomial system, by continuation in doubles.
#pragma once

#include <optional>
#include <vector>

#include "numbers/point.h"
#include "poly/system.h"
#include "run/context.h"

namespace couplet {

struct ContinuationOptions {
  /// The number of regular roots, or an upper bound. The search ends once it has that many.
  std::optional<std::size_t> expected;
  /// Roots already found, by an earlier attempt or another method. They are not listed again but do count.
  std::vector<ComplexPoint> known;
  /// Each attempt takes other random routes, and more care than the one before.
  int attempt = 0;
  /// Give up after about this much work. It is counted as estimate_continuation_seconds() does, not by a
  /// clock.
  std::optional<double> budget_seconds;
};

struct ContinuationResult {
  std::vector<ComplexPoint> roots;  ///< Approximate and unproven; they may be fewer than expected.
  std::size_t paths = 0;
  double work_seconds = 0;  ///< As the budget counts it.
  /// The roots that are missing seem to be multiple or clustered, so that another attempt is unlikely to
  /// help.
  bool rest_singular = false;
  std::optional<StopReason> stopped;  ///< Then `roots` holds those found in time.
};

/// Needs as many equations as variables. Begins Stage::track and reports PathEvents. Finds nothing where the
/// coefficients cannot be scaled into doubles.
ContinuationResult find_roots_by_continuation(const System& system, const ContinuationOptions& options,
                                              const Context& context);

/// About how many seconds of one core that search would take, from the system's shape and its number of roots
/// alone. Infinite where continuation cannot serve.
double estimate_continuation_seconds(const System& system, std::size_t root_count);

}  // namespace couplet
