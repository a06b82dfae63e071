// The maps that carry one solution of a task to another.
#pragma once

#include <vector>

#include "numbers/point.h"
#include "synthesis/exact/kind.h"

namespace couplet {

/// The complex conjugate of a solution of a real task. Real linkages are its fixed points.
ComplexPoint conjugate_solution(const TaskKind& kind, const ComplexPoint& solution);

/// Where each unknown goes when the two links are exchanged. Only for kinds that can_relabel().
inline std::size_t relabelled_unknown(std::size_t index) { return index < 8 ? index ^ 2 : index; }
ComplexPoint relabelled_solution(const ComplexPoint& solution);

/// The solution, then those of its cognates that solve the same task: kind.orbit_size() in all.
std::vector<ComplexPoint> solution_orbit(const TaskKind& kind, const ComplexPoint& parameters,
                                         const ComplexPoint& solution);

/// The largest difference between two solutions' unknowns, each relative to its size.
double relative_distance(const ComplexPoint& first, const ComplexPoint& second);

}  // namespace couplet
