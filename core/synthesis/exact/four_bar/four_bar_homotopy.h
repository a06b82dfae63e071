// Moves one task into another of its kind, so that the tracker can carry its solutions along.
#pragma once

#include <utility>

#include "synthesis/exact/four_bar/kind.h"
#include "synthesis/exact/model/route.h"

namespace couplet {

class FourBarHomotopy final : public WideHomotopy {
 public:
  FourBarHomotopy(const TaskKind& kind, ParameterRoute route) : kind_(kind), route_(std::move(route)) {}

  std::size_t unknown_count() const override { return kind_.unknown_count(); }
  /// Each pin is a point of its own projective plane, so that it can go to infinity and leave the rest of the
  /// linkage in view. Each turn is a point of a line.
  UnknownGroups groups() const override {
    UnknownGroups all;
    for (std::size_t i = 0; i < kind_.dimension_count(); i += 2) all.push_back({i, i + 1});
    for (std::size_t i = kind_.dimension_count(); i < unknown_count(); ++i) all.push_back({i});
    return all;
  }
  std::size_t most_limbs() const override { return deep_limbs; }
  void evaluate(const PathBatch& batch) const override;
  void evaluate_wide(const WideBatch& batch) const override;

 private:
  TaskKind kind_;
  ParameterRoute route_;
};

}  // namespace couplet
