// The solutions of a four-bar task that have a pin at infinity, or would have but for the rounding of the
// task.
#pragma once

#include <vector>

#include "linkage/cognates.h"
#include "synthesis/exact/model/found.h"
#include "synthesis/task.h"

namespace couplet {

/// They are real, and mostly too large to draw. One may stand here twice.
std::vector<PlacedLinkage> far_linkages(const Task& task, const WarmStart& solved);

}  // namespace couplet
