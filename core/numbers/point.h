// A point of complex space, in doubles.
#pragma once

#include <complex>
#include <vector>

namespace couplet {

using ComplexPoint = std::vector<std::complex<double>>;

}  // namespace couplet
