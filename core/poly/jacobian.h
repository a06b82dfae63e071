// The determinant of a system's Jacobian, exactly.
#pragma once

#include <optional>

#include "poly/system.h"
#include "run/context.h"

namespace couplet {

/// For a square system. Empty where the expansion would take more than `max_products` products of terms.
std::optional<ComplexPolynomial> jacobian_determinant(const System& system, std::size_t max_products,
                                                      const Context& context);

}  // namespace couplet
