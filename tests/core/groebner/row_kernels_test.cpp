#include "groebner/row_kernels.h"

#include <gtest/gtest.h>

#include "run/random.h"
#include "tests/support/simd_targets.h"

namespace couplet {
namespace {

TEST(RowKernels, TakeTheResiduesOfAnySumsOnEveryTarget) {
  testing_support::on_every_simd_target([] {
    Random random(1);
    for (const std::int64_t prime : {2, 3, 257, 65'521, 1'073'741'827, 1'500'000'001, 2'147'483'647}) {
      const BarrettModulus modulus(prime);
      for (int trial = 0; trial < 300; ++trial) {
        BlockColumn column{{1, 0, prime * prime - 1, prime * (prime - 1)}};
        for (std::size_t row = 4; row < rows_in_block; ++row)
          column.sums[row] = random.integer(0, prime * prime - 1);
        BlockColumn expected = column;
        for (std::int64_t& sum : expected.sums) sum %= prime;
        BlockColumn residues;
        ASSERT_TRUE(take_residues(column, residues, modulus));
        ASSERT_EQ(residues.sums, expected.sums) << prime;
        ASSERT_EQ(column.sums, BlockColumn().sums);
      }
      BlockColumn multiples{{prime, prime * (prime - 1)}};
      BlockColumn residues;
      EXPECT_FALSE(take_residues(multiples, residues, modulus));
    }
  });
}

}  // namespace
}  // namespace couplet
