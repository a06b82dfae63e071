#include "synthesis/exact/model/task_equations.h"

#include <algorithm>
#include <cmath>

#include "synthesis/exact/model/start_file.h"

namespace couplet {

StartSolutions TaskEquations::start_solutions() const {
  return read_start_solutions(*this, embedded_start_solutions(label()));
}

ComplexPoint conjugate_solution(const TaskEquations& equations, const ComplexPoint& solution) {
  ComplexPoint image(solution.size());
  for (std::size_t i = 0; i < image.size(); ++i) {
    const auto partner = equations.partner(i);
    image[i] = partner ? std::conj(solution[*partner]) : solution[i] / std::norm(solution[i]);
  }
  return image;
}

ComplexPoint real_part_of(const TaskEquations& equations, const ComplexPoint& solution) {
  ComplexPoint mean = conjugate_solution(equations, solution);
  for (std::size_t i = 0; i < mean.size(); ++i) mean[i] = (mean[i] + solution[i]) / 2.0;
  return mean;
}

// A direction is real if some multiple of it has conjugate coordinates.
std::optional<ComplexPoint> with_pin_at_infinity(const TaskEquations& equations, ComplexPoint x,
                                                 std::size_t unknown, double tolerance) {
  constexpr double far_out = 1e20;
  const std::size_t partner = equations.partner(unknown).value_or(unknown);
  if (partner == unknown) return std::nullopt;
  const std::complex<double> scale = far_out / std::sqrt(x[unknown] * x[partner]);
  x[unknown] *= scale;
  x[partner] *= scale;
  if (!(relative_distance(x, conjugate_solution(equations, x)) < tolerance)) return std::nullopt;
  return x;
}

ComplexPoint relabelled_solution(const TaskEquations& equations, const ComplexPoint& solution) {
  ComplexPoint image(solution.size());
  for (std::size_t i = 0; i < image.size(); ++i) image[i] = solution[equations.relabelled_unknown(i)];
  return image;
}

double relative_distance(const ComplexPoint& first, const ComplexPoint& second) {
  double largest = 0;
  for (std::size_t i = 0; i < first.size(); ++i) {
    const double square = std::norm(first[i] - second[i]) / (1 + std::norm(first[i]));
    if (std::isnan(square)) return HUGE_VAL;
    largest = std::max(largest, square);
  }
  return std::sqrt(largest);
}

}  // namespace couplet
