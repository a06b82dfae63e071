// What the leading monomials of a Gröbner basis say about the solutions.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "poly/order.h"
#include "poly/polynomial.h"
#include "run/context.h"

namespace couplet {

/// A largest set of variables in which no leading monomial lies, preferring the later ones. Its size is the
/// dimension of the solutions. Empty optional where there is no solution.
std::optional<std::vector<std::size_t>> free_variables(const std::vector<Exponents>& leads,
                                                       std::size_t variable_count, const Context& context);

/// The number of monomials that no leading monomial divides, which must be finite: the number of solutions
/// with multiplicity. Throws InputError past 2^63.
std::int64_t normal_set_size(const std::vector<Exponents>& leads, std::size_t variable_count,
                             const Context& context);

/// Those monomials, rising in the order.
std::vector<Exponents> normal_set(const std::vector<Exponents>& leads, std::size_t variable_count,
                                  const MonomialOrder& order, const Context& context);

bool divides(const Exponents& divisor, const Exponents& multiple);

}  // namespace couplet
