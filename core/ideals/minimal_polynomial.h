// The minimal polynomial of a linear form on finitely many points, lifted from primes.
#pragma once

#include <cstdint>
#include <vector>

#include "poly/field_polynomial.h"
#include "run/context.h"

namespace couplet {

/// Of the form with these weights, modulo the ideal of a reduced basis with coprime integer coefficients that
/// has finitely many solutions and at least one. The result is in the first of `width` variables. Its
/// coefficients are far shorter than those of a whole elimination basis, but it rests on primes that agree,
/// and is not checked over the rationals.
Polynomial minimal_polynomial(const std::vector<Polynomial>& basis, const MonomialOrder& order,
                              const std::vector<std::int64_t>& weights, std::size_t width,
                              const Context& context);

}  // namespace couplet
