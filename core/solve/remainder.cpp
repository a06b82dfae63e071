// With t the separating form, the sums of t^j give the polynomial e whose roots are the missing values of t,
// and the sums of x·t^j give each coordinate as a polynomial in t over e′.
#include "solve/remainder.h"

#include <utility>

#include "convert/quotient_ring.h"
#include "roots/laguerre.h"
#include "solve/ball_polynomial.h"

namespace couplet {
namespace {

/// Row 0 holds the sums of the powers of t, and row i + 1 those of the powers times variable i.
using PowerSums = std::vector<BallPolynomial>;

template <typename Element>
BallPoint dense_balls(const SparseVector<Element>& vector, std::size_t size, long bits) {
  BallPoint dense(size);
  BallPolynomial values = float_parts(vector.values, bits);
  for (std::size_t k = 0; k < values.size(); ++k) dense[vector.places[k]] = std::move(values[k]);
  return dense;
}

template <typename Field>
PowerSums sums_over_all(QuotientRing<Field>& ring, const std::vector<std::int64_t>& weights,
                        std::size_t greatest_power, long bits) {
  const std::size_t extra = ring.variable_count() - weights.size();
  std::vector<typename Field::Element> images(extra, ring.field().image(0));
  std::vector<BallPoint> factors = {dense_balls(ring.one(), ring.size(), bits)};
  for (std::size_t i = 0; i < weights.size(); ++i) {
    images.push_back(ring.field().image(weights[i]));
    factors.push_back(dense_balls(ring.times(extra + i, ring.one()), ring.size(), bits));
  }
  const std::size_t form = ring.add_linear_form(images);
  PowerSums sums(factors.size(), BallPolynomial(greatest_power + 1));
  auto function = ring.trace_function();
  for (std::size_t power = 0; power <= greatest_power; ++power) {
    if (power > 0) function = ring.transposed_times(form, function);
    const BallPoint values = dense_balls(function, ring.size(), bits);
    for (std::size_t row = 0; row < sums.size(); ++row) {
      acb_approx_dot(sums[row][power].get(), nullptr, 0, values[0].get(), 1, factors[row][0].get(), 1,
                     std::ssize(values), bits);
    }
  }
  return sums;
}

void subtract_root(PowerSums& sums, const BallPoint& root, const std::vector<std::int64_t>& weights,
                   long bits) {
  ComplexBall t;
  for (std::size_t i = 0; i < root.size(); ++i) acb_addmul_si(t.get(), root[i].get(), weights[i], bits);
  ComplexBall raised = to_ball(1.0);
  for (std::size_t power = 0; power < sums[0].size(); ++power) {
    acb_sub(sums[0][power].get(), sums[0][power].get(), raised.get(), bits);
    for (std::size_t i = 0; i < root.size(); ++i)
      acb_submul(sums[i + 1][power].get(), root[i].get(), raised.get(), bits);
    acb_mul(raised.get(), raised.get(), t.get(), bits);
  }
}

/// By Newton's identities.
BallPolynomial polynomial_with(const BallPolynomial& power_sums, long bits) {
  const std::size_t degree = power_sums.size() - 1;
  BallPolynomial polynomial(degree + 1);
  acb_one(polynomial[degree].get());
  for (std::size_t k = 1; k <= degree; ++k) {
    acb_ptr next = polynomial[degree - k].get();
    acb_approx_dot(next, nullptr, 1, next + 1, 1, power_sums[1].get(), 1, static_cast<long>(k), bits);
    acb_div_ui(next, next, k, bits);
  }
  return polynomial;
}

std::vector<BallPoint> roots_with(const PowerSums& sums, long bits, const Context& context) {
  const BallPolynomial eliminant = polynomial_with(sums[0], bits);
  const BallPolynomial slope = slope_of(eliminant, bits);
  const std::vector<ComplexBall> values = laguerre_roots(eliminant, bits, context);
  std::vector<BallPoint> roots(values.size());
  for (std::size_t row = 1; row < sums.size(); ++row) {
    BallPolynomial numerator(slope.size());
    for (std::size_t k = 0; k < numerator.size(); ++k) {
      context.check();
      acb_approx_dot(numerator[k].get(), nullptr, 0, eliminant[k + 1].get(), 1, sums[row][0].get(), 1,
                     static_cast<long>(numerator.size() - k), bits);
    }
    for (std::size_t k = 0; k < values.size(); ++k) {
      context.check();
      acb_div(roots[k].emplace_back().get(), value_at(numerator, values[k], bits).get(),
              value_at(slope, values[k], bits).get(), bits);
    }
  }
  return roots;
}

}  // namespace

template <typename Field, typename Element>
std::vector<BallPoint> remaining_roots(const std::vector<FieldPolynomial<Element>>& basis,
                                       const MonomialOrder& order, const ShapePlan& plan,
                                       const std::vector<BallPoint>& known, const Field& field, long bits,
                                       const Context& context) {
  context.begin(Stage::convert);
  QuotientRing ring(basis, order, field, context);
  std::vector<std::int64_t> weights(known[0].size());
  weights.back() = 1;
  if (!plan.weights.empty()) weights.assign(plan.weights.end() - std::ssize(weights), plan.weights.end());
  PowerSums sums = sums_over_all(ring, weights, ring.size() - known.size(), bits);
  for (const BallPoint& root : known) {
    context.check();
    subtract_root(sums, root, weights, bits);
  }
  context.begin(Stage::roots);
  return roots_with(sums, bits, context);
}

template std::vector<BallPoint> remaining_roots(const std::vector<FieldPolynomial<FloatPair>>&,
                                                const MonomialOrder&, const ShapePlan&,
                                                const std::vector<BallPoint>&, const PairField&, long,
                                                const Context&);
template std::vector<BallPoint> remaining_roots(const std::vector<FieldPolynomial<ComplexPair>>&,
                                                const MonomialOrder&, const ShapePlan&,
                                                const std::vector<BallPoint>&, const ComplexPairField&, long,
                                                const Context&);

}  // namespace couplet
