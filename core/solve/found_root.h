// Roots as the solver holds them, and the interval tests that admit them.
#pragma once

#include <vector>

#include "numbers/ball.h"
#include "roots/accuracy.h"
#include "roots/certify.h"
#include "solve/formulation.h"

namespace couplet {

struct FoundRoot {
  BallPoint enclosure;  ///< Proven if certified; otherwise the radii are estimates.
  bool real = false;
  bool certified = false;
  int multiplicity = 1;
};

/// The roots' number, with multiplicity.
std::int64_t total_multiplicity(const std::vector<FoundRoot>& roots);

/// Whether the point may satisfy every equation.
bool may_be_root(const System& system, const BallPoint& point, long bits);

/// Of a square system's roots, the certified ones that may satisfy the formulation's equations and surely
/// keep its `nonzero` polynomials from vanishing.
std::vector<FoundRoot> admit(std::vector<EnclosedRoot> roots, const Formulation& formulation, int digits,
                             const Context& context);

}  // namespace couplet
