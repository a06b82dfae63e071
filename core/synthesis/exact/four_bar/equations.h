// The equations of an exact task, in any arithmetic: doubles, intervals or polynomials.
#pragma once

#include <vector>

#include "synthesis/exact/four_bar/kind.h"
#include "synthesis/exact/model/task_equations.h"

namespace couplet {

/// A place as x + iy and x − iy, or a turn and its inverse. In a real linkage the two are conjugate.
template <typename Number>
struct Paired {
  Number plain;
  Number primed;
};

/// A link from pivot G to joint z keeps its length at point p and turn θ when
///   (p + θz − G)(p′ + z′/θ − G′) = (z − G)(z′ − G′).
/// The difference of the sides is linear in z and z′. It is written with θ − 1, so that little cancels.
template <typename Number>
struct LinkEquation {
  LinkEquation(const Paired<Number>& point, const Paired<Number>& turn_less_one, const Paired<Number>& pivot)
      : reach{point.plain - pivot.plain, point.primed - pivot.primed},
        by_joint{turn_less_one.primed * reach.plain + point.plain,
                 turn_less_one.plain * reach.primed + point.primed} {}

  Paired<Number> reach;     ///< From the pivot to the point.
  Paired<Number> by_joint;  ///< The derivatives by z′ and by z.
};

/// The difference of the sides.
template <typename Number>
Number link_residual(const Paired<Number>& point, const Paired<Number>& turn_less_one,
                     const Paired<Number>& joint, const Paired<Number>& pivot) {
  const LinkEquation parts(point, turn_less_one, pivot);
  return joint.plain * parts.by_joint.primed + joint.primed * parts.by_joint.plain +
         point.plain * parts.reach.primed - point.primed * pivot.plain;
}

/// Reads a task's quantities, given or not, out of its parameters and unknowns, which must outlive it.
template <typename Number>
struct TaskValues {
  TaskKind kind;
  const std::vector<Number>& parameters;
  const std::vector<Number>& unknowns;

  /// Of a position after the first.
  Paired<Number> point(std::size_t position) const {
    return pair(parameters, TaskKind::point_parameter(position));
  }
  const Number& turn(std::size_t position) const {
    return kind.is_pose(position) ? parameters[TaskKind::turn_parameter(position)]
                                  : unknowns[kind.turn_unknown(position)];
  }
  Paired<Number> joint(std::size_t link) const { return pair(unknowns, TaskKind::joint_unknown(link)); }
  Paired<Number> pivot(std::size_t link) const {
    return kind.is_given(link) ? pair(parameters, kind.pivot_parameter(link))
                               : pair(unknowns, TaskKind::pivot_unknown(link));
  }

 private:
  static Paired<Number> pair(const std::vector<Number>& from, std::size_t index) {
    return {from[index], from[index + 1]};
  }
};

/// One value for each link in each position after the first.
template <typename Number>
std::vector<Number> task_residuals(const TaskValues<Number>& values) {
  const Number one(1.0);
  const std::array joints = {values.joint(0), values.joint(1)};
  const std::array pivots = {values.pivot(0), values.pivot(1)};
  std::vector<Number> residuals;
  residuals.reserve(values.unknowns.size());
  for (std::size_t position = 1; position < values.kind.positions(); ++position) {
    const Number& turn = values.turn(position);
    const Paired<Number> change{turn - one, reciprocal(turn) - one};
    const Paired<Number> point = values.point(position);
    for (const std::size_t link : {0, 1}) {
      residuals.push_back(link_residual(point, change, joints[link], pivots[link]));
    }
  }
  return residuals;
}

/// The derivatives of task_residuals() by the unknowns, without those that are always zero.
template <typename Number>
std::vector<JacobianEntry<Number>> task_jacobian(const TaskValues<Number>& values) {
  const TaskKind& kind = values.kind;
  const Number one(1.0);
  std::vector<JacobianEntry<Number>> entries;
  entries.reserve(5 * values.unknowns.size());
  for (std::size_t position = 1; position < kind.positions(); ++position) {
    const Number inverse = reciprocal(values.turn(position));
    const Paired<Number> change{values.turn(position) - one, inverse - one};
    const Paired<Number> point = values.point(position);
    const Number inverse_square = kind.is_pose(position) ? Number() : inverse * inverse;
    for (const std::size_t link : {0, 1}) {
      const std::size_t row = 2 * (position - 1) + link;
      const Paired<Number> joint = values.joint(link);
      const LinkEquation equation(point, change, values.pivot(link));
      entries.push_back({row, TaskKind::joint_unknown(link), equation.by_joint.primed});
      entries.push_back({row, TaskKind::joint_unknown(link) + 1, equation.by_joint.plain});
      if (!kind.is_given(link)) {
        entries.push_back(
            {row, TaskKind::pivot_unknown(link), -(change.primed * joint.primed + point.primed)});
        entries.push_back(
            {row, TaskKind::pivot_unknown(link) + 1, -(change.plain * joint.plain + point.plain)});
      }
      if (!kind.is_pose(position)) {
        entries.push_back(
            {row, kind.turn_unknown(position),
             joint.plain * equation.reach.primed - inverse_square * joint.primed * equation.reach.plain});
      }
    }
  }
  return entries;
}

}  // namespace couplet
