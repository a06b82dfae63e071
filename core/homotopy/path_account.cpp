#include "homotopy/path_account.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace couplet {
namespace {

/// A wide evaluation takes so many times as long as one in doubles, and so long again for its prediction.
double wide_seconds(const PathLimit& limit, double batch_seconds) {
  const double plain = batch_seconds / lane_count;
  return limit.evaluations * (limit.limbs >= max_limbs ? 60 * plain + 25e-6 : 15 * plain + 2e-6);
}

std::vector<bool> vanishing_unknowns(const PathLimit& limit) {
  constexpr double least_order = 1.0 / 16;
  std::vector<bool> vanishing;
  for (std::size_t i = 0; i < limit.orders.size(); ++i)
    vanishing.push_back(limit.orders[i] > least_order && std::abs(limit.last.x[i][0]) < 0.1);
  return vanishing;
}

}  // namespace

void PathAccount::open(std::span<const ComplexPoint> starts) {
  RootSearch::Collected paths = search_.collect(homotopy_, starts, search_.hasty_tracking());
  std::ranges::move(paths.suspects, std::back_inserter(suspects_));
  std::ranges::move(paths.resting, std::back_inserter(suspects_));
  std::ranges::move(paths.strays, std::back_inserter(strays_));
  for (const auto& [root, path] : paths.lone_arrivals) claim(root, starts[path]);
}

void PathAccount::settle() {
  constexpr int most_care = 2;
  // With a count, the proof and the count judge the ends, and most that are finite need no great depth.
  if (search_.expected()) take_suspects({0, true});
  // Strays mostly run to infinity, so they come last, and a search with a count may end without them.
  std::ranges::move(std::exchange(strays_, {}), std::back_inserter(suspects_));
  for (int care = 0; care <= most_care; ++care) take_suspects({care, false});
  search_.tally().lost_paths += std::exchange(suspects_, {}).size();
}

void PathAccount::take_suspects(Pass pass) {
  // Without a count nothing ends early, and a long wave keeps the lanes full.
  const std::size_t wave = search_.expected() ? 64 : 512;
  std::erase_if(claims_, [](const auto& claim) { return claim.second.empty(); });
  const std::vector<ComplexPoint> starts = std::exchange(suspects_, {});
  for (std::size_t first = 0; first < starts.size() && !search_.done(); first += wave)
    take_limits(std::span(starts).subspan(first, std::min(wave, starts.size() - first)), pass);
}

void PathAccount::take_limits(std::span<const ComplexPoint> starts, Pass pass) {
  EndgameOptions options;
  if (!pass.shallow) options.depth = search_.endgame_depth();
  options.care = pass.care;
  if (search_.spares_deep_limbs()) options.dear_evaluations = 0;
  options.wants_loops = [](const PathLimit&) { return false; };
  const std::vector<PathLimit> limits = follow_to_limits(homotopy_, starts, options, search_.context());
  const auto count = [&](Ending ending) { return std::ranges::count(limits, ending, &PathLimit::ending); };
  search_.context().log(
      2, fmt::format("endgame: {} regular, {} singular, {} infinite, {} lost", count(Ending::regular),
                     count(Ending::singular), count(Ending::infinite), count(Ending::lost)));
  const double batch_seconds = search_.system().batch_seconds();
  for (const PathLimit& limit : limits) search_.tally().work_seconds += wide_seconds(limit, batch_seconds);
  for (std::size_t path = 0; path < limits.size(); ++path) take_limit(limits[path], starts[path], pass);
  search_.count_paths(0);
}

void PathAccount::take_limit(const PathLimit& limit, const ComplexPoint& start, Pass pass) {
  if (limit.ending == Ending::regular) {
    if (const auto root = search_.keep_fine_root(limit.precise)) claim(*root, start);
  } else if (limit.ending == Ending::lost || pass.shallow) {
    suspects_.push_back(start);
  } else if (limit.ending == Ending::singular) {
    search_.tally().met_singular_ends = true;
    std::vector<bool> zeros = vanishing_unknowns(limit);
    if (std::ranges::count(zeros, true) > 0) {
      search_.tally().singular_zeros.insert(std::move(zeros));
    } else if (search_.tally().other_singular_ends.size() < ContinuationResult::many_ends) {
      search_.tally().other_singular_ends.push_back(search_.unscaled(limit.precise));
    }
    // A root may be too ill conditioned for the endgame, but not for the prover. Each failure there is dear.
    constexpr int most_offers = 16;
    if (search_.expected() && ++singular_ends_offered_ <= most_offers) search_.offer_to_prover(limit.precise);
  }
}

// Of two paths that reach one root, either may have jumped.
void PathAccount::claim(std::size_t root, const ComplexPoint& start) {
  const auto [claim, is_first] = claims_.try_emplace(root, start);
  if (is_first) {
    ++search_.tally().regular_ends;
    return;
  }
  suspects_.push_back(start);
  if (claim->second.empty()) return;
  suspects_.push_back(std::exchange(claim->second, {}));
  --search_.tally().regular_ends;
}

}  // namespace couplet
