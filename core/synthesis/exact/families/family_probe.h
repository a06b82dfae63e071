// Looks at the solutions of a task about a singular one, in doubles.
#pragma once

#include <optional>
#include <vector>

#include "run/random.h"
#include "synthesis/exact/model/task_equations.h"

namespace couplet {

class FamilyProbe {
 public:
  /// The equations must outlive it.
  FamilyProbe(const TaskEquations& equations, const ComplexPoint& parameters)
      : equations_(equations), parameters_(parameters.begin(), parameters.end()) {}

  /// Whether no equation rules out a solution within this relative error.
  bool solves(const ComplexPoint& x, double error) const;
  /// How many directions change no equation to first order, and none of these linear forms.
  std::size_t corank(const ComplexPoint& x, const std::vector<ComplexPoint>& forms = {},
                     double tolerance = 1e-9) const;
  /// A solution nearby, on so many random planes at this relative distance. A family of lower dimension
  /// misses them.
  std::optional<ComplexPoint> step(const ComplexPoint& x, std::size_t planes, double distance,
                                   Random& random) const;
  /// A real solution, sought from the real part of this point.
  std::optional<ComplexPoint> real_solution_near(const ComplexPoint& x) const;

 private:
  class Linearised;

  const TaskEquations& equations_;
  std::vector<Disc> parameters_;
};

}  // namespace couplet
