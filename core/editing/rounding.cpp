#include "editing/rounding.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "editing/dimensions.h"
#include "editing/flaws.h"
#include "editing/misses.h"
#include "editing/sweep.h"
#include "run/errors.h"

namespace couplet::editing {
namespace {

struct Harm {
  double squared = HUGE_VAL;
  double worst = HUGE_VAL;
  std::optional<Misses> misses = {};
};

// Measures a rounded mechanism against the task, or against the motion that it had.
class Yardstick {
 public:
  Yardstick(const Draft& draft, const Task& task) : old_(draft.mechanism), task_(task) {
    has_task_ = measure_misses(old_, task).has_value();
    watched_ = draft.mechanism.trace;
    if (draft.mechanism.trace.empty()) {
      for (PointIndex point = 0; point < draft.mechanism.points.size(); ++point) watched_.push_back(point);
    }
    frames_ =
        sweep_of(old_, {.to_and_fro = old_.range().has_value(), .travel = draft.settings.travel}).frames(24);
  }

  Harm harm(const Simulator& simulator) const {
    const Mechanism& mechanism = simulator.mechanism();
    if (!old_.range() && simulator.range()) return {};
    Harm harm{0, 0};
    const auto add = [&harm](double miss) {
      harm = {harm.squared + miss * miss, std::max(harm.worst, miss)};
    };
    if (std::optional<Misses> misses = has_task_ ? measure_misses(simulator, task_) : std::nullopt) {
      const double size = task_.size();
      for (const Miss& miss : misses->each) {
        add(miss.amount);
        harm.squared += std::pow(radians(miss.angle.value_or(0)) * size, 2);
      }
      harm.misses = std::move(misses);
      return harm;
    }
    double shift = drawn_reading(old_.mechanism()) - drawn_reading(mechanism);
    if (mechanism.crank()) shift = std::remainder(shift, radians(360));
    for (const Frame& frame : frames_) {
      const Stance stance = simulator.stance_at(frame.input + shift);
      for (const PointIndex point : watched_) add(std::abs(stance[point] - frame.points[point]));
    }
    return harm;
  }

 private:
  Simulator old_;
  const Task& task_;
  bool has_task_ = false;
  std::vector<PointIndex> watched_;
  std::vector<Frame> frames_;
};

// All values at their nearest multiple, and for some of them the other neighbour.
class Roundings {
 public:
  Roundings(const Draft& draft, double step) : draft_(draft), step_(step) {
    const Mechanism& mechanism = draft.mechanism;
    const Locks& locks = draft.settings.locks;
    for (const Dimension& dimension : dimensions_of(mechanism)) {
      if (dimension.follows || is_locked(locks, dimension.ends)) continue;
      lengths_.push_back(dimension);
      add_value(dimension.length, true, step);
    }
    const std::vector<bool> joint = mechanism.joints();
    for (const PointIndex point : mechanism.links[Mechanism::ground].points) {
      const auto ties = [&](PointPair ends) {
        return std::ranges::count(ends, point) > 0 && is_grounded(mechanism, ends[0]) &&
               is_grounded(mechanism, ends[1]);
      };
      if (is_locked(locks, point) || std::ranges::any_of(locks.lengths, ties)) continue;
      grounded_.push_back(point);
      // The ends of a guide have no choice, so that a level one stays level.
      add_value(mechanism.points[point].place.real(), joint[point], -HUGE_VAL);
      add_value(mechanism.points[point].place.imag(), joint[point], -HUGE_VAL);
    }
  }

  std::size_t choices() const { return others_.size(); }

  Draft made(const std::vector<bool>& takes_other) const {
    std::vector<double> values = nearest_;
    for (std::size_t i = 0; i < others_.size(); ++i) {
      if (takes_other[i]) values[others_[i].first] = others_[i].second;
    }
    auto value = values.begin();
    std::vector<Dimension> lengths = lengths_;
    for (Dimension& dimension : lengths) dimension.length = *value++;
    std::vector<GroundPlace> places;
    for (const PointIndex point : grounded_) {
      places.push_back({point, {value[0], value[1]}});
      value += 2;
    }
    Draft draft = draft_;
    resize(draft, lengths, places);
    return draft;
  }

 private:
  void add_value(double value, bool has_choice, double least) {
    // A division gives the double that 0.3 spells, where 3 × 0.1 does not.
    const double per_unit = std::round(1 / step_);
    const auto multiple = [&](double count) {
      return (std::abs(per_unit * step_ - 1) < 1e-12 ? count / per_unit : count * step_) + 0.0;
    };
    const double steps = std::max(value, least) / step_;
    const double nearest = std::round(steps);
    if (has_choice && std::abs(steps - nearest) > 1e-7)
      others_.emplace_back(nearest_.size(), multiple(nearest + (steps > nearest ? 1 : -1)));
    nearest_.push_back(multiple(nearest));
  }

  const Draft& draft_;
  double step_;
  std::vector<Dimension> lengths_;
  std::vector<PointIndex> grounded_;
  std::vector<double> nearest_;
  std::vector<std::pair<std::size_t, double>> others_;
};

}  // namespace

Rounding round_to_step(const Draft& draft, double step, const Task& task,
                       const std::optional<Constraints>& kept, const Context& context) {
  if (!(step > 0) || !std::isfinite(draft.mechanism.size() / step))
    throw InputError("the step must be greater than 0");
  const Yardstick yardstick(draft, task);
  const Roundings roundings(draft, step);
  const std::size_t count = roundings.choices();
  // About a second's work.
  const std::size_t budget =
      400'000 / (draft.mechanism.points.size() * std::max<std::size_t>(task.positions.size(), 20));
  const bool tries_all = count <= 10 && std::size_t{1} << count <= budget;
  const auto most_trials = static_cast<double>(tries_all ? std::size_t{1} << count : budget + 1);

  std::size_t trials = 0;
  std::vector<bool> best(count);
  Harm least;
  Harm least_if_free;
  std::size_t fewest_flaws = std::numeric_limits<std::size_t>::max();
  const auto improves = [&](const std::vector<bool>& choice) {
    context.check();
    context.report(FitEvent{least.squared, static_cast<double>(trials++) / most_trials});
    try {
      const Simulator simulator(roundings.made(choice).mechanism);
      const Harm harm = yardstick.harm(simulator);
      if (harm.squared < least_if_free.squared) least_if_free = harm;
      // Flaws cost far more to find than misses.
      if (!std::isfinite(harm.squared) || (fewest_flaws == 0 && harm.squared >= least.squared)) return false;
      const std::size_t flaws = kept && harm.misses
                                    ? find_flaws(sweep_of(simulator, draft.settings, harm.misses->travel),
                                                 *harm.misses, task, *kept)
                                          .size()
                                    : 0;
      if (std::pair(flaws, harm.squared) >= std::pair(fewest_flaws, least.squared)) return false;
      fewest_flaws = flaws;
      least = harm;
      best = choice;
      return true;
    } catch (const InputError&) {
      return false;  // These lengths cannot be put together, or jam.
    }
  };
  improves(std::vector<bool>(count));
  const double worst_if_nearest = least.worst;

  for (std::size_t bits = 1; tries_all && bits < std::size_t{1} << count; ++bits) {
    std::vector<bool> choice(count);
    for (std::size_t i = 0; i < count; ++i) choice[i] = (bits >> i & 1U) != 0;
    improves(choice);
  }
  for (bool improved = !tries_all; std::exchange(improved, false);) {
    for (std::size_t apart = 0; apart < count; ++apart) {
      for (std::size_t i = 0; i + apart < count && trials < budget; ++i) {
        std::vector<bool> choice = best;
        choice[i].flip();
        if (apart > 0) choice[i + apart].flip();
        improved = improves(choice) || improved;
      }
    }
  }
  if (std::isinf(least.squared))
    throw InputError("no rounding to that step was found that keeps it moving as it does: try a finer one");
  return {roundings.made(best), static_cast<int>(count), tries_all,
          least.worst,          worst_if_nearest,        least_if_free.worst};
}

}  // namespace couplet::editing
