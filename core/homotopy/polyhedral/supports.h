// The monomials from which a polyhedral root bound and its start system are made.
#pragma once

#include <vector>

#include "poly/system.h"
#include "run/context.h"

namespace couplet {

using Support = std::vector<Exponents>;

enum class Reach {
  /// Their mixed volume bounds the isolated roots, those with zero coordinates too, and a system that has so
  /// many simple roots has no other solution.
  isolated_roots,
  /// Besides, some path from a general system with these supports ends on each curve or surface of solutions.
  every_component,
};

/// For each equation, its monomials and those that the reach calls for. Some that lie inside the others' hull
/// are left out.
std::vector<Support> supports_of(const System& system, Reach reach, const Context& context);

}  // namespace couplet
