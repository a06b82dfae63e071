// The vector loops of row reduction modulo a prime. Sums stay in [0, prime²) and are reduced only when read.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

namespace couplet {

inline constexpr std::size_t rows_in_block = 16;

/// One column of a block of rows that are reduced together, so that a sparse reducer needs no scatter.
struct alignas(64) BlockColumn {
  std::array<std::int64_t, rows_in_block> sums{};
};

/// block[columns[k]] -= factors * values[k], for each k and each row of the block.
void subtract_from_block(BlockColumn* block, const BlockColumn& factors,
                         std::span<const std::uint32_t> values, const std::uint32_t* columns,
                         std::uint32_t prime);

struct BarrettModulus {
  explicit BarrettModulus(std::uint32_t prime)
      : prime(prime),
        bits(static_cast<int>(std::bit_width(prime))),
        reciprocal((std::int64_t{1} << 2 * bits) / prime) {}

  std::int64_t prime;
  int bits;
  std::int64_t reciprocal;
};

/// Moves a column's sums to `residues`, reduced, and leaves it zero. False if all of those are zero.
bool take_residues(BlockColumn& column, BlockColumn& residues, const BarrettModulus& modulus);

/// sums[k] -= factor * values[k], for each k.
void subtract_dense(std::int64_t* sums, std::uint32_t factor, std::span<const std::uint32_t> values,
                    std::uint32_t prime);

}  // namespace couplet
