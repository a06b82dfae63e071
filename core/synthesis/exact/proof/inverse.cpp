#include "synthesis/exact/proof/inverse.h"

#include <array>

namespace couplet {
namespace {

/// Adds a column of Y times a disc to a column of sums of up to `size` + 1 terms. Their radii are not yet
/// rounded up.
void add_column(const Disc* column, const Disc& factor, std::size_t size, Disc* sums) {
  const std::complex<double> centre = factor.centre;
  const double radius = rounded_up(factor.radius + dot_error(size + 1) * taxicab(centre));
  for (std::size_t i = 0; i < size; ++i) {
    sums[i].centre += times(column[i].centre, centre);
    sums[i].radius += column[i].radius * radius;
  }
}

}  // namespace

// Gauss-Jordan elimination from the last column, whose turns have few entries.
template <>
Inverse<Disc>::Inverse(const std::vector<JacobianEntry<Disc>>& jacobian, std::size_t size)
    : size_(size), entries_(size * size) {
  constexpr std::size_t max_size = TaskEquations::max_unknowns;
  std::array<std::array<std::complex<double>, max_size>, max_size> rows = {};
  for (const auto& entry : jacobian) rows[entry.row][entry.column] = entry.value.centre;
  std::array<std::size_t, max_size> origin{};
  for (std::size_t i = 0; i < size; ++i) origin[i] = i;
  for (std::size_t k = size; k-- > 0;) {
    std::size_t best = k;
    for (std::size_t i = 0; i < k; ++i) best = taxicab(rows[i][k]) > taxicab(rows[best][k]) ? i : best;
    std::swap(rows[k], rows[best]);
    std::swap(origin[k], origin[best]);
    const std::complex<double> scale = std::conj(rows[k][k]) / std::norm(rows[k][k]);
    rows[k][k] = 1;
    for (std::size_t j = 0; j < size; ++j) rows[k][j] = times(rows[k][j], scale);
    for (std::size_t i = 0; i < size; ++i) {
      const std::complex<double> factor = rows[i][k];
      if (i == k || factor == 0.0) continue;
      rows[i][k] = 0;
      for (std::size_t j = 0; j < size; ++j) rows[i][j] -= times(factor, rows[k][j]);
    }
  }
  for (std::size_t j = 0; j < size; ++j) {
    for (std::size_t i = 0; i < size; ++i) entries_[origin[j] * size + i] = {rows[i][j], taxicab(rows[i][j])};
  }
}

template <>
std::vector<Disc> Inverse<Disc>::times_vector(const std::vector<Disc>& residuals) const {
  std::vector<Disc> product(size_);
  for (std::size_t j = 0; j < size_; ++j)
    add_column(&entries_[j * size_], residuals[j], size_, product.data());
  for (Disc& entry : product) entry.radius = rounded_up(entry.radius);
  return product;
}

template <>
std::vector<double> Inverse<Disc>::stretch(const std::vector<JacobianEntry<Disc>>& jacobian) const {
  std::vector<Disc> matrix(size_ * size_);
  for (std::size_t i = 0; i < size_; ++i) matrix[i * size_ + i] = {-1.0, dot_error(size_ + 1)};
  for (const auto& entry : jacobian)
    add_column(&entries_[entry.row * size_], entry.value, size_, &matrix[entry.column * size_]);
  std::vector<double> bounds(matrix.size());
  for (std::size_t i = 0; i < bounds.size(); ++i) bounds[i] = upper_modulus(matrix[i]);
  return bounds;
}

template <>
Inverse<WideDisc>::Inverse(const std::vector<JacobianEntry<WideDisc>>& jacobian, std::size_t size)
    : size_(size), entries_(size * size) {
  BallMatrix matrix(size, size);
  BallMatrix inverted(size, size);
  for (const auto& entry : jacobian) acb_get_mid(matrix.at(entry.row, entry.column), entry.value.ball.get());
  constexpr long inverse_bits = 256;
  if (acb_mat_approx_inv(inverted.get(), matrix.get(), inverse_bits) == 0) return;
  for (std::size_t i = 0; i < entries_.size(); ++i)
    acb_get_mid(entries_[i].ball.get(), inverted.at(i % size, i / size));
}

template <>
std::vector<WideDisc> Inverse<WideDisc>::times_vector(const std::vector<WideDisc>& residuals) const {
  static_assert(sizeof(WideDisc) == sizeof(acb_struct));
  std::vector<WideDisc> product(size_);
  const auto length = static_cast<long>(size_);
  for (std::size_t i = 0; i < size_; ++i)
    acb_dot(product[i].ball.get(), nullptr, 0, entries_[i].ball.get(), length, residuals[0].ball.get(), 1,
            length, WideDisc::bits);
  return product;
}

template <>
std::vector<double> Inverse<WideDisc>::stretch(const std::vector<JacobianEntry<WideDisc>>& jacobian) const {
  std::vector<WideDisc> matrix(size_ * size_);
  for (std::size_t i = 0; i < size_; ++i) matrix[i * size_ + i] = WideDisc(-1.0);
  for (const auto& entry : jacobian) {
    for (std::size_t i = 0; i < size_; ++i)
      acb_addmul(matrix[entry.column * size_ + i].ball.get(), entries_[entry.row * size_ + i].ball.get(),
                 entry.value.ball.get(), WideDisc::bits);
  }
  std::vector<double> bounds(matrix.size());
  for (std::size_t i = 0; i < bounds.size(); ++i) bounds[i] = upper_modulus(matrix[i]);
  return bounds;
}

}  // namespace couplet
