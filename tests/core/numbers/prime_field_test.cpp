#include "numbers/prime_field.h"

#include <gtest/gtest.h>

#include <numeric>
#include <vector>

#include "run/errors.h"
#include "tests/support/simd_targets.h"

namespace couplet {
namespace {

bool is_taken_as_modulus(std::uint32_t number) {
  try {
    return PrimeField(number).prime() == number;
  } catch (const InputError&) {
    return false;
  }
}

TEST(PrimeField, TakesJustTheNumbersThatGmpCallsPrime) {
  // These pass the strong test for some of the bases 2, 3, 5, 7 and 61.
  std::vector<std::uint32_t> numbers = {3277,       314'821,   916'327,      1'373'653,
                                        25'326'001, 2'284'453, 1'157'839'381};
  for (std::uint32_t k = 0; k < 2100; ++k) numbers.insert(numbers.end(), {k, (1U << 31) - 1 - k});
  for (const std::uint32_t number : numbers)
    ASSERT_EQ(is_taken_as_modulus(number), mpz_probab_prime_p(mpz_class(number).get_mpz_t(), 25) != 0)
        << number;
}

TEST(PrimeField, SubtractsAMultipleAtAdjacentAndScatteredPlacesOnEveryTarget) {
  std::vector<std::uint32_t> columns(61);
  std::iota(columns.begin(), columns.end(), 3);
  std::swap(columns[18], columns[21]);
  columns[36] = 0;
  testing_support::on_every_simd_target([&] {
    Random random(1);
    for (const std::uint32_t prime : {2U, 3U, 65'521U, 1'073'741'827U, 2'147'483'647U}) {
      const auto draw = [&] {
        return static_cast<std::uint32_t>(random.next() % 3 == 0 ? prime - 1 : random.next() % prime);
      };
      for (int trial = 0; trial < 50; ++trial) {
        std::vector<std::uint32_t> target(64), values(columns.size());
        std::ranges::generate(target, draw);
        std::ranges::generate(values, draw);
        const std::uint32_t factor = draw();
        std::vector<std::uint32_t> expected = target;
        for (std::size_t k = 0; k < values.size(); ++k)
          expected[columns[k]] = (target[columns[k]] + std::uint64_t{prime - factor} * values[k]) % prime;
        PrimeField(prime).subtract_multiple(target, factor, values, columns);
        ASSERT_EQ(target, expected) << prime;
      }
    }
  });
}

}  // namespace
}  // namespace couplet
