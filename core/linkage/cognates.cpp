#include "linkage/cognates.h"

namespace couplet {
namespace {

/// Completes the parallelogram on the input link and the traced point's arm.
PlacedLinkage cognate_at_first_pivot(const FourBar& linkage, std::span<const Configuration> positions) {
  const Point pivot = linkage.ground[0];
  const Point fraction = linkage.coupler_point;
  const double scale = std::abs(fraction);
  PlacedLinkage cognate{{{pivot, pivot + fraction * (linkage.ground[1] - pivot)},
                         scale * linkage.coupler,
                         scale * linkage.input,
                         scale * linkage.output,
                         1.0 / fraction},
                        {}};
  for (const Configuration& position : positions) {
    const Point joint = pivot + position.point - position.joints[0];
    cognate.positions.push_back({{joint, joint + fraction * (position.joints[0] - pivot)}, position.point});
  }
  return cognate;
}

}  // namespace

std::optional<std::array<PlacedLinkage, 2>> cognates(const FourBar& linkage,
                                                     std::span<const Configuration> positions) {
  constexpr double at_joint = 1e-12;
  if (std::abs(linkage.coupler_point) < at_joint || std::abs(linkage.coupler_point - 1.0) < at_joint) {
    return std::nullopt;
  }
  std::vector<Configuration> exchanged;
  for (const Configuration& position : positions) exchanged.push_back(swapped(position));
  return std::array{cognate_at_first_pivot(linkage, positions),
                    cognate_at_first_pivot(swapped(linkage), exchanged)};
}

}  // namespace couplet
