// The little arithmetic on sums of doubles that a path needs outside the kernels.
#pragma once

#include <numeric>
#include <vector>

#include "numbers/fine_disc.h"
#include "numbers/lanes.h"
#include "numbers/point.h"

namespace couplet {

/// It uses only the first `count` limbs.
inline void add_to(Limbs& value, std::complex<double> term, std::size_t count = deep_limbs) {
  for (std::size_t k = 0; k < count; ++k) add_exactly(value[k], term);
  for (std::size_t k = count - 1; k > 0; --k) add_exactly(value[k - 1], value[k]);
}

inline std::complex<double> rounded(const Limbs& value) {
  return std::accumulate(value.begin(), value.end(), std::complex(0.0));
}

inline ComplexPoint rounded(const std::vector<Limbs>& point) {
  ComplexPoint result(point.size());
  for (std::size_t i = 0; i < point.size(); ++i) result[i] = rounded(point[i]);
  return result;
}

inline std::complex<double> difference(Limbs first, const Limbs& second) {
  for (const std::complex<double>& limb : second) {
    if (limb != 0.0) add_to(first, -limb);
  }
  return rounded(first);
}

}  // namespace couplet
