// Results as tables.
#pragma once

#include <string>

#include "ideals/decompose.h"
#include "io/table.h"
#include "synthesis/synthesize.h"

namespace couplet {

/// A row for each root, with columns x_re and x_im for each variable x.
Table roots_table(const SolveResult& result);
/// The same for reading on a terminal: a row for each variable of each root.
Table roots_listing(const SolveResult& result);
/// One row: dimension, degree and free variables.
Table count_table(const SolveResult& result);
Table basis_table(const BasisResult& result);
Table components_table(const DecomposeResult& result);

/// A row for each linkage: verdict, dimensions, errors, and its pivots and joints in the first position.
Table linkages_table(const SynthesisResult& result, const std::string& unit = {});
/// The same, cut to the width of a terminal.
Table linkages_listing(const SynthesisResult& result, const std::string& unit = {});
/// Every solution of an exact task, real and complex.
Table solutions_table(const SynthesisResult& result);
/// A row for each position of each linkage.
Table positions_table(const SynthesisResult& result, const std::string& unit = {});
Table task_table(const Task& task, const std::string& unit = {});

/// The circuit that holds the task, driven at Design::driver, in 360 steps: joints, traced point, angles in
/// degrees, and rates for a driven link that turns at one radian in unit time.
Table motion_table(const Design& design, const std::string& unit = {});
/// The whole coupler curve: circuit 1 holds the task's first position, and circuit 2 is the other, if any.
Table curve_table(const Design& design, const std::string& unit = {});

}  // namespace couplet
