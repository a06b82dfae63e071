// From enclosures to the decimal roots of a result.
#pragma once

#include <vector>

#include "solve/routes.h"

namespace couplet {

/// In a fixed order, with residuals. Roots that would look alike get as many more digits as tell them apart.
/// Not stopped by the context's limits.
std::vector<Root> present(const Findings& findings, const Formulation& formulation,
                          const SolveOptions& options, const Context& context);

}  // namespace couplet
