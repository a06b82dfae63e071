// Polynomials in one variable, from the floats of a trace.
#pragma once

#include <vector>

#include "numbers/ball.h"
#include "numbers/complex_pair_field.h"

namespace couplet {

/// The constant coefficient first.
using BallPolynomial = std::vector<ComplexBall>;

BallPolynomial float_parts(const std::vector<FloatPair>& pairs, long bits);
BallPolynomial float_parts(const std::vector<ComplexPair>& pairs, long bits);

ComplexBall value_at(const BallPolynomial& polynomial, const ComplexBall& point, long bits);
BallPolynomial slope_of(const BallPolynomial& polynomial, long bits);

}  // namespace couplet
