// Gathers the singular ends of a special task's paths into its families of solutions.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "run/context.h"
#include "synthesis/exact/model/found.h"

namespace couplet {

struct FamilyEnd {
  ComplexPoint x;
  std::size_t paths = 1;
  bool confirmed = false;  ///< It moves with the route, or another solution is known to lie beside it.
};

/// Those with the most paths first. Empty if some end lies on no family. An end that cannot be carried along
/// its family is left out of the counts, unless it is of a sort of its own. Throws Stopped.
std::optional<std::vector<FoundFamily>> gather_families(const TaskEquations& equations,
                                                        const std::vector<WideDisc>& parameters,
                                                        std::span<const FamilyEnd> ends,
                                                        const Context& context);

}  // namespace couplet
