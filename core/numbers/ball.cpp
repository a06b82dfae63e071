// Conversions to and from balls.
#include "numbers/ball.h"

#include <algorithm>
#include <cmath>

namespace couplet {

double nearest_double(const arf_t value) {
  constexpr long safe_exponent = 1000;
  const fmpz exponent = ARF_EXP(value);
  if (arf_is_zero(value) != 0) return 0;
  if (FLINT_BITS != 64 || arf_is_special(value) != 0 || std::abs(exponent) > safe_exponent)
    return arf_get_d(value, ARF_RND_NEAR);
  mp_srcptr limbs = nullptr;
  mp_size_t count = 0;
  ARF_GET_MPN_READONLY(limbs, count, value);
  // The last limb is never 0, so one low bit can stand for all but the first.
  const auto leading = static_cast<double>(limbs[count - 1] | (count > 1 ? 1U : 0U));
  return std::ldexp(ARF_SGNBIT(value) != 0 ? -leading : leading, static_cast<int>(exponent) - FLINT_BITS);
}

Ball to_ball(const mpq_class& value, long bits) {
  Ball result;
  arf_set_mpz(arb_midref(result.get()), value.get_num_mpz_t());
  if (value.get_den() == 1) {
    arb_set_round(result.get(), result.get(), bits);
    return result;
  }
  Ball denominator;
  arf_set_mpz(arb_midref(denominator.get()), value.get_den_mpz_t());
  arb_div(result.get(), result.get(), denominator.get(), bits);
  return result;
}

ComplexBall to_ball(std::complex<double> value) {
  ComplexBall result;
  acb_set_d_d(result.get(), value.real(), value.imag());
  return result;
}

BallPoint to_balls(const ComplexPoint& point) {
  BallPoint result;
  result.reserve(point.size());
  for (const auto& value : point) result.push_back(to_ball(value));
  return result;
}

std::complex<double> midpoint(const ComplexBall& ball) {
  return {nearest_double(arb_midref(acb_realref(ball.get()))),
          nearest_double(arb_midref(acb_imagref(ball.get())))};
}

bool overlap(const BallPoint& a, const BallPoint& b) {
  return std::ranges::equal(a, b,
                            [](const auto& x, const auto& y) { return acb_overlaps(x.get(), y.get()) != 0; });
}

ComplexPoint midpoints(const BallPoint& point) {
  ComplexPoint result;
  result.reserve(point.size());
  for (const auto& ball : point) result.push_back(midpoint(ball));
  return result;
}

}  // namespace couplet
