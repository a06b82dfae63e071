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

/// Of numbers below 2^32.
HWY_INLINE Sums short_product(Sums a, Sums b) {
#if HWY_TARGET == HWY_SCALAR
  return hn::Set(SumTag(),
                 static_cast<std::int64_t>(static_cast<std::uint64_t>(hn::GetLane(a)) * hn::GetLane(b)));
#else
  const hn::Repartition<std::uint32_t, SumTag> halves;
  return hn::BitCast(SumTag(), hn::MulEven(hn::BitCast(halves, a), hn::BitCast(halves, b)));
#endif
}

HWY_INLINE Sums raised_if_negative(Sums value, Sums modulus) {
  return hn::Add(value, hn::And(hn::BroadcastSignBit(value), modulus));
}

HWY_INLINE Sums subtract_product(Sums sums, Sums a, Sums b, Sums prime_squared) {
  return raised_if_negative(hn::Sub(sums, short_product(a, b)), prime_squared);
}

// Barrett's reduction. With a prime of b bits a sum has 2b, of which the first b + 1 give the quotient to 2.
bool residue_kernel(BlockColumn& column, BlockColumn& residues, const BarrettModulus& modulus) {
  const SumTag tag;
  const Sums prime = hn::Set(tag, modulus.prime);
  const Sums reciprocal = hn::Set(tag, modulus.reciprocal);
  const hn::RebindToUnsigned<SumTag> plain;
  const auto shifted = [&](Sums value, int bits) HWY_ATTR {
    return hn::BitCast(tag, hn::ShiftRightSame(hn::BitCast(plain, value), bits));
  };
  Sums any = hn::Zero(tag);
  for (std::size_t row = 0; row < rows_in_block; row += hn::Lanes(tag)) {
    const Sums sums = hn::LoadU(tag, &column.sums[row]);
    const Sums quotient =
        shifted(short_product(shifted(sums, modulus.bits - 1), reciprocal), modulus.bits + 1);
    Sums rest = hn::Sub(sums, short_product(quotient, prime));
    for (int step = 0; step < 2; ++step) rest = raised_if_negative(hn::Sub(rest, prime), prime);
    hn::StoreU(rest, tag, &residues.sums[row]);
    hn::StoreU(hn::Zero(tag), tag, &column.sums[row]);
    any = hn::Or(any, rest);
  }
  return !hn::AllTrue(tag, hn::Eq(any, hn::Zero(tag)));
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
HWY_EXPORT(residue_kernel);

bool take_residues(BlockColumn& column, BlockColumn& residues, const BarrettModulus& modulus) {
  return HWY_DYNAMIC_DISPATCH(residue_kernel)(column, residues, modulus);
}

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
