#include "synthesis/fit/standings.h"

#include <cmath>

namespace couplet::fitting {

void Standings::begin_part(double from, double to) {
  from_ = from;
  to_ = to;
}

void Standings::offer(const std::vector<Candidate>& candidates) {
  const std::size_t before = leaders_.size();
  for (const Candidate& candidate : candidates) {
    if (leaders_.empty() || candidate.beats(leaders_.back())) leaders_.push_back(candidate);
  }
  if (!watcher_ || leaders_.size() == before) return;
  std::vector<Candidate> shown;
  choose_different({leaders_.rbegin(), leaders_.rend()}, leaders_.size(), shown);
  watcher_(numbered_designs(std::move(shown)));
}

void Standings::report(double fraction_of_part) const {
  if (leaders_.empty() || reports_ == Reports::none) return;
  context_.report(FitEvent{leaders_.back().design.squared_error, std::lerp(from_, to_, fraction_of_part)});
}

}  // namespace couplet::fitting
