#include "synthesis/fit/detours.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "linkage/golden_section.h"

namespace couplet::fitting {
namespace {

/// The way of the traced point from one goal to the next.
class Leg {
 public:
  /// The leg from the last goal leads back to the first.
  Leg(const Problem& problem, const Kinematics& kinematics, const Trial& trial, std::size_t from)
      : is_path_(problem.is_path),
        kinematics_(kinematics),
        chord_{problem.goals[from].point, problem.goals[(from + 1) % problem.goals.size()].point},
        first_(trial.angles[from]),
        last_(from + 1 < trial.angles.size() ? trial.angles[from + 1] : trial.angles.front() + full_turn) {}

  double turn() const { return last_ - first_; }

  /// Where the task says that it is a path, even a small loop counts.
  bool is_detour() const {
    const double allowed = is_path_ ? tidy_stray() : 0.2 + length_of(chord_[1] - chord_[0]);
    const std::optional<Quantity> stray = stray_near(allowed, is_path_);
    return stray && stray->value > allowed;
  }

  /// A trial that leans on its leash keeps a loop of that size, so a taut one is as short in any task.
  std::optional<Quantity> excess(Leash leash) const {
    constexpr double safe_share = 0.98;
    const double allowed = safe_share * tidy_stray() + (leash == Leash::slack ? 0.2 : 0);
    std::optional<Quantity> excess = stray_near(allowed, true);
    if (excess) excess->value -= allowed;
    return excess;
  }

 private:
  double tidy_stray() const {
    const double length = length_of(chord_[1] - chord_[0]);
    return is_path_ ? 0.02 + 0.4 * length : 0.04 + 0.75 * length;
  }

  /// How far off it goes, with or without what the curve misses the goals by. Empty where that is well within
  /// the allowed.
  std::optional<Quantity> stray_near(double allowed, bool beyond_misses) const {
    constexpr int samples = 4;
    const auto nearness = [&](double angle) { return -offset_at(angle, is_path_).clearance; };
    const double step = turn() / samples;
    double furthest = first_;
    double least = 0;
    for (int k = 1; k < samples; ++k) {
      const double value = nearness(first_ + k * step);
      if (value < least) std::tie(furthest, least) = std::pair(first_ + k * step, value);
    }
    if (-least < 0.6 * allowed) return std::nullopt;
    Quantity stray;
    add_offset(1, least_between(furthest - step, furthest + step, 9, nearness), is_path_, stray);
    if (beyond_misses) {
      const bool first = offset_at(first_, true).clearance > offset_at(last_, true).clearance;
      add_offset(-1, first ? first_ : last_, true, stray);
    }
    return stray;
  }

  /// From the chord, or else from its middle.
  Contact offset_at(double angle, bool from_chord) const {
    const std::optional<TrialStance> stance = kinematics_.stand(angle);
    if (!stance) return {};
    const Point point = kinematics_.configuration(*stance).point;
    if (from_chord) return contact(point, chord_);
    const Point away = point - (chord_[0] + chord_[1]) / 2.0;
    return {length_of(away), point, away / length_of(away)};
  }

  /// The offset is at its greatest or least there, so a change of the angle does not change it.
  void add_offset(double factor, double angle, bool from_chord, Quantity& quantity) const {
    const std::optional<TrialStance> stance = kinematics_.stand(angle);
    if (!stance) return;
    const Contact offset = offset_at(angle, from_chord);
    quantity.value += factor * offset.clearance;
    quantity.add_slope(factor * offset.away, kinematics_.point_miss(*stance, 0), 0);
    quantity.slope[first_angle] = 0;
  }

  bool is_path_;
  const Kinematics& kinematics_;
  std::array<Point, 2> chord_;
  double first_;
  double last_;
};

std::size_t count_legs(const Problem& problem) {
  return problem.minds_detours ? problem.goals.size() - (problem.comes_round ? 0 : 1) : 0;
}

}  // namespace

double detour_handicap(const Problem& problem, const Trial& trial) {
  const Kinematics kinematics(trial);
  for (std::size_t from = 0; from < count_legs(problem); ++from) {
    if (Leg(problem, kinematics, trial, from).is_detour()) return 10;
  }
  return 1;
}

void add_detour_penalties(const Problem& problem, const Trial& trial, PenaltyWriter& writer) {
  constexpr double gently = 0.05;  // A loop swells fast, and a stiff wall would stop every step.
  const Kinematics kinematics(trial);
  // A detour takes time, so only legs over which the input lingers are looked at.
  const double usual_turn =
      (trial.angles.back() - trial.angles.front()) / static_cast<double>(trial.angles.size());
  const double least_turn = std::min(1.5 * usual_turn, problem.is_path ? 0.3 : 1);
  for (std::size_t from = 0; from < count_legs(problem); ++from) {
    const Leg leg(problem, kinematics, trial, from);
    if (const std::optional<Quantity> excess =
            leg.turn() > least_turn ? leg.excess(trial.leash) : std::nullopt)
      writer.add(Bound::detour, *excess, gently * writer.limit_weight());
  }
}

}  // namespace couplet::fitting
