#include "poly/monomial_table.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <numeric>
#include <type_traits>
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

/// A radix sort on the bits from `low` up to `high`, above which all are 0.
void sort_by_bits(std::vector<std::uint64_t>& keys, int low, int high) {
  constexpr int digit_bits = 8;
  std::vector<std::uint64_t> moved(keys.size());
  for (int shift = low; shift < high; shift += digit_bits) {
    std::array<std::uint32_t, 1 << digit_bits> places = {};
    for (const std::uint64_t key : keys) ++places[static_cast<std::uint8_t>(key >> shift)];
    std::uint32_t before = 0;
    for (std::uint32_t& place : places) before += std::exchange(place, before);
    for (const std::uint64_t key : keys) moved[places[static_cast<std::uint8_t>(key >> shift)]++] = key;
    keys.swap(moved);
  }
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
      factor_(stride_),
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
template <typename Stride>
[[gnu::always_inline]] inline Monomial MonomialTable::add_sum(const std::uint16_t* left,
                                                              const std::uint16_t* right, std::uint32_t hash,
                                                              Stride stride) {
  const std::size_t width = stride;
  const std::size_t last_slot = slots_.size() - 1;
  std::size_t slot = hash & last_slot;
  for (; slots_[slot].monomial != no_monomial; slot = (slot + 1) & last_slot) {
    if (slots_[slot].hash != hash) continue;
    const std::uint16_t* stored = &exponents_[slots_[slot].monomial * width];
    std::uint64_t difference = 0;
#pragma GCC unroll 3
    for (std::size_t i = 0; i < width; i += exponents_in_word)
      difference |= (exponent_word(left + i) + exponent_word(right + i)) ^ exponent_word(stored + i);
    if (difference == 0) return slots_[slot].monomial;
  }
  for (std::size_t i = 0; i < stride; i += exponents_in_word) {
    const std::uint64_t word = exponent_word(left + i) + exponent_word(right + i);
    std::memcpy(&candidate_[i], &word, sizeof word);
  }
  return add_candidate(candidate_facts(hash), slot);
}

Monomial MonomialTable::product(Monomial a, Monomial b) {
  require_storable_degree(degree(a) + degree(b));
  return add_sum(packed(a).data(), packed(b).data(), facts_[a].hash + facts_[b].hash, stride_);
}

void MonomialTable::add_multiple(Monomial lead, const MonomialTable& source, std::span<const Monomial> terms,
                                 std::span<Monomial> products) {
  std::ranges::transform(packed(lead), source.packed(terms[0]), factor_.begin(), std::minus{});
  const std::uint32_t factor_hash = facts_[lead].hash - source.facts_[terms[0]].hash;
  const std::uint32_t factor_degree = degree(lead) - source.degree(terms[0]);
  const auto add_terms = [&](auto stride) {
    for (std::size_t k = 1; k < terms.size(); ++k) {
      const Facts& term = source.facts_[terms[k]];
      require_storable_degree(factor_degree + term.degree);
      products[k] =
          add_sum(factor_.data(), &source.exponents_[terms[k] * stride], factor_hash + term.hash, stride);
    }
  };
  products[0] = lead;
  if (stride_ == 4) return add_terms(std::integral_constant<std::size_t, 4>());
  if (stride_ == 8) return add_terms(std::integral_constant<std::size_t, 8>());
  if (stride_ == 12) return add_terms(std::integral_constant<std::size_t, 12>());
  add_terms(stride_);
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

// A key holds what the degree lacks of the greatest, the exponents from the last to the second, and the
// index.
std::vector<Monomial> MonomialTable::quickly_sorted() const {
  constexpr std::size_t most_between_checks = 1 << 17;
  if (!plain_grevlex_ || size() > most_between_checks) return {};
  std::vector<std::uint16_t> any_bits(stride_);
  std::uint32_t greatest_degree = 0;
  for (Monomial m = 0; m < size(); ++m) {
    std::ranges::transform(packed(m), any_bits, any_bits.begin(), std::bit_or{});
    greatest_degree = std::max(greatest_degree, degree(m));
  }
  std::vector<int> widths(variable_count_);
  for (std::size_t i = 1; i < variable_count_; ++i) widths[i] = std::bit_width(any_bits[i]);
  const int index_bits = static_cast<int>(std::bit_width(size()));
  const int key_bits =
      std::reduce(widths.begin(), widths.end()) + static_cast<int>(std::bit_width(greatest_degree));
  if (index_bits + key_bits > 64) return {};
  std::vector<std::uint64_t> keys(size());
  for (Monomial m = 0; m < size(); ++m) {
    std::uint64_t key = greatest_degree - degree(m);
    for (std::size_t i = variable_count_; i-- > 1;) key = key << widths[i] | exponents_[m * stride_ + i];
    keys[m] = key << index_bits | m;
  }
  sort_by_bits(keys, index_bits, index_bits + key_bits);
  std::vector<Monomial> falling(size());
  for (std::size_t k = 0; k < size(); ++k) falling[k] = keys[k] & ((std::uint64_t{1} << index_bits) - 1);
  return falling;
}

void MonomialTable::clear() {
  std::ranges::fill(slots_, Slot{0, no_monomial});
  facts_.clear();
  exponents_.clear();
}

bool MonomialTable::exponents_divide(const MonomialTable& source, Monomial divisor, Monomial multiple) const {
  return std::ranges::equal(source.packed(divisor), packed(multiple), std::less_equal{});
}

bool MonomialTable::exponents_divide_lcm(Monomial divisor, Monomial a, Monomial b) const {
  for (std::size_t i = 0; i < variable_count_; ++i) {
    if (packed(divisor)[i] > std::max(packed(a)[i], packed(b)[i])) return false;
  }
  return true;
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
