// Disc arithmetic against Arb: each result must hold what any points of its operands give.
#include "numbers/disc.h"

#include <gtest/gtest.h>

#include "numbers/fine_disc.h"
#include "numbers/wide_disc.h"
#include "run/random.h"

namespace couplet {
namespace {

/// A disc, and an exact point of it: its centre, or one next to its rim.
struct SampledDisc {
  SampledDisc(Random& random, double decades) {
    const double size = std::pow(10, random.uniform(-decades, decades));
    const std::complex<double> direction = random.on_unit_circle();
    disc = {size * direction, random.integer(0, 1) == 0 ? 0 : size * std::pow(10, random.uniform(-18, -1))};
    point = WideDisc(disc.centre) + WideDisc((1 - 1e-12) * disc.radius * random.on_unit_circle());
  }

  Disc disc;
  WideDisc point;
};

bool disc_holds(const Disc& disc, const WideDisc& value) {
  if (!(disc.radius < HUGE_VAL)) return true;
  return upper_modulus((value - WideDisc(disc.centre)) * reciprocal(WideDisc(disc.radius))) <= 1;
}

TEST(Disc, HoldsWhatArbComputesAtEveryScale) {
  Random random(1);
  for (int trial = 0; trial < 20'000; ++trial) {
    const double decades = trial % 2 == 0 ? 1 : 200;
    const SampledDisc a(random, decades);
    const SampledDisc b(random, decades);
    ASSERT_TRUE(disc_holds(a.disc + b.disc, a.point + b.point)) << trial;
    ASSERT_TRUE(disc_holds(a.disc - b.disc, a.point - b.point)) << trial;
    ASSERT_TRUE(disc_holds(reciprocal(a.disc), reciprocal(a.point))) << trial;
    ASSERT_TRUE(disc_holds(to_disc(a.point), a.point)) << trial;
    ASSERT_TRUE(disc_holds(a.disc * b.disc, a.point * b.point)) << trial;
    ASSERT_GE(upper_modulus(a.disc), lower_modulus(a.point)) << trial;
    ASSERT_LE(lower_modulus(a.disc), upper_modulus(a.point)) << trial;
  }
}

TEST(FineDisc, HoldsWhatArbComputesAtEveryScale) {
  Random random(2);
  const auto holds = [](const FineDisc& fine, const WideDisc& value) {
    return disc_holds(fine.low, value - WideDisc(fine.high));
  };
  for (int trial = 0; trial < 10'000; ++trial) {
    const auto sample = [&] {
      const SampledDisc rest(random, trial % 2 == 0 ? 1 : 150);
      const std::complex<double> high =
          rest.disc.centre * std::pow(10, random.uniform(0, 18)) * random.on_unit_circle();
      return std::pair(FineDisc(high, rest.disc), WideDisc(high) + rest.point);
    };
    const auto [a, exact_a] = sample();
    const auto [b, exact_b] = sample();
    ASSERT_TRUE(holds(a + b, exact_a + exact_b)) << trial;
    ASSERT_TRUE(holds(a - b, exact_a - exact_b)) << trial;
    ASSERT_TRUE(holds(a * b, exact_a * exact_b)) << trial;
    ASSERT_TRUE(holds(reciprocal(a), reciprocal(exact_a))) << trial;
    ASSERT_TRUE(holds(to_fine_disc(exact_a.ball), exact_a)) << trial;
  }
}

TEST(FineDisc, KeepsThirtyDigitsThroughAFormula) {
  const FineDisc x(std::polar(1.0, 0.3));
  const FineDisc y(std::polar(2.0, 1.1));
  EXPECT_LT(((x * y - y + x) * reciprocal(x * x + y)).low.radius, 1e-29);
}

TEST(Midpoint, IsTheNearestDoubleEvenNextToATie) {
  Random random(3);
  for (int trial = 0; trial < 5000; ++trial) {
    const double value = random.uniform(-1, 1) * std::pow(10, random.uniform(-320, 300));
    const WideDisc tie = (WideDisc(value) + WideDisc(std::nextafter(value, 0))) * WideDisc(0.5);
    const WideDisc near = tie + tie * WideDisc((trial % 3 - 1) * std::pow(10, random.uniform(-70, -10)));
    ASSERT_EQ(midpoint(near.ball).real(), arf_get_d(arb_midref(acb_realref(near.ball.get())), ARF_RND_NEAR));
  }
}

TEST(Disc, StaysNarrowThroughAFormula) {
  const Disc x(std::polar(1.0, 0.3));
  const Disc y(std::polar(2.0, 1.1));
  EXPECT_LT(((x * y - y + x) * reciprocal(x * x + y)).radius, 1e-14);
}

TEST(Disc, ThatMayHoldZeroHasNoReciprocal) {
  EXPECT_FALSE(upper_modulus(reciprocal(Disc(1e-3, 2e-3))) < HUGE_VAL);
}

}  // namespace
}  // namespace couplet
