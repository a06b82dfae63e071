// The lengths that fix each link's shape, and changing some of them while the others stay.
#pragma once

#include <vector>

#include "editing/draft.h"

namespace couplet::editing {

struct Dimension {
  LinkIndex link = 0;
  PointPair ends = {};
  double length = 0;
  bool follows = false;  ///< From the others: on a straight link, or between two ground pivots.
};

/// The defining_lengths(), and then the distances from the first ground pivot to the others.
std::vector<Dimension> dimensions_of(const Mechanism& mechanism);

struct GroundPlace {
  PointIndex point = 0;
  Point place;
};

/// Gives moving links these lengths and ground points these places, keeps every other length, and puts the
/// mechanism together again in the same assembly: at the same input if it can.
void resize(Draft& draft, const std::vector<Dimension>& lengths, const std::vector<GroundPlace>& places = {});

/// One of dimensions_of(), even a locked one. Between two ground pivots it moves the one that is not locked.
void set_length(Draft& draft, Dimension dimension, double length);

}  // namespace couplet::editing
