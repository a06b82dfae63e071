// Once proportions and timing are chosen, the traced point is G + s·(input) + m·(coupler), which is linear in
// the complex numbers G, s and m. So place, size, attitude and coupler point need not be guessed.
#include "synthesis/fit/starts.h"

#include <algorithm>
#include <cmath>

#include "synthesis/fit/proportions.h"
#include "synthesis/fit/timing.h"

namespace couplet::fitting {
namespace {

double random_sign(Random& random) { return random.uniform() < 0.5 ? -1 : 1; }

/// Weighted least squares in three complex unknowns, by elimination on the normal equations.
class Placement {
 public:
  void add(const std::array<Point, 3>& row, Point value, double weight) {
    for (std::size_t i = 0; i < 3; ++i) {
      const Point factor = weight * weight * row[i];
      for (std::size_t j = i; j < 3; ++j) normal_[i][j] += Point(dot(factor, row[j]), cross(factor, row[j]));
      normal_[i][3] += Point(dot(factor, value), cross(factor, value));
    }
  }

  std::array<Point, 3> solve() {
    for (std::size_t k = 0; k < 3; ++k) {
      for (std::size_t i = k + 1; i < 3; ++i) {
        const Point factor = std::conj(normal_[k][i]) / normal_[k][k].real();
        for (std::size_t j = i; j < 4; ++j) normal_[i][j] -= factor * normal_[k][j];
      }
    }
    std::array<Point, 3> result;
    for (std::size_t k = 3; k-- > 0;) {
      result[k] = normal_[k][3];
      for (std::size_t j = k + 1; j < 3; ++j) result[k] -= normal_[k][j] * result[j];
      result[k] /= normal_[k][k].real();
    }
    return result;
  }

 private:
  std::array<std::array<Point, 4>, 3> normal_ = {};
};

/// Where to put a pin that lies outside its region; empty if it does not.
std::optional<Point> place_in_region(const Problem& problem, bool is_pivot, Point pin, Random& random) {
  const Zone& zone = is_pivot ? problem.scene->pivot_zone : problem.scene->joint_zone;
  if (!zone.empty() && zone.contact_of(pin).clearance > 0) return zone.random_point(random);
  const std::optional<Region>& region = problem.limits.region;
  if (!is_pivot || !region || region->contains(pin)) return std::nullopt;
  const Point edge = region->nearest(pin);
  const Point inside = region->nearest(edge + random.uniform(0, 2) * random.on_unit_circle());
  return edge + random.uniform() * (inside - edge);
}

/// Moves, turns and scales the trial onto the goals, and gives it a coupler point.
void place(const Problem& problem, const std::vector<TrialStance>& stances, Random& random, Trial& trial) {
  constexpr double firmly = 100;
  constexpr double faintly = 1e-3;  // Settles only what a short task leaves open.
  const double input = trial.shape[input_length];
  Placement placement;
  for (std::size_t i = 0; i < stances.size(); ++i) {
    placement.add({1, input * stances[i].input, stances[i].coupler}, problem.goals[i].point,
                  problem.goals[i].weight);
  }
  placement.add({0, 1, 0}, random.uniform(0.3, 2) * random.on_unit_circle(), faintly);
  placement.add({0, 0, 1}, random.uniform(0, 2) * random.on_unit_circle(), faintly);
  for (std::size_t k = 0; k < problem.pivots.size(); ++k) {
    placement.add({1, static_cast<double>(k), 0}, problem.pivots[k], firmly);
  }
  // G, H, and the joints in the first position.
  const Point crank = input * stances[0].input;
  const std::array<Point, 4> pins = {0.0, 1.0, crank,
                                     crank + trial.shape[coupler_length] * stances[0].coupler};
  const std::size_t exchanged = problem.joints.empty() ? 0 : random.integer(0, 1);
  for (std::size_t k = 0; k < problem.joints.size(); ++k)
    placement.add({1, pins[2 + (k ^ exchanged)], 0}, problem.joints[k], 3);
  std::array<Point, 3> found = Placement(placement).solve();
  if (problem.start_angle && problem.pivots.size() < 2) {
    placement.add({0, 1, 0}, std::polar(std::abs(found[1]), *problem.start_angle - std::arg(crank)), firmly);
    found = Placement(placement).solve();
  }
  for (std::size_t k = problem.pivots.size(); k < pins.size(); ++k) {
    const std::optional<Point> inside =
        place_in_region(problem, k < 2, found[0] + pins[k] * found[1], random);
    if (!inside) continue;
    placement.add({1, pins[k], 0}, *inside, k < 2 ? firmly : 1);
    found = Placement(placement).solve();
  }

  const double longest = std::max({1.0, input, trial.shape[coupler_length], trial.shape[output_length]});
  const double excess = std::abs(found[1]) * longest / problem.limits.max_length;
  if (excess > 1 && problem.pivots.size() < 2) {
    placement.add({0, 1, 0}, found[1] / excess, firmly);
    found = placement.solve();
  }
  trial.set_pivot(0, problem.pivots.empty() ? found[0] : problem.pivots[0]);
  trial.set_pivot(1, problem.pivots.size() < 2 ? found[0] + found[1] : problem.pivots[1]);
  const double size = std::abs(found[1]);
  for (const Unknown length : {input_length, coupler_length, output_length}) trial.shape[length] *= size;
  trial.set_arm(found[2] * std::conj(found[1]) / size);
}

/// The summed squared miss, which only has to rank the draws.
double rough_cost(const Problem& problem, const std::vector<TrialStance>& stances, const Trial& trial) {
  const Kinematics kinematics(trial);
  double cost = 0;
  for (std::size_t i = 0; i < stances.size(); ++i) {
    const Goal& goal = problem.goals[i];
    if (problem.function) {
      cost += std::pow(goal.weight * kinematics.output_miss(stances[i], *goal.turn).value, 2);
      continue;
    }
    cost += goal.weight * goal.weight * std::norm(kinematics.configuration(stances[i]).point - goal.point);
    if (goal.turn) cost += std::pow(0.5 * kinematics.coupler_miss(stances[i], *goal.turn).value, 2);
    if (goal.crank && !problem.timed)
      cost += std::pow(kinematics.crank_miss(trial.angles[i], *goal.crank).value, 2);
  }
  return cost;
}

/// Places a trial that has its proportions and timing on a ground link from 0 to 1, and sets its rough cost.
bool put_in_place(const Problem& problem, Random& random, std::vector<TrialStance>& stances, Trial& trial) {
  const Kinematics kinematics(trial);
  stances.clear();
  for (const double angle : trial.angles) {
    const std::optional<TrialStance> stance = kinematics.stand(angle);
    if (!stance) return false;
    stances.push_back(*stance);
  }
  if (!problem.function) place(problem, stances, random, trial);
  if (!align_offsets(problem, trial)) return false;
  trial.cost = rough_cost(problem, stances, trial);
  return true;
}

}  // namespace

Trial varied_start(const Problem& problem, const Trial& parent, Random& random) {
  const double stride = log_uniform(random, 0.05, 0.7);
  std::vector<TrialStance> stances;
  for (int draw = 0; draw < 30; ++draw) {
    const FourBar linkage = varied_proportions(parent, stride, random);
    Trial trial{{0, 0, 1, 0, linkage.input, linkage.coupler, linkage.output},
                parent.direction,
                parent.elbow,
                parent.angles};
    const double shift = stride * random.uniform(-1, 1);
    for (double& angle : trial.angles) angle += shift;
    if (!problem.timed && random.uniform() < 0.25) linger(problem.goals, random, trial.angles);
    if (put_in_place(problem, random, stances, trial)) return trial;
  }
  return {};
}

Trial random_start(const Problem& problem, int draws, Random& random) {
  // One sort of linkage for all the draws, lest the sort that is easier to guess crowd out the other.
  const bool goes_round = problem.timed && problem.goals.back().progress > 0.95 * full_turn;
  const LinkageSort sort{.crank = problem.limits.full_crank || goes_round || random.uniform() < 0.6,
                         .extreme = random.uniform() < 0.5};
  Trial best;
  Trial trial;
  std::vector<TrialStance> stances;
  for (int draw = 0; draw < draws; ++draw) {
    const FourBar linkage = random_proportions(problem.limits, sort, random);
    trial.shape = {0, 0, 1, 0, linkage.input, linkage.coupler, linkage.output};
    trial.direction = problem.direction != 0 ? problem.direction : random_sign(random);
    trial.elbow = random_sign(random);
    if (draw_timing(problem, linkage, random, trial) && put_in_place(problem, random, stances, trial) &&
        trial.cost < best.cost)
      best = trial;
  }
  return best;
}

}  // namespace couplet::fitting
