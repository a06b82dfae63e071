// Near a curve of solutions, Newton's method first falls onto the curve and only then moves along it. So the
// corrections need not shrink steadily: a step stands if they are small in sum and end near rounding level.
#include "homotopy/endgame/wide_stepper.h"

#include <algorithm>
#include <cmath>

#include "homotopy/endgame/endgame.h"
#include "homotopy/endgame/limb_sums.h"

namespace couplet {
namespace {

struct Precision {
  /// A correction of this size can hide an error of its square times the condition number, which it also
  /// bounds by way of the rounding errors. It is about the cube root of those.
  double converged;
  double zero;  ///< An unknown below this is measured against it.
  int usual_iterations;
};

Precision precision_of(std::size_t limbs) {
  if (limbs == 2) return {1e-13, 1e-14, 5};
  return limbs == max_limbs ? Precision{1e-23, 1e-34, 6} : Precision{1e-33, 1e-50, 8};
}

constexpr int spare_iterations = 3;
constexpr double longest_step = 4.7;
constexpr double shortest_step = 1e-10;
constexpr int crawling_evaluations = 300;
constexpr int max_wide_evaluations = 12'000;

}  // namespace

WideStepper::WideStepper(const ComplexPoint& x, double t, double tolerance, std::size_t most_limbs)
    : tolerance_(tolerance),
      most_limbs_(most_limbs),
      log_t_(std::log(t)),
      goal_(log_t_),
      step_(std::sqrt(tolerance) * (t < 1e-3 ? 8 : 1)),
      weights_(x.size()) {
  for (const std::complex<double>& value : x) point_.push_back({value});
  begin(Move::refine);
}

void WideStepper::aim(std::complex<double> log_t) {
  goal_ = log_t;
  aimed_at_ = evaluations_;
  lands_ = false;
  begin(Move::step);
}

// The last point is refined first, so that rounding errors cannot pass for a singular end.
void WideStepper::land() {
  goal_ = log_t_;
  lands_ = true;
  landing_.clear();
  begin(Move::refine);
}

void WideStepper::land_early() {
  landing_.clear();
  begin(Move::land_early);
}

void WideStepper::begin(Move move) {
  state_ = State::busy;
  move_ = move;
  iterations_ = 0;
  settled_ = 0;
  travelled_ = 0;
  room_ = HUGE_VAL;
  trial_ = point_;
  trial_log_t_ = log_t_;
  if (move == Move::step) {
    // Equal parts, since a short last step would spoil the next prediction.
    const double parts = std::ceil(std::abs(goal_ - log_t_) / step_ - 0.1);
    trial_log_t_ = parts <= 1 ? goal_ : log_t_ + (goal_ - log_t_) / parts;
    predict();
  }
  for (std::size_t i = 0; move == Move::land && i < trial_.size(); ++i)
    add_to(trial_[i], -node().velocity[i]);
  t_ = is_landing() ? 0.0 : std::exp(trial_log_t_);

  // An unknown that passes near 0 is measured against its speed. A rough start has no small ones.
  const double zero = is_landing() || !has_started() ? 1e-6 : precision_of(limbs_).zero;
  for (std::size_t i = 0; i < trial_.size(); ++i) {
    const double next = std::norm(rounded(trial_[i]));
    const double speed = has_started() ? std::norm(node().velocity[i]) : 0;
    const bool passing = speed > 100 * std::norm(rounded(point_[i]));
    weights_[i] = 1 / (next + (passing ? speed / 100 : 0) + zero * zero);
  }
}

void WideStepper::predict() {
  if ((limbs_ >= max_limbs || newton_is_slow_) && series_.is_ready()) {
    if (step_ < 1) series_.doubt_root();
    trial_ = series_.predict(trial_log_t_, predictor_.orders(), limbs_);
    return;
  }
  const ComplexPoint change = predictor_.move_to(trial_log_t_);
  for (std::size_t i = 0; i < trial_.size(); ++i) add_to(trial_[i], change[i], limbs_);
}

double WideStepper::apply(const ComplexPoint& correction) {
  double square = 0;
  for (std::size_t i = 0; i < trial_.size(); ++i) {
    square += std::norm(correction[i]) * weights_[i];
    // The kernel saw only the first limbs, and it is their sum that it corrects.
    std::fill(trial_[i].begin() + static_cast<std::ptrdiff_t>(limbs_), trial_[i].end(), 0.0);
    add_to(trial_[i], -correction[i], limbs_);
  }
  return std::sqrt(square);
}

// An error of the point shows as one of its velocity, so a path that has nearly come to rest needs more
// digits.
double WideStepper::settling_size(const ComplexPoint& drift) const {
  const double converged = precision_of(limbs_).converged;
  if (is_landing()) return converged;
  double square = 1;
  for (std::size_t i = 0; i < drift.size(); ++i) square += std::norm(drift[i]) * weights_[i];
  return std::min(converged, 0.01 * std::sqrt(square * std::norm(t_)));
}

void WideStepper::take(const ComplexPoint& correction, const ComplexPoint& drift) {
  ++evaluations_;
  ++iterations_;
  const Precision precision = precision_of(limbs_);
  const double size = apply(correction);
  const double room = last_size_ * last_size_ / size;
  if (iterations_ == 2 || (iterations_ == 3 && room > room_)) room_ = room;
  const double converged = settling_size(drift);
  // Towards a multiple solution, or a cluster, the corrections only halve.
  const bool crowded =
      move_ == Move::land_early && iterations_ == 2 && landing_.empty() && !(size < last_size_ / 20);
  last_size_ = size;
  travelled_ += size;
  settled_ = size < converged ? settled_ + 1 : 0;
  // At a good point, all that is left to correct is rounding.
  const bool probing = move_ == Move::refine && point_limbs_ == limbs_ && iterations_ == 2;
  const bool can_rise = limbs_ < most_limbs_;
  // The push that confirms a landing comes back only where rounding is far below it.
  const bool too_rough_to_land = lands_ && can_rise && !(size < precision.converged / 1e5);
  const bool noisy = probing && (too_rough_to_land || !(size < converged / (can_rise ? 100 : 2)));
  const bool too_far = !(travelled_ < (move_ == Move::step ? 10 * tolerance_ : 0.01));
  const bool settled = settled_ >= (move_ == Move::step ? 1 : 2);
  const bool too_slow = !settled && iterations_ >= precision.usual_iterations + spare_iterations;
  if (noisy || too_far || too_slow || crowded) {
    reject(too_far);
  } else if (settled && is_landing()) {
    confirm_landing();
  } else if (settled) {
    accept(drift);
  }
  if (state_ == State::busy && evaluations_ >= max_wide_evaluations) state_ = State::stuck;
}

// Newton's method also settles on a curve of solutions. But only to an isolated one does it return after a
// push.
void WideStepper::confirm_landing() {
  const double push = 100 * precision_of(limbs_).converged;
  if (landing_.empty()) {
    landing_ = trial_;
    for (std::size_t i = 0; i < trial_.size(); ++i)
      add_to(trial_[i], std::polar(push / std::sqrt(weights_[i]), 1 + 2.4 * static_cast<double>(i * i)));
    iterations_ = 0;
    settled_ = 0;
    return;
  }
  double square = 0;
  for (std::size_t i = 0; i < trial_.size(); ++i)
    square += std::norm(difference(trial_[i], landing_[i])) * weights_[i];
  state_ = std::sqrt(square) < push / 50 ? State::at_goal : State::stuck;
}

// Paths that meet at their end are about as far apart as each still has to go.
double WideStepper::allowed_error(const ComplexPoint& drift) const {
  double square = 0;
  for (std::size_t i = 0; i < drift.size(); ++i)
    square += std::norm(drift[i]) / (1 + std::norm(trial_[i][0]));
  const double speed = std::sqrt(square) * std::abs(t_);
  return tolerance_ * std::min(1.0, std::max(50 * speed, 10 * room_));
}

void WideStepper::accept(const ComplexPoint& drift) {
  if (move_ == Move::step) {
    const double allowed = allowed_error(drift);
    if (travelled_ > 10 * allowed) return reject(true);
    const int usual = precision_of(limbs_).usual_iterations;
    newton_is_slow_ |= iterations_ > usual;
    const double most = iterations_ > usual ? 0.85 : after_rejection_ ? 1 : iterations_ == usual ? 1.2 : 2;
    const double taken = std::abs(trial_log_t_ - log_t_);
    step_ = std::min(longest_step, taken * std::min(most, std::pow(allowed / travelled_, 1.0 / 6)));
    after_rejection_ = false;
    // The margin is for a term that starts small, and for the share of it that the prediction takes up.
    const double unseen = taken < 1 ? 1 : std::min(1.0, 1000 * (travelled_ + 1e-25));
    clearance_ = std::min(clearance_, unseen * std::abs(t_));
  }
  state_ = State::at_goal;
  point_ = trial_;
  point_limbs_ = limbs_;
  log_t_ = trial_log_t_;
  LogPredictor::Node node{log_t_, rounded(point_), drift};
  for (std::complex<double>& velocity : node.velocity) velocity *= -t_;
  predictor_.add(std::move(node));
  series_.add(log_t_, point_);
  // Four doubles predict so much better that a path which crawls in two is cheaper there.
  if (limbs_ < max_limbs && evaluations_ - aimed_at_ > crawling_evaluations && std::abs(t_) < near_the_end)
    raise_precision();
  if (lands_ || log_t_ != goal_) begin(lands_ ? Move::land : Move::step);
}

void WideStepper::reject(bool too_far) {
  if (move_ != Move::step) {
    state_ = State::stuck;
    if (move_ == Move::refine && raise_precision()) begin(move_);
    return;
  }
  step_ = 0.45 * std::abs(trial_log_t_ - log_t_);
  // Refining the last point shows whether rounding is to blame.
  const bool probe = !too_far || after_rejection_;
  after_rejection_ = true;
  if (step_ < 1e-4 && limbs_ < max_limbs) raise_precision();
  if (step_ < shortest_step) {
    state_ = State::stuck;
  } else {
    begin(probe ? Move::refine : Move::step);
  }
}

bool WideStepper::raise_precision() {
  if (limbs_ >= most_limbs_) return false;
  limbs_ += 2;
  return true;
}

}  // namespace couplet
