// Normal equations of a dozen unknowns, unrolled. Only their lower triangles are filled and read.
#pragma once

#include <Eigen/Core>

namespace couplet::fitting {

template <int size>
using Column = Eigen::Matrix<double, size, 1>;
template <int size>
using Square = Eigen::Matrix<double, size, size>;

/// Adds the outer products of each row with its scaled self. Two at once halve the loads and stores.
template <int size, int column = 0>
void add_squares(Square<size>& sum, const Column<size>& one, const Column<size>& one_scaled,
                 const Column<size>& other, const Column<size>& other_scaled) {
  static_assert(size % 2 == 0, "columns go in pairs, which keeps them aligned");
  constexpr int height = size - column;
  for (const int k : {column, column + 1}) {
    sum.col(k).template tail<height>() +=
        one[k] * one_scaled.template tail<height>() + other[k] * other_scaled.template tail<height>();
  }
  if constexpr (height > 2) add_squares<size, column + 2>(sum, one, one_scaled, other, other_scaled);
}

/// A sum of weighted outer products.
template <int size>
class SquareSum {
 public:
  explicit SquareSum(Square<size>& sum) : sum_(sum) {}

  void add(const Column<size>& row, double factor) {
    if (holds_one_) {
      add_squares<size>(sum_, held_, held_factor_ * held_, row, factor * row);
    } else {
      held_ = row;
      held_factor_ = factor;
    }
    holds_one_ = !holds_one_;
  }
  /// The sum is whole only after this.
  void finish() {
    if (holds_one_) add(held_, 0);
  }

 private:
  Square<size>& sum_;
  Column<size> held_ = Column<size>::Zero();
  double held_factor_ = 0;
  bool holds_one_ = false;
};

/// Replaces `right` by the solution, and spoils the matrix. False unless that is positive definite. At these
/// sizes it is several times faster than Eigen's LLT.
template <int size, int k = 0>
bool solve_definite(Square<size>& normal, Column<size>& right) {
  constexpr int below = size - 1 - k;
  if (!(normal(k, k) > 0)) return false;
  const double inverse = 1 / normal(k, k);
  if constexpr (below > 0) {
    const Column<below> factors = inverse * normal.col(k).template tail<below>();
#pragma GCC unroll 12
    for (int j = 0; j < below; ++j) {
      const double entry = normal(k + 1 + j, k);
#pragma GCC unroll 12
      for (int i = j; i < below; ++i) normal(k + 1 + i, k + 1 + j) -= entry * factors[i];
    }
    right.template tail<below>() -= right[k] * factors;
    if (!solve_definite<size, k + 1>(normal, right)) return false;
    right[k] = inverse * right[k] - factors.dot(right.template tail<below>());
  } else {
    right[k] *= inverse;
  }
  return true;
}

}  // namespace couplet::fitting
