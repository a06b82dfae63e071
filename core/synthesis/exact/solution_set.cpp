#include "synthesis/exact/solution_set.h"

#include "synthesis/exact/symmetry.h"

namespace couplet {

SolutionSet::Shadow::Shadow(const std::vector<Disc>& enclosure) {
  const Disc sum = enclosure[0] + enclosure[2] + Disc(std::complex(0.3, 0.7)) * (enclosure[1] + enclosure[3]);
  centre = sum.centre.real();
  radius = 2 * sum.radius;  // The factor covers the rounding in find().
}

std::optional<std::size_t> SolutionSet::find(const std::vector<Disc>& enclosure) const {
  const Shadow shadow(enclosure);
  const auto meets = [&](const std::vector<Disc>& member, bool relabel) {
    for (std::size_t i = 0; i < member.size(); ++i) {
      if (lower_modulus(enclosure[i] - member[relabel ? relabelled_unknown(i) : i]) > 0) return false;
    }
    return true;
  };
  for (std::size_t index = 0; index < shadows_.size(); ++index) {
    if (std::abs(shadow.centre - shadows_[index].centre) > shadow.radius + shadows_[index].radius) continue;
    if (meets(enclosures_[index], false) || (kind_.can_relabel() && meets(enclosures_[index], true)))
      return index;
  }
  return std::nullopt;
}

bool SolutionSet::insert(const ProvenSolution& solution) {
  if (find(solution.enclosure)) return false;
  enclosures_.push_back(solution.enclosure);
  shadows_.emplace_back(solution.enclosure);
  return true;
}

}  // namespace couplet
