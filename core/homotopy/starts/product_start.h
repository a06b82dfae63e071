// A start system that has as many roots as a root bound says.
#pragma once

#include <cstdint>
#include <vector>

#include "homotopy/starts/root_bound.h"
#include "homotopy/starts/start_system.h"
#include "run/random.h"

namespace couplet {

/// Each equation is a product with one factor L^d − c for each group of variables. The bound must outlive it.
class ProductStart final : public StartSystem {
 public:
  ProductStart(const ScaledSystem& system, const RootBound& bound, Random& random);

  const SystemHomotopy& homotopy() const override { return homotopy_; }
  std::size_t size() const override { return size_; }
  /// In an order so scrambled that any few are a fair sample.
  std::vector<ComplexPoint> roots(std::size_t first, std::size_t count) const override;

 private:
  ComplexPoint root(std::uint64_t index) const;

  const RootBound& bound_;
  SystemHomotopy homotopy_;
  std::size_t size_;
  std::size_t stride_;
};

}  // namespace couplet
