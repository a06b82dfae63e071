// Tasks that leave free choices: searching them, and changing one by hand.
#pragma once

#include <optional>

#include "synthesis/fit/fit.h"

namespace couplet {

/// Usable linkages that meet the task exactly, ranked by transmission angle and compactness. Where the search
/// finds none that also meets the constraints, it returns the nearest that do, with Design::exact unset and a
/// note on what binds. Events and failures are those of fit_task().
SearchResult search_family(const Task& task, const SearchOptions& options, const Context& context);

/// Whether the task leaves ground pivot 0 or 1 room to move.
bool pivot_is_free(const Task& task, int pivot);

/// Moves a free ground pivot of a usable, exact design as near to `target` as it can go while the design
/// stays so and meets the constraints. The other pivot stays where it is, if the task allows. Keeps the id
/// and the order of the pivots. Takes about a millisecond: call it for each step of a drag, with the last
/// answer. Empty where the pivot is not free, or the design is not usable and exact.
std::optional<Design> move_pivot(const Task& task, const Design& design, int pivot, Point target,
                                 const Constraints& constraints);

}  // namespace couplet
