// The decisions of the endgame for one path: how far down it goes, what its end is, and when to circle it.
#pragma once

#include <optional>

#include "homotopy/endgame/endgame.h"
#include "homotopy/endgame/wide_stepper.h"

namespace couplet {

class EndingPath {
 public:
  /// From where doubles left it. The options and groups must outlive it.
  EndingPath(const PathEnd& start, const EndgameOptions& options, const UnknownGroups& groups,
             std::size_t most_limbs);

  bool is_done() const { return phase_ == Phase::done; }
  const WideStepper& stepper() const { return stepper_; }
  /// Takes the results of the evaluation that the stepper asked for.
  void take(const ComplexPoint& correction, const ComplexPoint& drift);
  PathLimit take_limit();

 private:
  enum class Phase { descend, land_early, land, circle, done };
  enum class Trend { unsettled, growing, finite };
  struct Growth {
    std::size_t unknown = 0;
    double order = 0;
  };

  void descend();
  void aim_lower();
  std::optional<Growth> growth_by_velocities() const;
  std::complex<double> order_by_places(std::size_t unknown) const;
  void watch_growth();
  /// Where the path can go no further, and its velocities give no verdict.
  void give_up();
  Trend trend() const;
  bool is_clear_to(double depth) const;
  void judge(Trend trend);
  void after_landing();
  void begin_circle(Ending ending);
  void circle();
  void close_circle();
  void finish(Ending ending);

  const EndgameOptions& options_;
  const UnknownGroups& groups_;
  WideStepper stepper_;
  Phase phase_ = Phase::descend;
  PathLimit limit_;
  /// At the times of the limit's two samples.
  LogPredictor::Node last_;
  LogPredictor::Node earlier_;
  std::optional<Growth> growth_;  ///< Once seen in the velocities, for as long as the places keep to it.
  int dear_evaluations_ = 0;
  double landing_speed_ = 0;  ///< An early landing is tried once the path is slower than this.
  int quarters_ = 0;          ///< Of a turn about t = 0, so far.
  ComplexPoint offsets_;      ///< The sum of the circle's points, less its first.
  ComplexPoint numerators_;   ///< Their sum in homogeneous coordinates, about an end at infinity.
  double spread_ = 0;         ///< The greatest squared distance of one from the first.
};

}  // namespace couplet
