// Converts between balls and sums of doubles, on which multi_lanes-inl.h computes.
#pragma once

#include "numbers/ball.h"
#include "numbers/lanes.h"

namespace couplet {

inline constexpr long limb_bits = 64 * deep_limbs;

/// Of the midpoint.
inline Limbs to_limbs(ComplexBall ball) {
  Limbs limbs = {};
  acb_get_mid(ball.get(), ball.get());
  for (std::complex<double>& limb : limbs) {
    limb = midpoint(ball);
    acb_sub(ball.get(), ball.get(), to_ball(limb).get(), limb_bits);
    if (acb_is_zero(ball.get()) != 0) break;
  }
  return limbs;
}

inline ComplexBall to_ball(const Limbs& limbs) {
  ComplexBall sum;
  for (const std::complex<double>& limb : limbs) {
    if (limb != 0.0) acb_add(sum.get(), sum.get(), to_ball(limb).get(), limb_bits);
  }
  return sum;
}

}  // namespace couplet
