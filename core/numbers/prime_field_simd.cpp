// Multiples of a row modulo a prime, by Shoup's method: one division for the factor, and none for the
// entries.
#include <algorithm>

#include "numbers/prime_field.h"
#include "numbers/simd_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "numbers/prime_field_simd.cpp"

#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Below twice the prime, the lesser of a number and its wrapped difference from the prime is the residue.
void add_multiple_kernel(std::uint32_t* target, std::uint32_t factor, std::span<const std::uint32_t> values,
                         const std::uint32_t* columns, std::uint32_t prime) {
  const auto scaled = static_cast<std::uint32_t>((std::uint64_t{factor} << 32) / prime);
  const auto add_singly = [&](std::size_t first, std::size_t end) {
    for (std::size_t k = first; k < end; ++k) {
      const auto quotient = static_cast<std::uint32_t>(std::uint64_t{scaled} * values[k] >> 32);
      const std::uint32_t product = factor * values[k] - quotient * prime;
      const std::uint32_t sum = target[columns[k]] + std::min(product, product - prime);
      target[columns[k]] = std::min(sum, sum - prime);
    }
  };
  std::size_t k = 0;
#if HWY_TARGET != HWY_SCALAR
  const hn::CappedTag<std::uint32_t, 8> tag;
  const hn::RepartitionToWide<decltype(tag)> wide;
  const auto primes = hn::Set(tag, prime);
  for (; k + hn::Lanes(tag) <= values.size(); k += hn::Lanes(tag)) {
    if (!hn::AllTrue(
            tag, hn::Eq(hn::LoadU(tag, columns + k), hn::Add(hn::Set(tag, columns[k]), hn::Iota(tag, 0))))) {
      add_singly(k, k + hn::Lanes(tag));
      continue;
    }
    const auto value = hn::LoadU(tag, &values[k]);
    const auto odd_values = hn::BitCast(tag, hn::ShiftRight<32>(hn::BitCast(wide, value)));
    const auto quotient =
        hn::OddEven(hn::BitCast(tag, hn::MulEven(odd_values, hn::Set(tag, scaled))),
                    hn::BitCast(tag, hn::ShiftRight<32>(hn::MulEven(value, hn::Set(tag, scaled)))));
    const auto product = hn::Sub(hn::Mul(value, hn::Set(tag, factor)), hn::Mul(quotient, primes));
    const auto sum = hn::Add(hn::LoadU(tag, target + columns[k]), hn::Min(product, hn::Sub(product, primes)));
    hn::StoreU(hn::Min(sum, hn::Sub(sum, primes)), tag, target + columns[k]);
  }
#endif
  add_singly(k, values.size());
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace couplet {

HWY_EXPORT(add_multiple_kernel);

void PrimeField::subtract_multiple(std::span<Element> target, Element factor, std::span<const Element> values,
                                   std::span<const std::uint32_t> columns) const {
  HWY_DYNAMIC_DISPATCH(add_multiple_kernel)(target.data(), negate(factor), values, columns.data(), prime_);
}

}  // namespace couplet
#endif
