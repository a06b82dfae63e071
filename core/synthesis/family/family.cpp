// With fewer than eight conditions, least squares lands on some exact linkage from most starts. Each is then
// drawn along the family towards good transmission and a compact size, and let fall back onto the task.
#include "synthesis/family/family.h"

#include <algorithm>
#include <cmath>

#include "synthesis/family/link_choices.h"
#include "synthesis/family/members.h"
#include "synthesis/fit/hollows.h"
#include "synthesis/fit/near_misses.h"
#include "synthesis/fit/notes.h"
#include "synthesis/fit/starts.h"
#include "synthesis/fit/tournament.h"
#include "synthesis/task_traits.h"

namespace couplet {
namespace fitting {
namespace {

constexpr std::size_t starts_per_heat = 48;
constexpr std::size_t starts_per_batch = 6;
constexpr int usual_heats = 4;
constexpr int most_heats = 24;  // For a family whose usable part is hard to hit.
constexpr std::size_t plenty_found = 24;

/// What a search keeps of its starts.
struct Finds {
  std::vector<Member> members;
  std::vector<Trial> compromises;  ///< Those that could not meet both the task and the limits.
};

class FamilySearch {
 public:
  FamilySearch(const Task& task, const SearchOptions& options, Problem problem, const Context& context)
      : task_(task),
        options_(options),
        context_(context),
        members_(task, options.constraints, std::move(problem), context) {
    if (is_only_poses(task)) choices_.emplace(task, members_.rough_problem());
  }

  /// Throws Stopped, and keeps what it has found.
  void run(int heats) {
    Standings standings(context_);
    for (int heat = 0; heat < heats && !has_enough(heat); ++heat) {
      if (heat == usual_heats && members_.best(1).empty()) members_.allow_full_touch();
      run_heat(heat);
      if (standings.leaders().empty()) standings.offer(members_.best(1));
      standings.report((heat + 1.0) / (std::max(heat, usual_heats) + 2));
      if (options_.on_designs && members_.size() > 0) options_.on_designs(designs());
    }
    std::vector<Candidate> best = members_.best(4);
    std::vector<std::vector<Member>> gains(best.size());
    context_.parallel_for(best.size(), [&](std::size_t i) {
      Random random(context_.seed(), most_heats * batches() + i);
      gains[i] = climb(best[i], random);
    });
    for (std::vector<Member>& some : gains) members_.add(std::move(some));
    standings.report(1);
  }

  std::vector<Design> designs() {
    std::vector<Design> designs = numbered_designs(members_.best(options_.max_designs));
    for (Design& design : designs) design.binding.clear();
    return designs;
  }

  /// The best compromises, as linkages to start a fit from.
  std::vector<Design> nearest_starts() {
    constexpr std::size_t most_starts = 24;
    std::vector<Design> designs;
    for (const Trial& trial : best_compromises(most_starts)) {
      if (std::optional<Design> design = members_.open_finisher().design_of(trial))
        designs.push_back(std::move(*design));
    }
    return designs;
  }

  std::vector<Design> designs_that_nearly_do() {
    constexpr std::size_t followed_up = 12;
    std::vector<Trial> compromises = best_compromises(followed_up);
    // Shapes or sizes that are far in the way draw the compromises away from where the sound linkages are.
    const auto add_members = [&](const Task& task, const Constraints& constraints) {
      for (Candidate& member : search_aside(task, constraints, 1, followed_up / 4))
        compromises.push_back(std::move(member.trial));
    };
    if (problem_.scene->can_collide()) add_members(members_.open_task(), options_.constraints);
    Constraints any_size = options_.constraints;
    any_size.max_length = any_size.min_length = any_size.max_reach = std::nullopt;
    if (any_size != options_.constraints) add_members(task_, any_size);
    std::vector<Design> designs = near_misses(problem_, members_.finisher(), compromises, true, context_);
    if (problem_.limits.transmission > least_transmission)
      std::ranges::move(best_transmitting(), std::back_inserter(designs));
    return designs;
  }

 private:
  std::vector<Trial> best_compromises(std::size_t count) {
    sort_by_cost(compromises_);
    return best_different(problem_, compromises_, count, context_);
  }

  /// The best members of a short search for an easier task with the same positions.
  std::vector<Candidate> search_aside(const Task& task, const Constraints& constraints, int heats,
                                      std::size_t count) const {
    const SearchOptions options{constraints, {}, count, options_.effort, options_.ground_length};
    FamilySearch search(task, options, without_slack(make_problem(task, options)), context_);
    for (int heat = 0; heat < heats; ++heat) search.run_heat(heat);
    return search.members_.best(count);
  }

  /// An angle that is far too wide draws the compromises away from where the widest can be had, so that gets
  /// a search of its own.
  std::vector<Design> best_transmitting() const {
    Constraints constraints = options_.constraints;
    constraints.min_transmission = degrees(least_transmission);
    const std::vector<Candidate> members = search_aside(task_, constraints, choices_ ? 1 : 2, 4);
    std::vector<std::optional<Design>> widened(members.size());
    context_.parallel_for(members.size(), [&](std::size_t i) {
      const Design& design = members[i].design;
      const double reached = std::min(design.transmission(), design.judgement.drives[0].least_transmission);
      widened[i] = members_.finisher().design_of(
          with_widest_transmission(problem_, reached, members[i].trial, context_));
    });
    std::vector<Design> designs;
    for (std::optional<Design>& design : widened) {
      if (design && design->exact) designs.push_back(std::move(*design));
    }
    return designs;
  }

  std::size_t batches() const {
    return static_cast<std::size_t>(std::ceil(options_.effort * starts_per_heat / starts_per_batch));
  }

  void run_heat(int heat) {
    std::vector<Finds> found(batches());
    context_.parallel_for(found.size(), [&](std::size_t i) {
      Random random(context_.seed(), heat * found.size() + i);
      // Starts that meet the poses are far likelier to work, but are no use where the angles must give.
      const bool from_links = choices_ && i % 4 != 3;
      for (Trial& start :
           from_links ? pose_starts(*choices_, members_.rough_problem(), starts_per_batch, random, context_)
                      : random_starts(random))
        follow(std::move(start), found[i]);
    });
    for (Finds& some : found) {
      members_.add(std::move(some.members));
      std::ranges::move(some.compromises, std::back_inserter(compromises_));
    }
  }

  /// Links that are paired by their shortfall cover the family in fewer heats, and show sooner that it is
  /// empty.
  bool has_enough(int heats) {
    if (heats < usual_heats && !(choices_ && may_end_early(heats))) return false;
    const bool found = !members_.best(1).empty();
    if (!choices_) return found && members_.size() >= plenty_found;
    const auto nearly_does = [](const Trial& trial) { return trial.cost < 1e-5; };
    if (heats >= 3 * usual_heats) return true;
    return found ? members_.size() * heats >= 4 * plenty_found
                 : heats > usual_heats && std::ranges::none_of(compromises_, nearly_does);
  }

  bool may_end_early(int heats) {
    if (heats < usual_heats / 2) return false;
    // Among fine outlines each member is costly, and where most starts give one, the last heat adds little.
    const bool plenty = members_.size() > batches() * starts_per_batch * heats;
    if (task_.shapes.empty() || (heats == usual_heats - 1 && plenty && problem_.scene->rough)) return true;
    const std::size_t wanted = std::max(options_.max_designs, SearchOptions().max_designs);
    return members_.best(wanted).size() == wanted;
  }

  std::vector<Trial> random_starts(Random& random) const {
    std::vector<Trial> starts(starts_per_batch);
    for (Trial& start : starts) start = random_start(problem_, 4, random);
    sort_by_cost(starts);
    return starts;
  }

  /// Keeps the member of the family nearest to a start, and a better one further along.
  void follow(Trial trial, Finds& finds) const {
    std::optional<Member> nearest = members_.near(trial);
    if (!nearest) return finds.compromises.push_back(std::move(trial));
    finds.members.push_back(std::move(*nearest));
    for (const double comfort : {0.02, 0.003})
      refine(members_.rough_problem(), {.comfort = comfort}, {25, 0.01}, trial, &context_);
    if (std::optional<Member> better = members_.near(trial)) finds.members.push_back(std::move(*better));
  }

  /// Comfort only stands in for merit, which has corners. Random steps along the family climb the rest.
  std::vector<Member> climb(const Candidate& start, Random& random) const {
    std::vector<Member> gains;
    double stride = 0.2;
    for (int step = 0; step < 40; ++step) {
      const Candidate& last = gains.empty() ? start : gains.back().candidate;
      Trial trial = last.trial;
      for (std::size_t k = 2 * problem_.pivots.size(); k <= arm_across; ++k)
        trial.shape[k] += random.uniform(-stride, stride);
      std::optional<Member> next = members_.near(trial, merit(last.design, task_));
      stride *= next ? 1.2 : 0.88;
      if (next) gains.push_back(std::move(*next));
    }
    return gains;
  }

  const Task& task_;
  const SearchOptions& options_;
  const Context& context_;
  Members members_;
  const Problem& problem_ = members_.problem();
  std::optional<LinkChoices> choices_;
  std::vector<Trial> compromises_;
};

/// Designs that meet the task, exactly or else with their angles within tolerance. If there are none,
/// `starts` gets the linkages that came nearest.
SearchResult search_members(const Task& task, const SearchOptions& options, int heats,
                            std::vector<Design>& starts, const Context& context) {
  SearchResult result;
  const Problem loose = make_problem(task, options);
  const Problem strict = without_slack(loose);
  for (const Problem* problem : {&strict, &loose}) {
    if (problem == &loose && !loose.has_slack()) break;
    FamilySearch search(task, options, *problem, context);
    try {
      search.run(heats);
      if (problem == &strict && search.designs().empty()) {
        result.near_misses = search.designs_that_nearly_do();
        starts = search.nearest_starts();
      }
    } catch (const Stopped& stop) {
      result.stopped = stop.reason();
    }
    result.designs = search.designs();
    if (!result.designs.empty() && !result.designs.front().exact) {
      result.notes.emplace_back(
          "No design was found that takes the poses' angles exactly. These meet the places, and keep the "
          "angles within their tolerances.");
    }
    if (!result.designs.empty() || result.stopped) break;
  }
  return result;
}

}  // namespace
}  // namespace fitting

SearchResult search_family(const Task& task, const SearchOptions& options, const Context& context) {
  SearchResult exact;
  std::vector<Design> starts;
  context.begin(Stage::fit);
  const std::optional<std::string> blocked = fitting::note_on_blocked_pose(task);
  // A set of timed positions may be listed in an order that no linkage can follow.
  if (!options.constraints.any_order || task.count_with(&TaskPosition::input_angle) < 3) {
    exact = fitting::search_members(task, options, blocked ? 1 : fitting::most_heats, starts, context);
  }
  if (!exact.designs.empty() || exact.stopped) return exact;
  // Easing one limit can lead to a design that keeps them all, which then starts the fit.
  SearchOptions fitting = options;
  // The family's search has done the work of the fit's first rounds.
  if (!starts.empty() && is_only_poses(task)) fitting.effort = std::max(0.01, options.effort * 0.15);
  starts.insert(starts.end(), exact.near_misses.begin(), exact.near_misses.end());
  SearchResult result = fit_from(task, starts, fitting, context);
  const auto misses = [](const Design& design) { return !design.exact; };
  if (!std::ranges::all_of(result.designs, misses)) {
    std::erase_if(result.designs, misses);
    rank(result.designs, task);
    for (std::size_t i = 0; i < result.designs.size(); ++i) result.designs[i].id = i + 1;
    return result;
  }
  if (!exact.near_misses.empty()) result.near_misses = std::move(exact.near_misses);
  if (!result.designs.empty()) {
    const bool free = options.constraints == Constraints{} && task.shapes.empty();
    result.notes.insert(result.notes.begin(),
                        std::string("The search found no usable linkage that meets the task exactly") +
                            (free ? "" : " within the constraints") +
                            ". These are the nearest usable designs that it found.");
  }
  if (blocked) result.notes.insert(result.notes.begin(), *blocked);
  return result;
}

}  // namespace couplet
