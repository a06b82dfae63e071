// The extended Gröbner basis of Stetter and Kondratyev, for equations with measured coefficients.
#pragma once

#include "ideals/layout.h"

namespace couplet {

/// A coefficient has e-degree k where it is about scale^k times the largest of its polynomial. Wherever a
/// leading term has a positive e-degree, the greatest term of e-degree 0 leads instead, and the normal set
/// changes to suit. Terms above their leader are dropped once their e-degree reaches the e-bound.
/// Fills the result only if it succeeds. Throws Stopped, and InputError for infinitely many solutions.
void fill_stable(BasisResult& result, const System& system, const Layout& layout, const BasisOptions& options,
                 const Context& context);

}  // namespace couplet
