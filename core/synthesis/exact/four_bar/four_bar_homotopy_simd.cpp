// The equations of equations.h and their Newton step, one path to each SIMD lane.
//
// Each unknown turn appears only in the two equations of its position. A rotation of those two rows removes
// it from one of them, which leaves a system in at most 8 dimensions.
#include <type_traits>

#include "numbers/simd_targets.h"
#include "synthesis/exact/four_bar/four_bar_homotopy.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "synthesis/exact/four_bar/four_bar_homotopy_simd.cpp"
#include <hwy/foreach_target.h>

#include "synthesis/exact/model/route_lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {

template <typename Inputs>
class FourBarKernel {
 public:
  using Number = typename Inputs::Number;

  HWY_INLINE FourBarKernel(const TaskKind& kind, const Inputs& inputs) : in_(inputs), kind_(kind) {}

  HWY_INLINE void run() {
    if (kind_.pivots == 0) solve<8>();
    if (kind_.pivots == 1) solve<6>();
    if (kind_.pivots == 2) solve<4>();
  }

 private:
  /// `size` is kind.dimension_count(), known to the compiler so that it can unroll the elimination.
  template <std::size_t size>
  HWY_INLINE void solve() {
    constexpr std::size_t width = size + 2;
    Number matrix[size * width];
    load_links();
    Number* row = matrix;
    for (std::size_t position = 1; position < kind_.positions(); ++position) {
      Position& equations = positions_[position - 1];
      differentiate(position, equations);
      if constexpr (std::is_same_v<Number, ComplexVector>) {
        if (in_.batch.precise) refine_residuals(position, equations);
      }
      if (kind_.is_pose(position)) {
        const Number one = Inputs::exactly(splat({1.0, 0.0}));
        const Number zero = Inputs::exactly(splat({0.0, 0.0}));
        combine<size>(equations, one, zero, row);
        combine<size>(equations, zero, one, row + width);
        row += 2 * width;
      } else {
        RealVector& inverse_weight = inverse_weights_[position - 1];
        inverse_weight = splat(1.0) / (norm(equations[0].by_turn) + norm(equations[1].by_turn));
        const RealVector scale = hn::Sqrt(inverse_weight);
        combine<size>(equations, Inputs::scaled(scale, equations[1].by_turn),
                      -Inputs::scaled(scale, equations[0].by_turn), row);
        row += width;
      }
    }
    // The rows of a pose hold one link each, so there the order of the rows is no general one.
    solve_lanes<size, width>(matrix, in_.route.first_try && kind_.poses == 0);
    substitute<size>(matrix + size);
  }

  /// Each array holds a quantity and its primed partner.
  struct Link {
    Number joint[2];
    Number pivot[2];
    Number pivot_rate[2];
  };
  struct Equation {
    Number by_joint[2];
    Number by_pivot[2];
    Number by_turn;
    Number right_side[2];  ///< The residual, and its derivative by t.
  };
  using Position = Equation[2];

  HWY_INLINE void load_links() {
    for (std::size_t link = 0; link < 2; ++link) {
      for (std::size_t k = 0; k < 2; ++k) {
        links_[link].joint[k] = in_.unknown(TaskKind::joint_unknown(link) + k);
        if (kind_.is_given(link)) {
          links_[link].pivot[k] = in_.parameter(kind_.pivot_parameter(link) + k);
          links_[link].pivot_rate[k] = in_.rate(kind_.pivot_parameter(link) + k);
        } else {
          links_[link].pivot[k] = in_.unknown(TaskKind::pivot_unknown(link) + k);
        }
      }
    }
  }

  HWY_NOINLINE void differentiate(std::size_t position, Position& equations) const {
    const std::size_t at = TaskKind::point_parameter(position);
    const bool pose = kind_.is_pose(position);
    const Number point[2] = {in_.parameter(at), in_.parameter(at + 1)};
    const Number point_rate[2] = {in_.rate(at), in_.rate(at + 1)};
    const Number turn = pose ? in_.parameter(at + 2) : in_.unknown(kind_.turn_unknown(position));
    const Number inverse = reciprocal(turn);
    const Number one = Inputs::exactly(splat({1.0, 0.0}));
    const Number change[2] = {turn - one, (one - turn) * inverse};
    const Number inverse_square = inverse * inverse;
    for (std::size_t index = 0; index < 2; ++index) {
      const Link& link = links_[index];
      Equation& equation = equations[index];
      const Number reach[2] = {point[0] - link.pivot[0], point[1] - link.pivot[1]};
      equation.by_joint[0] = mul_add(change[0], reach[1], point[1]);
      equation.by_joint[1] = mul_add(change[1], reach[0], point[0]);
      equation.by_pivot[0] = -mul_add(change[1], link.joint[1], point[1]);
      equation.by_pivot[1] = -mul_add(change[0], link.joint[0], point[0]);
      equation.by_turn = neg_mul_add(inverse_square, link.joint[1] * reach[0], link.joint[0] * reach[1]);
      Number value = neg_mul_add(point[1], link.pivot[0], point[0] * reach[1]);
      Number drift = pose ? equation.by_turn * in_.rate(at + 2) : Inputs::exactly(splat({0.0, 0.0}));
#pragma GCC unroll 2
      for (std::size_t k = 0; k < 2; ++k) {
        value = mul_add(link.joint[k], equation.by_joint[k], value);
        drift = mul_add(link.joint[1 - k] - link.pivot[1 - k] - equation.by_pivot[k], point_rate[k], drift);
        if (kind_.is_given(index)) drift = mul_add(equation.by_pivot[k], link.pivot_rate[k], drift);
      }
      equation.right_side[0] = value;
      equation.right_side[1] = drift;
    }
  }

  HWY_NOINLINE void refine_residuals(std::size_t position, Position& equations) const {
    const std::size_t at = TaskKind::point_parameter(position);
    const WideComplexVector point[2] = {in_.wide_parameter(at), in_.wide_parameter(at + 1)};
    const WideComplexVector turn = kind_.is_pose(position) ? in_.wide_parameter(at + 2)
                                                           : widen(in_.unknown(kind_.turn_unknown(position)));
    const WideComplexVector one = widen(splat({1.0, 0.0}));
    const WideComplexVector change[2] = {turn - one, reciprocal(turn) - one};
    for (std::size_t index = 0; index < 2; ++index) {
      WideComplexVector pivot[2];
      for (std::size_t k = 0; k < 2; ++k) {
        pivot[k] = kind_.is_given(index) ? in_.wide_parameter(kind_.pivot_parameter(index) + k)
                                         : widen(links_[index].pivot[k]);
      }
      WideComplexVector value = point[0] * (point[1] - pivot[1]) - point[1] * pivot[0];
      for (std::size_t k = 0; k < 2; ++k) {
        value = value +
                widen(links_[index].joint[k]) * (change[k] * (point[1 - k] - pivot[1 - k]) + point[1 - k]);
      }
      equations[index].right_side[0] = narrow(value);
    }
  }

  /// Writes a weighted sum of a position's two equations as a row of the matrix.
  template <std::size_t size>
  HWY_INLINE void combine(const Position& equations, const Number& first, const Number& second,
                          Number* row) const {
#pragma GCC unroll 2
    for (std::size_t k = 0; k < 2; ++k) {
      row[TaskKind::joint_unknown(0) + k] = first * equations[0].by_joint[k];
      row[TaskKind::joint_unknown(1) + k] = second * equations[1].by_joint[k];
      if constexpr (size > 4) row[TaskKind::pivot_unknown(1) + k] = second * equations[1].by_pivot[k];
      if constexpr (size > 6) row[TaskKind::pivot_unknown(0) + k] = first * equations[0].by_pivot[k];
      row[size + k] = mul_add(first, equations[0].right_side[k], second * equations[1].right_side[k]);
    }
  }

  /// Stores the two solved columns, and the turns that follow from them.
  template <std::size_t size>
  HWY_NOINLINE void substitute(const Number* columns) const {
    constexpr std::size_t width = size + 2;
    ComplexLanes* const out[2] = {in_.batch.correction, in_.batch.drift};
    for (std::size_t side = 0; side < 2; ++side) {
      Number solved[size];
#pragma GCC unroll 8
      for (std::size_t i = 0; i < size; ++i) {
        solved[i] = columns[i * width + side];
        store(Inputs::rounded(solved[i]), out[side][i], in_.part);
      }
      for (std::size_t position = kind_.first_point(); position < kind_.positions(); ++position) {
        ComplexVector sum = splat({0.0, 0.0});
#pragma GCC unroll 2
        for (std::size_t link = 0; link < 2; ++link) {
          const Equation& equation = positions_[position - 1][link];
          Number rest = equation.right_side[side];
#pragma GCC unroll 2
          for (std::size_t k = 0; k < 2; ++k) {
            rest = neg_mul_add(equation.by_joint[k], solved[TaskKind::joint_unknown(link) + k], rest);
            const std::size_t pivot = TaskKind::pivot_unknown(link) + k;
            if (pivot < size) rest = neg_mul_add(equation.by_pivot[k], solved[pivot], rest);
          }
          const ComplexVector by_turn = Inputs::rounded(equation.by_turn);
          sum = mul_add(ComplexVector{by_turn.real, hn::Neg(by_turn.imaginary)}, Inputs::rounded(rest), sum);
        }
        store(inverse_weights_[position - 1] * sum, out[side][kind_.turn_unknown(position)], in_.part);
      }
    }
  }

  RealVector inverse_weights_[8];
  Link links_[2];
  Position positions_[8];
  const Inputs& in_;
  const TaskKind kind_;
};

void evaluate_four_bar(const TaskKind& kind, const ParameterRoute& route, const PathBatch& batch) {
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    const RouteLanes inputs(route, batch, part);
    FourBarKernel(kind, inputs).run();
  }
}

template <std::size_t N>
HWY_NOINLINE void evaluate_four_bar_in(const TaskKind& kind, const ParameterRoute& route,
                                       const WideBatch& batch) {
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    const WideRouteLanes<N> inputs(route, batch, part);
    FourBarKernel(kind, inputs).run();
  }
}

void evaluate_wide_four_bar(const TaskKind& kind, const ParameterRoute& route, const WideBatch& batch) {
  with_limbs(batch.limbs, [&]<std::size_t N>() HWY_ATTR { evaluate_four_bar_in<N>(kind, route, batch); });
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace couplet {

HWY_EXPORT(evaluate_four_bar);
HWY_EXPORT(evaluate_wide_four_bar);

void FourBarHomotopy::evaluate(const PathBatch& batch) const {
  HWY_DYNAMIC_DISPATCH(evaluate_four_bar)(kind_, route_, batch);
}

void FourBarHomotopy::evaluate_wide(const WideBatch& batch) const {
  HWY_DYNAMIC_DISPATCH(evaluate_wide_four_bar)(kind_, route_, batch);
}

}  // namespace couplet
#endif
