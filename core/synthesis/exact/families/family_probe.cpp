#include "synthesis/exact/families/family_probe.h"

#include <Eigen/QR>
#include <algorithm>
#include <cmath>

namespace couplet {
namespace {

constexpr double solved_error = 1e-14;
constexpr int most_probe_steps = 80;
constexpr int most_idle_probe_steps = 6;

/// Gives up a descent whose residual no longer halves.
class Patience {
 public:
  bool lasts(double residual) {
    idle_ = residual < least_ / 2 ? 0 : idle_ + 1;
    if (idle_ == 0) least_ = residual;
    return idle_ < most_idle_probe_steps && ++steps_ < most_probe_steps && std::isfinite(residual);
  }

 private:
  double least_ = HUGE_VAL;
  int idle_ = 0;
  int steps_ = 0;
};

}  // namespace

/// The equations about a point, and some linear ones below them. Each unknown is measured against its size.
class FamilyProbe::Linearised {
 public:
  Linearised(const FamilyProbe& probe, const ComplexPoint& x, const std::vector<ComplexPoint>& forms,
             const ComplexPoint& misses)
      : x_(x), size_(std::ssize(x)), rows_(size_ + std::ssize(forms)) {
    matrix_.setZero(rows_ + size_, size_);
    right_.setZero(rows_ + size_);
    const std::vector<Disc> point(x.begin(), x.end());
    const std::vector<Disc> residuals = probe.equations_.residuals(probe.parameters_, point);
    for (const auto& entry : probe.equations_.jacobian(probe.parameters_, point))
      matrix_(static_cast<Eigen::Index>(entry.row), static_cast<Eigen::Index>(entry.column)) =
          entry.value.centre;
    for (Eigen::Index i = 0; i < rows_; ++i) {
      right_(i) = i < size_ ? residuals[i].centre : misses[i - size_];
      for (Eigen::Index j = 0; j < size_; ++j)
        matrix_(i, j) = scale(j) * (i < size_ ? matrix_(i, j) : forms[i - size_][j]);
      const double shrink = 1 / std::max(1.0, matrix_.row(i).norm());
      matrix_.row(i) *= shrink;
      right_(i) *= shrink;
    }
  }

  double residual() const { return right_.norm(); }

  std::size_t corank(double tolerance) const {
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXcd> factors(matrix_.topRows(rows_));
    return (factors.matrixQR().diagonal().cwiseAbs().array() < tolerance).count();
  }

  /// Levenberg and Marquardt's step, which converges fast onto a family since its damping falls with the
  /// residual.
  ComplexPoint next_point() {
    matrix_.bottomRows(size_).diagonal().setConstant(std::max(0.3 * residual(), 1e-12));
    const Eigen::VectorXcd move = Eigen::ColPivHouseholderQR<Eigen::MatrixXcd>(matrix_).solve(right_);
    ComplexPoint next = x_;
    for (Eigen::Index j = 0; j < size_; ++j) next[j] -= scale(j) * move(j);
    return next;
  }

 private:
  double scale(Eigen::Index unknown) const { return 1 + taxicab(x_[unknown]); }

  ComplexPoint x_;
  Eigen::Index size_;
  Eigen::Index rows_;
  Eigen::MatrixXcd matrix_;
  Eigen::VectorXcd right_;
};

bool FamilyProbe::solves(const ComplexPoint& x, double error) const {
  std::vector<Disc> discs;
  discs.reserve(x.size());
  for (const std::complex<double>& value : x) discs.emplace_back(value, error * (1 + taxicab(value)));
  return std::ranges::all_of(equations_.residuals(parameters_, discs), [](const Disc& residual) {
    return lower_modulus(residual) <= 0 && residual.radius < HUGE_VAL;
  });
}

std::size_t FamilyProbe::corank(const ComplexPoint& x, const std::vector<ComplexPoint>& forms,
                                double tolerance) const {
  return Linearised(*this, x, forms, ComplexPoint(forms.size())).corank(tolerance);
}

std::optional<ComplexPoint> FamilyProbe::step(const ComplexPoint& x, std::size_t planes, double distance,
                                              Random& random) const {
  std::vector<ComplexPoint> normals(planes);
  ComplexPoint here = x;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const double size = 1 + taxicab(x[i]);
    for (ComplexPoint& normal : normals) normal.push_back(random.on_unit_circle() / size);
    here[i] += 0.1 * distance * std::min(size, 10 * taxicab(x[i])) * random.on_unit_circle();
  }
  for (Patience patience;;) {
    ComplexPoint misses(planes, -distance);
    for (std::size_t k = 0; k < planes; ++k) {
      for (std::size_t i = 0; i < x.size(); ++i) misses[k] += normals[k][i] * (here[i] - x[i]);
    }
    Linearised linearised(*this, here, normals, misses);
    if (linearised.residual() < solved_error) break;
    if (!patience.lasts(linearised.residual())) return std::nullopt;
    here = linearised.next_point();
  }
  if (!(relative_distance(x, here) < 30 * distance)) return std::nullopt;
  return here;
}

std::optional<ComplexPoint> FamilyProbe::real_solution_near(const ComplexPoint& x) const {
  ComplexPoint here = x;
  for (Patience patience;;) {
    here = real_part_of(equations_, here);
    for (std::size_t i = equations_.dimension_count(); i < here.size(); ++i) here[i] /= std::abs(here[i]);
    Linearised linearised(*this, here, {}, {});
    if (linearised.residual() < solved_error) return here;
    if (!patience.lasts(linearised.residual())) return std::nullopt;
    here = linearised.next_point();
  }
}

}  // namespace couplet
