// What the end of a path means for a task: a solution, a linkage that has grown endless, or one that has
// shrunk.
#pragma once

#include "homotopy/endgame/endgame.h"
#include "synthesis/exact/model/task_equations.h"

namespace couplet {

struct PathFate {
  enum class End { lost, simple, singular, diverging, degenerate };

  End end = End::lost;
  std::size_t solution = 0;  ///< The index of a simple one.
  /// A singular one, which is a true linkage: multiple, or one of a family. Or a diverging one that is a
  /// slider.
  ComplexPoint x = {};
};

/// Reads the last two samples of a path along a route.
class FateReader {
 public:
  /// Both must outlive it.
  FateReader(const TaskEquations& equations, const ParameterRoute& route)
      : equations_(equations), route_(route), groups_(equations.homotopy(route)->groups()) {}

  /// Whether one of the equations' gaps closes.
  bool degenerates(const PathLimit& limit) const;
  /// Whether this cognate of the path's linkages is seen to grow, and to keep growing down to this t. It does
  /// not speak for one that may be a slider, since only its own path gives its limit.
  bool cognate_diverges(const PathLimit& limit, std::size_t member, double depth) const;
  /// The cognate of a finite end, where the map to it is one-to-one: the two are then singular alike.
  std::optional<ComplexPoint> cognate_end(const PathLimit& limit, std::size_t member) const;
  /// An end at which only one pin lies at infinity: see with_pin_at_infinity().
  std::optional<ComplexPoint> slider_end(const PathLimit& limit, double tolerance) const;

 private:
  const TaskEquations& equations_;
  const ParameterRoute& route_;
  UnknownGroups groups_;
};

}  // namespace couplet
