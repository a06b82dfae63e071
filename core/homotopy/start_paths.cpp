// The paths from a start system, in waves so that memory stays small and the search can end early.
#include <algorithm>
#include <utility>

#include "homotopy/path_account.h"

namespace couplet {
namespace {

constexpr std::size_t start_wave = 2048;

/// These paths reach every root, a multiple one as often as it counts.
bool rest_is_singular(const RootSearch& search, const RootSearch::Collected& open) {
  return search.attempt() == 0 && open.singular > 0 && open.singular == search.missing();
}

RootSearch::Collected follow_patiently(RootSearch& search, const StartSystem& start,
                                       const RootSearch::Collected& hasty) {
  TrackOptions patient = search.tracking();
  patient.stop_at_rounding = true;
  patient.tolerance /= 4;
  patient.max_evaluations = 1000;
  RootSearch::Collected open;
  open.arrived = hasty.arrived;
  for (const auto* starts : {&hasty.suspects, &hasty.resting, &hasty.strays}) {
    if (!search.done()) open.add(search.collect(start.homotopy(), *starts, patient));
  }
  return open;
}

/// Takes up the paths that haste has left open, by ever dearer means: from where they stopped, then afresh
/// with short steps, and then afresh in double-double.
void follow_again(RootSearch& search, const StartSystem& start, RootSearch::Collected open) {
  search.tally().followed_every_path = true;
  const auto is_hopeful = [&] {
    return search.attempt() == 0 && !search.done() && !rest_is_singular(search, open);
  };
  if (is_hopeful()) search.resume_if_few(start.homotopy(), std::move(open.unfinished));
  if (search.tally().needs_endgame) return;
  if (is_hopeful()) open = follow_patiently(search, start, open);
  if (rest_is_singular(search, open)) return search.give_up_rest_as_singular();
  open.arrived += search.collect_carefully(start.homotopy(), open.suspects);
  search.tally().has_jumped = open.arrived >= search.expected() && !search.has_all();
}

RootSearch::Collected follow_hastily(RootSearch& search, const StartSystem& start) {
  search.plan(start.size());
  RootSearch::Collected open;
  const std::size_t wave = std::clamp<std::size_t>(start.size() / 8, 256, start_wave);
  for (std::size_t first = 0; first < start.size() && !search.done(); first += wave)
    open.add(search.collect(start.homotopy(), start.roots(first, wave), search.hasty_tracking()));
  return open;
}

}  // namespace

void search_from_start_system(RootSearch& search, const StartSystem& start) {
  follow_again(search, start, follow_hastily(search, start));
}

void search_while_most_arrive(RootSearch& search, const StartSystem& start) {
  search.plan(start.size());
  const double due = static_cast<double>(search.expected().value_or(0)) / static_cast<double>(start.size());
  RootSearch::Collected open;
  for (std::size_t first = 0, wave = lane_count; first < start.size() && !search.done();
       first += wave, wave = std::min(start_wave, 3 * first + 32)) {
    if (static_cast<double>(open.arrived) < 0.8 * due * static_cast<double>(first) - 0.5) return;
    open.add(search.collect(start.homotopy(), start.roots(first, wave), search.hasty_tracking()));
  }
  if (static_cast<double>(open.arrived) <= 0.8 * due * static_cast<double>(start.size())) return;
  follow_again(search, start, std::move(open));
}

void search_start_system_to_the_end(RootSearch& search, const StartSystem& start) {
  search.plan(start.size());
  PathAccount account(search, start.homotopy());
  for (std::size_t first = 0; first < start.size() && !search.done(); first += start_wave)
    account.open(start.roots(first, start_wave));
  account.settle();
}

void search_for_shared_ends(RootSearch& search, const StartSystem& start) {
  RootSearch::Collected open = follow_hastily(search, start);
  std::ranges::move(open.suspects, std::back_inserter(open.resting));
  EndgameOptions options;
  options.wants_loops = [](const PathLimit& limit) { return limit.ending == Ending::singular; };
  PointSet ends;
  std::vector<SharedEnd>& shared = search.tally().shared_ends;
  for (const PathLimit& limit : follow_to_limits(start.homotopy(), open.resting, options, search.context())) {
    if (limit.ending == Ending::regular) search.keep_fine_root(limit.precise);
    if (limit.ending != Ending::singular) continue;
    if (ends.insert(limit.x)) shared.push_back({search.unscaled(limit.precise)});
    if (const auto place = ends.find(limit.x)) ++shared[*place].paths;
  }
  std::erase_if(shared, [](const SharedEnd& end) { return end.paths < 2; });
}

}  // namespace couplet
