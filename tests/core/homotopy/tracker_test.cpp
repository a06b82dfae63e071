// The path tracker, its kernels and monodromy, on homotopies whose paths are known.
#include "homotopy/tracker.h"

#include <numbers>

#include "homotopy/monodromy.h"
#include "homotopy/point_set.h"
#include "homotopy/system_homotopy.h"
#include "tests/support/simd_targets.h"
#include "tests/support/systems.h"

namespace couplet {
namespace {

using testing_support::on_every_simd_target;
using Complex = std::complex<double>;
using Start = SystemHomotopy::Start;

ScaledSystem unscaled_system(const std::string& text) {
  return ScaledSystem(read_system(text), ScaledSystem::Variables::as_given);
}

/// Moves the constants in a straight line, from their values at the point to zero.
SystemHomotopy from_point(const ScaledSystem& system, const ComplexPoint& point) {
  return {system,
          {Start::same_system, ComplexPoint(point.size(), 1.0), system.values(point),
           ComplexPoint(point.size())}};
}

PathEnd track_from(const std::string& text, const ComplexPoint& point, const TrackOptions& options = {}) {
  const ScaledSystem system = unscaled_system(text);
  return track_paths(from_point(system, point), std::span(&point, 1), options, Context())[0];
}

SystemHomotopy to_twentieth_roots_of_two(const ScaledSystem& system) {
  return {system, {Start::powers, {Complex(0.6, 0.8)}, {1.0}, {0.0}}};
}

std::vector<ComplexPoint> twentieth_roots_of_unity() {
  std::vector<ComplexPoint> roots(20);
  for (int k = 0; k < 20; ++k) roots[k] = {std::polar(1.0, k * std::numbers::pi / 10)};
  return roots;
}

TEST(SystemHomotopy, SolvesEachLaneWithItsOwnPivotsOnEveryTarget) {
  // The Jacobian is [y, x; 1, -i]: lanes with y = 0 must exchange rows, and the others need not.
  const ScaledSystem system = unscaled_system("2 {x,y} = x*y - 1; = x - I*y;");
  const ComplexPoint from = {{0.5, 1}, {2, -1}};
  const SystemHomotopy homotopy(system, {Start::same_system, {1.0, 1.0}, from, {0.0, 0.0}});
  on_every_simd_target([&] {
    for (const bool precise : {false, true}) {
      std::vector<ComplexLanes> x(2), correction(2), drift(2), scratch(homotopy.scratch_size());
      RealLanes t;
      for (std::size_t lane = 0; lane < lane_count; ++lane) {
        x[0].set(lane, {1.0 + lane, 0.5});
        x[1].set(lane, lane % 2 == 0 ? 0.0 : Complex(-2, lane));
        t.lane[lane] = lane / 8.0;
      }
      homotopy.evaluate({x.data(), &t, correction.data(), drift.data(), scratch.data(), precise});
      for (std::size_t lane = 0; lane < lane_count; ++lane) {
        const Complex a = x[0].get(lane), b = x[1].get(lane), i(0, 1);
        const auto expect_image = [&](const std::vector<ComplexLanes>& step, Complex first, Complex second) {
          EXPECT_LT(std::abs(b * step[0].get(lane) + a * step[1].get(lane) - first), 1e-13);
          EXPECT_LT(std::abs(step[0].get(lane) - i * step[1].get(lane) - second), 1e-13);
        };
        expect_image(correction, a * b - 1.0 - t.lane[lane] * from[0], a - i * b - t.lane[lane] * from[1]);
        expect_image(drift, -from[0], -from[1]);
      }
    }
  });
}

TEST(Tracker, TakesEachStartToItsOwnRootOnEveryTarget) {
  const ScaledSystem system = unscaled_system("x^20 - 2");
  const auto starts = twentieth_roots_of_unity();
  on_every_simd_target([&] {
    const auto ends = track_paths(to_twentieth_roots_of_two(system), starts, {}, Context());
    for (std::size_t k = 0; k < starts.size(); ++k) {
      EXPECT_EQ(ends[k].status, PathStatus::arrived);
      EXPECT_LT(std::abs(ends[k].x[0] - std::exp2(0.05) * starts[k][0]), 1e-14);
    }
  });
}

TEST(Tracker, GivesAPathTheSameBitsAloneOrAmongOthers) {
  const ScaledSystem system = unscaled_system("x^20 - 3*x^7 + x - 2");
  const SystemHomotopy homotopy = to_twentieth_roots_of_two(system);
  const auto starts = twentieth_roots_of_unity();
  on_every_simd_target([&] {
    const auto together = track_paths(homotopy, starts, {}, Context());
    for (std::size_t k = 0; k < starts.size(); ++k) {
      const PathEnd alone = track_paths(homotopy, std::span(&starts[k], 1), {}, Context())[0];
      EXPECT_EQ(alone.x, together[k].x);
      EXPECT_EQ(alone.evaluations, together[k].evaluations);
    }
  });
}

TEST(Tracker, TellsDivergenceFromASingularEnd) {
  EXPECT_EQ(track_from("2 {x,y} = x*y - 1; = y;", {{1, 1}, {2, 1}}).status, PathStatus::diverged);
  const PathEnd singular = track_from("x^3", {{1, 1}});
  EXPECT_EQ(singular.status, PathStatus::lost);
  EXPECT_LT(std::abs(singular.x[0]), 1e-4);
}

TEST(Tracker, RecoversInDoubleDoubleAPathThatDoublesLoseOnEveryTarget) {
  const std::string nearly_dependent = "2 {x,y} = x^2/3 + y/7 - 1; = x^2/3 + y/7 - 1 + (x - y)/10^10;";
  const double root = (std::sqrt(597.0) - 3) / 14;
  on_every_simd_target([&] {
    TrackOptions doubles_only;
    doubles_only.retry_lost = false;
    EXPECT_EQ(track_from(nearly_dependent, {{2, 1}, {1, 1}}, doubles_only).status, PathStatus::lost);
    const PathEnd end = track_from(nearly_dependent, {{2, 1}, {1, 1}});
    EXPECT_EQ(end.status, PathStatus::arrived);
    EXPECT_LT(std::abs(end.x[1] - root), 1e-13);
  });
}

TEST(Tracker, LosesAStartThatIsNotANumber) {
  EXPECT_EQ(track_from("x^2 - 2", {std::nan("")}).status, PathStatus::lost);
}

TEST(Monodromy, ReachesEverySolutionFromOneAndListsImagesAfterIt) {
  const ScaledSystem system = unscaled_system("x^6 + x^2 - 2");
  const auto make_loop = [&](std::size_t k) {
    const ComplexPoint turn = {std::polar(5.0, 1.0 + static_cast<double>(k))};
    Loop loop;
    loop.push_back(std::make_unique<SystemHomotopy>(
        system, SystemHomotopy::Route{Start::same_system, {Complex(0, 1)}, {0.0}, turn}));
    loop.push_back(std::make_unique<SystemHomotopy>(
        system, SystemHomotopy::Route{Start::same_system, {Complex(0, 1)}, turn, {0.0}}));
    return loop;
  };
  MonodromyOptions options;
  options.images = [](const ComplexPoint& point) { return std::vector<ComplexPoint>(1, {-point[0]}); };
  const auto solutions =
      solve_by_monodromy(std::vector<ComplexPoint>(1, {1.0}), make_loop, options, Context());
  ASSERT_EQ(solutions.size(), 6);
  for (std::size_t k = 0; k < 6; k += 2) {
    EXPECT_LT(std::abs(system.values(solutions[k])[0]), 1e-13);
    EXPECT_EQ(solutions[k + 1][0], -solutions[k][0]);
  }
}

TEST(PointSet, MergesNearPointsInProportionToTheirSize) {
  PointSet set;
  EXPECT_TRUE(set.insert({1e6, 1.0}));
  EXPECT_FALSE(set.insert({1e6 + 1e-3, 1.0}));
  EXPECT_TRUE(set.insert({1e6, 1.001}));
  EXPECT_FALSE(set.insert({HUGE_VAL, 1.0}));
  EXPECT_EQ(set.find({1e6, 1.001}), 1);
}

}  // namespace
}  // namespace couplet
