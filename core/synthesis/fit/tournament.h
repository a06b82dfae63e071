// The global search: many starts on a few goals, then ever fewer and longer runs on ever more.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "synthesis/fit/standings.h"

namespace couplet::fitting {

struct Entry {
  double effort = 1;
  std::uint64_t stream = 0;                    ///< Searches of one run draw different numbers.
  std::span<const Design> seeds = {};          ///< Linkages to start from, whatever their defects.
  std::vector<Design>* near_misses = nullptr;  ///< Filled where no trial can keep the limits.
};

/// The finished designs, best first; some may be alike. Throws Stopped.
std::vector<Candidate> run_tournament(const Task& task, const Constraints& constraints,
                                      const Problem& problem, const Entry& entry, Standings& standings,
                                      const Context& context);

/// A stable sort by Candidate::beats().
void sort_best_first(std::vector<Candidate>& candidates);

}  // namespace couplet::fitting
