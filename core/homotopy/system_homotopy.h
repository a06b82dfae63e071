// The homotopies that lead to a general system F.
#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "homotopy/homotopy.h"
#include "homotopy/scaled_system.h"

namespace couplet {

/// L^degree − constant, for a linear form L in some of the variables.
struct StartFactor {
  std::vector<std::uint32_t> variables;
  ComplexPoint weights;
  std::uint32_t degree = 1;
  std::complex<double> constant = 1;
};

/// H = (1 − t)·(F − to) + t·gamma·(G − from), equation by equation. The system must outlive it.
class SystemHomotopy final : public WideHomotopy {
 public:
  enum class Start {
    powers,       ///< G is each variable to the degree of its equation: the total-degree homotopy.
    same_system,  ///< G is F, or another member of its family. Gamma chooses the arc between them.
    products,     ///< G is a product of factors, and `from` is not read.
  };
  struct Route {
    Start start = Start::powers;
    ComplexPoint gamma;
    ComplexPoint from;
    ComplexPoint to;
    /// The coefficients of the members of the family that stand for G and F. Empty for the system itself.
    ComplexPoint from_member = {};
    ComplexPoint to_member = {};
    std::vector<std::vector<StartFactor>> factors = {};  ///< Of each equation.
  };
  /// Each of the system's coefficients is end + t·change.
  template <typename Number>
  struct Coefficient {
    Number end;
    Number change;
  };

  SystemHomotopy(const ScaledSystem& system, Route route);

  std::size_t unknown_count() const override { return system_.size(); }
  std::size_t scratch_size() const override;
  std::size_t most_limbs() const override { return deep_limbs; }
  void evaluate(const PathBatch& batch) const override;
  void evaluate_wide(const WideBatch& batch) const override;

  const ScaledSystem& system() const { return system_; }
  /// With powers written as products.
  const Route& route() const { return route_; }
  const std::vector<Coefficient<std::complex<double>>>& coefficients() const { return coefficients_; }
  const std::vector<Coefficient<Limbs>>& wide_coefficients() const;

 private:
  struct Wide {
    std::once_flag made;  // Most homotopies never need them.
    std::vector<Coefficient<Limbs>> coefficients;
  };

  const ScaledSystem& system_;
  Route route_;
  std::vector<Coefficient<std::complex<double>>> coefficients_;
  std::unique_ptr<Wide> wide_ = std::make_unique<Wide>();
};

}  // namespace couplet
