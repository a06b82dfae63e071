#include "synthesis/fit/tournament.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "synthesis/fit/detours.h"
#include "synthesis/fit/exact_seeds.h"
#include "synthesis/fit/hollows.h"
#include "synthesis/fit/near_misses.h"
#include "synthesis/fit/starts.h"

namespace couplet::fitting {
namespace {

/// So many trials take so many steps on so many goals.
struct Round {
  std::size_t trials;
  int steps;
  std::size_t goals;
};

constexpr Round opening{960, 14, 18};
constexpr Round first_round{240, 40, 48};
constexpr Round second_round{32, 100, 100};
constexpr Round closing{16, 160, std::numeric_limits<std::size_t>::max()};
constexpr std::size_t opening_heats = 6;
constexpr std::size_t exact_subsets = 24;

constexpr std::size_t parents_in_generation = 24;
constexpr std::size_t children_of_each = 5;
constexpr std::size_t children_refined = 40;
constexpr int most_generations = 12;
constexpr int most_barren = 4;  ///< Generations in a row that do not improve on the leader.

/// Soft limits would let a trial that breaks them crowd out those that keep them.
constexpr Weights opening_weights{.limit = 10};
constexpr Weights later_weights{.limit = 20};
constexpr double least_gain = 0.003;
/// Below this cost the valleys are long, and a good start takes many steps to show that it is one.
constexpr double close_fit = 1e-6;
constexpr double exact_fit = 1e-20;

class Tournament {
 public:
  Tournament(const Task& task, const Constraints& constraints, const Problem& problem, const Entry& entry,
             Standings& standings, const Context& context)
      : problem_(problem),
        entry_(entry),
        standings_(standings),
        context_(context),
        finisher_(task, constraints, problem, &context),
        level_(roughened(thinned(problem, opening.goals))) {}

  std::vector<Candidate> run() {
    enter_given_seeds();
    for (std::size_t heat = 0; heat < opening_heats; ++heat) {
      enter_random_starts(scaled(opening.trials / opening_heats));
      show_leader(0.07 * static_cast<double>(heat + 1));
    }
    enter_exact_seeds();
    show_leader(0.45);
    play(first_round);
    evolve(0.55, 0.8);
    play(second_round);
    // A long valley may fall by orders of magnitude, at a pace that looks like a stall.
    refine_leaders(3, {4000});
    show_leader(0.85);
    advance_to(closing);
    std::vector<Candidate> candidates = finish_all(trials_);
    if (candidates.empty() && entry_.near_misses != nullptr)
      *entry_.near_misses = near_misses(problem_, finisher_, trials_, false, context_);
    standings_.report(0.95);
    std::ranges::move(finish_all(cognates_of(candidates)), std::back_inserter(candidates));
    sort_best_first(candidates);
    standings_.report(1);
    return candidates;
  }

 private:
  std::size_t scaled(std::size_t count) const {
    return static_cast<std::size_t>(std::ceil(entry_.effort * static_cast<double>(count)));
  }

  void refine_on_level(const Weights& weights, Stint stint, Trial& trial) const {
    refine(level_, weights, stint, trial, &context_);
    const double handicap = std::isfinite(trial.cost) ? detour_handicap(level_, trial) : 1;
    if (trial.leash == Leash::slack) trial.leash = Leash::none;
    trial.cost *= handicap;
    trial.makes_detour = handicap > 1;
  }

  /// Runs `make` for each of `count` streams of random numbers, and enters the trials in that order.
  void enter(std::size_t count, const std::function<std::vector<Trial>(std::size_t, Random&)>& make) {
    std::vector<std::vector<Trial>> made(count);
    context_.parallel_for(count, [&](std::size_t i) {
      Random random(context_.seed(), entry_.stream << 32 | (streams_used_ + i));
      made[i] = make(i, random);
      std::erase_if(made[i], [](const Trial& trial) { return trial.angles.empty(); });
      for (Trial& trial : made[i])
        refine_on_level(opening_weights, {patience_ * opening.steps, least_gain}, trial);
    });
    streams_used_ += count;
    for (std::vector<Trial>& trials : made) std::ranges::move(trials, std::back_inserter(trials_));
    sort_by_cost(trials_);
  }

  /// A task may truly have a detour. A slack leash leads a start to the small ones, and is then let go.
  static std::vector<Trial> on_some_leash(Trial start, Random& random) {
    const double lot = random.uniform();
    start.leash = lot < 0.35 ? Leash::taut : lot < 0.88 ? Leash::slack : Leash::none;
    return {std::move(start)};
  }

  void enter_given_seeds() {
    enter(entry_.seeds.size(), [&](std::size_t i, Random&) {
      std::vector<Trial> trials;
      add_both_drives(level_, {entry_.seeds[i].four_bar, entry_.seeds[i].positions}, trials);
      return trials;
    });
  }

  /// The best of several draws mostly leads to a wide hollow, and a single draw now and then to a narrow one.
  void enter_random_starts(std::size_t count) {
    enter(count, [&](std::size_t i, Random& random) {
      return on_some_leash(random_start(level_, i % 3 == 0 ? 6 : 1, random), random);
    });
  }

  void enter_exact_seeds() {
    const std::vector<Trial> guides = best_different(level_, trials_, scaled(exact_subsets), context_);
    enter(guides.size(),
          [&](std::size_t i, Random& random) { return exact_seeds(level_, guides[i], random, context_); });
  }

  /// What holds a trial back, a limit or a detour, may leave its cognates free, or its own self on other
  /// terms.
  void enter_kin(std::span<const Trial> leaders) {
    std::vector<const Trial*> fresh;
    for (const Trial& leader : leaders) {
      const auto is_own = [&](double cost) { return std::abs(cost - leader.cost) < 0.005 * cost; };
      if (std::ranges::any_of(costs_with_kin_, is_own)) continue;
      costs_with_kin_.push_back(leader.cost);
      fresh.push_back(&leader);
    }
    enter(fresh.size(), [&](std::size_t i, Random&) {
      std::vector<Trial> kin = cognate_trials(level_, *fresh[i]);
      if (level_.minds_detours)
        kin.emplace_back(*fresh[i]).leash = fresh[i]->leash == Leash::none ? Leash::taut : Leash::none;
      return kin;
    });
  }

  /// The best hollows are often narrow, and lie beside good wide ones. So new starts are made from the
  /// leaders.
  void breed() {
    std::vector<Trial> elders = std::exchange(trials_, {});
    const std::size_t parents = std::min(elders.size(), scaled(parents_in_generation));
    enter(parents * children_of_each, [&](std::size_t i, Random& random) {
      return on_some_leash(varied_start(level_, elders[i % parents], random), random);
    });
    enter_kin(std::span(elders).first((parents + 2) / 3));
    trials_ = best_different(level_, trials_, scaled(children_refined), context_, elders);
    std::copy_if(elders.begin(), elders.begin() + static_cast<std::ptrdiff_t>(parents / 2),
                 std::back_inserter(trials_), [](const Trial& elder) { return !elder.settled; });
    refine_leaders(trials_.size(), {first_round.steps, least_gain});
    std::ranges::move(elders, std::back_inserter(trials_));
    sort_by_cost(trials_);
  }

  /// Breeds for as long as that pays.
  void evolve(double from, double to) {
    double record = HUGE_VAL;
    for (int generation = 0, barren = 0; !trials_.empty(); ++generation) {
      keep_best(2 * parents_in_generation);
      refine_leaders(3, {200, least_gain});
      show_leader(to - (to - from) * std::pow(0.75, generation));
      barren = !trials_.empty() && trials_[0].cost < 0.96 * record ? 0 : barren + 1;
      if (barren == 0) record = trials_[0].cost;
      patience_ = level_.floats() && record < close_fit ? 2 : 1;
      if (barren >= patience_ * most_barren || generation == most_generations || record < exact_fit) return;
      breed();
    }
  }

  void keep_best(std::size_t count) {
    constexpr std::size_t fewest = 12;
    trials_ = best_different(level_, trials_, std::max(scaled(count), fewest), context_);
  }

  void advance_to(const Round& round) {
    const Problem next = roughened(thinned(problem_, round.goals));
    keep_best(round.trials);
    for (Trial& trial : trials_) trial = carried_over(level_, next, trial);
    level_ = next;
  }

  void play(const Round& round) {
    advance_to(round);
    refine_leaders(trials_.size(), {round.steps, least_gain});
  }

  void refine_leaders(std::size_t count, Stint stint) {
    context_.parallel_for(std::min(count, trials_.size()),
                          [&](std::size_t i) { refine_on_level(later_weights, stint, trials_[i]); });
    sort_by_cost(trials_);
  }

  std::vector<Candidate> finish_all(const std::vector<Trial>& trials) {
    std::vector<std::vector<Candidate>> finished(trials.size());
    context_.parallel_for(trials.size(),
                          [&](std::size_t i) { finished[i] = finisher_.finish(trials[i], closing.steps); });
    std::vector<Candidate> candidates;
    for (std::vector<Candidate>& some : finished) std::ranges::move(some, std::back_inserter(candidates));
    sort_best_first(candidates);
    standings_.offer(candidates);
    return candidates;
  }

  /// Finishes the leading trial roughly, so that the plot shows, and a stop returns, a real design.
  void show_leader(double fraction) {
    if (!trials_.empty() && !(std::abs(trials_.front().cost - shown_cost_) <= 0.01 * shown_cost_)) {
      shown_cost_ = trials_.front().cost;
      Trial leader = carried_over(level_, problem_, trials_.front());
      // Caught on its way into a detour, it would set a record that no finished design could meet.
      leader.leash = leader.makes_detour ? Leash::none : Leash::taut;
      standings_.offer(finisher_.finish(std::move(leader), 16));
    }
    standings_.report(fraction);
  }

  /// They trace the same curves from other pivots.
  std::vector<Trial> cognates_of(const std::vector<Candidate>& candidates) const {
    std::vector<Candidate> best;
    choose_different(candidates, 3, best);
    std::vector<Trial> trials;
    for (const Candidate& candidate : best)
      std::ranges::move(cognate_trials(level_, candidate.trial), std::back_inserter(trials));
    context_.parallel_for(trials.size(),
                          [&](std::size_t i) { refine(level_, {}, 10, trials[i], &context_); });
    const double worst = trials_.empty() ? 0 : trials_.back().cost;
    std::erase_if(trials, [&](const Trial& trial) { return !(trial.cost < 4 * worst); });
    return trials;
  }

  const Problem& problem_;
  const Entry& entry_;
  Standings& standings_;
  const Context& context_;
  Finisher finisher_;
  Problem level_;  ///< The goals that the trials are timed for.
  std::vector<Trial> trials_;
  std::vector<double> costs_with_kin_;  ///< They tell the trials whose kin have been entered.
  std::uint64_t streams_used_ = 0;
  double shown_cost_ = -1;
  int patience_ = 1;
};

}  // namespace

std::vector<Candidate> run_tournament(const Task& task, const Constraints& constraints,
                                      const Problem& problem, const Entry& entry, Standings& standings,
                                      const Context& context) {
  return Tournament(task, constraints, problem, entry, standings, context).run();
}

void sort_best_first(std::vector<Candidate>& candidates) {
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.beats(b); });
}

}  // namespace couplet::fitting
