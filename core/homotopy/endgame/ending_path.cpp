#include "homotopy/endgame/ending_path.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "homotopy/endgame/limb_sums.h"

namespace couplet {
namespace {

/// A path is sampled each time that t has fallen by this factor.
constexpr double sample_ratio = 100;
/// One that has not settled at the depth may go this much further.
constexpr double extra_depth = 1e-24;
constexpr double earliest_verdict = 1e-7;
constexpr int max_winding = 64;
constexpr double first_landing_speed = 1e-4;

/// The greatest of any unknown, relative to its size plus the floor.
double speed_of(const LogPredictor::Node& node, double floor) {
  double square = 0;
  for (std::size_t i = 0; i < node.x.size(); ++i)
    square = std::max(square, std::norm(node.velocity[i]) / (floor * floor + std::norm(node.x[i])));
  return std::sqrt(square);
}

}  // namespace

EndingPath::EndingPath(const PathEnd& start, const EndgameOptions& options, const UnknownGroups& groups,
                       std::size_t most_limbs)
    : options_(options),
      groups_(groups),
      stepper_(start.x, start.t, 1e-3 / std::pow(10, options.care), most_limbs) {}

void EndingPath::take(const ComplexPoint& correction, const ComplexPoint& drift) {
  const bool far_from_the_end = std::norm(stepper_.t()) > near_the_end * near_the_end;
  if (stepper_.limbs() >= (far_from_the_end ? max_limbs : deep_limbs) &&
      ++dear_evaluations_ > options_.dear_evaluations)
    return finish(limit_.ending == Ending::infinite ? Ending::infinite : Ending::lost);
  stepper_.take(correction, drift);
  if (stepper_.state() == WideStepper::State::busy) return;
  if (phase_ == Phase::descend) {
    descend();
  } else if (phase_ == Phase::circle) {
    circle();
  } else {
    after_landing();
  }
}

void EndingPath::descend() {
  if (stepper_.state() == WideStepper::State::stuck) {
    return is_clear_to(options_.least_depth) ? judge(trend()) : give_up();
  }
  earlier_ = std::exchange(last_, stepper_.node());
  limit_.earlier = std::exchange(limit_.last, {std::exp(last_.log_t.real()), stepper_.point()});
  watch_growth();
  if (is_clear_to(options_.depth)) return judge(trend());
  if (trend() != Trend::finite) {
    landing_speed_ = first_landing_speed;
    return aim_lower();
  }
  // A regular end is approached as t is, and need not be followed to the depth.
  const double speed = speed_of(last_, 1e-6);
  if (speed >= landing_speed_ || speed * limit_.earlier.t > 1.5 * speed_of(earlier_, 1e-6) * limit_.last.t)
    return aim_lower();
  landing_speed_ = speed * first_landing_speed / 10;
  phase_ = Phase::land_early;
  stepper_.land_early();
}

void EndingPath::aim_lower() {
  const double left = last_.log_t.real() - std::log(options_.depth);
  if (left < std::log(extra_depth)) return give_up();
  const double interval = std::log(sample_ratio);
  const double next = left > interval / 2 ? left / std::round(left / interval) : interval;
  phase_ = Phase::descend;
  stepper_.aim(last_.log_t - next);
}

// Growth ends only by a great change, which shows from afar. A finite end may split by ever so little.
bool EndingPath::is_clear_to(double depth) const {
  const Trend now = trend();
  const bool sees_ahead = now == Trend::growing && limit_.last.t < earliest_verdict;
  return now != Trend::unsettled && (sees_ahead ? stepper_.clearance() : limit_.last.t) < 1.01 * depth;
}

auto EndingPath::growth_by_velocities() const -> std::optional<Growth> {
  for (std::size_t i = 0; i < earlier_.x.size(); ++i) {
    const std::complex<double> order = last_.velocity[i] / last_.x[i];
    const std::complex<double> earlier_order = earlier_.velocity[i] / earlier_.x[i];
    if (order.real() < -1.0 / max_winding && std::abs(order - earlier_order) < -0.03 * order.real() &&
        std::abs(order.imag()) < -0.03 * order.real() && std::abs(last_.x[i]) > 1) {
      return Growth{i, order.real()};
    }
  }
  return std::nullopt;
}

std::complex<double> EndingPath::order_by_places(std::size_t unknown) const {
  return std::log(last_.x[unknown] / earlier_.x[unknown]) / (last_.log_t - earlier_.log_t);
}

// Rounding spoils a path's velocity before its place. A hundredth of the order over a whole interval shows a
// turn about as early as the velocities would.
void EndingPath::watch_growth() {
  if (const auto growth = growth_by_velocities()) {
    growth_ = growth;
  } else if (growth_ &&
             !(std::abs(order_by_places(growth_->unknown) - growth_->order) < -0.01 * growth_->order)) {
    growth_.reset();
  }
}

void EndingPath::give_up() {
  if (!growth_ || limit_.last.t > options_.least_depth) return finish(Ending::lost);
  for (std::size_t i = 0; i < last_.x.size(); ++i) {
    if (last_.x[i] == 0.0 || earlier_.x[i] == 0.0) continue;
    const std::complex<double> order = order_by_places(i);
    last_.velocity[i] = order * last_.x[i];
    earlier_.velocity[i] = order * earlier_.x[i];
  }
  judge(Trend::growing);
}

auto EndingPath::trend() const -> Trend {
  if (growth_by_velocities()) return Trend::growing;
  if (earlier_.x.empty() || growth_) return Trend::unsettled;
  const double speed = speed_of(last_, 1);
  return speed < 0.01 && speed <= 0.9 * speed_of(earlier_, 1) + 1e-25 ? Trend::finite : Trend::unsettled;
}

void EndingPath::judge(Trend trend) {
  if (trend == Trend::finite) {
    phase_ = Phase::land;
    return stepper_.land();
  }
  limit_.homogeneous = Chart(groups_, last_).limit(earlier_, last_);
  begin_circle(Ending::infinite);
}

void EndingPath::after_landing() {
  if (stepper_.state() == WideStepper::State::at_goal) {
    limit_.precise = stepper_.trial();
    return finish(Ending::regular);
  }
  if (phase_ == Phase::land_early) return aim_lower();
  // The landing refined this point, and the circle must come back to that.
  if (stepper_.node().log_t == last_.log_t) limit_.last.x = stepper_.point();
  begin_circle(Ending::singular);
}

void EndingPath::begin_circle(Ending ending) {
  limit_.ending = ending;
  if (options_.wants_loops && !options_.wants_loops(limit_)) return finish(ending);
  phase_ = Phase::circle;
  offsets_.assign(last_.x.size(), 0.0);
  numerators_ = offsets_;
  stepper_.aim(last_.log_t + std::complex(0.0, std::numbers::pi / 2));
}

// Cauchy's integral. So near the end, four points of each turn give it to the fourth power of t.
void EndingPath::circle() {
  const bool infinite = limit_.ending == Ending::infinite;
  if (stepper_.state() == WideStepper::State::stuck || quarters_ == 4 * max_winding)
    return finish(infinite ? Ending::infinite : Ending::lost);
  double distance = 0;
  for (std::size_t i = 0; i < offsets_.size(); ++i) {
    const std::complex<double> offset = difference(stepper_.point()[i], limit_.last.x[i]);
    offsets_[i] += offset;
    distance += std::norm(offset) / (1 + std::norm(last_.x[i]));
  }
  if (infinite) {
    const ComplexPoint here = Chart(groups_, last_).coordinates(stepper_.node().x).numerators;
    for (std::size_t i = 0; i < here.size(); ++i) numerators_[i] += here[i];
  }
  spread_ = std::max(spread_, distance);
  if (++quarters_ % 4 == 0 && distance < std::max(1e-16 * spread_, 1e-26)) return close_circle();
  stepper_.aim(last_.log_t + std::complex(0.0, (quarters_ + 1) * std::numbers::pi / 2));
}

void EndingPath::close_circle() {
  const auto count = static_cast<double>(quarters_);
  limit_.winding = quarters_ / 4;
  limit_.precise = limit_.last.x;
  for (std::size_t i = 0; i < offsets_.size(); ++i) {
    if (limit_.ending == Ending::infinite) {
      limit_.homogeneous.numerators[i] = numerators_[i] / count;
    } else {
      add_to(limit_.precise[i], offsets_[i] / count);
    }
  }
  finish(limit_.ending);
}

void EndingPath::finish(Ending ending) {
  phase_ = Phase::done;
  limit_.ending = ending;
  if (limit_.precise.empty()) limit_.precise = stepper_.point();
  limit_.x = rounded(limit_.precise);
  limit_.limbs = stepper_.limbs();
  limit_.evaluations = stepper_.evaluations();
  if (ending == Ending::lost) return;
  if (ending != Ending::infinite) limit_.homogeneous = {limit_.x, ComplexPoint(groups_.size(), 1.0)};
  for (std::size_t i = 0; i < last_.x.size(); ++i)
    limit_.orders.push_back(last_.x[i] == 0.0 ? HUGE_VAL : (last_.velocity[i] / last_.x[i]).real());
}

PathLimit EndingPath::take_limit() { return std::move(limit_); }

}  // namespace couplet
