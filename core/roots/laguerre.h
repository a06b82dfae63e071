// All roots of a polynomial in one variable, by Laguerre's method with deflation.
#pragma once

#include <vector>

#include "numbers/ball.h"
#include "run/context.h"

namespace couplet {

/// Approximations to the roots of the polynomial with these coefficients, the constant one first; the last is
/// not zero. Only midpoints are read and written, and nothing is proven.
std::vector<ComplexBall> laguerre_roots(std::vector<ComplexBall> coefficients, long bits,
                                        const Context& context);

}  // namespace couplet
