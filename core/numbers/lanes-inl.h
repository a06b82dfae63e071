// Complex arithmetic and a linear solve on SIMD vectors, each lane a problem of its own.
//
// For *_simd.cpp files: include numbers/simd_targets.h, hwy/foreach_target.h and hwy/highway.h first. A
// kernel loops `for (size_t part = 0; part < lane_count; part += vector_lanes)` and passes `part` to load and
// store. No lane's result depends on another's. Results may differ in their last bits between instruction
// sets.
#if defined(COUPLET_NUMBERS_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef COUPLET_NUMBERS_LANES_INL_H
#undef COUPLET_NUMBERS_LANES_INL_H
#else
#define COUPLET_NUMBERS_LANES_INL_H
#endif

#include <hwy/highway.h>

#include <type_traits>

#include "numbers/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using LaneTag = hn::CappedTag<double, lane_count>;
using RealVector = hn::Vec<LaneTag>;
using LaneMask = hn::Mask<LaneTag>;
inline constexpr std::size_t vector_lanes = hn::MaxLanes(LaneTag());

struct ComplexVector {
  RealVector real;
  RealVector imaginary;
};

HWY_INLINE RealVector splat(double value) { return hn::Set(LaneTag(), value); }
HWY_INLINE ComplexVector splat(std::complex<double> value) {
  return {splat(value.real()), splat(value.imag())};
}
HWY_INLINE ComplexVector to_complex(RealVector real) { return {real, splat(0.0)}; }

HWY_INLINE RealVector load(const RealLanes& from, std::size_t part) {
  return hn::Load(LaneTag(), from.lane + part);
}
HWY_INLINE ComplexVector load(const ComplexLanes& from, std::size_t part) {
  return {load(from.real, part), load(from.imaginary, part)};
}
HWY_INLINE void store(RealVector value, RealLanes& to, std::size_t part) {
  hn::Store(value, LaneTag(), to.lane + part);
}
HWY_INLINE void store(const ComplexVector& value, ComplexLanes& to, std::size_t part) {
  store(value.real, to.real, part);
  store(value.imaginary, to.imaginary, part);
}

/// A kernel's scratch memory as vectors: each ComplexLanes holds at least one ComplexVector.
HWY_INLINE ComplexVector* as_vectors(ComplexLanes* scratch) {
  return reinterpret_cast<ComplexVector*>(scratch);
}

HWY_INLINE ComplexVector operator+(const ComplexVector& a, const ComplexVector& b) {
  return {a.real + b.real, a.imaginary + b.imaginary};
}
HWY_INLINE ComplexVector operator-(const ComplexVector& a, const ComplexVector& b) {
  return {a.real - b.real, a.imaginary - b.imaginary};
}
HWY_INLINE ComplexVector operator-(const ComplexVector& a) { return {hn::Neg(a.real), hn::Neg(a.imaginary)}; }
HWY_INLINE ComplexVector operator*(RealVector a, const ComplexVector& b) {
  return {a * b.real, a * b.imaginary};
}
HWY_INLINE ComplexVector operator*(const ComplexVector& a, const ComplexVector& b) {
  return {hn::NegMulAdd(a.imaginary, b.imaginary, a.real * b.real),
          hn::MulAdd(a.imaginary, b.real, a.real * b.imaginary)};
}
/// a·b + c.
HWY_INLINE ComplexVector mul_add(RealVector a, const ComplexVector& b, const ComplexVector& c) {
  return {hn::MulAdd(a, b.real, c.real), hn::MulAdd(a, b.imaginary, c.imaginary)};
}
HWY_INLINE ComplexVector mul_add(const ComplexVector& a, const ComplexVector& b, const ComplexVector& c) {
  return {hn::NegMulAdd(a.imaginary, b.imaginary, hn::MulAdd(a.real, b.real, c.real)),
          hn::MulAdd(a.imaginary, b.real, hn::MulAdd(a.real, b.imaginary, c.imaginary))};
}
/// c − a·b.
HWY_INLINE ComplexVector neg_mul_add(const ComplexVector& a, const ComplexVector& b, const ComplexVector& c) {
  return {hn::MulAdd(a.imaginary, b.imaginary, hn::NegMulAdd(a.real, b.real, c.real)),
          hn::NegMulAdd(a.imaginary, b.real, hn::NegMulAdd(a.real, b.imaginary, c.imaginary))};
}
/// The squared modulus.
HWY_INLINE RealVector norm(const ComplexVector& a) {
  return hn::MulAdd(a.real, a.real, a.imaginary * a.imaginary);
}
HWY_INLINE ComplexVector reciprocal(const ComplexVector& a) {
  const RealVector scale = splat(1.0) / norm(a);
  return {scale * a.real, hn::Neg(scale * a.imaginary)};
}
HWY_INLINE ComplexVector select(LaneMask mask, const ComplexVector& yes, const ComplexVector& no) {
  return {hn::IfThenElse(mask, yes.real, no.real), hn::IfThenElse(mask, yes.imaginary, no.imaginary)};
}

/// Brings each lane's largest entry of column k, from row k down, into row k.
template <typename Number>
HWY_INLINE void choose_pivots(Number* HWY_RESTRICT matrix, std::size_t size, std::size_t width,
                              std::size_t k) {
  Number* const top = matrix + k * width;
  // The row in place is kept unless another is three times larger, which spares most exchanges.
  RealVector largest = splat(9.0) * norm(top[k]);
  RealVector choice = splat(0.0);
  for (std::size_t i = k + 1; i < size; ++i) {
    const RealVector candidate = norm(matrix[i * width + k]);
    const LaneMask better = candidate > largest;
    largest = hn::IfThenElse(better, candidate, largest);
    choice = hn::IfThenElse(better, splat(static_cast<double>(i)), choice);
  }
  for (std::size_t i = k + 1; i < size; ++i) {
    const LaneMask chosen = choice == splat(static_cast<double>(i));
    if (hn::AllFalse(LaneTag(), chosen)) continue;
    Number* const row = matrix + i * width;
    for (std::size_t j = k; j < width; ++j) {
      const Number upper = top[j];
      const Number lower = row[j];
      top[j] = select(chosen, lower, upper);
      row[j] = select(chosen, upper, lower);
    }
  }
}

/// Solves A·X = B by elimination with pivoting in each lane. `matrix` is [A | B] by rows: `size` rows of
/// `width` entries. X replaces B, and A is destroyed. A singular lane ends with infinities or NaNs.
template <typename Number>
HWY_INLINE void solve_lanes(Number* HWY_RESTRICT matrix, std::size_t size, std::size_t width) {
  for (std::size_t k = 0; k < size; ++k) {
    choose_pivots(matrix, size, width, k);
    Number* const top = matrix + k * width;
    const Number inverse = reciprocal(top[k]);
    top[k] = inverse;
    for (std::size_t i = k + 1; i < size; ++i) {
      Number* const row = matrix + i * width;
      const Number factor = row[k] * inverse;
      for (std::size_t j = k + 1; j < width; ++j) row[j] = neg_mul_add(factor, top[j], row[j]);
    }
  }
  for (std::size_t k = size; k-- > 0;) {
    for (std::size_t j = size; j < width; ++j) {
      const Number value = matrix[k * width + j] * matrix[k * width + k];
      matrix[k * width + j] = value;
      for (std::size_t i = 0; i < k; ++i) {
        matrix[i * width + j] = neg_mul_add(matrix[i * width + k], value, matrix[i * width + j]);
      }
    }
  }
}

/// Step k of the elimination below. The pivot row stays in registers, and rows are exchanged by masks alone,
/// since among eight lanes no branch could be foreseen.
template <std::size_t size, std::size_t width, std::size_t k, bool exchanges>
HWY_INLINE void eliminate_column(ComplexVector* HWY_RESTRICT matrix) {
  ComplexVector* const first = matrix + k * width;
  RealVector largest = norm(first[k]);
  RealVector choice = splat(0.0);
  ComplexVector top[width];
#pragma GCC unroll 16
  for (std::size_t j = k; j < width; ++j) top[j] = first[j];
  if constexpr (exchanges) {
#pragma GCC unroll 16
    for (std::size_t i = k + 1; i < size; ++i) {
      const RealVector candidate = norm(matrix[i * width + k]);
      choice = hn::IfThenElse(candidate > largest, splat(static_cast<double>(i)), choice);
      largest = hn::Max(largest, candidate);
    }
    for (std::size_t i = k + 1; i < size; ++i) {
      const LaneMask chosen = choice == splat(static_cast<double>(i));
#pragma GCC unroll 16
      for (std::size_t j = k; j < width; ++j) top[j] = select(chosen, matrix[i * width + j], top[j]);
    }
  }
  const RealVector scale = splat(1.0) / largest;
  const ComplexVector inverse = {scale * top[k].real, hn::Neg(scale * top[k].imaginary)};
  for (std::size_t i = k + 1; i < size; ++i) {
    const LaneMask chosen = choice == splat(static_cast<double>(i));
    ComplexVector* const row = matrix + i * width;
    const ComplexVector factor = (exchanges ? select(chosen, first[k], row[k]) : row[k]) * inverse;
#pragma GCC unroll 16
    for (std::size_t j = k + 1; j < width; ++j)
      row[j] = neg_mul_add(factor, top[j], exchanges ? select(chosen, first[j], row[j]) : row[j]);
  }
  first[k] = inverse;
#pragma GCC unroll 16
  for (std::size_t j = k + 1; exchanges && j < width; ++j) first[j] = top[j];
  if constexpr (k + 1 < size) eliminate_column<size, width, k + 1, exchanges>(matrix);
}

/// The same for a small size that the compiler knows, and much faster in doubles. There it is faster
/// still with the rows left in order, which will do for a matrix in general position: a complex pivot is
/// below ε with a chance of ε².
template <std::size_t size, std::size_t width, typename Number>
HWY_INLINE void solve_lanes(Number* HWY_RESTRICT matrix, bool in_order = false) {
  if constexpr (!std::is_same_v<Number, ComplexVector>) {
    solve_lanes(matrix, size, width);
  } else {
    in_order ? eliminate_column<size, width, 0, false>(matrix)
             : eliminate_column<size, width, 0, true>(matrix);
    for (std::size_t j = size; j < width; ++j) {
      ComplexVector column[size];
#pragma GCC unroll 16
      for (std::size_t i = 0; i < size; ++i) column[i] = matrix[i * width + j];
#pragma GCC unroll 16
      for (std::size_t done = 0; done < size; ++done) {
        const std::size_t k = size - 1 - done;
        const ComplexVector value = column[k] * matrix[k * width + k];
        matrix[k * width + j] = value;
#pragma GCC unroll 16
        for (std::size_t i = 0; i < k; ++i) column[i] = neg_mul_add(matrix[i * width + k], value, column[i]);
      }
    }
  }
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
