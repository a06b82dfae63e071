// Supports with a random height on each point.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "homotopy/polyhedral/supports.h"
#include "poly/program.h"
#include "run/random.h"

namespace couplet {

/// A point a with height h stands for the function h + ⟨a, α⟩. An equation holds, tropically, at those α
/// where two of its points share the least value.
struct LiftedSupports {
  struct Point {
    std::uint32_t slot = 0;  ///< Of its monomial in the program.
    std::int64_t height = 0;
  };

  static constexpr std::int64_t height_range = std::int64_t{1} << 34;

  LiftedSupports(const std::vector<Support>& supports, Random& random, const Context& context);

  std::size_t size() const { return own.size(); }
  std::span<const std::int64_t> exponents(const Point& point) const {
    return std::span(slot_exponents).subspan(point.slot * size(), size());
  }

  std::vector<std::vector<Point>> own;
  /// For each equation, 1 and the variables. Together they have one solution: points 0 and i + 1 of the i-th.
  std::vector<std::vector<Point>> linear;
  std::vector<PolynomialProgram::Product> products;
  std::vector<std::int64_t> slot_exponents;
  std::int64_t greatest_degree = 1;
};

}  // namespace couplet
