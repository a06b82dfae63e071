#include "numbers/fine_disc.h"

#include <utility>

namespace couplet {
namespace {

/// The rounded product, and its error. That is exact but for underflow, which rounded_up() covers.
std::pair<std::complex<double>, std::complex<double>> scaled_exactly(double factor,
                                                                     std::complex<double> value) {
  const std::complex<double> product = factor * value;
  return {product,
          {std::fma(factor, value.real(), -product.real()), std::fma(factor, value.imag(), -product.imag())}};
}

}  // namespace

FineDisc operator*(const FineDisc& a, const FineDisc& b) {
  auto [product, first_error] = scaled_exactly(a.high.real(), b.high);
  auto [term, second_error] = scaled_exactly(a.high.imag(), {-b.high.imag(), b.high.real()});
  add_exactly(product, term);
  return FineDisc(product, Disc(first_error) + Disc(second_error) + Disc(term) + Disc(a.high) * b.low +
                               a.low * to_disc(b));
}

// With r = 1 − a·y for any y, 1/a = y + y·r/(1 − r).
FineDisc reciprocal(const FineDisc& a) {
  const std::complex<double> guess = reciprocal(to_disc(a)).centre;
  const Disc miss = to_disc(FineDisc(1.0) - a * FineDisc(guess));
  return FineDisc(guess, Disc(guess) * miss * reciprocal(Disc(1.0) - miss));
}

FineDisc to_fine_disc(const ComplexBall& ball) {
  constexpr long bits = 64;
  const std::complex<double> high = midpoint(ball);
  ComplexBall rest = to_ball(high);
  acb_sub(rest.get(), ball.get(), rest.get(), bits);
  return FineDisc(high, to_disc(rest));
}

}  // namespace couplet
