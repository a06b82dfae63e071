// Complex arithmetic on SIMD vectors in which each number is a sum of N doubles, good to about 50·N bits.
//
// Include it as lanes-inl.h. The operations mirror ComplexVector's, so one template can serve every
// precision. As in doubles, the error of a sum is relative to its terms.
#if defined(COUPLET_NUMBERS_MULTI_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef COUPLET_NUMBERS_MULTI_LANES_INL_H
#undef COUPLET_NUMBERS_MULTI_LANES_INL_H
#else
#define COUPLET_NUMBERS_MULTI_LANES_INL_H
#endif

#include "numbers/wide_lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {

/// Each limb is about 2^-53 of the one before.
template <std::size_t N>
struct MultiReal {
  RealVector limb[N];

  /// Adds a term of the size of this limb, and passes each rounding error on to the next.
  HWY_INLINE void add(std::size_t level, RealVector term) {
#pragma GCC unroll 6
    for (; level + 1 < N; ++level) {
      const WideReal sum = exact_sum(limb[level], term);
      limb[level] = sum.high;
      term = sum.low;
    }
    limb[N - 1] = limb[N - 1] + term;
  }

  template <bool subtract>
  HWY_INLINE void add_product(const MultiReal& a, const MultiReal& b) {
#pragma GCC unroll 6
    for (std::size_t i = 0; i < N; ++i) {
      const RealVector factor = subtract ? hn::Neg(a.limb[i]) : a.limb[i];
#pragma GCC unroll 6
      for (std::size_t j = 0; i + j + 1 < N; ++j) {
        const WideReal product = exact_product(factor, b.limb[j]);
        add(i + j, product.high);
        add(i + j + 1, product.low);
      }
      limb[N - 1] = hn::MulAdd(factor, b.limb[N - 1 - i], limb[N - 1]);
    }
  }

  /// Keeps the sum, and makes the limbs fall in size again.
  HWY_INLINE void normalise() {
#pragma GCC unroll 6
    for (std::size_t level = N - 1; level > 0; --level) {
      const WideReal sum = exact_sum(limb[level - 1], limb[level]);
      limb[level - 1] = sum.high;
      limb[level] = sum.low;
    }
  }
};

template <std::size_t N>
struct MultiVector {
  MultiReal<N> real;
  MultiReal<N> imaginary;

  HWY_INLINE ComplexVector limb(std::size_t k) const { return {real.limb[k], imaginary.limb[k]}; }
  HWY_INLINE void set_limb(std::size_t k, const ComplexVector& value) {
    real.limb[k] = value.real;
    imaginary.limb[k] = value.imaginary;
  }
};

template <std::size_t N>
HWY_INLINE MultiVector<N> extend(const ComplexVector& value) {
  MultiVector<N> result;
  for (std::size_t k = 0; k < N; ++k) result.set_limb(k, k == 0 ? value : to_complex(splat(0.0)));
  return result;
}
template <std::size_t N>
HWY_INLINE MultiVector<N> splat(const Limbs& value) {
  MultiVector<N> result;
  for (std::size_t k = 0; k < N; ++k) result.set_limb(k, splat(value[k]));
  return result;
}
/// From N entries in a row.
template <std::size_t N>
HWY_INLINE MultiVector<N> load(const ComplexLanes* limbs, std::size_t part) {
  MultiVector<N> result;
  for (std::size_t k = 0; k < N; ++k) result.set_limb(k, load(limbs[k], part));
  return result;
}
template <std::size_t N>
HWY_INLINE ComplexVector narrow(const MultiVector<N>& a) {
  ComplexVector sum = a.limb(0);
  for (std::size_t k = 1; k < N; ++k) sum = sum + a.limb(k);
  return sum;
}
/// The squared modulus, in doubles.
template <std::size_t N>
HWY_INLINE RealVector norm(const MultiVector<N>& a) {
  return norm(narrow(a));
}
template <std::size_t N>
HWY_INLINE MultiVector<N> select(LaneMask mask, const MultiVector<N>& yes, const MultiVector<N>& no) {
  MultiVector<N> result;
  for (std::size_t k = 0; k < N; ++k) result.set_limb(k, select(mask, yes.limb(k), no.limb(k)));
  return result;
}

template <std::size_t N>
HWY_INLINE MultiVector<N> operator-(const MultiVector<N>& a) {
  MultiVector<N> result;
  for (std::size_t k = 0; k < N; ++k) result.set_limb(k, -a.limb(k));
  return result;
}

// The long operations are out of line, since a kernel names them dozens of times.
template <std::size_t N>
HWY_NOINLINE MultiVector<N> operator+(const MultiVector<N>& a, const MultiVector<N>& b) {
  MultiReal<N> real = a.real;
  MultiReal<N> imaginary = a.imaginary;
#pragma GCC unroll 6
  for (std::size_t k = 0; k < N; ++k) {
    real.add(k, b.real.limb[k]);
    imaginary.add(k, b.imaginary.limb[k]);
  }
  real.normalise();
  imaginary.normalise();
  return {real, imaginary};
}
template <std::size_t N>
HWY_INLINE MultiVector<N> operator-(const MultiVector<N>& a, const MultiVector<N>& b) {
  return a + -b;
}

template <bool subtract, std::size_t N>
HWY_NOINLINE MultiVector<N> with_product(const MultiVector<N>& a, const MultiVector<N>& b,
                                         const MultiVector<N>& c) {
  MultiReal<N> real = c.real;
  MultiReal<N> imaginary = c.imaginary;
  real.template add_product<subtract>(a.real, b.real);
  imaginary.template add_product<subtract>(a.real, b.imaginary);
  real.template add_product<!subtract>(a.imaginary, b.imaginary);
  imaginary.template add_product<subtract>(a.imaginary, b.real);
  real.normalise();
  imaginary.normalise();
  return {real, imaginary};
}
/// a·b + c.
template <std::size_t N>
HWY_INLINE MultiVector<N> mul_add(const MultiVector<N>& a, const MultiVector<N>& b, const MultiVector<N>& c) {
  return with_product<false>(a, b, c);
}
/// c − a·b.
template <std::size_t N>
HWY_INLINE MultiVector<N> neg_mul_add(const MultiVector<N>& a, const MultiVector<N>& b,
                                      const MultiVector<N>& c) {
  return with_product<true>(a, b, c);
}
template <std::size_t N>
HWY_INLINE MultiVector<N> operator*(const MultiVector<N>& a, const MultiVector<N>& b) {
  return mul_add(a, b, extend<N>(to_complex(splat(0.0))));
}

template <std::size_t N>
HWY_NOINLINE MultiVector<N> reciprocal(const MultiVector<N>& a) {
  const MultiVector<N> one = extend<N>(to_complex(splat(1.0)));
  MultiVector<N> guess = extend<N>(reciprocal(narrow(a)));
  for (std::size_t good = 1; good < N; good *= 2) guess = mul_add(guess, neg_mul_add(a, guess, one), guess);
  return guess;
}

/// Calls body.operator()<N>() with the precision as a constant.
template <typename Body>
HWY_INLINE void with_limbs(std::size_t limbs, const Body& body) {
  if (limbs == 2) body.template operator()<2>();
  if (limbs == max_limbs) body.template operator()<max_limbs>();
  if (limbs == deep_limbs) body.template operator()<deep_limbs>();
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
