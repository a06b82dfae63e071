// Discs about a sum of two doubles: some 30 digits, for residuals, at a small part of Arb's cost.
#pragma once

#include "numbers/disc.h"

namespace couplet {

/// The number is high + low. Each operation finds its rounding error in `high` exactly, and leaves all the
/// bounding to the arithmetic of Disc.
struct FineDisc {
  FineDisc() = default;
  explicit FineDisc(std::complex<double> exact, const Disc& rest = {}) : high(exact), low(rest) {}

  std::complex<double> high;
  Disc low;
};

/// Leaves the rounded sum in `sum`, and its exact error in `term`.
inline void add_exactly(std::complex<double>& sum, std::complex<double>& term) {
  const std::complex<double> before = sum;
  sum += term;
  const std::complex<double> share = sum - before;
  term = (before - (sum - share)) + (term - share);
}

inline FineDisc operator-(const FineDisc& a) { return FineDisc(-a.high, -a.low); }
inline FineDisc operator+(const FineDisc& a, const FineDisc& b) {
  std::complex<double> sum = a.high;
  std::complex<double> error = b.high;
  add_exactly(sum, error);
  return FineDisc(sum, a.low + b.low + Disc(error));
}
inline FineDisc operator-(const FineDisc& a, const FineDisc& b) { return a + -b; }
FineDisc operator*(const FineDisc& a, const FineDisc& b);
/// Of infinite radius where the disc may hold 0.
FineDisc reciprocal(const FineDisc& a);

inline Disc to_disc(const FineDisc& a) { return Disc(a.high) + a.low; }
inline double upper_modulus(const FineDisc& a) { return upper_modulus(to_disc(a)); }
inline double lower_modulus(const FineDisc& a) { return lower_modulus(to_disc(a)); }
/// One that holds the ball.
FineDisc to_fine_disc(const ComplexBall& ball);

}  // namespace couplet
