#include "groebner/pair_set.h"

#include <algorithm>
#include <utility>

namespace couplet {

PairSet::PairSet(MonomialTable& table, DropObserver on_drop) : table_(table), on_drop_(std::move(on_drop)) {}

void PairSet::add(Monomial lead, std::uint32_t sugar) {
  const auto newest = static_cast<std::uint32_t>(leads_.size());
  leads_.push_back(lead);
  sugars_.push_back(sugar);
  drop_chained_pairs(lead);

  std::vector<CriticalPair> fresh;
  fresh.reserve(active_.size());
  for (const std::uint32_t older : active_) {
    const Monomial lcm = table_.lcm(leads_[older], lead);
    const auto sugar_from = [&](std::uint32_t i) {
      return sugars_[i] + table_.degree(lcm) - table_.degree(leads_[i]);
    };
    fresh.push_back({older, newest, lcm, std::max(sugar_from(older), sugar_from(newest))});
  }
  keep_minimal(fresh);

  std::erase_if(active_, [&](std::uint32_t older) { return table_.divides(lead, leads_[older]); });
  active_.push_back(newest);
}

void PairSet::drop(const CriticalPair& pair, Criterion criterion) const {
  if (on_drop_) on_drop_(pair, criterion);
}

void PairSet::drop_chained_pairs(Monomial lead) {
  std::erase_if(waiting_, [&](const CriticalPair& pair) {
    const bool chained = table_.divides(lead, pair.lcm) &&
                         table_.lcm_degree(leads_[pair.first], lead) < table_.degree(pair.lcm) &&
                         table_.lcm_degree(leads_[pair.second], lead) < table_.degree(pair.lcm);
    if (chained) drop(pair, Criterion::chain);
    return chained;
  });
}

void PairSet::keep_minimal(const std::vector<CriticalPair>& fresh) {
  const auto is_product = [&](const CriticalPair& pair) {
    return table_.degree(pair.lcm) == table_.degree(leads_[pair.first]) + table_.degree(leads_[pair.second]);
  };
  // Divisors come before their multiples, and a coprime pair before the others with its lcm, which it
  // settles.
  std::vector<std::uint64_t> ranks(fresh.size());
  for (std::size_t k = 0; k < fresh.size(); ++k)
    ranks[k] = (2 * std::uint64_t{table_.degree(fresh[k].lcm)} + (is_product(fresh[k]) ? 0 : 1)) << 32 | k;
  std::ranges::sort(ranks);
  std::vector<Monomial> minimal;
  for (const std::uint64_t rank : ranks) {
    const CriticalPair& pair = fresh[static_cast<std::uint32_t>(rank)];
    const auto divisor =
        std::ranges::find_if(minimal, [&](Monomial lcm) { return table_.divides(lcm, pair.lcm); });
    if (divisor != minimal.end()) {
      drop(pair, *divisor == pair.lcm ? Criterion::equal_lcm : Criterion::multiple);
      continue;
    }
    minimal.push_back(pair.lcm);
    if (is_product(pair)) {
      drop(pair, Criterion::product);
    } else {
      waiting_.push_back(pair);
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
