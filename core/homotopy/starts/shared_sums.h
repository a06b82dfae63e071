// Finds the sums of monomials that a system's equations have in common.
#pragma once

#include <utility>
#include <vector>

#include "numbers/ball.h"
#include "poly/system.h"
#include "run/context.h"

namespace couplet {

struct SharedSum {
  static constexpr long bits = 384;

  /// Its coefficients are powers of two with a sign, and the largest is 1.
  Polynomial polynomial;
  /// The equations that hold it, and its coefficient in each, to those bits.
  std::vector<std::pair<std::size_t, ComplexBall>> uses;
};

/// Every monomial lies in one sum, and the constant has one to itself. The sums are in new variables: the
/// system's, divided by 2 to the power of their shifts.
std::vector<SharedSum> shared_sums(const System& system, const std::vector<int>& shifts,
                                   const Context& context);

/// The same with each monomial as a sum of its own. An equation also uses those of its support that it lacks,
/// with the coefficient 0.
std::vector<SharedSum> lone_monomials(const System& system,
                                      const std::vector<std::vector<Exponents>>& supports,
                                      const std::vector<int>& shifts, const Context& context);

}  // namespace couplet
