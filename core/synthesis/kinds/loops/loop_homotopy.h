// Moves one task of a LoopLayout into another, so that the tracker can carry its solutions along.
#pragma once

#include "homotopy/homotopy.h"
#include "synthesis/exact/model/route.h"
#include "synthesis/kinds/loops/loop_layout.h"

namespace couplet {

class LoopHomotopy final : public WideHomotopy {
 public:
  LoopHomotopy(LoopLayout layout, ParameterRoute route);

  std::size_t unknown_count() const override { return layout_.unknown_count(); }
  std::size_t most_limbs() const override { return deep_limbs; }
  void evaluate(const PathBatch& batch) const override;
  void evaluate_wide(const WideBatch& batch) const override;

 private:
  LoopLayout layout_;
  ParameterRoute route_;
};

}  // namespace couplet
