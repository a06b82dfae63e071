// The last few roots of a system, from sums over all its roots less the terms of those that are known.
#pragma once

#include <vector>

#include "numbers/ball.h"
#include "solve/shape.h"

namespace couplet {

/// A shape form loses as many bits as the spread of the roots' sizes times their number. This loses only that
/// spread times the number missing, and nothing where those are the largest.
///
/// All roots must be simple. The known ones have the ring's last variables, and so do the approximations that
/// it gives. Throws UnluckyPrime or PrecisionLost.
template <typename Field, typename Element = typename Field::Element>
std::vector<BallPoint> remaining_roots(const std::vector<FieldPolynomial<Element>>& basis,
                                       const MonomialOrder& order, const ShapePlan& plan,
                                       const std::vector<BallPoint>& known, const Field& field, long bits,
                                       const Context& context);

}  // namespace couplet
