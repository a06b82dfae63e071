// The families of solutions of special tasks, each of which is one entry of the result.
#include "synthesis/exact/families/families.h"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "io/tables/result_json.h"
#include "synthesis/exact/four_bar/reduction.h"
#include "synthesis/exact/paths/solve_by_paths.h"
#include "tests/core/synthesis/exact/exact_tasks.h"

namespace couplet::test {
namespace {

/// Its own mirror image about x = 2.5.
Task mirrored_poses() {
  return with_angles(point_task({{1, 2}, {1, 1}, {4, 1}, {4, 2}, {1, 4}, {4, 4}}), {45, -60, 60, -45});
}

void expect_rigid_through(const Task& task, const Design& design) {
  const FourBar& bar = design.four_bar;
  for (std::size_t i = 0; i < task.positions.size(); ++i) {
    const auto [a, b] = design.positions.at(i).joints;
    EXPECT_NEAR(std::abs(a - bar.ground[0]), bar.input, 1e-9);
    EXPECT_NEAR(std::abs(b - a), bar.coupler, 1e-9);
    EXPECT_NEAR(std::abs(b - bar.ground[1]), bar.output, 1e-9);
    EXPECT_LT(std::abs(bar.with_joints(a, b).point - task.positions[i].point), 1e-9);
  }
  EXPECT_TRUE(design.exact);
  EXPECT_FALSE(design.certified);
}

TEST(Families, TheMirrorSymmetricLinkagesOfATaskAreOneCurveWithARealMember) {
  for (const std::uint64_t seed : {1, 2}) {
    const SynthesisResult result = synthesize(mirrored_poses(), {}, Context({.seed = seed}));
    EXPECT_EQ(result.completeness, Completeness::paths);
    EXPECT_EQ(result.found, 22);
    ASSERT_EQ(result.families.size(), 1);
    const SolutionFamily& family = result.families[0];
    EXPECT_EQ(family.dimension, 1);
    EXPECT_EQ(family.paths, 8);
    EXPECT_TRUE(family.member.real);
    EXPECT_FALSE(family.member.certified);
    ASSERT_TRUE(family.design);
    expect_rigid_through(mirrored_poses(), *family.design);
    for (const Point pivot : family.design->four_bar.ground) EXPECT_NEAR(pivot.real(), 2.5, 1e-9);
  }
}

TEST(Families, ThatDifferAreKeptApartOnAnySeed) {
  const Task task = point_task({{0, 2}, {1, 4}, {0, 4}, {2, 2}, {4, 4}, {3, 4}, {4, 2}}, {{2, 3}});
  for (const std::uint64_t seed : {1, 2}) {
    const SynthesisResult result = synthesize(task, {}, Context({.seed = seed}));
    std::size_t paths = 0;
    for (const SolutionFamily& family : result.families) {
      paths += family.paths;
      if (family.design) expect_rigid_through(task, *family.design);
    }
    EXPECT_EQ(result.families.size(), 4);
    EXPECT_EQ(paths, result.paths.value().family);
  }
}

// Each link of three poses may have its joint anywhere on a line if its pivot is the pole of two of them.
TEST(Families, HaveADimensionForEachPivotAtAPole) {
  const auto families_with = [](Point second_pivot) {
    const Task task = with_angles(point_task({{1, 0}, {0, 1}, {4, -1}}, {0.0, second_pivot}), {0, 90, 180});
    const SynthesisResult result = synthesized(task);
    for (const SolutionFamily& family : result.families) expect_rigid_through(task, family.design.value());
    return result.families;
  };
  EXPECT_THAT(families_with({3, 7}), testing::ElementsAre(testing::Field(&SolutionFamily::dimension, 1)));
  EXPECT_THAT(families_with({2.5, -0.5}),
              testing::ElementsAre(testing::Field(&SolutionFamily::dimension, 2)));
}

TEST(Families, AreRefusedForAnEndThatIsAnIsolatedSolution) {
  const Task task = thesis_five_points();
  const Reduction reduction(task);
  const PathAnswer answer =
      solve_by_paths(reduction.equations(), reduction.enclosures(), nullptr, {}, Context());
  const std::array ends = {FamilyEnd{answer.solutions.at(0).x}};
  EXPECT_FALSE(gather_families(reduction.equations(), reduction.enclosures(), ends, Context()));
}

TEST(Families, StandInTheJsonAndOutliveAChangeOfFilter) {
  const auto first = std::make_shared<SynthesisResult>(synthesized(mirrored_poses()));
  const SynthesisResult again =
      synthesized(mirrored_poses(), {.constraints = {.any_order = true}, .previous = first});
  const auto json = nlohmann::json::parse(synthesis_json(mirrored_poses(), again, "", false));
  ASSERT_EQ(json.at("families").size(), 1);
  const auto& family = json["families"][0];
  EXPECT_EQ(family.at("dimension"), 1);
  EXPECT_EQ(family.at("paths"), 8);
  EXPECT_EQ(family.at("certified"), false);
  EXPECT_EQ(family.at("member").size(), family.at("variables").size());
  EXPECT_EQ(family.at("linkage").at("certified"), false);
}

}  // namespace
}  // namespace couplet::test
