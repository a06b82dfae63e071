#include "groebner/pair_set.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace couplet {

PairSet::PairSet(MonomialTable& table, DropObserver on_drop) : table_(table), on_drop_(std::move(on_drop)) {}

void PairSet::add(Monomial lead, std::uint32_t sugar) {
  const auto newest = static_cast<std::uint32_t>(leads_.size());
  leads_.push_back(lead);
  sugars_.push_back(sugar);
  drop_chained_pairs(lead);
  add_minimal_pairs(newest);
  std::erase_if(active_, [&](std::uint32_t older) { return table_.divides(lead, leads_[older]); });
  active_.push_back(newest);
}

void PairSet::drop_chained_pairs(Monomial lead) {
  std::erase_if(waiting_, [&](const CriticalPair& pair) {
    const bool chained = table_.divides(lead, pair.lcm) &&
                         table_.lcm_degree(leads_[pair.first], lead) < table_.degree(pair.lcm) &&
                         table_.lcm_degree(leads_[pair.second], lead) < table_.degree(pair.lcm);
    if (chained && on_drop_) on_drop_(pair, Criterion::chain);
    return chained;
  });
}

CriticalPair PairSet::pair_of(std::uint32_t older, std::uint32_t newest) {
  const Monomial lcm = table_.lcm(leads_[older], leads_[newest]);
  const auto sugar_from = [&](std::uint32_t i) {
    return sugars_[i] + table_.degree(lcm) - table_.degree(leads_[i]);
  };
  return {older, newest, lcm, std::max(sugar_from(older), sugar_from(newest))};
}

// Divisors come before their multiples, and a coprime pair before the others with its lcm, which it settles.
// Ranks are few, so they are sorted by counting.
auto PairSet::ranked_candidates(Monomial lead) const -> std::vector<Candidate> {
  std::vector<Candidate> candidates(active_.size());
  const std::uint32_t least = 2 * table_.degree(lead);
  std::uint32_t greatest = least;
  for (std::size_t k = 0; k < active_.size(); ++k) {
    const Monomial other = leads_[active_[k]];
    const std::uint32_t degree = table_.lcm_degree(other, lead);
    candidates[k] = {degree, degree < table_.degree(other) + table_.degree(lead), active_[k]};
    greatest = std::max(greatest, candidates[k].rank());
  }
  std::vector<std::uint32_t> places(greatest - least + 2);
  for (const Candidate& pair : candidates) ++places[pair.rank() - least + 1];
  std::partial_sum(places.begin(), places.end(), places.begin());
  std::vector<Candidate> ranked(candidates.size());
  for (const Candidate& pair : candidates) ranked[places[pair.rank() - least]++] = pair;
  return ranked;
}

// Most pairs are dropped, so an lcm enters the table only for one that stays, or for an observer.
void PairSet::add_minimal_pairs(std::uint32_t newest) {
  const Monomial lead = leads_[newest];
  std::vector<Candidate> candidates = ranked_candidates(lead);
  auto end_of_minimal = candidates.begin();
  for (const Candidate pair : candidates) {
    const auto divisor = std::find_if(candidates.begin(), end_of_minimal, [&](const Candidate& minimal) {
      return table_.divides_lcm(leads_[minimal.older], leads_[pair.older], lead);
    });
    if (divisor != end_of_minimal) {
      if (on_drop_)
        on_drop_(pair_of(pair.older, newest),
                 divisor->degree == pair.degree ? Criterion::equal_lcm : Criterion::multiple);
      continue;
    }
    *end_of_minimal++ = pair;
    if (pair.shares_a_variable) {
      waiting_.push_back(pair_of(pair.older, newest));
    } else if (on_drop_) {
      on_drop_(pair_of(pair.older, newest), Criterion::product);
    }
  }
}

CriticalPair PairSet::take(std::size_t place) {
  const CriticalPair pair = waiting_.at(place);
  waiting_.erase(waiting_.begin() + static_cast<std::ptrdiff_t>(place));
  return pair;
}

std::vector<CriticalPair> PairSet::take_least(const std::function<std::uint32_t(const CriticalPair&)>& key) {
  std::uint32_t least = UINT32_MAX;
  for (const CriticalPair& pair : waiting_) least = std::min(least, key(pair));
  const auto rest = std::stable_partition(waiting_.begin(), waiting_.end(),
                                          [&](const auto& pair) { return key(pair) != least; });
  std::vector<CriticalPair> taken(rest, waiting_.end());
  waiting_.erase(rest, waiting_.end());
  return taken;
}

}  // namespace couplet
