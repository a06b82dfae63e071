#include "synthesis/exact/reduction.h"

#include <algorithm>
#include <numeric>

#include "synthesis/exact/equations.h"

namespace couplet {
namespace {

/// A joint this near the traced point, or a pivot this near another, in a task of size 1, lies on it.
constexpr double coincident = 1e-9;

WideDisc enclose_point(Point point) {
  WideDisc result;
  acb_set_arb_arb(result.ball.get(), to_ball(spelled_rational(point.real()), WideDisc::bits).get(),
                  to_ball(spelled_rational(point.imag()), WideDisc::bits).get());
  return result;
}

WideDisc enclose_turn(const mpq_class& angle) {
  const mpz_class whole_turns(angle / 360);
  WideDisc result;
  arb_sin_cos_pi(acb_imagref(result.ball.get()), acb_realref(result.ball.get()),
                 to_ball(angle / 180 - 2 * whole_turns, WideDisc::bits).get(), WideDisc::bits);
  return result;
}

Reading reading_of(const Task& task) {
  if (task.is_function()) return Reading::function;
  if (task.count_with(&TaskPosition::input_angle) < 2) return Reading::direct;
  const bool alone = task.count_with(&TaskPosition::coupler_angle) < 2 && task.pivots.size() < 2;
  return alone ? Reading::timed : Reading::extra_timing;
}

}  // namespace

Reduction::Reduction(const Task& task)
    : task_(task), reading_(reading_of(task)), order_(task.positions.size()), shrink_(1 / task.size()) {
  if (reading_ == Reading::timed || reading_ == Reading::function) pose_angle_ = &TaskPosition::input_angle;
  const std::size_t angles = task.count_with(pose_angle_);
  const std::size_t poses = angles > 1 ? angles : 0;
  kind_ = {poses, order_.size() - poses, task.pivots.size(), reading_ == Reading::function};
  std::iota(order_.begin(), order_.end(), 0);
  if (poses > 0) {
    std::stable_partition(order_.begin(), order_.end(),
                          [&](std::size_t i) { return (task.positions[i].*pose_angle_).has_value(); });
  }
  enclosures_ = parameters_in(enclose_point, enclose_turn);
  for (const WideDisc& enclosure : enclosures_) parameters_.push_back(midpoint(enclosure.ball));
}

std::size_t Reduction::generic_count() const {
  constexpr std::size_t links_besides_ground = 3;
  return reading_ == Reading::function ? links_besides_ground : kind_.generic_count() * variant_count();
}

std::optional<PlacedLinkage> Reduction::linkage(const ComplexPoint& solution, std::size_t variant) const {
  if (reading_ == Reading::function) return function_generator(solution);
  const TaskValues<Point> values{kind_, parameters_, solution};
  std::array<Point, 2> ground;
  for (const std::size_t link : {0, 1}) {
    ground[link] = kind_.is_given(link) ? task_.pivots[link].point
                                        : position(0).point + values.pivot(link).plain / shrink_;
  }
  PlacedLinkage placed{{}, std::vector<Configuration>(order_.size())};
  const std::array joints = {values.joint(0).plain, values.joint(1).plain};
  for (std::size_t number = 0; number < order_.size(); ++number) {
    const Point point = position(number).point;
    const Point turn = (number == 0 ? 1.0 : values.turn(number)) / shrink_;
    placed.positions[order_[number]] = {{point + turn * joints[0], point + turn * joints[1]}, point};
  }
  placed.four_bar = FourBar::through(ground, placed.positions[0]);
  placed.four_bar.coupler_point = joints[0] / (joints[0] - joints[1]);
  if (reading_ != Reading::timed) return placed;

  // A joint on the traced point has the points on one circle, and no cognates.
  if (std::min(std::abs(joints[0]), std::abs(joints[1])) < coincident) return std::nullopt;
  const auto both = cognates(placed.four_bar, placed.positions);
  return both ? std::optional((*both)[variant]) : std::nullopt;
}

std::optional<PlacedLinkage> Reduction::function_generator(const ComplexPoint& solution) const {
  const TaskValues<Point> values{kind_, parameters_, solution};
  const double from_ground = std::abs(values.joint(0).plain) + std::abs(values.joint(0).primed) +
                             std::abs(values.pivot(0).plain + 1.0) + std::abs(values.pivot(0).primed + 1.0);
  if (from_ground < coincident) return std::nullopt;
  PlacedLinkage placed;
  for (std::size_t number = 0; number < order_.size(); ++number) {
    const Point input_turn = number == 0 ? 1.0 : std::conj(values.point(number).plain + 1.0);
    const Point output_turn = number == 0 ? 1.0 : input_turn * values.turn(number);
    const Point a = input_turn * (values.pivot(0).plain + 1.0);
    placed.positions.push_back({{a, 1.0 + output_turn * values.joint(0).plain}, a});
  }
  placed.four_bar = FourBar::through({0.0, 1.0}, placed.positions[0]);
  return placed;
}

}  // namespace couplet
