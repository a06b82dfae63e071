// The lengths that fix the shape of each link, for drawings, lists of parts and the editor alike.
#pragma once

#include <vector>

#include "mechanism/mechanism.h"

namespace couplet {

/// A link's points. The first two are its base: they lie apart, and are joints where it has two. Empty for a
/// link that has no extent. `joints` is Mechanism::joints().
std::vector<PointIndex> base_first(const Mechanism& mechanism, const Link& link,
                                   const std::vector<bool>& joints);

/// For each moving link its base, and then the distances from both ends of that to each further point.
std::vector<JointPair> defining_lengths(const Mechanism& mechanism);

}  // namespace couplet
