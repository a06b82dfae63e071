// The motion is cut into stretches. Two rectangles that one side parts at both ends of a stretch stay apart
// in it, which leaves few pairs of pieces and few stretches to look at.
//
// A nearest approach lies where the clearance stops falling. That is often a kink, as when one corner passes
// another, so it is found by intersecting tangents, and its gradient is the blend of both sides' that does
// not change along the motion.
#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <utility>

#include "synthesis/fit/placing.h"

namespace couplet::fitting {
namespace {

/// Where a rigid part is, and how fast that changes with the input angle.
struct Frame {
  Point origin;
  Point turn;
  Point speed;
  double spin = 0;
};

/// The links are bars along the x axis of their frames, which start at G, A and H.
enum class Part { input, coupler, output, body };

struct Approach {
  double angle = 0;
  TrialStance stance;
  Frame frame;
  Contact contact;
  double rate = 0;  ///< Of the clearance.
};

class Sweep {
 public:
  Sweep(const Problem& problem, const Trial& trial, PenaltyWriter& writer)
      : scene_(*problem.scene),
        trial_(trial),
        writer_(writer),
        kinematics_(trial),
        goes_round_(problem.limits.full_crank),
        stretches_(goes_round_ ? most_stretches : most_stretches / 2),
        first_(trial.angles.front()),
        stride_((goes_round_ ? full_turn : trial.angles.back() - first_) / stretches_) {}

  void run() {
    const Point step = std::polar(1.0, trial_.direction * stride_);
    Point input = std::polar(1.0, trial_.direction * first_);
    for (int k = 0; k <= stretches_; ++k, input = times(input, step)) {
      // Where it cannot stand, the penalties on transmission lead it back. It must not gain by that.
      const std::optional<TrialStance> stance = kinematics_.stand(input);
      if (!stance) return writer_.add_limit(Bound::extent, {out_of_reach});
      stances_[k] = *stance;
    }
    const Box& body = scene_.body.root().box;
    take(Part::body, length_of(body.centre) + body.half_length);
    descend(scene_.body.root(), scene_.obstacles, Bound::obstacle);
    descend(scene_.body.root(), scene_.keep_outs, Bound::keep_out);
    if (scene_.keep_outs.empty()) return;
    for (const Part link : {Part::input, Part::coupler, Part::output}) {
      const double length = trial_.shape[input_length + static_cast<std::size_t>(link)];
      bar_.corners = {0.0, length};
      take(link, length);
      descend({{length / 2, 1, length / 2}}, scene_.keep_outs, Bound::keep_out);
    }
  }

 private:
  static constexpr int most_stretches = 24;
  using Node = PieceTree::Node;
  using Stretches = std::uint32_t;  ///< Bit k is the one from instant k to the next.

  Frame frame_at(const TrialStance& stance) const {
    const Point line = kinematics_.ground_line();
    if (part_ == Part::output)
      return {trial_.pivot(1), times(line, stance.output), {}, kinematics_.output_speed(stance)};
    const Point input = times(line, stance.input);
    if (part_ == Part::input) return {trial_.pivot(0), input, {}, trial_.direction};
    const Point crank = trial_.shape[input_length] * input;
    const Frame coupler{trial_.pivot(0) + crank, times(line, stance.coupler),
                        trial_.direction * left_of(crank), kinematics_.coupler_speed(stance)};
    if (part_ == Part::coupler) return coupler;
    const Point arm = times(trial_.arm(), coupler.turn);
    return {coupler.origin + arm, times(stance.coupler, std::conj(stances_[0].coupler)),
            coupler.speed + coupler.spin * left_of(arm), coupler.spin};
  }

  /// Turns to a part that reaches so far from its origin.
  void take(Part part, double reach) {
    part_ = part;
    for (int k = 0; k <= stretches_; ++k) frames_[k] = frame_at(stances_[k]);
    margins_[0] = 0;
    for (int k = 0; k < stretches_; ++k) {
      // How far its points may leave the chords of their paths.
      const Frame& from = frames_[k];
      const Frame& to = frames_[k + 1];
      const double bulge =
          (length_of(to.speed - from.speed) +
           reach * (std::abs(to.spin - from.spin) + stride_ * std::abs(from.spin * to.spin))) *
          stride_ / 6;
      margins_[k + 1] = scene_.close + bulge;
      margins_[k] = std::max(margins_[k], margins_[k + 1]);
    }
  }

  /// A bit for each side, of either rectangle, that the other lies well beyond.
  unsigned parting_sides(const Box& moving, const Box& fixed, int instant) const {
    const Frame& frame = frames_[instant];
    const Point axis = times(times(frame.turn, moving.axis), std::conj(fixed.axis));
    const Point seen =
        times(frame.origin + times(frame.turn, moving.centre) - fixed.centre, std::conj(fixed.axis));
    const double cosine = std::abs(axis.real());
    const double sine = std::abs(axis.imag());
    const auto sides = [margin = margins_[instant]](double offset, double reach) {
      return (offset > reach + margin ? 1U : 0U) | (-offset > reach + margin ? 2U : 0U);
    };
    return sides(seen.real(), fixed.half_length + cosine * moving.half_length + sine * moving.half_width) |
           sides(seen.imag(), fixed.half_width + sine * moving.half_length + cosine * moving.half_width)
               << 2 |
           sides(dot(axis, seen), moving.half_length + cosine * fixed.half_length + sine * fixed.half_width)
               << 4 |
           sides(cross(axis, seen), moving.half_width + sine * fixed.half_length + cosine * fixed.half_width)
               << 6;
  }

  Stretches stretches_near(const Box& moving, const Box& fixed, Stretches among) const {
    unsigned before = 0;
    for (Stretches ends = among | among << 1; ends != 0; ends &= ends - 1) {
      const int k = std::countr_zero(ends);
      const unsigned now = parting_sides(moving, fixed, k);
      if ((std::exchange(before, now) & now) != 0) among &= ~(1U << (k - 1));
    }
    return among;
  }

  void descend(const Node& moving, const PieceTree& shapes, Bound bound) {
    shapes_ = &shapes;
    bound_ = bound;
    if (!shapes.empty()) descend(moving, shapes.root(), (1U << stretches_) - 1);
  }

  void descend(const Node& moving, const Node& fixed, Stretches among) {
    among = stretches_near(moving.box, fixed.box, among);
    if (among == 0) return;
    if (fixed.count > 1 && (moving.count == 1 || fixed.box.half_length > moving.box.half_length)) {
      descend(moving, PieceTree::left(fixed), among);
      descend(moving, PieceTree::right(fixed), among);
    } else if (moving.count > 1) {
      descend(PieceTree::left(moving), fixed, among);
      descend(PieceTree::right(moving), fixed, among);
    } else {
      piece_ = part_ == Part::body ? &scene_.body.pieces()[moving.first] : &bar_;
      shape_ = &shapes_->pieces()[fixed.first];
      follow(among);
    }
  }

  Approach approach(double angle, const TrialStance& stance, const Frame& frame) const {
    const Contact contact = separation(*piece_, frame.turn, frame.origin, *shape_);
    return {angle, stance, frame, contact,
            dot(contact.away, frame.speed + frame.spin * left_of(contact.place - frame.origin))};
  }

  void follow(Stretches among) {
    Approach before;
    for (Stretches ends = among | among << 1; ends != 0; ends &= ends - 1) {
      const int k = std::countr_zero(ends);
      const Approach now = approach(first_ + k * stride_, stances_[k], frames_[k]);
      if (!goes_round_ && (now.rate >= 0 ? k == 0 : k == stretches_)) penalise(now, now);
      if (k > 0 && (among >> (k - 1) & 1) != 0 && dips_between(before, now)) narrow_down(before, now);
      before = now;
    }
  }

  /// How far past `falling` the two tangents cross.
  static double to_crossing(const Approach& falling, const Approach& rising) {
    const double width = rising.angle - falling.angle;
    return std::clamp((falling.contact.clearance - rising.contact.clearance + rising.rate * width) /
                          (rising.rate - falling.rate),
                      0.0, width);
  }

  /// Whether the clearance must have a least value strictly between two instants.
  static bool dips_between(const Approach& first, const Approach& second) {
    const double rise = second.contact.clearance - first.contact.clearance;
    return first.rate < 0 ? second.rate >= 0 || rise > 1e-9 : second.rate > 0 && rise < -1e-9;
  }

  void narrow_down(Approach first, Approach second) {
    for (int step = 0; step < 10 && dips_between(first, second); ++step) {
      const double width = second.angle - first.angle;
      const double least = std::min(first.contact.clearance, second.contact.clearance);
      if (least - width * std::max(std::abs(first.rate), std::abs(second.rate)) > scene_.close) return;
      const bool bracketed = first.rate < 0 && second.rate >= 0;
      const double ahead = bracketed ? to_crossing(first, second) : width / 2;
      const double floor = first.contact.clearance + first.rate * ahead;
      const double precision = 1e-6 + 0.02 * std::abs(least + allowed_overlap());
      if (bracketed && step > 0 && std::abs(least - floor) < precision) break;
      const double angle = first.angle + std::clamp(ahead, 0.02 * width, 0.98 * width);
      const std::optional<TrialStance> stance = kinematics_.stand(angle);
      if (!stance) return;
      const Approach middle = approach(angle, *stance, frame_at(*stance));
      (dips_between(first, middle) ? second : first) = middle;
    }
    if (first.rate < 0 && second.rate >= 0) penalise(first, second);
  }

  double allowed_overlap() const { return scene_.overlap + piece_->give + shape_->give; }

  void penalise(const Approach& falling, const Approach& rising) {
    const double blend = rising.rate > falling.rate ? rising.rate / (rising.rate - falling.rate) : 1;
    const double clearance = std::min(rising.contact.clearance, falling.contact.clearance);
    if (clearance > scene_.close) return;
    Quantity excess{-allowed_overlap() - clearance};
    add_gradient(falling, -blend, excess);
    if (blend < 1) add_gradient(rising, blend - 1, excess);
    writer_.add_limit(bound_, excess);
  }

  void add_gradient(const Approach& approach, double factor, Quantity& quantity) const {
    const double share = goes_round_ ? 0 : (approach.angle - first_) / (stride_ * stretches_);
    const Point away = factor * approach.contact.away;
    const Point arm = approach.contact.place - approach.frame.origin;
    if (part_ == Part::body) {
      quantity.add_slope(away, kinematics_.point_miss(approach.stance, 0), share);
      quantity.add_slope(cross(arm, away), kinematics_.coupler_rates(approach.stance), share);
      quantity.add_slope(-cross(arm, away), kinematics_.coupler_rates(stances_[0]), 0);
      return;
    }
    // The pins are G, A, B and H.
    const auto link = static_cast<std::size_t>(part_);
    const double along = dot(arm, approach.frame.turn) / bar_.corners[1].real();
    const double at_second = part_ == Part::output ? 1 - along : along;
    for (const auto& [pin, weight] : {std::pair{link, 1 - at_second}, {link + 1, at_second}}) {
      if (pin == 1 || pin == 2) {
        quantity.add_slope(weight * away, kinematics_.joint_place(approach.stance, pin - 1), share);
      } else {
        quantity.slope[pin == 0 ? g_x : h_x] += weight * away.real();
        quantity.slope[pin == 0 ? g_y : h_y] += weight * away.imag();
      }
    }
  }

  const Scene& scene_;
  const Trial& trial_;
  PenaltyWriter& writer_;
  Kinematics kinematics_;
  bool goes_round_;
  int stretches_;
  double first_;
  double stride_;
  std::array<TrialStance, most_stretches + 1> stances_;
  Convex bar_ = {{0.0, 1.0}, {{0, -1}, {0, 1}}, {}};

  // What is being compared.
  Part part_ = Part::body;
  std::array<Frame, most_stretches + 1> frames_;
  std::array<double, most_stretches + 1> margins_ = {};
  const PieceTree* shapes_ = nullptr;
  Bound bound_ = Bound::obstacle;
  const Convex* piece_ = nullptr;
  const Convex* shape_ = nullptr;
};

}  // namespace

void add_collision_penalties(const Problem& problem, const Trial& trial, PenaltyWriter& writer) {
  if (problem.scene->can_collide()) Sweep(problem, trial, writer).run();
}

}  // namespace couplet::fitting
