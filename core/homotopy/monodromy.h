// Finds more solutions of a system by carrying known ones round loops in the space of its parameters.
#pragma once

#include <memory>
#include <optional>

#include "homotopy/tracker.h"

namespace couplet {

/// Homotopies end to end: the first starts at the system, and the last returns to it.
using Loop = std::vector<std::unique_ptr<Homotopy>>;

struct MonodromyOptions {
  std::optional<std::size_t> expected;  ///< Stop at this many solutions, images included.
  int idle_loops = 5;                   ///< Stop once this many loops in a row have found nothing new.
  TrackOptions tracking;
  /// A solution's other images under the system's symmetries. They are listed, but not carried round.
  std::function<std::vector<ComplexPoint>(const ComplexPoint&)> images;
  /// Whether an end is a true solution; unset accepts all.
  std::function<bool(const ComplexPoint&)> accept;
  /// Takes the PathEvents in place of the run's observer.
  std::function<void(const PathEvent&)> progress;
  /// Asked between passes; true ends the search with what it has.
  std::function<bool()> give_up;
};

/// The distinct solutions reached from the seeds, the seeds first, each followed by its new images.
/// make_loop(k) gives the k-th random loop. Reports PathEvents; throws Stopped.
std::vector<ComplexPoint> solve_by_monodromy(std::span<const ComplexPoint> seeds,
                                             const std::function<Loop(std::size_t)>& make_loop,
                                             const MonodromyOptions& options, const Context& context);

}  // namespace couplet
