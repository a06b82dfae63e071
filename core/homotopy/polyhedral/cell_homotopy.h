// Huber and Sturmfels's homotopy, from the binomials of each mixed cell to a general sparse system.
#pragma once

#include <span>
#include <vector>

#include "homotopy/homotopy.h"
#include "homotopy/polyhedral/mixed_cells.h"
#include "numbers/point.h"

namespace couplet {

/// Each term is damped by e^(−τ·gap), with its gap in the path's own cell. The gaps span decades, so τ + 1
/// falls by equal ratios as t does by equal steps. The cells must outlive it.
class CellHomotopy final : public Homotopy {
 public:
  struct Power {
    std::uint32_t variable = 0;
    double exponent = 0;
  };
  struct Term {
    std::uint32_t slot = 0;
    std::uint32_t end_of_powers = 0;
    std::complex<double> coefficient;
    std::complex<double> detour = 0;  ///< It is added to the coefficient t·(1 − t) times.
  };
  /// What the kernel reads.
  struct Tables {
    std::vector<PolynomialProgram::Product> products;
    std::vector<Term> terms;
    std::vector<Power> powers;
    std::vector<std::size_t> ends_of_equations;
    std::vector<double>
        gaps;  ///< For each cell: one for each term, at most 1, and then log(τ + 1) at the start.
    std::vector<std::int64_t> first_gap_of_path;
    bool has_detour = false;
  };

  /// The coefficients are e^(2πi·turns), for the cells' points in order.
  CellHomotopy(const MixedCells& cells, std::vector<double> turns);

  /// As many as its volume.
  std::vector<ComplexPoint> starts_of(std::size_t cell) const;
  /// Says from which cell each of the next paths comes.
  void open(std::span<const std::size_t> cell_of_path);

  /// Bends the next paths by about this share of each coefficient. They keep their starts, and mostly their
  /// ends.
  void take_detour(double size, Random& random);

  std::size_t unknown_count() const override { return cells_.supports().size(); }
  std::size_t scratch_size() const override;
  void evaluate(const PathBatch& batch) const override;
  /// Of one evaluation of a batch, on a core with 512-bit vectors.
  double batch_seconds() const;

 private:
  const MixedCells& cells_;
  std::vector<double> turns_;
  Tables tables_;
};

}  // namespace couplet
