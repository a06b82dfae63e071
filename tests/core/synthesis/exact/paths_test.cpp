// Accounting for every path of a special task, checked against counts that come by other ways.
#include <gmock/gmock.h>

#include "homotopy/endgame/limb_sums.h"
#include "numbers/limbs.h"
#include "synthesis/exact/algebra/modular_count.h"
#include "synthesis/exact/four_bar/four_bar_homotopy.h"
#include "synthesis/exact/paths/solve_by_paths.h"
#include "synthesis/exact/proof/candidate.h"
#include "synthesis/exact/proof/local_dimension.h"
#include "tests/core/synthesis/exact/exact_tasks.h"
#include "tests/support/grid_tasks.h"
#include "tests/support/simd_targets.h"

namespace couplet::test {
namespace {

Task symmetric_arch() {
  return point_task({{-30, 0}, {-20, 10}, {-10, 15}, {0, 16}, {10, 15}, {20, 10}, {30, 0}}, {{0, -40}});
}

PathAnswer by_paths_alone(const Reduction& reduction) {
  return solve_by_paths(reduction.equations(), reduction.enclosures(), nullptr,
                        {.digits = reduction.digits()}, Context());
}

TEST(WideKernel, ConvergesToWhatArbFindsOnEveryTarget) {
  for (const char* name :
       {"five_points_two_pivots", "three_poses_two_points_one_pivot", "four_poses_two_points"}) {
    Random random(1);
    const Task task = traced_task(shape_named(name), random).task;
    const Reduction reduction(task);
    const ComplexPoint root = by_paths_alone(reduction).solutions.at(0).x;
    Candidate<WideDisc> newton(reduction.equations(), reduction.enclosures(),
                               std::vector<WideDisc>(root.begin(), root.end()));
    ASSERT_TRUE(newton.converge([&] { return newton.residuals(); }, 1e-100, 12));
    const std::vector<WideDisc>& exact = newton.x();
    ParameterRoute route(reduction.parameters(), reduction.parameters());
    for (std::size_t i = 0; i < route.constant.size(); ++i)
      route.exact_constant[i] = to_limbs(reduction.enclosures()[i].ball);
    const FourBarHomotopy homotopy(reduction.kind(), route);
    testing_support::on_every_simd_target([&] {
      for (const auto& [limbs, error] :
           {std::pair{std::size_t{2}, 1e-24}, {max_limbs, 1e-55}, {deep_limbs, 1e-85}}) {
        std::vector<Limbs> x;
        for (const auto& value : root) x.push_back({value});
        std::vector<ComplexLanes> lanes(x.size() * limbs), correction(x.size()), drift(x.size());
        const ComplexLanes t = {};
        for (int iteration = 0; iteration < 7; ++iteration) {
          for (std::size_t i = 0; i < lanes.size(); ++i) lanes[i].set(5, x[i / limbs][i % limbs]);
          homotopy.evaluate_wide({limbs, lanes.data(), &t, correction.data(), drift.data()});
          for (std::size_t i = 0; i < x.size(); ++i) add_to(x[i], -correction[i].get(5));
        }
        for (std::size_t i = 0; i < x.size(); ++i)
          EXPECT_LT(std::abs(difference(x[i], to_limbs(exact[i].ball))), error) << name << limbs;
      }
    });
  }
}

TEST(PathAccount, OfASymmetricTaskShowsAFamilyAndIsTheSameOnAnySeedAndThreads) {
  const SynthesisResult result = synthesized(symmetric_arch());
  EXPECT_EQ(result.completeness, Completeness::paths);
  EXPECT_EQ(result.found, 430);
  EXPECT_EQ(result.paths, (PathTally{.simple = 430, .family = 56, .routes = 2}));
  EXPECT_THAT(result.families, testing::ElementsAre(testing::Field(&SolutionFamily::paths, 56)));
  EXPECT_THAT(result.notes, testing::Contains(testing::HasSubstr("whole family")));
  EXPECT_THAT(result.notes, testing::Contains(testing::HasSubstr("numerical evidence")));
  const SynthesisResult other = synthesize(symmetric_arch(), {}, Context({.threads = 1, .seed = 5}));
  EXPECT_EQ(other.paths, result.paths);
  EXPECT_EQ(other.real, result.real);
}

TEST(PathAccount, IsNotMadeInAQuickSolve) {
  const SynthesisResult result = synthesized(symmetric_arch(), {.thorough = false});
  EXPECT_FALSE(result.complete);
  EXPECT_FALSE(result.paths);
}

TEST(PathAccount, OfATaskMovedByAHairHasTheFamilyBreakIntoSolutions) {
  for (const double hair : {1e-5, 1e-13}) {
    Task task = symmetric_arch();
    task.positions[1].point += Point(hair, 2 * hair);
    task.positions[4].point += Point(-3 * hair, hair);
    const SynthesisResult result = synthesized(task);
    EXPECT_EQ(result.found, 486) << hair;
    EXPECT_EQ(result.completeness, Completeness::generic_count) << hair;
  }
}

TEST(PathAccount, FindsAllOfNinePointsOfAnEllipseToSixDecimals) {
  std::vector<Point> points;
  for (int k = 8; k >= 0; --k)
    points.emplace_back(k / 8.0, std::round(2e6 * std::sqrt(1 - k * k / 64.0)) / 1e6);
  EXPECT_EQ(synthesized(point_task(points)).found, 4326);
}

TEST(PathAccount, FindsAllOfAFlatBottomMovedInTheTwelfthDecimal) {
  std::vector<Point> points = {{0, 0},   {20, 0},  {40, 0},  {60, 0}, {80, 0},
                               {70, 15}, {50, 25}, {30, 25}, {10, 15}};
  const std::array<Point, 9> hairs = {
      {{1, -2}, {3, 1}, {-2, 3}, {0, -1}, {2, 2}, {-3, 1}, {1, 3}, {2, -3}, {-1, 0}}};
  for (std::size_t i = 0; i < points.size(); ++i) points[i] += 1e-12 * hairs[i];
  EXPECT_EQ(synthesized(point_task(points)).found, 4326);
}

TEST(PathAccount, ReachesTheFamilyOfASymmetricTaskOfManyDigits) {
  for (const double side : {3.5355, 3.53553391, 3.535533905933}) {
    const SynthesisResult result = synthesized(
        point_task({{5, 0}, {side, side}, {0, 5}, {-side, side}, {-5, 0}, {-2, 0}, {2, 0}}, {{0, -4}}));
    EXPECT_EQ(result.paths, (PathTally{.simple = 430, .family = 56, .routes = 2})) << side;
  }
}

TEST(PathAccount, TakesNoFarPointOfAFamilyForAMultipleSolution) {
  std::vector<Point> points = {{3, 0}};
  for (const Point point : {Point(2.298133329357, 1.285575219373),
                            {0.520944533001, 1.969615506024},
                            {-1.5, 1.732050807569},
                            {-2.819077862358, 0.684040286651}})
    points.insert(points.begin() + std::ssize(points) / 2 + 1, {point, std::conj(point)});
  EXPECT_EQ(synthesized(point_task(points)).paths,
            (PathTally{.simple = 4134, .family = 108, .diverging = 78, .degenerate = 6, .routes = 2}));
}

TEST(PathAccount, MatchesTheModularCountOnGridTasks) {
  int special = 0;
  int with_multiple = 0;
  for (const char* name : {"five_points_two_pivots", "four_poses_two_points",
                           "two_poses_two_points_two_pivots", "three_poses_two_points_one_pivot"}) {
    for (int trial = 0; trial < 25; ++trial) {
      Random random(7, trial);
      const Task task = grid_task(shape_named(name), false, random);
      try {
        validate(task);
      } catch (const InputError&) {
        continue;
      }
      const Reduction reduction(task);
      const SearchOutcome outcome = by_paths_alone(reduction).outcome;
      ASSERT_TRUE(outcome.completeness) << name << trial;
      if (!outcome.tally) continue;
      const PathTally& tally = *outcome.tally;
      const TaskCount count = count_solutions(reduction, Context());
      EXPECT_TRUE(count.infinite || tally.family == 0) << name << trial;
      if (count.infinite) continue;
      // The count includes multiple solutions that have a link of no length.
      EXPECT_GE(count.solutions, tally.simple + tally.multiple) << name << trial;
      EXPECT_LE(count.solutions, tally.simple + tally.multiple + tally.degenerate) << name << trial;
      ++special;
      with_multiple += tally.multiple > 0 ? 1 : 0;
    }
  }
  EXPECT_GT(special, 10);
  EXPECT_GT(with_multiple, 0);
}

TEST(LocalDimension, TellsAPointOfAFamilyFromAMultipleSolution) {
  const Task task = angle_pairs({-40, -20, 0, 20, 40}, {16, 4, 0, 4, 16});
  const Reduction even(task);
  const FoundSolution double_ground = by_paths_alone(even).solutions.back();
  EXPECT_EQ(double_ground.multiplicity, 2);
  EXPECT_FALSE(lies_on_family(even.equations(), even.enclosures(), double_ground.x, 2));

  Random random(2);
  const Task general = traced_task(shape_named("four_poses_two_points"), random).task;
  const Reduction reduction(general);
  ComplexPoint same_link_twice = by_paths_alone(reduction).solutions.at(0).x;
  for (const int i : {0, 1, 6, 7}) same_link_twice[i ^ 2] = same_link_twice[i];
  EXPECT_TRUE(lies_on_family(reduction.equations(), reduction.enclosures(), same_link_twice, 4));
}

TEST(PathAccount, IsRefusedIfEitherRouteLosesAPathOrReachesASolutionTwice) {
  const Task task = with_angles(point_task({{1, 0}, {0, 1}, {-2, 1}, {-3, 3}, {1, 4}}), {0, 13, 31, 58, 70});
  const Reduction reduction(task);
  std::vector<Lead> leads;
  for (const FoundSolution& solution : by_paths_alone(reduction).solutions) leads.push_back({solution.x});
  SolutionStore store(reduction.equations(), reduction.enclosures());
  store.prove(leads, false, Context());
  const auto ledger_of = [&](const std::vector<std::size_t>& ends) {
    RouteLedger ledger(6, 1);
    for (std::size_t start = 0; start < ends.size(); ++start) ledger.enter_orbit(start, ends[start], store);
    return ledger;
  };
  const RouteLedger whole = ledger_of({0, 1, 2, 3, 4, 5});
  EXPECT_TRUE(compare_routes(reduction.equations(), whole, ledger_of({5, 4, 3, 2, 1, 0}), 6));
  EXPECT_FALSE(compare_routes(reduction.equations(), whole, ledger_of({0, 1, 2, 3, 4}), 6));
  EXPECT_FALSE(compare_routes(reduction.equations(), ledger_of({0, 1, 2, 3, 4, 4}), whole, 6));
}

}  // namespace
}  // namespace couplet::test
