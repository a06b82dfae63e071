// The roots of equations that have two terms each.
#pragma once

#include <cstdint>
#include <vector>

#include "numbers/point.h"

namespace couplet {

/// x^exponents = e^(2πi·turns).
struct Binomial {
  std::vector<std::int64_t> exponents;
  long double turns = 0;
};

/// As many as the determinant of the exponents, which must not be 0.
std::vector<ComplexPoint> binomial_roots(std::vector<Binomial> equations);

}  // namespace couplet
