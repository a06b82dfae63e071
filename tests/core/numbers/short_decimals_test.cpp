#include "numbers/short_decimals.h"

#include <gtest/gtest.h>

#include <cmath>

#include "numbers/big_float.h"
#include "run/random.h"

namespace couplet {
namespace {

TEST(ShortDecimals, AreMpfrsWhereTheyAnswer) {
  Random random(1);
  int answers = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    const int digits = 1 + trial % 20;
    const double power = std::pow(10.0, static_cast<double>(random.integer(-25, 20)));
    const double near_a_power = 1 + random.uniform(-1, 1) * std::pow(10.0, -digits);
    const double number = power * (trial % 3 == 0   ? near_a_power
                                   : trial % 7 == 0 ? 2.5
                                                    : random.uniform(-1, 1));
    Ball exact;
    arb_set_d(exact.get(), number);
    Ball value;
    const auto text = ShortDecimals(digits, 120).round(arb_midref(exact.get()), value.get());
    if (!text) continue;
    ++answers;
    BigFloat slow(120);
    mpfr_set_d(slow.get(), number, MPFR_RNDN);
    ASSERT_EQ(*text, to_decimal(slow.get(), digits));
    mpfr_set_str(slow.get(), text->c_str(), 10, MPFR_RNDN);
    arf_set_mpfr(arb_midref(exact.get()), slow.get());
    ASSERT_TRUE(arb_equal(exact.get(), value.get())) << *text;
  }
  EXPECT_GT(answers, 8000);
}

}  // namespace
}  // namespace couplet
