#include "synthesis/exact/symmetry.h"

#include <algorithm>

#include "synthesis/exact/equations.h"

namespace couplet {
namespace {

/// The cognate that keeps the pivot of link 0. Its coupler turns as that link does.
ComplexPoint cognate_solution(const TaskKind& kind, const ComplexPoint& parameters,
                              const ComplexPoint& solution) {
  using Pair = Paired<std::complex<double>>;
  const TaskValues<std::complex<double>> values{kind, parameters, solution};
  ComplexPoint cognate = solution;
  for (const auto& [offset, part] : {std::pair{0, &Pair::plain}, {1, &Pair::primed}}) {
    const auto joint = values.joint(0).*part;
    const auto pivot = values.pivot(0).*part;
    const auto other_joint = values.joint(1).*part;
    const auto span = joint - other_joint;
    cognate[TaskKind::joint_unknown(0) + offset] = pivot - joint;
    cognate[TaskKind::joint_unknown(1) + offset] = (joint - pivot) * other_joint / span;
    cognate[TaskKind::pivot_unknown(1) + offset] =
        (joint * (values.pivot(1).*part) - other_joint * pivot) / span;
  }
  const Pair joint = values.joint(0);
  const Pair pivot = values.pivot(0);
  for (std::size_t position = 1; position < kind.positions(); ++position) {
    const auto turn = values.turn(position);
    const Pair point = values.point(position);
    const auto plain = (point.plain + turn * joint.plain - pivot.plain) / (joint.plain - pivot.plain);
    const auto primed = (point.primed + joint.primed / turn - pivot.primed) / (joint.primed - pivot.primed);
    // Their product is 1, and the larger has suffered less cancellation.
    cognate[kind.turn_unknown(position)] = std::norm(plain) >= 1 ? plain : 1.0 / primed;
  }
  return cognate;
}

}  // namespace

ComplexPoint conjugate_solution(const TaskKind& kind, const ComplexPoint& solution) {
  ComplexPoint image(solution.size());
  for (std::size_t i = 0; i < image.size(); ++i) {
    image[i] = std::conj(i < kind.dimension_count() ? solution[i ^ 1] : 1.0 / solution[i]);
  }
  return image;
}

ComplexPoint relabelled_solution(const ComplexPoint& solution) {
  ComplexPoint image(solution.size());
  for (std::size_t i = 0; i < image.size(); ++i) image[i] = solution[relabelled_unknown(i)];
  return image;
}

std::vector<ComplexPoint> solution_orbit(const TaskKind& kind, const ComplexPoint& parameters,
                                         const ComplexPoint& solution) {
  std::vector<ComplexPoint> orbit = {solution};
  if (kind.orbit_size() > 1) orbit.push_back(cognate_solution(kind, parameters, solution));
  if (kind.orbit_size() > 2)
    orbit.push_back(cognate_solution(kind, parameters, relabelled_solution(solution)));
  return orbit;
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
