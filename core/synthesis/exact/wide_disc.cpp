#include "synthesis/exact/wide_disc.h"

namespace couplet {
namespace {

/// Calls an Arb function whose first argument takes its result.
template <typename Function, typename... Arguments>
WideDisc result_of(Function function, Arguments... arguments) {
  WideDisc result;
  function(result.ball.get(), arguments...);
  return result;
}

}  // namespace

WideDisc operator-(const WideDisc& a) { return result_of(acb_neg, a.ball.get()); }
WideDisc operator+(const WideDisc& a, const WideDisc& b) {
  return result_of(acb_add, a.ball.get(), b.ball.get(), WideDisc::bits);
}
WideDisc operator-(const WideDisc& a, const WideDisc& b) {
  return result_of(acb_sub, a.ball.get(), b.ball.get(), WideDisc::bits);
}
WideDisc operator*(const WideDisc& a, const WideDisc& b) {
  return result_of(acb_mul, a.ball.get(), b.ball.get(), WideDisc::bits);
}
WideDisc reciprocal(const WideDisc& a) { return result_of(acb_inv, a.ball.get(), WideDisc::bits); }
WideDisc conjugate(const WideDisc& a) { return result_of(acb_conj, a.ball.get()); }
WideDisc centre_of(const WideDisc& a) { return result_of(acb_get_mid, a.ball.get()); }

double upper_modulus(const WideDisc& a) {
  Magnitude bound;
  acb_get_mag(bound.get(), a.ball.get());
  return mag_get_d(bound.get());
}

double lower_modulus(const WideDisc& a) {
  Magnitude bound;
  acb_get_mag_lower(bound.get(), a.ball.get());
  // mag_get_d() is exact within the range of doubles, and rounds up beyond it.
  const double value = mag_get_d(bound.get());
  return value < 1e-290 ? 0 : std::min(value, 1e290);
}

WideDisc widened(const WideDisc& a, double margin) {
  Magnitude error;
  mag_set_d(error.get(), margin);
  WideDisc result = a;
  acb_add_error_mag(result.ball.get(), error.get());
  return result;
}

Disc to_disc(const WideDisc& a) {
  const std::complex<double> centre = midpoint(a.ball);
  const double radii =
      mag_get_d(arb_radref(acb_realref(a.ball.get()))) + mag_get_d(arb_radref(acb_imagref(a.ball.get())));
  return Disc(centre, rounded_up(radii + Disc::rounding * taxicab(centre)));
}

}  // namespace couplet
