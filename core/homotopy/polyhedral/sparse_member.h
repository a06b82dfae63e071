// A system with random coefficients on given supports, and all its roots: a start system for the others.
#pragma once

#include <vector>

#include "homotopy/point_set.h"
#include "homotopy/polyhedral/cell_homotopy.h"
#include "homotopy/starts/start_system.h"

namespace couplet {

class RootSearch;

/// Its roots are kept from search to search, all of which must be of this system with balanced variables. The
/// cells must be done, and outlive it.
class SparseMember {
 public:
  SparseMember(const System& system, const MixedCells& cells, Random& random, const Context& context);

  std::size_t roots_found() const { return roots_.size(); }

  /// The paths from its roots to the system. It finds the roots when they are first asked for, and counts any
  /// that it cannot as lost. The member and the search must outlive it.
  class Start final : public StartSystem {
   public:
    Start(SparseMember& member, RootSearch& search);

    const SystemHomotopy& homotopy() const override { return homotopy_; }
    std::size_t size() const override { return static_cast<std::size_t>(member_.cells_.volume()); }
    std::vector<ComplexPoint> roots(std::size_t first, std::size_t count) const override;

   private:
    SparseMember& member_;
    RootSearch& search_;
    SystemHomotopy homotopy_;
  };

 private:
  struct CellPath {
    std::size_t cell = 0;
    ComplexPoint start;
  };

  void find_roots(std::size_t count, RootSearch& search);
  void follow(std::span<const CellPath> paths, RootSearch& search);

  const MixedCells& cells_;
  std::vector<double> turns_;
  ScaledSystem family_;
  ComplexPoint coefficients_;
  CellHomotopy homotopy_;
  PointSet roots_;
  std::vector<CellPath> path_of_root_;
  std::vector<std::size_t> unopened_cells_;  // Shuffled, so that the first roots are a fair sample.
  std::vector<CellPath> waiting_;
  std::vector<CellPath> doubtful_;  // They were lost, or reached the same root as another.
  int care_ = 0;
};

}  // namespace couplet
