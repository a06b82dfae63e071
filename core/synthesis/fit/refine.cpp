// Each goal has an input angle of its own, which meets no other goal's. The Schur complement removes them,
// and leaves a system of 13 unknowns. Goals whose angles would pass each other are pooled, and share one.
#include "synthesis/fit/refine.h"

#include <algorithm>
#include <cmath>

#include "synthesis/fit/placement.h"
#include "synthesis/fit/small_systems.h"

namespace couplet::fitting {
namespace {

constexpr int shape_rows = shape_size;
constexpr int step_rows = unknown_count;
using Row = Column<shape_rows + 1>;  // The slope, then the value.
using Gram = Square<shape_rows + 1>;
using Step = Column<step_rows>;
using Normal = Square<step_rows>;

/// Goals up to `end` that share an input angle.
struct Pool {
  std::size_t end = 0;
  double size = 0;  ///< As a fraction of all goals.
  double curvature = 0;
  Row coupling = Row::Zero();
};

struct LinearModel {
  Gram gram;
  std::vector<Pool> pools;
  std::vector<Penalty> penalties;
};

class Refiner {
 public:
  Refiner(const Problem& problem, const Weights& weights)
      : problem_(problem), weights_(weights), share_(1.0 / static_cast<double>(problem.goals.size())) {}

  /// Sets the trial's cost, and the model about it.
  void linearise(Trial& trial, LinearModel& model) const {
    const Kinematics kinematics(trial);
    const std::size_t count = trial.angles.size();
    trial.cost = std::numeric_limits<double>::infinity();
    model.gram.setZero();
    model.pools.clear();
    SquareSum sum(model.gram);
    for (std::size_t i = 0; i < count; ++i) {
      const std::optional<TrialStance> stance = kinematics.stand(trial.angles[i]);
      if (!stance) return;
      if (i == 0 || trial.angles[i] > trial.angles[i - 1]) model.pools.emplace_back();
      Pool& pool = model.pools.back();
      pool.end = i + 1;
      pool.size += share_;
      const auto add = [&](const Residual& residual, double weight) {
        Row row;
        std::copy(residual.slope.begin(), residual.slope.end(), row.data());
        row[shape_rows] = residual.value;
        const double factor = weight * weight * share_;
        sum.add(row, factor);
        pool.coupling += factor * residual.along * row;
        pool.curvature += factor * residual.along * residual.along;
      };
      const Goal& goal = problem_.goals[i];
      if (problem_.function) {
        add(kinematics.output_miss(*stance, *goal.turn), goal.weight);
      } else {
        for (const Residual& miss : kinematics.point_miss(*stance, goal.point)) add(miss, goal.weight);
        if (goal.turn) add(kinematics.pose_miss(*stance, goal), weights_.turn);
      }
      if (goal.crank) add(kinematics.crank_miss(trial.angles[i], *goal.crank), weights_.crank);
    }
    sum.finish();
    if (model.pools.size() < 2) return;
    collect_penalties(problem_, trial, weights_, model.penalties);
    double cost = model.gram(shape_rows, shape_rows);
    for (const Penalty& penalty : model.penalties) {
      if (penalty.counts_at(penalty.value)) cost += penalty.value * penalty.value;
    }
    if (std::isfinite(cost)) trial.cost = cost;
  }

  /// Moves the trial to the minimum of the damped model. False if there is none, or it reverses the travel.
  bool advance(const LinearModel& model, double damping, Trial& trial) {
    const std::optional<Step> step = solve(model, damping);
    if (!step) return false;
    for (std::size_t k = 0; k < shape_size; ++k) trial.shape[k] += (*step)[static_cast<int>(k)];
    Row taken;
    taken << step->head<shape_rows>(), 1;
    std::size_t i = 0;
    for (const Pool& pool : model.pools) {
      const double change = &pool == &model.pools.front() ? (*step)[first_angle]
                            : &pool == &model.pools.back()
                                ? (*step)[last_angle]
                                : -pool.coupling.dot(taken) / (pool.curvature + damping * pool.size);
      for (; i < pool.end; ++i) trial.angles[i] += change;
    }
    if (!(trial.angles.front() < trial.angles.back())) return false;
    stiffness_.assign(trial.angles.size(), 1);
    restore_order(trial.angles);
    return true;
  }

  /// One Newton step for each inner angle alone. It straightens the valley that the shape must follow, and it
  /// is what splits a pool again. With a damping, the linkage may be placed afresh first.
  bool slide_angles(Trial& trial, std::optional<double> damping = {}) {
    stiffness_.resize(trial.angles.size());
    stances_.clear();
    const Kinematics before(trial);
    for (const double angle : trial.angles) {
      const std::optional<TrialStance> stance = before.stand(angle);
      if (!stance) return false;
      stances_.push_back(*stance);
    }
    if (damping && floats_) place_afresh(problem_, stances_, *damping, trial);
    const Kinematics kinematics(trial);
    for (std::size_t i = 1; i + 1 < trial.angles.size(); ++i) {
      const TrialStance& stance = stances_[i];
      const Goal& goal = problem_.goals[i];
      double slope = 0;
      double curvature = 1e-12;
      const auto add = [&](const Residual& residual, double weight) {
        slope += weight * weight * residual.along * residual.value;
        curvature += weight * weight * residual.along * residual.along;
      };
      if (!problem_.function) {
        const Point miss = goal.weight * (kinematics.configuration(stance).point - goal.point);
        const Point velocity = goal.weight * kinematics.velocity(stance);
        slope += dot(miss, velocity);
        // The miss stands in for the path's bending, which matters near a cusp.
        curvature += dot(velocity, velocity) + 0.5 * goal.weight * std::sqrt(dot(miss, miss));
        if (goal.turn) add(kinematics.pose_miss(stance, goal), weights_.turn);
      }
      if (goal.crank) add(kinematics.crank_miss(trial.angles[i], *goal.crank), weights_.crank);
      trial.angles[i] -= std::clamp(slope / curvature, -0.5, 0.5);
      stiffness_[i] = curvature;
    }
    restore_order(trial.angles);
    return true;
  }

 private:
  struct Run {
    std::size_t end;
    double mean;
    double weight;
  };

  std::optional<Step> solve(const LinearModel& model, double damping) {
    Gram gram = model.gram;
    SquareSum sum(gram);
    for (std::size_t p = 1; p + 1 < model.pools.size(); ++p) {
      const Pool& pool = model.pools[p];
      sum.add(pool.coupling, -1 / (pool.curvature + damping * pool.size));
    }
    sum.finish();
    Normal normal = Normal::Zero();
    Step gradient;
    normal.topLeftCorner<shape_rows, shape_rows>() = gram.topLeftCorner<shape_rows, shape_rows>();
    normal.diagonal().head<shape_rows>().array() += damping;
    gradient.head<shape_rows>() = gram.row(shape_rows).head<shape_rows>();
    for (const int end : {first_angle, last_angle}) {
      const Pool& pool = end == first_angle ? model.pools.front() : model.pools.back();
      for (int k = 0; k < shape_rows; ++k) normal(end, k) = pool.coupling[k];
      normal(end, end) = pool.curvature + damping * pool.size;
      gradient[end] = pool.coupling[shape_rows];
    }
    return solve_with_penalties(normal, gradient, model.penalties);
  }

  /// Which penalties count depends on the step, so the two are found in turn.
  std::optional<Step> solve_with_penalties(const Normal& base, const Step& base_gradient,
                                           const std::vector<Penalty>& penalties) {
    Step step = Step::Zero();
    counted_.assign(penalties.size(), 0);
    for (int round = 0; round < 6; ++round) {
      bool changed = round == 0;
      for (std::size_t p = 0; p < penalties.size(); ++p) {
        const double value = penalties[p].value + Step::Map(penalties[p].slope.data()).dot(step);
        // Late rounds only add, so they cannot cycle.
        const char counts = penalties[p].counts_at(value) || (round >= 3 && counted_[p] != 0) ? 1 : 0;
        changed = changed || counts != counted_[p];
        counted_[p] = counts;
      }
      if (!changed) break;
      Normal normal = base;
      Step gradient = base_gradient;
      for (std::size_t p = 0; p < penalties.size(); ++p) {
        if (counted_[p] == 0) continue;
        const Step slope = Step::Map(penalties[p].slope.data());
        for (int column = 0; column < step_rows; ++column) {
          if (slope[column] != 0) normal.col(column) += slope[column] * slope;
        }
        gradient += penalties[p].value * slope;
      }
      for (int k = 0; k < 2 * static_cast<int>(problem_.pivots.size()); ++k) {
        normal.row(k).setZero();
        normal.col(k).setZero();
        normal(k, k) = 1;
        gradient[k] = 0;
      }
      step = -gradient;
      if (!solve_definite(normal, step)) return std::nullopt;
    }
    if (!step.allFinite()) return std::nullopt;
    return step;
  }

  /// The nearest rising sequence with the same ends, by pooling adjacent violators.
  void restore_order(std::vector<double>& angles) {
    runs_.clear();
    for (std::size_t i = 1; i + 1 < angles.size(); ++i) {
      Run run{i + 1, angles[i], stiffness_[i]};
      for (; !runs_.empty() && runs_.back().mean > run.mean; runs_.pop_back()) {
        run.weight += runs_.back().weight;
        run.mean += (runs_.back().mean - run.mean) * runs_.back().weight / run.weight;
      }
      runs_.push_back(run);
    }
    std::size_t i = 1;
    for (const Run& run : runs_) {
      for (; i < run.end; ++i) angles[i] = std::clamp(run.mean, angles.front(), angles.back());
    }
  }

  const Problem& problem_;
  const Weights& weights_;
  double share_;
  bool floats_ = problem_.floats();
  std::vector<TrialStance> stances_;
  std::vector<double> stiffness_;
  std::vector<Run> runs_;
  std::vector<char> counted_;
};

}  // namespace

void slide_angles(const Problem& problem, const Weights& weights, int steps, Trial& trial) {
  Refiner refiner(problem, weights);
  for (int step = 0; step < steps && refiner.slide_angles(trial);) ++step;
}

void refine(const Problem& problem, const Weights& weights, Stint stint, Trial& trial,
            const Context* context) {
  constexpr double rounding_cost = 1e-29;
  constexpr double stalled_gain = 1e-6;
  constexpr int steps_between_reviews = 6;
  // Collisions give the cost kinks, along which it would creep to no purpose.
  const double least_gain = std::max(stint.least_gain, problem.scene->can_collide() ? 0.005 : 0);
  Refiner refiner(problem, weights);
  LinearModel model;
  LinearModel next_model;
  refiner.linearise(trial, model);
  if (!std::isfinite(trial.cost)) return;

  Trial next;
  double damping = std::clamp(trial.cost, 1e-14, 1e-1);
  int refusals = 0;
  int stalls = 0;
  int reviewed_step = 0;
  double reviewed_cost = trial.cost;
  int step = 0;
  for (; step < stint.steps && trial.cost > rounding_cost && stalls < 3 && refusals < 12; ++step) {
    if (context != nullptr) context->check();
    if (step >= reviewed_step + steps_between_reviews) {
      if (trial.cost > (1 - least_gain) * reviewed_cost) break;
      reviewed_step = step;
      reviewed_cost = trial.cost;
    }
    next = trial;
    // Sliding can itself be what spoils a step, so every third try goes without.
    const auto step_from = [&](const LinearModel& from, double own_damping) {
      if (!refiner.advance(from, own_damping, next) ||
          (refusals % 3 != 2 && !refiner.slide_angles(next, own_damping)))
        return false;
      refiner.linearise(next, next_model);
      return std::isfinite(next.cost);
    };
    // A straight step leaves a curved valley. Further ones, too heavily damped to move along it, come back to
    // its floor. They go on while each halves what the first has lost.
    bool moved = step_from(model, damping);
    double loss = HUGE_VAL;
    for (int extra = 0; moved && next.cost >= trial.cost && next.cost - trial.cost < loss / 2 && extra < 3;
         ++extra, ++step) {
      loss = next.cost - trial.cost;
      moved = step_from(next_model, 100 * damping);
    }
    if (moved && next.cost < trial.cost) {
      stalls = next.cost > (1 - stalled_gain) * trial.cost ? stalls + 1 : 0;
      damping = std::max(damping / (refusals > 0 ? 1.5 : 3), 1e-18);
      refusals = 0;
      std::swap(trial, next);
      std::swap(model, next_model);
    } else {
      damping *= 2 << std::min(++refusals, 3);
    }
  }
  trial.settled = step < stint.steps;
}

}  // namespace couplet::fitting
