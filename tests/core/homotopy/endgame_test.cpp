// The endgame, on homotopies in two unknowns whose ends are known.
#include "homotopy/endgame/endgame.h"

#include <gtest/gtest.h>

#include "homotopy/endgame/limb_sums.h"
#include "numbers/limbs.h"
#include "numbers/wide_disc.h"

namespace couplet {
namespace {

using WidePair = std::array<WideDisc, 2>;
using PlaneEquations = std::function<WidePair(const WideDisc& x, const WideDisc& y, const WideDisc& t)>;

/// Evaluates in Arb, and differentiates by differences that are far below the endgame's precision.
class PlaneHomotopy final : public WideHomotopy {
 public:
  explicit PlaneHomotopy(PlaneEquations equations, bool two_groups = false, std::size_t limbs = max_limbs)
      : equations_(std::move(equations)), two_groups_(two_groups), limbs_(limbs) {}

  std::size_t unknown_count() const override { return 2; }
  UnknownGroups groups() const override { return two_groups_ ? UnknownGroups{{0}, {1}} : Homotopy::groups(); }
  std::size_t most_limbs() const override { return limbs_; }
  void evaluate(const PathBatch& batch) const override {
    const ComplexLanes t = {*batch.t, {}};
    evaluate_wide({1, batch.x, &t, batch.correction, batch.drift});
  }
  void evaluate_wide(const WideBatch& batch) const override {
    WidePair point;
    for (std::size_t i = 0; i < 2; ++i) {
      for (std::size_t k = 0; k < batch.limbs; ++k)
        point[i] = point[i] + WideDisc(batch.x[i * batch.limbs + k].get(0));
    }
    const auto& [x, y] = point;
    const WideDisc t(batch.t->get(0));
    const WideDisc step(0x1p-220);
    const WidePair value = equations_(x, y, t);
    const auto slope = [&](const WidePair& moved) {
      return WidePair{centre_of(moved[0] - value[0]) * reciprocal(step),
                      centre_of(moved[1] - value[1]) * reciprocal(step)};
    };
    const WidePair by_x = slope(equations_(x + step, y, t));
    const WidePair by_y = slope(equations_(x, y + step, t));
    const WideDisc scale = reciprocal(centre_of(by_x[0] * by_y[1] - by_x[1] * by_y[0]));
    const auto solve = [&](const WidePair& right, ComplexLanes* out) {
      out[0].set(0, midpoint(((right[0] * by_y[1] - right[1] * by_y[0]) * scale).ball));
      out[1].set(0, midpoint(((by_x[0] * right[1] - by_x[1] * right[0]) * scale).ball));
    };
    solve(value, batch.correction);
    solve(slope(equations_(x, y, t + step)), batch.drift);
  }

 private:
  PlaneEquations equations_;
  bool two_groups_;
  std::size_t limbs_;
};

/// As if rounding took over: from t = 1e-13 the velocity is 0 at each power of ten, and below 1e-16 nothing
/// is a number.
class FadingHomotopy final : public WideHomotopy {
 public:
  explicit FadingHomotopy(PlaneEquations equations) : exact_(std::move(equations)) {}

  std::size_t unknown_count() const override { return 2; }
  void evaluate(const PathBatch& batch) const override { exact_.evaluate(batch); }
  void evaluate_wide(const WideBatch& batch) const override {
    exact_.evaluate_wide(batch);
    const double decades = -std::log10(std::abs(batch.t->get(0)));
    for (std::size_t i = 0; i < 2; ++i) {
      if (decades > 12.5 && std::abs(decades - std::round(decades)) < 1e-9) batch.drift[i].set(0, 0);
      if (decades > 16) batch.correction[i].set(0, NAN);
    }
  }

 private:
  PlaneHomotopy exact_;
};

/// The one path takes the first lane.
PathLimit limit_of(const PlaneEquations& equations, const ComplexPoint& start,
                   const EndgameOptions& options = {}) {
  return follow_to_limits(PlaneHomotopy(equations), std::span(&start, 1), options, Context()).at(0);
}

WideDisc wide(double value) { return WideDisc(value); }

TEST(Endgame, FindsATripleRootAndItsWindingBeyondDoubles) {
  const PathLimit limit = limit_of(
      [](auto& x, auto& y, auto& t) {
        const WideDisc u = x - wide(2);
        return WidePair{u * u * u - t, y - x * x};
      },
      {3.0, 9.0});
  EXPECT_EQ(limit.ending, Ending::singular);
  EXPECT_EQ(limit.winding, 3);
  EXPECT_LT(std::abs(difference(limit.precise[0], {2.0})), 1e-18);
  EXPECT_LT(std::abs(difference(limit.precise[1], {4.0})), 1e-18);
}

TEST(Endgame, GivesTheOrdersOfAPathToInfinity) {
  const PathLimit limit = limit_of(
      [](auto& x, auto& y, auto& t) {
        return WidePair{t * x * x - wide(1), x * y - wide(1) - t};
      },
      {1.0, 2.0});
  EXPECT_EQ(limit.ending, Ending::infinite);
  EXPECT_NEAR(limit.orders.at(0), -0.5, 1e-6);
  EXPECT_NEAR(limit.orders.at(1), 0.5, 1e-6);
}

TEST(Endgame, GivesThePointAtInfinityThatAPathReaches) {
  // x = t^(-1/2), and y = 3x + 1.
  const auto asymptote = [](auto& x, auto& y, auto& t) {
    return WidePair{t * x * x - wide(1), y - wide(3) * x - wide(1)};
  };
  const PathLimit circled = limit_of(asymptote, {1.0, 4.0});
  EXPECT_EQ(circled.winding, 2);
  EXPECT_EQ(circled.homogeneous.denominators, ComplexPoint{0.0});
  EXPECT_LT(std::abs(circled.homogeneous.numerators.at(0) - 1.0 / 3), 1e-14);
  EXPECT_EQ(circled.homogeneous.numerators.at(1), 1.0);

  const PathLimit guessed = limit_of(asymptote, {1.0, 4.0}, {.wants_loops = [](auto&) { return false; }});
  EXPECT_EQ(guessed.winding, 0);
  EXPECT_LT(std::abs(guessed.homogeneous.numerators.at(0) - 1.0 / 3), 1e-7);
}

TEST(Endgame, KeepsAGroupInViewWhileAnotherGoesToInfinity) {
  const auto equations = [](auto& x, auto& y, auto& t) {
    return WidePair{t * x - wide(1), x * y - wide(5) * x - wide(2)};
  };
  const std::array starts = {ComplexPoint{1.0, 7.0}};
  const HomogeneousPoint end =
      follow_to_limits(PlaneHomotopy(equations, true), starts, {}, Context())[0].homogeneous;
  EXPECT_EQ(end.denominators, (ComplexPoint{0.0, 1.0}));
  EXPECT_LT(std::abs(end.numerators.at(1) - 5.0), 1e-14);
  EXPECT_LT(std::abs(limit_of(equations, starts[0]).homogeneous.numerators.at(1)), 1e-14);
}

TEST(Endgame, LandsOnARegularEndLongBeforeTheDepth) {
  const PathLimit limit = limit_of(
      [](auto& x, auto& y, auto& t) {
        return WidePair{x * x - wide(2) - wide(2) * t, y - x};
      },
      {2.0, 2.0}, {.depth = 1e-40});
  EXPECT_EQ(limit.ending, Ending::regular);
  EXPECT_NEAR(limit.x[0].real(), std::sqrt(2.0), 1e-15);
  EXPECT_GT(limit.last.t, 1e-10);
}

TEST(Endgame, ReachesAHugeRootIfItIsToldToGoDeepEnough) {
  const auto nearly_singular = [](auto& x, auto& y, auto& t) {
    return WidePair{(t + wide(1e-22)) * x - wide(1), y - t};
  };
  EXPECT_EQ(limit_of(nearly_singular, {1.0, 1.0}).ending, Ending::infinite);
  const PathLimit limit = limit_of(nearly_singular, {1.0, 1.0}, {.depth = 1e-30, .least_depth = 1e-30});
  EXPECT_EQ(limit.ending, Ending::regular);
  EXPECT_NEAR(limit.x[0].real() / 1e22, 1, 1e-14);
}

/// Of x = 1 / (t + gap), which is followed to t = 1e-15.
PathLimit fading_limit(double gap, double least_depth) {
  const FadingHomotopy homotopy([gap](auto& x, auto& y, auto& t) {
    return WidePair{x * (t + wide(gap)) - wide(1), y - t - wide(2)};
  });
  const ComplexPoint start = {1.0, 3.0};
  return follow_to_limits(homotopy, std::span(&start, 1), {1e-61, least_depth}, Context()).at(0);
}

TEST(Endgame, JudgesGrowthByThePlacesOnceRoundingHasSpoiltTheVelocity) {
  const PathLimit limit = fading_limit(0, 1e-14);
  ASSERT_EQ(limit.ending, Ending::infinite);
  EXPECT_NEAR(limit.orders[0], -1, 1e-6);
  EXPECT_NEAR(limit.orders[1], 0, 1e-6);
  EXPECT_EQ(fading_limit(0, 1e-17).ending, Ending::lost);
}

TEST(Endgame, DoesNotCallAPathInfiniteWhosePlacesHaveBegunToTurn) {
  EXPECT_NE(fading_limit(1e-16, 1e-14).ending, Ending::infinite);
}

TEST(Endgame, SeparatesRootsThatAgreeToTwelveDigits) {
  const auto close_pair = [](auto& x, auto& y, auto& t) {
    return WidePair{(x - wide(1)) * (x - wide(1)) - t - wide(1e-24), y - t};
  };
  const PathLimit limit = limit_of(close_pair, {2.0, 1.0}, {.depth = 1e-30, .least_depth = 1e-30});
  EXPECT_EQ(limit.ending, Ending::regular);
  EXPECT_NEAR(difference(limit.precise[0], {1.0}).real() / 1e-12, 1, 1e-6);
}

TEST(Endgame, DoesNotTakeAPointOfACurveForARoot) {
  const PathLimit limit = limit_of(
      [](auto& x, auto& y, auto& t) {
        return WidePair{y - t, y * (x + wide(3)) + t * (x * x - wide(5))};
      },
      {1.0, 1.0});
  EXPECT_EQ(limit.ending, Ending::singular);
  EXPECT_EQ(limit.winding, 1);
  EXPECT_LT(std::abs(limit.x[0] - 1.0), 1e-14);
}

TEST(Endgame, LosesAPathThatRunsIntoABranchPoint) {
  const auto folded = [](auto& x, auto& y, auto& t) {
    return WidePair{x * x - wide(2) * t + wide(1), y - t};
  };
  EXPECT_EQ(limit_of(folded, {1.0, 1.0}).ending, Ending::lost);
  EXPECT_EQ(limit_of(folded, {std::nan(""), 1.0}).ending, Ending::lost);
}

}  // namespace
}  // namespace couplet
