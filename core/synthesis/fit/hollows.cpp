#include "synthesis/fit/hollows.h"

#include <algorithm>

namespace couplet::fitting {
namespace {

class Hollow {
 public:
  Hollow(const Problem& problem, const Trial& trial)
      : corners_(corners_of(trial)), cost_(trial.cost), makes_detour_(trial.makes_detour) {
    if (!problem.floats()) return;
    const Kinematics kinematics(trial);
    misses_.reserve(problem.goals.size());
    for (std::size_t i = 0; i < problem.goals.size(); ++i) {
      const TrialStance stance = kinematics.stand(trial.angles[i]).value_or(TrialStance{});
      misses_.push_back(kinematics.configuration(stance).point - problem.goals[i].point);
      squared_ += dot(misses_.back(), misses_.back());
    }
  }

  bool holds(const Hollow& other) const {
    constexpr double same_place = 0.12;
    constexpr double same_misses = 0.2;
    if (other.cost_ < 0.98 * cost_ || other.makes_detour_ != makes_detour_) return false;
    double room = same_misses * same_misses * other.squared_;
    for (std::size_t i = 0; i < misses_.size() && room > 0; ++i)
      room -= dot(misses_[i] - other.misses_[i], misses_[i] - other.misses_[i]);
    return room > 0 || !differ(corners_, other.corners_, same_place);
  }

 private:
  Corners corners_;
  double cost_;
  bool makes_detour_;
  std::vector<Point> misses_;
  double squared_ = 0;
};

}  // namespace

std::vector<Trial> best_different(const Problem& problem, const std::vector<Trial>& sorted, std::size_t count,
                                  const Context& context, std::span<const Trial> known) {
  std::vector<Hollow> taken;
  for (const Trial& trial : known) taken.emplace_back(problem, trial);
  std::vector<Trial> best;
  for (std::size_t i = 0; i < sorted.size() && best.size() < count; ++i) {
    context.check();
    Hollow own(problem, sorted[i]);
    if (std::ranges::any_of(taken, [&](const Hollow& other) { return other.holds(own); })) continue;
    best.push_back(sorted[i]);
    taken.push_back(std::move(own));
  }
  return best;
}

}  // namespace couplet::fitting
