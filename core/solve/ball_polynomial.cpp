#include "solve/ball_polynomial.h"

#include "numbers/big_float.h"

namespace couplet {

BallPolynomial float_parts(const std::vector<FloatPair>& pairs, long bits) {
  BigFloat number(bits);
  BallPolynomial balls(pairs.size());
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    pairs[k].get(number.get());
    arf_set_mpfr(arb_midref(acb_realref(balls[k].get())), number.get());
  }
  return balls;
}

BallPolynomial float_parts(const std::vector<ComplexPair>& pairs, long bits) {
  BigFloat number(bits);
  BallPolynomial balls(pairs.size());
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    pairs[k].real.get(number.get());
    arf_set_mpfr(arb_midref(acb_realref(balls[k].get())), number.get());
    pairs[k].imaginary.get(number.get());
    arf_set_mpfr(arb_midref(acb_imagref(balls[k].get())), number.get());
  }
  return balls;
}

// Horner's rule on rectangles would widen them at every turn, so the radius is bounded apart from the
// midpoint.
ComplexBall value_at(const BallPolynomial& polynomial, const ComplexBall& point, long bits) {
  ComplexBall centre;
  acb_get_mid(centre.get(), point.get());
  Magnitude size;
  Magnitude spread;
  acb_get_mag(size.get(), point.get());
  mag_hypot(spread.get(), arb_radref(acb_realref(point.get())), arb_radref(acb_imagref(point.get())));
  ComplexBall value;
  Magnitude error;
  Magnitude part;
  for (std::size_t k = polynomial.size(); k-- > 0;) {
    mag_mul(error.get(), error.get(), size.get());
    acb_get_mag(part.get(), value.get());
    mag_addmul(error.get(), part.get(), spread.get());
    acb_mul(value.get(), value.get(), centre.get(), bits);
    acb_add(value.get(), value.get(), polynomial[k].get(), bits);
    mag_hypot(part.get(), arb_radref(acb_realref(value.get())), arb_radref(acb_imagref(value.get())));
    mag_add(error.get(), error.get(), part.get());
    acb_get_mid(value.get(), value.get());
  }
  acb_add_error_mag(value.get(), error.get());
  return value;
}

BallPolynomial slope_of(const BallPolynomial& polynomial, long bits) {
  BallPolynomial slope(polynomial.size() - 1);
  for (std::size_t k = 1; k < polynomial.size(); ++k)
    acb_mul_ui(slope[k - 1].get(), polynomial[k].get(), k, bits);
  return slope;
}

}  // namespace couplet
