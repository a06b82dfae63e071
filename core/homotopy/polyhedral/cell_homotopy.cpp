#include "homotopy/polyhedral/cell_homotopy.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "homotopy/polyhedral/binomials.h"

namespace couplet {

CellHomotopy::CellHomotopy(const MixedCells& cells, std::vector<double> turns)
    : cells_(cells), turns_(std::move(turns)) {
  const LiftedSupports& lifted = cells.lifted();
  tables_.products = lifted.products;
  for (const auto& equation : lifted.own) {
    for (const LiftedSupports::Point& point : equation) {
      for (std::uint32_t i = 0; i < lifted.size(); ++i) {
        if (const std::int64_t exponent = lifted.exponents(point)[i])
          tables_.powers.push_back({i, static_cast<double>(exponent)});
      }
      tables_.terms.push_back({point.slot, static_cast<std::uint32_t>(tables_.powers.size()),
                               std::polar(1.0, 2 * std::numbers::pi * turns_[tables_.terms.size()])});
    }
    tables_.ends_of_equations.push_back(tables_.terms.size());
  }
}

std::vector<ComplexPoint> CellHomotopy::starts_of(std::size_t cell) const {
  const PointPairs pairs = cells_.cell(cell);
  const LiftedSupports& lifted = cells_.lifted();
  std::vector<Binomial> binomials(lifted.size());
  for (std::size_t i = 0, first = 0; i < lifted.size(); first = tables_.ends_of_equations[i++]) {
    const std::size_t a = pairs[2 * i];
    const std::size_t b = pairs[2 * i + 1];
    std::ranges::transform(lifted.exponents(lifted.own[i][b]), lifted.exponents(lifted.own[i][a]),
                           std::back_inserter(binomials[i].exponents), std::minus{});
    binomials[i].turns = 0.5L + turns_[first + a] - turns_[first + b];
  }
  return binomial_roots(std::move(binomials));
}

void CellHomotopy::open(std::span<const std::size_t> cell_of_path) {
  constexpr double first_damping = 10;  // Then Newton's method leads from the binomials' roots to the paths.
  tables_.gaps.clear();
  tables_.first_gap_of_path.clear();
  TropicalLine line(cells_.lifted());
  for (std::size_t path = 0; path < cell_of_path.size(); ++path) {
    const bool known = path > 0 && cell_of_path[path] == cell_of_path[path - 1];
    tables_.first_gap_of_path.push_back(known ? tables_.first_gap_of_path.back() : std::ssize(tables_.gaps));
    if (known) continue;
    const std::vector<double> gaps = line.gaps(cells_.cell(cell_of_path[path]));
    const double greatest = std::max(1.0, std::ranges::max(gaps));
    double least = greatest;
    for (const double gap : gaps) {
      tables_.gaps.push_back(gap / greatest);
      if (gap > 0) least = std::min(least, gap);
    }
    tables_.gaps.push_back(std::log1p(first_damping * greatest / least));
  }
}

void CellHomotopy::take_detour(double size, Random& random) {
  tables_.has_detour = true;
  for (Term& term : tables_.terms) term.detour = 4 * size * random.on_unit_circle();
}

std::size_t CellHomotopy::scratch_size() const {
  const std::size_t size = unknown_count();
  return size * (size + 2) + 1 + size + tables_.products.size();
}

double CellHomotopy::batch_seconds() const {
  const std::size_t operations = tables_.products.size() + 8 * tables_.terms.size() + tables_.powers.size();
  return (240 + 1.3 * static_cast<double>(operations) + 0.96 * std::pow(unknown_count(), 3)) * 1e-9;
}

}  // namespace couplet
