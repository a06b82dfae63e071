// The group of three legs that hold a plate.
#pragma once

#include <array>
#include <optional>

#include "mechanism/plan.h"

namespace couplet {

/// Members are counted as in the group.
struct TriadParts {
  struct Leg {
    std::size_t member = 0;
    PointIndex plate_pin = 0;
  };
  std::size_t plate = 0;
  std::array<Leg, 3> legs;  ///< The plate hangs on the first.
  /// Two legs on one link make a four-bar with the plate, and this one works against that.
  std::size_t output_leg = 0;
};

/// Empty for any other group.
std::optional<TriadParts> find_triad(const LinkGroup& group);

}  // namespace couplet
