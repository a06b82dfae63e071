// Arb's complex balls behind the operations of Disc, for the solutions that doubles cannot prove.
#pragma once

#include "numbers/ball.h"
#include "numbers/disc.h"

namespace couplet {

struct WideDisc {
  static constexpr long bits = 448;
  static constexpr double rounding = 0x1p-446;

  WideDisc() = default;
  explicit WideDisc(std::complex<double> value) : ball(to_ball(value)) {}

  ComplexBall ball;
};

WideDisc operator-(const WideDisc& a);
WideDisc operator+(const WideDisc& a, const WideDisc& b);
WideDisc operator-(const WideDisc& a, const WideDisc& b);
WideDisc operator*(const WideDisc& a, const WideDisc& b);
double upper_modulus(const WideDisc& a);
double lower_modulus(const WideDisc& a);
WideDisc reciprocal(const WideDisc& a);
WideDisc conjugate(const WideDisc& a);
WideDisc centre_of(const WideDisc& a);
WideDisc widened(const WideDisc& a, double margin);
/// A disc of doubles that holds it.
inline Disc to_disc(const WideDisc& a) { return to_disc(a.ball); }

}  // namespace couplet
