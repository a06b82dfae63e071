// From the solutions of a restated task to what users see: the table of solutions, and ranked linkages.
#pragma once

#include <optional>
#include <vector>

#include "synthesis/exact/four_bar/reduction.h"
#include "synthesis/exact/four_bar/variants.h"
#include "synthesis/exact/model/found.h"
#include "synthesis/synthesize.h"

namespace couplet {

/// A linkage of a real solution, rid of the imaginary part of its rounding errors. Empty where there is none,
/// or where a link has no length or is too long beside the others for doubles to tell how it moves.
std::optional<PlacedLinkage> real_linkage(const Reduction& reduction, const ComplexPoint& solution,
                                          std::size_t variant);

/// The row and the design of a member of a family.
SolutionFamily family_member(const Reduction& reduction, const ComplexPoint& x, bool real,
                             const Constraints& constraints);

/// Sets `solutions`, `found`, `linkages` and `real`. Every solution must have its path. Returns the least
/// certain standing of any that it met.
Standing list_solutions(const Reduction& reduction, std::vector<FoundSolution>& found,
                        const Constraints& constraints, SynthesisResult& result);

}  // namespace couplet
