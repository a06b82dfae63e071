#include "synthesis/fit/fit.h"

#include <algorithm>
#include <cmath>

#include "synthesis/fit/notes.h"
#include "synthesis/fit/orders.h"
#include "synthesis/fit/tournament.h"

namespace couplet {
namespace fitting {
namespace {

// The closest fits tend to be large, or near a dead point. A smaller search within these limits adds designs
// that one would sooner build.
constexpr double sturdy_transmission = 30;
constexpr double sturdy_length = 4;  // In diameters of the task.
constexpr std::size_t sturdy_places = 2;

class Fit {
 public:
  Fit(const Task& task, std::span<const Design> seeds, const SearchOptions& options, const Context& context)
      : task_(task), seeds_(seeds), options_(options), context_(context), standings_(context) {}

  SearchResult run() {
    SearchResult result;
    context_.begin(Stage::fit);
    try {
      search_orders();
      search_sturdy();
    } catch (const Stopped& stop) {
      result.stopped = stop.reason();
    }
    const std::vector<Candidate> chosen = choose(result.stopped.has_value());
    for (const Candidate& candidate : chosen) {
      result.designs.push_back(candidate.design);
      result.designs.back().id = result.designs.size();
    }
    if (!chosen.empty()) {
      result.notes = notes_on(chosen.front(), problem_);
    } else if (!result.stopped) {
      result.notes.emplace_back("The search found no usable linkage. Relax a constraint, or free a pivot.");
    }
    return result;
  }

 private:
  void search(std::vector<std::size_t> order, double from, double to) {
    Problem problem = make_problem(task_, options_, std::move(order));
    if (found_.empty()) problem_ = problem;
    standings_.begin_part(from, to);
    std::vector<Candidate> found = run_tournament(
        task_, options_.constraints, problem, {options_.effort, streams_++, seeds_}, standings_, context_);
    if (!found.empty() && !found_.empty() && found.front().beats(found_.front()))
      problem_ = std::move(problem);
    std::move(found.begin(), found.end(), std::back_inserter(found_));
    sort_best_first(found_);
  }

  void search_orders() {
    if (!options_.constraints.any_order) return search({}, 0, 0.75);
    auto orders = likely_orders(task_, context_);
    for (std::size_t k = 0; k < orders.size(); ++k) {
      search(orders[k], 0.25 * static_cast<double>(k), 0.25 * static_cast<double>(k + 1));
    }
    if (found_.empty() || task_.count_with(&TaskPosition::input_angle) > 1) return;
    std::vector<std::size_t> along = order_along(found_.front().design, task_);
    if (std::find(orders.begin(), orders.end(), along) == orders.end()) search(std::move(along), 0.5, 0.75);
  }

  bool is_sturdy(const Design& design) const {
    return degrees(design.drive().least_transmission) > sturdy_transmission - 1 &&
           design.four_bar.longest() < 1.01 * sturdy_length * problem_.scale;
  }

  void search_sturdy() {
    standings_.begin_part(0.75, 1);
    if (options_.max_designs > sturdy_places && !found_.empty() && !is_sturdy(found_.front().design)) {
      Problem problem = problem_;
      Limits& limits = problem.limits;
      limits.transmission = std::max(limits.transmission, radians(sturdy_transmission));
      limits.max_length = std::min(limits.max_length, sturdy_length);
      sturdy_ = run_tournament(task_, options_.constraints, problem, {options_.effort / 4, streams_++},
                               standings_, context_);
      // These lean on the search's own limits, which the user cannot relax.
      const auto unasked = [&](Constraint constraint) {
        return constraint == Constraint::usable ||
               (constraint == Constraint::max_length && limits.max_length < problem_.limits.max_length) ||
               (constraint == Constraint::min_transmission &&
                limits.transmission > problem_.limits.transmission);
      };
      for (Candidate& candidate : sturdy_) std::erase_if(candidate.design.binding, unasked);
    }
    standings_.report(1);
  }

  std::vector<Candidate> choose(bool stopped) {
    const std::vector<Candidate>& leaders = standings_.leaders();
    if (leaders.empty()) return {};
    std::vector<Candidate> all = found_;
    all.insert(all.end(), sturdy_.begin(), sturdy_.end());
    all.insert(all.end(), stopped ? leaders.begin() : leaders.end() - 1, leaders.end());
    sort_best_first(all);

    // A list holds designs of one sort: if the best meets the angles or the tolerances, so do the others.
    const Candidate best = all.front();
    const auto outclassed = [&](const Candidate& other) {
      return (best.angles_met && !other.angles_met) || (best.strain <= 1 && other.strain > 1);
    };
    std::erase_if(all, outclassed);
    const double poor = std::max(3 * best.design.rms_error, problem_.function ? 2 : 0.03 * problem_.scale);
    std::erase_if(sturdy_,
                  [&](const Candidate& other) { return outclassed(other) || other.design.rms_error > poor; });

    std::vector<Candidate> chosen = {best};
    choose_different(sturdy_, 1 + sturdy_places, chosen);
    choose_different(all, options_.max_designs, chosen);
    sort_best_first(chosen);
    while (chosen.size() > 3 && chosen.back().design.rms_error > poor) chosen.pop_back();
    return chosen;
  }

  const Task& task_;
  std::span<const Design> seeds_;
  const SearchOptions& options_;
  const Context& context_;
  Standings standings_;
  Problem problem_;  ///< In the order that has done best.
  std::vector<Candidate> found_;
  std::vector<Candidate> sturdy_;
  std::uint64_t streams_ = 0;
};

}  // namespace
}  // namespace fitting

SearchResult fit_task(const Task& task, const SearchOptions& options, const Context& context) {
  return fitting::Fit(task, {}, options, context).run();
}

SearchResult nearest_designs(const Task& task, std::span<const Design> exact, const SearchOptions& options,
                             const Context& context) {
  SearchResult result;
  try {
    result = fitting::Fit(task, exact, options, context).run();
  } catch (const InputError& error) {
    result.notes.push_back("There is no nearest design: " + error.cause() + ".");
  }
  if (result.designs.empty()) return result;
  result.notes.insert(result.notes.begin(), fitting::note_on_exact(exact, options.constraints));
  // A design at no limit is still kept from the exact solutions by whatever they break.
  const std::vector<Constraint> obstacles = fitting::obstacles(exact, options.constraints);
  for (Design& design : result.designs) {
    if (design.binding.empty() && !design.exact) design.binding = obstacles;
  }
  return result;
}

}  // namespace couplet
