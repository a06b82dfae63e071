// What the searches ask of a start system.
#pragma once

#include <vector>

#include "homotopy/system_homotopy.h"

namespace couplet {

/// With probability one, the paths from its roots reach every isolated root of the system.
class StartSystem {
 public:
  virtual ~StartSystem() = default;

  virtual const SystemHomotopy& homotopy() const = 0;
  virtual std::size_t size() const = 0;
  /// Up to `count` roots.
  virtual std::vector<ComplexPoint> roots(std::size_t first, std::size_t count) const = 0;
};

}  // namespace couplet
