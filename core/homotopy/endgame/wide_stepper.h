// Moves one path through complex log t by whole steps in wide arithmetic, and raises its precision at need.
#pragma once

#include <vector>

#include "homotopy/endgame/log_predictor.h"
#include "homotopy/endgame/series_predictor.h"

namespace couplet {

/// It asks for one evaluation at a time, at trial() and t(), so that many paths can share the SIMD lanes.
class WideStepper {
 public:
  enum class State {
    busy,
    at_goal,
    stuck,  ///< It stays at its last good point, and may be given another goal.
  };

  /// Its first goal is to refine the start. The tolerance is the relative error allowed to a prediction.
  WideStepper(const ComplexPoint& x, double t, double tolerance, std::size_t most_limbs);

  /// Heads there in a straight line.
  void aim(std::complex<double> log_t);
  /// Tries Newton's method at t = 0, and leaves the result in trial(). The path stays where it is.
  void land();
  /// The same from well short of the end. It succeeds only if the solution is alone as far out as the path
  /// is.
  void land_early();

  State state() const { return state_; }
  std::size_t limbs() const { return limbs_; }
  const std::vector<Limbs>& trial() const { return trial_; }
  std::complex<double> t() const { return t_; }
  /// Takes the results of the evaluation that it asked for.
  void take(const ComplexPoint& correction, const ComplexPoint& drift);

  bool has_started() const { return !predictor_.empty(); }
  /// The last good point.
  const std::vector<Limbs>& point() const { return point_; }
  const LogPredictor::Node& node() const { return predictor_.newest(); }
  /// Any t at which the path changes its course greatly is below this. Such a change shows long before, as a
  /// term in 1/t that no prediction has, so an accurate prediction sees far ahead.
  double clearance() const { return clearance_; }
  int evaluations() const { return evaluations_; }

 private:
  enum class Move { refine, step, land, land_early };

  void begin(Move move);
  void predict();
  double apply(const ComplexPoint& correction);
  bool is_landing() const { return move_ == Move::land || move_ == Move::land_early; }
  double settling_size(const ComplexPoint& drift) const;
  void confirm_landing();
  double allowed_error(const ComplexPoint& drift) const;
  void accept(const ComplexPoint& drift);
  void reject(bool too_far);
  bool raise_precision();

  double tolerance_;
  std::size_t most_limbs_;
  LogPredictor predictor_;
  SeriesPredictor series_;
  std::vector<Limbs> point_;
  std::complex<double> log_t_;
  std::complex<double> goal_;
  double step_;
  double clearance_ = 1;
  std::size_t limbs_ = 2;
  std::size_t point_limbs_ = 0;  ///< The precision in which the last good point was found.
  State state_ = State::busy;
  int evaluations_ = 0;
  int aimed_at_ = 0;  ///< The evaluations before the present goal was set.
  bool lands_ = false;
  bool after_rejection_ = false;
  bool newton_is_slow_ = false;  ///< So that a finer prediction is worth its cost.

  Move move_ = Move::refine;
  std::vector<Limbs> trial_;
  std::vector<Limbs> landing_;   ///< Where Newton's method first settled at t = 0.
  std::vector<double> weights_;  ///< The inverse squared size against which each unknown's error is measured.
  std::complex<double> trial_log_t_;
  std::complex<double> t_;
  int iterations_ = 0;
  int settled_ = 0;       ///< Corrections in a row that were small enough.
  double travelled_ = 0;  ///< The sum of this move's corrections.
  double room_ = 0;       ///< The distance to the next path, as the first corrections suggest it.
  double last_size_ = 0;
};

}  // namespace couplet
