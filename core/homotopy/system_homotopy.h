// The homotopies that lead to a general system F.
#pragma once

#include "homotopy/homotopy.h"
#include "homotopy/scaled_system.h"

namespace couplet {

/// H = (1 − t)·(F − to) + t·gamma·(G − from), equation by equation. The system must outlive it.
class SystemHomotopy final : public Homotopy {
 public:
  enum class Start {
    powers,       ///< G is each variable to the degree of its equation: the total-degree homotopy.
    same_system,  ///< G is F: only the constant terms move, along an arc that gamma chooses.
  };
  struct Route {
    Start start = Start::powers;
    ComplexPoint gamma;
    ComplexPoint from;
    ComplexPoint to;
  };

  SystemHomotopy(const ScaledSystem& system, Route route) : system_(system), route_(std::move(route)) {}

  std::size_t unknown_count() const override { return system_.size(); }
  std::size_t scratch_size() const override {
    return system_.size() * (system_.size() + 2) + 3 * system_.program().slot_count();
  }
  void evaluate(const PathBatch& batch) const override;

 private:
  const ScaledSystem& system_;
  Route route_;
};

}  // namespace couplet
