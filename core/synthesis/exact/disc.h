// Interval arithmetic on complex discs in doubles. Every result holds all the values that it could take.
#pragma once

#include <cmath>
#include <complex>

namespace couplet {

/// Without the library's costly care for infinities.
inline std::complex<double> plain_product(std::complex<double> a, std::complex<double> b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// At least the modulus, but for one rounding.
inline double taxicab(std::complex<double> value) { return std::abs(value.real()) + std::abs(value.imag()); }

/// Raises a sum of products of positive numbers past what some dozens of roundings and underflows can lose.
inline double rounded_up(double bound) { return bound * (1 + 0x1p-45) + 1e-140; }

/// An overflow, or the reciprocal of a disc that holds 0, gives infinities or NaNs, which fail every test.
struct Disc {
  static constexpr double rounding = 0x1p-53;

  Disc() = default;
  explicit Disc(std::complex<double> value, double error = 0) : centre(value), radius(error) {}

  std::complex<double> centre;
  double radius = 0;
};

inline Disc operator-(const Disc& a) { return Disc(-a.centre, a.radius); }
inline Disc operator+(const Disc& a, const Disc& b) {
  const std::complex<double> sum = a.centre + b.centre;
  return Disc(sum, rounded_up(a.radius + b.radius + Disc::rounding * taxicab(sum)));
}
inline Disc operator-(const Disc& a, const Disc& b) { return a + -b; }
inline Disc operator*(const Disc& a, const Disc& b) {
  // Each of the four real products is rounded, and then rounded again within its sum.
  const double left = taxicab(a.centre);
  const double right = taxicab(b.centre);
  return Disc(plain_product(a.centre, b.centre),
              rounded_up(left * (b.radius + 2 * Disc::rounding * right) + a.radius * (right + b.radius)));
}

inline double upper_modulus(const Disc& a) { return rounded_up(taxicab(a.centre) + a.radius); }
/// Zero or negative where the disc may hold 0.
inline double lower_modulus(const Disc& a) {
  return std::sqrt(std::norm(a.centre)) * (1 - 0x1p-45) - rounded_up(a.radius);
}

inline Disc reciprocal(const Disc& a) {
  const double least = lower_modulus(a);
  if (!(least > 0 && least < 1e140)) return Disc(0.0, HUGE_VAL);
  const std::complex<double> inverse = std::conj(a.centre) / std::norm(a.centre);
  return Disc(inverse, rounded_up(taxicab(inverse) * (a.radius / least + 4 * Disc::rounding)));
}
inline Disc conjugate(const Disc& a) { return Disc(std::conj(a.centre), a.radius); }
/// The centre alone, as an exact number.
inline Disc centre_of(const Disc& a) { return Disc(a.centre); }
inline Disc widened(const Disc& a, double margin) { return Disc(a.centre, rounded_up(a.radius + margin)); }
inline Disc to_disc(const Disc& a) { return a; }

}  // namespace couplet
