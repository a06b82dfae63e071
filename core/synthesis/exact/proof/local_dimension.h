// Tells an isolated multiple solution from a special point of a family, at which paths may also gather.
#pragma once

#include "synthesis/exact/model/task_equations.h"

namespace couplet {

/// Seeks another solution a millionth away, on as many planes as the family is to have dimensions. Near an
/// isolated one, the residuals there stay above that distance to the power of its multiplicity. Numerical
/// evidence, not a proof; takes some tens of milliseconds.
bool lies_on_family(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
                    const ComplexPoint& solution, int multiplicity, std::size_t dimension = 1);

/// Another solution, some thousandths away: for a family that is too singular for steps in doubles.
std::optional<ComplexPoint> step_along_family(const TaskEquations& equations,
                                              const std::vector<WideDisc>& parameters,
                                              const ComplexPoint& solution);

}  // namespace couplet
