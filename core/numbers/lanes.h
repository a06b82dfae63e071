// Storage for eight independent problems side by side, one to each SIMD lane. lanes-inl.h computes on it.
#pragma once

#include <array>
#include <complex>
#include <cstddef>

namespace couplet {

/// The same on every processor: narrower vectors take a batch in several parts.
inline constexpr std::size_t lane_count = 8;

struct alignas(64) RealLanes {
  double lane[lane_count];
};

struct ComplexLanes {
  RealLanes real;
  RealLanes imaginary;

  std::complex<double> get(std::size_t lane) const { return {real.lane[lane], imaginary.lane[lane]}; }
  void set(std::size_t lane, std::complex<double> value) {
    real.lane[lane] = value.real();
    imaginary.lane[lane] = value.imag();
  }
};

/// Wide arithmetic is in sums of two doubles or of this many, and of deep_limbs where a homotopy offers that.
inline constexpr std::size_t max_limbs = 4;
inline constexpr std::size_t deep_limbs = 6;

/// A complex number to about 90 digits, as an unevaluated sum with the largest first.
using Limbs = std::array<std::complex<double>, deep_limbs>;

}  // namespace couplet
