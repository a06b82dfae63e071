#include "solve/shape_roots.h"

#include <algorithm>

#include "roots/laguerre.h"
#include "run/sharing.h"
#include "solve/ball_polynomial.h"

namespace couplet {
namespace {

constexpr std::size_t few_points = 8;

BallPoint point_at(const std::vector<BallPolynomial>& coordinates, const ComplexBall& t, long bits) {
  BallPoint point;
  for (const BallPolynomial& coordinate : coordinates) point.push_back(value_at(coordinate, t, bits));
  return point;
}

// A root lies within degree * |value / slope| of any point. A box that meets the real axis is made symmetric
// about it: if it then holds one root, that root is real.
void enclose_root(ComplexBall& t, const BallPolynomial& eliminant, const BallPolynomial& slope, long bits) {
  ComplexBall step;
  acb_div(step.get(), value_at(eliminant, t, bits).get(), value_at(slope, t, bits).get(), bits);
  Magnitude radius;
  acb_get_mag(radius.get(), step.get());
  mag_mul_ui(radius.get(), radius.get(), slope.size());
  acb_add_error_mag(t.get(), radius.get());
  arb_ptr height = acb_imagref(t.get());
  if (arb_contains_zero(height) == 0) return;
  arb_get_mag(radius.get(), height);
  arb_zero(height);
  arb_add_error_mag(height, radius.get());
}

// 0 where the ball does not single out a whole number.
int whole_number_in(const ComplexBall& ball) {
  const long nearest = std::lround(std::clamp(midpoint(ball).real(), 0.0, 1e9));
  const bool narrow = mag_cmp_2exp_si(arb_radref(acb_realref(ball.get())), -2) < 0;
  return narrow && arb_contains_si(acb_realref(ball.get()), nearest) != 0 ? static_cast<int>(nearest) : 0;
}

}  // namespace

template <typename Element>
std::vector<BallPoint> approximate_roots(const Shape<Element>& shape, long bits, const Context& context) {
  const std::vector<ComplexBall> values = laguerre_roots(float_parts(shape.eliminant, bits), bits, context);
  std::vector<BallPolynomial> coordinates;
  for (const auto& coordinate : shape.coordinates) coordinates.push_back(float_parts(coordinate, bits));
  std::vector<BallPoint> points(values.size());
  share_if(values.size() > few_points, context, values.size(),
           [&](std::size_t i) { points[i] = point_at(coordinates, values[i], bits); });
  return points;
}

template std::vector<BallPoint> approximate_roots(const Shape<FloatPair>&, long, const Context&);
template std::vector<BallPoint> approximate_roots(const Shape<ComplexPair>&, long, const Context&);

std::optional<std::vector<FoundRoot>> settled_roots(const Shape<FloatPair>& fine, long fine_bits,
                                                    const Shape<FloatPair>& coarse, long coarse_bits,
                                                    const Accuracy& accuracy, const Context& context) {
  const auto with_errors = [&](const std::vector<FloatPair>& finer, const std::vector<FloatPair>& coarser) {
    BallPolynomial balls = float_parts(finer, fine_bits);
    BallPolynomial errors = float_parts(coarser, coarse_bits);
    for (std::size_t k = 0; k < balls.size(); ++k) {
      Ball rounding;
      arb_mul_2exp_si(rounding.get(), acb_realref(balls[k].get()), -coarse_bits);
      acb_sub(errors[k].get(), errors[k].get(), balls[k].get(), MAG_BITS);
      arb_add_error(acb_realref(balls[k].get()), acb_realref(errors[k].get()));
      arb_add_error(acb_realref(balls[k].get()), rounding.get());
    }
    return balls;
  };
  const BallPolynomial eliminant = with_errors(fine.eliminant, coarse.eliminant);
  const BallPolynomial slope = slope_of(eliminant, fine_bits);
  const BallPolynomial numerator = with_errors(fine.multiplicity_numerator, coarse.multiplicity_numerator);
  std::vector<BallPolynomial> coordinates;
  for (std::size_t i = 0; i < fine.coordinates.size(); ++i) {
    coordinates.push_back(with_errors(fine.coordinates[i], coarse.coordinates[i]));
  }

  std::vector<ComplexBall> values = laguerre_roots(eliminant, fine_bits, context);
  std::vector<FoundRoot> roots(values.size());
  share_if(values.size() > few_points, context, values.size(), [&](std::size_t i) {
    enclose_root(values[i], eliminant, slope, fine_bits);
    roots[i].enclosure = point_at(coordinates, values[i], fine_bits);
    roots[i].real = arb_contains_zero(acb_imagref(values[i].get())) != 0;
    if (numerator.empty()) return;
    ComplexBall ratio = value_at(numerator, values[i], fine_bits);
    acb_div(ratio.get(), ratio.get(), value_at(slope, values[i], fine_bits).get(), fine_bits);
    roots[i].multiplicity = acb_is_finite(ratio.get()) != 0 ? whole_number_in(ratio) : 0;
  });

  for (std::size_t i = 0; i < roots.size(); ++i) {
    context.check();
    if (roots[i].multiplicity == 0 || !accuracy.is_met(roots[i].enclosure)) return std::nullopt;
    if (roots[i].real != may_be_real(roots[i].enclosure)) return std::nullopt;
    for (std::size_t j = 0; j < i; ++j) {
      if (acb_overlaps(values[i].get(), values[j].get()) != 0) return std::nullopt;
    }
  }
  return roots;
}

}  // namespace couplet
