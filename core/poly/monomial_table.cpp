#include "poly/monomial_table.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>
#include <utility>

#include "run/errors.h"
#include "run/random.h"

namespace couplet {
namespace {

constexpr Monomial no_monomial = ~Monomial{0};
constexpr std::size_t exponents_in_word = 4;

std::uint64_t exponent_word(const std::uint16_t* exponents) {
  std::uint64_t word = 0;
  std::memcpy(&word, exponents, sizeof word);
  return word;
}

[[noreturn, gnu::noinline]] void refuse_degree() {
  throw InputError("the computation needs a degree above " + std::to_string(MonomialTable::max_degree) +
                   ", which is Couplet's limit");
}

void require_storable_degree(std::uint64_t degree) {
  if (degree > MonomialTable::max_degree) refuse_degree();
}

}  // namespace

MonomialTable::MonomialTable(std::size_t variable_count, MonomialOrder order)
    : variable_count_(variable_count),
      stride_((std::max<std::size_t>(variable_count, 1) + exponents_in_word - 1) / exponents_in_word *
              exponents_in_word),
      order_(std::move(order)),
      plain_grevlex_(order_ == MonomialOrder{} && std::endian::native == std::endian::little),
      hash_weights_(variable_count),
      candidate_(stride_),
      slots_(256, Slot{0, no_monomial}) {
  Random random(0);
  for (auto& weight : hash_weights_) weight = static_cast<std::uint32_t>(random.next());
}

Monomial MonomialTable::intern(const Exponents& exponents) {
  ensure(exponents.size() == variable_count_, "a monomial has one exponent for each variable");
  require_storable_degree(std::accumulate(exponents.begin(), exponents.end(), std::uint64_t{0}));
  std::ranges::copy(exponents, candidate_.begin());
  return intern_candidate();
}

// The inner loop of F4's symbolic work: the product is written out only when it is new.
Monomial MonomialTable::product(const MonomialTable& source, Monomial a, Monomial b) {
  require_storable_degree(source.degree(a) + source.degree(b));
  const std::uint32_t hash = source.facts_[a].hash + source.facts_[b].hash;
  const std::uint16_t* left = &source.exponents_[a * stride_];
  const std::uint16_t* right = &source.exponents_[b * stride_];
  const std::size_t last_slot = slots_.size() - 1;
  std::size_t slot = hash & last_slot;
  for (; slots_[slot].monomial != no_monomial; slot = (slot + 1) & last_slot) {
    if (slots_[slot].hash != hash) continue;
    const std::uint16_t* stored = &exponents_[slots_[slot].monomial * stride_];
    std::uint64_t difference = 0;
    for (std::size_t i = 0; i < stride_; i += exponents_in_word) {
      difference |= (exponent_word(left + i) + exponent_word(right + i)) ^ exponent_word(stored + i);
    }
    if (difference == 0) return slots_[slot].monomial;
  }
  for (std::size_t i = 0; i < variable_count_; ++i) candidate_[i] = left[i] + right[i];
  return add_candidate(candidate_facts(hash), slot);
}

Monomial MonomialTable::copy(const MonomialTable& source, Monomial monomial) {
  std::ranges::copy(source.packed(monomial), candidate_.begin());
  const Facts facts = source.facts_[monomial];
  const std::size_t slot = find_candidate(facts.hash);
  return slots_[slot].monomial != no_monomial ? slots_[slot].monomial : add_candidate(facts, slot);
}

Monomial MonomialTable::quotient(Monomial multiple, Monomial divisor) {
  std::ranges::transform(packed(multiple), packed(divisor), candidate_.begin(), std::minus{});
  return intern_candidate();
}

Monomial MonomialTable::lcm(Monomial a, Monomial b) {
  std::ranges::transform(packed(a), packed(b), candidate_.begin(),
                         [](auto x, auto y) { return std::max(x, y); });
  require_storable_degree(std::accumulate(candidate_.begin(), candidate_.end(), std::uint64_t{0}));
  return intern_candidate();
}

std::uint32_t MonomialTable::lcm_degree(Monomial a, Monomial b) const {
  return std::inner_product(packed(a).begin(), packed(a).end(), packed(b).begin(), std::uint32_t{0},
                            std::plus{}, [](auto x, auto y) { return std::max(x, y); });
}

// In each word the later variables are the higher digits.
int MonomialTable::compare_from_last(Monomial a, Monomial b) const {
  for (std::size_t i = stride_; i > 0;) {
    i -= exponents_in_word;
    const std::uint64_t left = exponent_word(&exponents_[a * stride_ + i]);
    const std::uint64_t right = exponent_word(&exponents_[b * stride_ + i]);
    if (left != right) return left < right ? 1 : -1;
  }
  return 0;
}

bool MonomialTable::exponents_divide(Monomial divisor, Monomial multiple) const {
  return std::ranges::equal(packed(divisor), packed(multiple), std::less_equal{});
}

std::size_t MonomialTable::find_candidate(std::uint32_t hash) const {
  const std::size_t last_slot = slots_.size() - 1;
  std::size_t slot = hash & last_slot;
  for (; slots_[slot].monomial != no_monomial; slot = (slot + 1) & last_slot) {
    if (slots_[slot].hash != hash) continue;
    const std::uint16_t* stored = &exponents_[slots_[slot].monomial * stride_];
    std::uint64_t difference = 0;
    for (std::size_t i = 0; i < stride_; i += exponents_in_word)
      difference |= exponent_word(&candidate_[i]) ^ exponent_word(stored + i);
    if (difference == 0) break;
  }
  return slot;
}

Monomial MonomialTable::intern_candidate() {
  const std::uint32_t hash =
      std::inner_product(hash_weights_.begin(), hash_weights_.end(), candidate_.begin(), std::uint32_t{0});
  const std::size_t slot = find_candidate(hash);
  return slots_[slot].monomial != no_monomial ? slots_[slot].monomial
                                              : add_candidate(candidate_facts(hash), slot);
}

auto MonomialTable::candidate_facts(std::uint32_t hash) const -> Facts {
  const std::size_t bits_each =
      std::clamp<std::size_t>(64 / std::max<std::size_t>(variable_count_, 1), 1, 32);
  Facts facts{0, hash, 0};
  for (std::size_t i = 0; i < variable_count_; ++i) {
    facts.degree += candidate_[i];
    facts.mask |= ((std::uint64_t{1} << std::min<std::size_t>(candidate_[i], bits_each)) - 1)
                  << (i * bits_each % 64);
  }
  return facts;
}

Monomial MonomialTable::add_candidate(Facts facts, std::size_t slot) {
  const auto monomial = static_cast<Monomial>(facts_.size());
  facts_.push_back(facts);
  exponents_.insert(exponents_.end(), candidate_.begin(), candidate_.end());
  slots_[slot] = {facts.hash, monomial};
  if (3 * facts_.size() > slots_.size()) grow();
  return monomial;
}

void MonomialTable::grow() {
  slots_.assign((slots_.size() < (1 << 14) ? 4 : 2) * slots_.size(), Slot{0, no_monomial});
  const std::size_t last_slot = slots_.size() - 1;
  for (Monomial monomial = 0; monomial < facts_.size(); ++monomial) {
    std::size_t slot = facts_[monomial].hash & last_slot;
    while (slots_[slot].monomial != no_monomial) slot = (slot + 1) & last_slot;
    slots_[slot] = {facts_[monomial].hash, monomial};
  }
}

}  // namespace couplet
