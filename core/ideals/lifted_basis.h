// The reduced basis over the rationals, from F4 and its trace modulo many primes.
#pragma once

#include "ideals/exact_basis.h"

namespace couplet {

/// Images are grouped by their leading monomials, and only the largest group is lifted. The result has passed
/// an exact check: it is a Gröbner basis, and its ideal holds the generators. Throws as exact_basis() does.
ExactBasis lifted_basis(const std::vector<Polynomial>& generators, const BasisPlan& plan,
                        const Context& context);

}  // namespace couplet
