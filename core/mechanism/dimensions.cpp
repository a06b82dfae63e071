#include "mechanism/dimensions.h"

#include <algorithm>

namespace couplet {

std::vector<PointIndex> base_first(const Mechanism& mechanism, const Link& link,
                                   const std::vector<bool>& joints) {
  std::vector<PointIndex> points = link.points;
  std::stable_partition(points.begin(), points.end(), [&](PointIndex point) { return joints[point]; });
  const auto apart = std::ranges::find_if(points, [&](PointIndex point) {
    return mechanism.points[point].place != mechanism.points[points[0]].place;
  });
  if (apart == points.end()) return {};
  std::iter_swap(points.begin() + 1, apart);
  return points;
}

std::vector<JointPair> defining_lengths(const Mechanism& mechanism) {
  const std::vector<bool> joints = mechanism.joints();
  std::vector<JointPair> lengths;
  for (LinkIndex link = 1; link < mechanism.links.size(); ++link) {
    const std::vector<PointIndex> held = base_first(mechanism, mechanism.links[link], joints);
    for (std::size_t to = 1; to < held.size(); ++to) {
      for (std::size_t from = 0; from < std::min<std::size_t>(to, 2); ++from) {
        const double length = std::abs(mechanism.points[held[to]].place - mechanism.points[held[from]].place);
        lengths.push_back({link, {held[from], held[to]}, length});
      }
    }
  }
  return lengths;
}

}  // namespace couplet
