// The little arithmetic on sums of doubles that a path needs outside the kernels.
#pragma once

#include <vector>

#include "numbers/fine_disc.h"
#include "numbers/lanes.h"
#include "numbers/point.h"

namespace couplet {

inline void add_to(Limbs& value, std::complex<double> term) {
  for (std::complex<double>& limb : value) add_exactly(limb, term);
  for (std::size_t k = max_limbs - 1; k > 0; --k) add_exactly(value[k - 1], value[k]);
}

inline std::complex<double> rounded(const Limbs& value) { return value[0] + value[1] + value[2] + value[3]; }

inline ComplexPoint rounded(const std::vector<Limbs>& point) {
  ComplexPoint result(point.size());
  for (std::size_t i = 0; i < point.size(); ++i) result[i] = rounded(point[i]);
  return result;
}

inline std::complex<double> difference(Limbs first, const Limbs& second) {
  for (const std::complex<double>& limb : second) add_to(first, -limb);
  return rounded(first);
}

}  // namespace couplet
