#include "synthesis/exact/paths/solution_store.h"

#include <algorithm>
#include <atomic>

#include "numbers/limbs.h"

namespace couplet {

SolutionStore::SolutionStore(const TaskEquations& equations, const std::vector<WideDisc>& parameters)
    : equations_(equations), prover_(equations, parameters), proven_(equations), centres_(1e-10) {}

void SolutionStore::prove(std::span<Lead> leads, bool with_conjugates, const Context& context) {
  context.begin(Stage::prove);
  // In small shares, since each one's conjugates spare proofs in those that follow.
  constexpr std::size_t share = 128;
  for (std::size_t first = 0; first < leads.size(); first += share) {
    std::vector<Orbit> orbits(std::min(share, leads.size() - first));
    // One worker to a thread, as in the tracker, which has woken them for this many paths.
    std::atomic<std::size_t> next = 0;
    const std::size_t batches = (orbits.size() + lane_count - 1) / lane_count;
    context.parallel_for(std::min<std::size_t>(context.threads(), batches), [&](std::size_t) {
      for (std::size_t i = next++; i < orbits.size(); i = next++) {
        context.check();
        orbits[i] = prove_orbit(leads[first + i]);
      }
    });
    for (std::size_t i = 0; i < orbits.size(); ++i) {
      if (!orbits[i].empty()) leads[first + i].solution = admit(orbits[i], leads[first + i].path);
    }
    if (with_conjugates) add_conjugates();
  }
}

auto SolutionStore::prove_orbit(Lead& lead) const -> Orbit {
  if (lead.x.empty() || equations_.is_foreign(lead.x)) return {};
  // Where doubles were not enough, two solutions may agree to more digits than this look-up heeds.
  if (lead.precise.empty()) {
    std::optional<std::size_t> known = centres_.find(lead.x);
    if (!known && equations_.can_relabel()) known = centres_.find(relabelled_solution(equations_, lead.x));
    if (known) {
      lead.solution = centre_owners_[*known];
      return {};
    }
  }
  std::optional<ProvenSolution> proven = prover_.prove(lead.x, lead.promising && lead.precise.empty());
  if (!lead.precise.empty() && !(proven && relative_distance(proven->centre(), lead.x) < 1e-9)) {
    std::vector<WideDisc> guess(lead.precise.size());
    for (std::size_t i = 0; i < guess.size(); ++i)
      acb_get_mid(guess[i].ball.get(), to_ball(lead.precise[i]).get());
    proven = prover_.prove_wide(std::move(guess));
  }
  if (!proven) return {};
  lead.solution = proven_.find(proven->enclosure);
  if (lead.solution) return {};
  Orbit orbit = {std::move(proven)};
  while (orbit.size() < equations_.orbit_size())
    orbit.push_back(prover_.prove_cognate(*orbit[0], orbit.size()));
  return orbit;
}

std::size_t SolutionStore::admit(const Orbit& orbit, std::optional<std::size_t> path) {
  if (const auto known = proven_.find(orbit[0]->enclosure)) return *known;
  const std::size_t first = solutions_.size();
  // After a jump, the path's identity may have gone to another solution.
  if (path && !paths_taken_.insert(*path).second) path.reset();
  for (std::size_t member = 0; member < orbit.size(); ++member) {
    const auto& proven = orbit[member];
    if (!proven || !proven_.insert(*proven)) continue;
    solutions_.push_back({.x = proven->centre(), .real = proven->real, .path = path, .member = member});
    if (centres_.insert(solutions_.back().x)) centre_owners_.push_back(solutions_.size() - 1);
  }
  ensure(solutions_.size() <= equations_.generic_count(),
         "no task has more simple solutions than a general one");
  return first;
}

void SolutionStore::add_conjugates() {
  const std::size_t count = solutions_.size();
  for (std::size_t first = conjugated_; first < count; ++first) {
    if (solutions_[first].real || solutions_[first].member != 0) continue;
    Orbit orbit(equations_.orbit_size());
    for (std::size_t i = first; i < count && (i == first || solutions_[i].member != 0); ++i)
      orbit[solutions_[i].member] = prover_.conjugate_of({proven_.enclosure(i), false});
    admit(orbit, std::nullopt);
  }
  conjugated_ = solutions_.size();
}

std::optional<std::size_t> SolutionStore::whole_orbit(std::size_t solution) const {
  const std::size_t size = equations_.orbit_size();
  if (solutions_[solution].member > solution) return std::nullopt;
  const std::size_t first = solution - solutions_[solution].member;
  for (std::size_t member = 0; member < size; ++member) {
    if (first + member >= solutions_.size() || solutions_[first + member].member != member)
      return std::nullopt;
  }
  return first;
}

}  // namespace couplet
