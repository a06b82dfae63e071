#include "groebner/row_kernels.h"

#include "numbers/simd_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "groebner/row_kernels_simd.cpp"

#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using SumTag = hn::CappedTag<std::int64_t, rows_in_block>;
using Sums = hn::Vec<SumTag>;

HWY_INLINE Sums subtract_product(Sums sums, Sums a, Sums b, Sums prime_squared) {
#if HWY_TARGET == HWY_SCALAR
  const Sums product = hn::Set(SumTag(), hn::GetLane(a) * hn::GetLane(b));
#else
  const hn::Repartition<std::uint32_t, SumTag> halves;
  const Sums product = hn::BitCast(SumTag(), hn::MulEven(hn::BitCast(halves, a), hn::BitCast(halves, b)));
#endif
  const Sums difference = hn::Sub(sums, product);
  return hn::Add(difference, hn::And(hn::BroadcastSignBit(difference), prime_squared));
}

void block_kernel(BlockColumn* block, const BlockColumn& factors, std::span<const std::uint32_t> values,
                  const std::uint32_t* columns, std::uint32_t prime) {
  const SumTag tag;
  const Sums prime_squared = hn::Set(tag, std::int64_t{prime} * prime);
  const BlockColumn own_factors = factors;  // Cannot alias the block, so it stays in registers.
  for (std::size_t k = 0; k < values.size(); ++k) {
    const Sums value = hn::Set(tag, values[k]);
    std::int64_t* sums = block[columns[k]].sums.data();
#pragma GCC unroll 4
    for (std::size_t row = 0; row < rows_in_block; row += hn::Lanes(tag)) {
      const Sums factor = hn::LoadU(tag, &own_factors.sums[row]);
      hn::StoreU(subtract_product(hn::LoadU(tag, sums + row), factor, value, prime_squared), tag, sums + row);
    }
  }
}

void dense_kernel(std::int64_t* sums, std::uint32_t factor, std::span<const std::uint32_t> values,
                  std::uint32_t prime) {
  const SumTag tag;
  const hn::Rebind<std::uint32_t, SumTag> narrow;
  const hn::RebindToUnsigned<SumTag> wide;
  const std::int64_t prime_squared = std::int64_t{prime} * prime;
  std::size_t k = 0;
  for (; k + hn::Lanes(tag) <= values.size(); k += hn::Lanes(tag)) {
    const Sums value = hn::BitCast(tag, hn::PromoteTo(wide, hn::LoadU(narrow, &values[k])));
    hn::StoreU(
        subtract_product(hn::LoadU(tag, sums + k), hn::Set(tag, factor), value, hn::Set(tag, prime_squared)),
        tag, sums + k);
  }
  for (; k < values.size(); ++k) {
    sums[k] -= std::int64_t{factor} * values[k];
    sums[k] += (sums[k] >> 63) & prime_squared;
  }
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace couplet {

HWY_EXPORT(block_kernel);
HWY_EXPORT(dense_kernel);

void subtract_from_block(BlockColumn* block, const BlockColumn& factors,
                         std::span<const std::uint32_t> values, const std::uint32_t* columns,
                         std::uint32_t prime) {
  HWY_DYNAMIC_DISPATCH(block_kernel)(block, factors, values, columns, prime);
}

void subtract_dense(std::int64_t* sums, std::uint32_t factor, std::span<const std::uint32_t> values,
                    std::uint32_t prime) {
  HWY_DYNAMIC_DISPATCH(dense_kernel)(sums, factor, values, prime);
}

}  // namespace couplet
#endif
