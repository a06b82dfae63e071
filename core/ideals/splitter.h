// Works on one branch of a decomposition until it is empty, splits, or is shown to be irreducible.
#pragma once

#include <optional>
#include <vector>

#include "ideals/branch.h"

namespace couplet {

/// A prime ideal.
struct PrimeBases {
  ExactBasis grevlex;
  ExactBasis lex;
};

/// With neither branches nor a prime, nothing that is wanted lies on the branch.
struct BranchOutcome {
  std::vector<Branch> branches;
  std::optional<PrimeBases> prime;
  std::vector<IntegerPolynomial> assumed;
  Assurance assurance = Assurance::proven;
};

/// A branch that lies inside the solutions of one of the `covered` lists of equations is dropped. Progress is
/// sent only if `report` is set. Throws Stopped.
BranchOutcome examine(Branch branch, const Layout& layout, const FactorRule& rule,
                      const std::vector<std::vector<Polynomial>>& covered, bool report,
                      const Context& context);

}  // namespace couplet
