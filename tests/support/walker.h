// A mechanism of any size.
#pragma once

#include "tests/support/mechanisms.h"

namespace couplet::testing_support {

/// So many Jansen legs on one crank, each turned a little further.
inline Mechanism walker(std::int64_t legs) {
  const Mechanism leg = example_mechanism("jansen-leg");
  Mechanism all = leg;
  for (std::int64_t number = 1; number < legs; ++number) {
    const PointIndex offset = all.points.size() - 1;
    const Point turn = std::polar(1.0, 0.2 * static_cast<double>(number));
    for (PointIndex point = 1; point < leg.points.size(); ++point)
      all.add_point(leg.points[point].name + std::to_string(number), turn * leg.points[point].place);
    for (LinkIndex link = 0; link < leg.links.size(); ++link) {
      const LinkIndex own = link < 2 ? link : all.add_link(leg.links[link].name + std::to_string(number), {});
      for (const PointIndex point : leg.links[link].points) {
        if (point > 0) all.links[own].points.push_back(point + offset);
      }
    }
  }
  return all;
}

}  // namespace couplet::testing_support
