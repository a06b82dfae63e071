// Proven solutions that are proven to differ from each other.
#pragma once

#include <optional>
#include <vector>

#include "synthesis/exact/proof.h"

namespace couplet {

class SolutionSet {
 public:
  explicit SolutionSet(const TaskKind& kind) : kind_(kind) {}

  /// A member that these discs meet, as they stand or with the links relabelled.
  std::optional<std::size_t> find(const std::vector<Disc>& enclosure) const;
  /// Appends the solution unless it may be a member already, and says whether it did.
  bool insert(const ProvenSolution& solution);

  std::size_t size() const { return enclosures_.size(); }

 private:
  /// An interval that holds a sum of coordinates, one which relabelling leaves as it is.
  struct Shadow {
    explicit Shadow(const std::vector<Disc>& enclosure);
    double centre = 0;
    double radius = 0;
  };

  TaskKind kind_;
  std::vector<std::vector<Disc>> enclosures_;
  std::vector<Shadow> shadows_;
};

}  // namespace couplet
