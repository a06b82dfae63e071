// Moves one task into another of its kind, so that the tracker can carry its solutions along.
#pragma once

#include "homotopy/homotopy.h"
#include "numbers/point.h"
#include "synthesis/exact/kind.h"

namespace couplet {

/// The parameters at t are target + t·(start − target) + t·(1 − t)·detour.
class FourBarHomotopy : public Homotopy {
 public:
  struct Route {
    TaskKind kind;
    ComplexPoint constant;  ///< The coefficients of 1, t and t² for each parameter.
    ComplexPoint linear;
    ComplexPoint quadratic;
  };

  /// An empty detour gives the straight line.
  FourBarHomotopy(const TaskKind& kind, const ComplexPoint& start, const ComplexPoint& target,
                  const ComplexPoint& detour = {});

  std::size_t unknown_count() const override { return route_.kind.unknown_count(); }
  void evaluate(const PathBatch& batch) const override;

 private:
  Route route_;
};

}  // namespace couplet
