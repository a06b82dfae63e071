// The exact values of a task's numbers: each is the rational that its shortest decimal spells.
#pragma once

#include <gmpxx.h>

#include "linkage/four_bar.h"
#include "poly/system.h"

namespace couplet {

/// 1/10 for the double 0.1. The value must be finite.
mpq_class spelled_rational(double value);

/// A complex rational, as a constant polynomial in this many variables.
ComplexPolynomial spelled_constant(std::size_t variable_count, Point value);

inline ComplexPolynomial conjugate(const ComplexPolynomial& polynomial) {
  return {polynomial.real, -polynomial.imaginary};
}

}  // namespace couplet
