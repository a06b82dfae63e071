// Complex double-double arithmetic on SIMD vectors: about 104 bits, for residuals that doubles cannot
// resolve.
//
// Include it as lanes-inl.h. The operators mirror ComplexVector's, so one template can serve both.
#if defined(COUPLET_NUMBERS_WIDE_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef COUPLET_NUMBERS_WIDE_LANES_INL_H
#undef COUPLET_NUMBERS_WIDE_LANES_INL_H
#else
#define COUPLET_NUMBERS_WIDE_LANES_INL_H
#endif

#include <cmath>

#include "numbers/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {

/// The unevaluated sum high + low.
struct WideReal {
  RealVector high;
  RealVector low;
};

struct WideComplexVector {
  WideReal real;
  WideReal imaginary;
};

HWY_INLINE WideReal exact_sum(RealVector a, RealVector b) {
  const RealVector sum = a + b;
  const RealVector share = sum - a;
  return {sum, (a - (sum - share)) + (b - share)};
}

HWY_INLINE WideReal exact_product(RealVector a, RealVector b) {
  const RealVector product = a * b;
#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128
  // Highway's MulSub rounds twice here.
  RealLanes left, right, error;
  store(a, left, 0);
  store(b, right, 0);
  store(product, error, 0);
  for (std::size_t i = 0; i < vector_lanes; ++i)
    error.lane[i] = std::fma(left.lane[i], right.lane[i], -error.lane[i]);
  return {product, load(error, 0)};
#else
  return {product, hn::MulSub(a, b, product)};
#endif
}

HWY_INLINE WideReal negated(const WideReal& a) { return {hn::Neg(a.high), hn::Neg(a.low)}; }
/// Not normalised: good for a long sum whose end goes to wide_sum.
HWY_INLINE WideReal loose_sum(const WideReal& a, const WideReal& b) {
  const WideReal sum = exact_sum(a.high, b.high);
  return {sum.high, a.low + (sum.low + b.low)};
}
HWY_INLINE WideReal wide_sum(const WideReal& a, const WideReal& b) {
  const WideReal sum = loose_sum(a, b);
  return exact_sum(sum.high, sum.low);
}
/// Not normalised: pass it on to wide_sum.
HWY_INLINE WideReal wide_product(const WideReal& a, const WideReal& b) {
  const WideReal product = exact_product(a.high, b.high);
  return {product.high, hn::MulAdd(a.high, b.low, hn::MulAdd(a.low, b.high, product.low))};
}

HWY_INLINE WideComplexVector widen(const ComplexVector& a) {
  return {{a.real, splat(0.0)}, {a.imaginary, splat(0.0)}};
}
HWY_INLINE ComplexVector narrow(const WideComplexVector& a) {
  return {a.real.high + a.real.low, a.imaginary.high + a.imaginary.low};
}

HWY_INLINE WideComplexVector operator+(const WideComplexVector& a, const WideComplexVector& b) {
  return {wide_sum(a.real, b.real), wide_sum(a.imaginary, b.imaginary)};
}
HWY_INLINE WideComplexVector operator-(const WideComplexVector& a) {
  return {negated(a.real), negated(a.imaginary)};
}
HWY_INLINE WideComplexVector operator-(const WideComplexVector& a, const WideComplexVector& b) {
  return a + -b;
}

// Out of line, since a kernel may name it dozens of times and seldom runs it.
HWY_NOINLINE inline WideComplexVector operator*(const WideComplexVector& a, const WideComplexVector& b) {
  return {wide_sum(wide_product(a.real, b.real), negated(wide_product(a.imaginary, b.imaginary))),
          wide_sum(wide_product(a.real, b.imaginary), wide_product(a.imaginary, b.real))};
}

HWY_INLINE WideComplexVector reciprocal(const WideComplexVector& a) {
  const WideComplexVector guess = widen(reciprocal(narrow(a)));
  return guess + guess * (widen(to_complex(splat(1.0))) - a * guess);
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
