#include "synthesis/fit/penalties.h"

#include <algorithm>
#include <cmath>

#include "synthesis/fit/detours.h"
#include "synthesis/fit/placing.h"

namespace couplet::fitting {
namespace {

Quantity unknown(Unknown which, double value) {
  Quantity result{value};
  result.slope[which] = 1;
  return result;
}

Quantity difference(Quantity one, const Quantity& other) {
  one.value -= other.value;
  one.add_slope(-1, other);
  return one;
}

Quantity ground_length(const Trial& trial) {
  const Point line = trial.pivot(1) - trial.pivot(0);
  const double length = std::sqrt(dot(line, line));
  const Point unit = line / length;
  return {length, {-unit.real(), -unit.imag(), unit.real(), unit.imag()}};
}

/// The side of a triangle, by the law of cosines.
Quantity third_side(const Quantity& one, const Quantity& other, const Quantity& cosine) {
  const double p = one.value;
  const double q = other.value;
  Quantity side{std::sqrt(std::max(p * p + q * q - 2 * p * q * cosine.value, 1e-18))};
  side.add_slope((p - q * cosine.value) / side.value, one);
  side.add_slope((q - p * cosine.value) / side.value, other);
  side.add_slope(-p * q / side.value, cosine);
  return side;
}

Quantity cosine_of(Unknown which, double angle) {
  Quantity cosine{std::cos(angle)};
  cosine.slope[which] = -std::sin(angle);
  return cosine;
}

class PenaltyList : public PenaltyWriter {
 public:
  PenaltyList(const Problem& problem, const Trial& trial, const Weights& weights,
              std::vector<Penalty>& penalties)
      : PenaltyWriter(weights, penalties),
        problem_(problem),
        limits_(problem.limits),
        trial_(trial),
        weights_(weights),
        ground_(ground_length(trial)),
        input_(unknown(input_length, trial.shape[input_length])),
        coupler_(unknown(coupler_length, trial.shape[coupler_length])),
        output_(unknown(output_length, trial.shape[output_length])) {}

  void add_lengths() {
    for (const Quantity* length : {&input_, &coupler_, &output_, &ground_}) {
      if (length == &ground_ && problem_.pivots.size() == 2) continue;
      keep_below(Bound::max_length, *length, {limits_.max_length});
      keep_below(limits_.min_length_asked ? Bound::min_length : Bound::extent, {limits_.min_length}, *length);
      if (weights_.comfort > 0) {
        Quantity logarithm{std::log(length->value)};
        logarithm.add_slope(1 / length->value, *length);
        add(Bound::none, logarithm, 0.25 * weights_.comfort);
      }
    }
    const Point arm = trial_.arm();
    Quantity reach{std::sqrt(dot(arm, arm) + 1e-18)};
    reach.slope[arm_along] = arm.real() / reach.value;
    reach.slope[arm_across] = arm.imag() / reach.value;
    keep_below(Bound::extent, reach, {limits_.max_arm});
    if (std::isfinite(limits_.max_reach)) {
      keep_below(Bound::reach, reach, {limits_.max_reach});
      keep_below(Bound::reach, reach_from_second_joint(), {limits_.max_reach});
    }
    for (const Unknown which : {arm_along, arm_across}) {
      add(Bound::none, unknown(which, trial_.shape[which]), 0.2 * weights_.comfort);
    }
  }

  void add_proportions() {
    if (limits_.min_share == 0) return;
    const std::array lengths = {&input_, &coupler_, &output_, &ground_};
    for (const Quantity* longer : lengths) {
      Quantity least{limits_.min_share * longer->value};
      least.add_slope(limits_.min_share, *longer);
      for (const Quantity* shorter : lengths) {
        if (shorter->value < 3 * least.value) keep_below(Bound::min_length, least, *shorter);
      }
    }
  }

  /// The transmission angle follows from the diagonal from A to H. That is longest and shortest at the ends
  /// of the travel, or where the input link crosses the ground line.
  void add_transmission() {
    const double first = trial_.angles.front();
    const double last = trial_.angles.back();
    const auto crosses = [&](double angle) {
      return angle + full_turn * std::ceil((first - angle) / full_turn) <= last;
    };
    const Quantity at_first = third_side(input_, ground_, cosine_of(first_angle, first));
    const Quantity at_last = third_side(input_, ground_, cosine_of(last_angle, last));
    const Quantity folded = third_side(input_, ground_, {1});
    const Quantity stretched = third_side(input_, ground_, {-1});
    const bool rises = at_first.value < at_last.value;
    // A crank that has only to clear its dead points is bound by its full turn, not by an angle.
    const bool all_round = limits_.full_crank && limits_.transmission > least_transmission;
    const Quantity& shortest = all_round || crosses(0) ? folded : rises ? at_first : at_last;
    const Quantity& longest = all_round || crosses(full_turn / 2) ? stretched : rises ? at_last : at_first;

    const double cosine = std::cos(limits_.transmission);
    const Quantity low = third_side(coupler_, output_, {cosine});
    const Quantity high = third_side(coupler_, output_, {-cosine});
    for (const Quantity* diagonal : {&at_first, &at_last, &shortest})
      keep_open(Bound::transmission, low, *diagonal);
    for (const Quantity* diagonal : {&at_first, &at_last, &longest})
      keep_open(Bound::transmission, *diagonal, high);
    if (limits_.full_crank) {
      const double least = std::cos(std::min(limits_.transmission, least_transmission));
      keep_open(Bound::full_crank, third_side(coupler_, output_, {least}), folded);
      keep_open(Bound::full_crank, stretched, third_side(coupler_, output_, {-least}));
    }
    if (weights_.comfort > 0) {
      prefer_right_angle(limits_.full_crank ? folded : shortest);
      prefer_right_angle(limits_.full_crank ? stretched : longest);
    }
    Quantity excess = difference(unknown(last_angle, last), unknown(first_angle, first));
    excess.value -= full_turn;
    add(Bound::travel, excess, weights_.limit);
  }

  void add_pivots() {
    for (std::size_t k = 2 * problem_.pivots.size(); k <= h_y; ++k) {
      const auto part = [k](Point point) { return Quantity{k % 2 == 0 ? point.real() : point.imag()}; };
      const Quantity coordinate = unknown(static_cast<Unknown>(k), trial_.shape[k]);
      add(Bound::none, difference(coordinate, part(weights_.pull_towards[k / 2])), weights_.pull[k / 2]);
      if (!limits_.region) continue;
      // A region may be a mere line, with no room for a margin.
      const double margin =
          std::min(limit_margin, part(limits_.region->high - limits_.region->low).value / 2);
      keep_below(Bound::region, part(limits_.region->low), coordinate, margin);
      keep_below(Bound::region, coordinate, part(limits_.region->high), margin);
    }
  }

 private:
  void keep_below(Bound bound, const Quantity& lesser, const Quantity& greater,
                  double margin = limit_margin) {
    Quantity excess = difference(lesser, greater);
    excess.value += margin;
    add_limit(bound, excess);
  }

  /// For two diagonals. With a short coupler or output link, they differ little even where the angles differ
  /// much.
  void keep_open(Bound bound, const Quantity& lesser, const Quantity& greater) {
    constexpr double short_link = 0.2;
    const double b = coupler_.value;
    const double c = output_.value;
    const double gap = lesser.value - greater.value;
    const double factor = 1 + short_link / b + short_link / c;
    Quantity excess{factor * gap + limit_margin};
    excess.add_slope(factor, lesser);
    excess.add_slope(-factor, greater);
    excess.slope[coupler_length] -= gap * short_link / (b * b);
    excess.slope[output_length] -= gap * short_link / (c * c);
    add_limit(bound, excess);
  }

  Quantity reach_from_second_joint() const {
    const Point arm = trial_.arm() - coupler_.value;
    Quantity reach{std::sqrt(dot(arm, arm) + 1e-18)};
    reach.slope[arm_along] = arm.real() / reach.value;
    reach.slope[arm_across] = arm.imag() / reach.value;
    reach.slope[coupler_length] = -reach.slope[arm_along];
    return reach;
  }

  void prefer_right_angle(const Quantity& diagonal) {
    const double b = coupler_.value;
    const double c = output_.value;
    Quantity cosine{(b * b + c * c - diagonal.value * diagonal.value) / (2 * b * c)};
    cosine.add_slope(1 / c - cosine.value / b, coupler_);
    cosine.add_slope(1 / b - cosine.value / c, output_);
    cosine.add_slope(-diagonal.value / (b * c), diagonal);
    add(Bound::none, cosine, weights_.comfort);
  }

  const Problem& problem_;
  const Limits& limits_;
  const Trial& trial_;
  const Weights& weights_;
  Quantity ground_;
  Quantity input_;
  Quantity coupler_;
  Quantity output_;
};

}  // namespace

void collect_penalties(const Problem& problem, const Trial& trial, const Weights& weights,
                       std::vector<Penalty>& penalties) {
  penalties.clear();
  PenaltyList list(problem, trial, weights, penalties);
  list.add_lengths();
  list.add_transmission();
  list.add_proportions();
  list.add_pivots();
  add_pin_penalties(problem, trial, list);
  add_collision_penalties(problem, trial, list);
  if (trial.leash != Leash::none) add_detour_penalties(problem, trial, list);
}

bool keeps_limits(const Problem& problem, const Trial& trial, double margin) {
  std::vector<Penalty> penalties;
  collect_penalties(problem, trial, {.limit = 1}, penalties);
  return std::ranges::all_of(penalties, [&](const Penalty& penalty) { return penalty.value < margin; });
}

}  // namespace couplet::fitting
