#include "synthesis/exact/proof/local_dimension.h"

#include <algorithm>
#include <cmath>

namespace couplet {
namespace {

constexpr double slice_distance = 1e-6;
constexpr long solving_bits = 256;

/// The equations, and some more that hold x on planes beside the solution.
class SlicedEquations {
 public:
  SlicedEquations(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
                  const ComplexPoint& solution, std::size_t planes, double distance)
      : equations_(equations),
        parameters_(parameters),
        size_(solution.size()),
        planes_(planes, Plane{{}, WideDisc(distance)}) {
    for (std::size_t i = 0; i < size_; ++i) {
      const double scale = 1 + std::abs(solution[i]);
      const auto spread = static_cast<double>(i * i + 1);
      x_.emplace_back(solution[i] + std::polar(distance * scale, 1.3 * spread));
      double twist = 2.9;
      for (Plane& plane : planes_) {
        plane.normal.emplace_back(std::polar(1 / scale, twist * spread));
        plane.level = plane.level + plane.normal[i] * WideDisc(solution[i]);
        twist += 1.7;
      }
    }
  }

  /// One step of Levenberg and Marquardt's method. Returns the largest residual before it.
  double step() {
    std::vector<WideDisc> residuals = equations_.residuals(parameters_, x_);
    const std::size_t rows = size_ + planes_.size();
    BallMatrix jacobian(rows, size_);
    for (const auto& entry : equations_.jacobian(parameters_, x_))
      acb_get_mid(jacobian.at(entry.row, entry.column), entry.value.ball.get());
    for (const Plane& plane : planes_) {
      WideDisc miss = -plane.level;
      for (std::size_t i = 0; i < size_; ++i) {
        miss = miss + plane.normal[i] * x_[i];
        acb_set(jacobian.at(residuals.size(), i), plane.normal[i].ball.get());
      }
      residuals.push_back(miss);
    }
    BallMatrix right(rows, 1);
    double largest = 0;
    for (std::size_t i = 0; i < rows; ++i) {
      acb_get_mid(right.at(i, 0), residuals[i].ball.get());
      largest = std::max(largest, upper_modulus(residuals[i]));
    }

    BallMatrix adjoint(size_, rows);
    BallMatrix square(size_, size_);
    BallMatrix gradient(size_, 1);
    BallMatrix move(size_, 1);
    acb_mat_conjugate_transpose(adjoint.get(), jacobian.get());
    acb_mat_approx_mul(square.get(), adjoint.get(), jacobian.get(), solving_bits);
    acb_mat_approx_mul(gradient.get(), adjoint.get(), right.get(), solving_bits);
    const WideDisc damping(largest * largest + 1e-60);
    for (std::size_t i = 0; i < size_; ++i)
      acb_add(square.at(i, i), square.at(i, i), damping.ball.get(), solving_bits);
    if (acb_mat_approx_solve(move.get(), square.get(), gradient.get(), solving_bits) == 0) return largest;
    for (std::size_t i = 0; i < size_; ++i) {
      acb_sub(x_[i].ball.get(), x_[i].ball.get(), move.at(i, 0), WideDisc::bits);
      x_[i] = centre_of(x_[i]);
    }
    return largest;
  }

  ComplexPoint point() const {
    ComplexPoint point(size_);
    for (std::size_t i = 0; i < size_; ++i) point[i] = midpoint(x_[i].ball);
    return point;
  }

 private:
  struct Plane {
    std::vector<WideDisc> normal;
    WideDisc level;
  };

  const TaskEquations& equations_;
  const std::vector<WideDisc>& parameters_;
  std::size_t size_;
  std::vector<WideDisc> x_;
  std::vector<Plane> planes_;
};

/// The point at which the residuals fall below `solved`, if they do.
std::optional<ComplexPoint> solve_sliced(SlicedEquations sliced, double solved) {
  constexpr int max_idle_steps = 6;
  double least = HUGE_VAL;
  for (int idle = 0; idle < max_idle_steps && least > solved;) {
    const double residual = sliced.step();
    idle = residual < least / 2 ? 0 : idle + 1;
    least = std::min(least, residual);
  }
  return least <= solved ? std::optional(sliced.point()) : std::nullopt;
}

}  // namespace

bool lies_on_family(const TaskEquations& equations, const std::vector<WideDisc>& parameters,
                    const ComplexPoint& solution, int multiplicity, std::size_t dimension) {
  const double solved = std::max(std::pow(slice_distance, multiplicity + 2), 1e-60);
  const auto beside = solve_sliced({equations, parameters, solution, dimension, slice_distance}, solved);
  return beside && relative_distance(solution, *beside) < 1000 * slice_distance;
}

std::optional<ComplexPoint> step_along_family(const TaskEquations& equations,
                                              const std::vector<WideDisc>& parameters,
                                              const ComplexPoint& solution) {
  constexpr double distance = 3e-3;
  auto beside = solve_sliced({equations, parameters, solution, 1, distance}, 1e-50);
  return beside && relative_distance(solution, *beside) < 100 * distance ? beside : std::nullopt;
}

}  // namespace couplet
