// Conversions to and from balls.
#include "numbers/ball.h"

#include <algorithm>

namespace couplet {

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
  return {arf_get_d(arb_midref(acb_realref(ball.get())), ARF_RND_NEAR),
          arf_get_d(arb_midref(acb_imagref(ball.get())), ARF_RND_NEAR)};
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
