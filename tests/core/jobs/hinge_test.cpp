// Poses among outlines, obstacles and regions.
#include <gmock/gmock.h>

#include <cstdlib>

#include "synthesis/family/family.h"
#include "synthesis/jobs/describe.h"
#include "synthesis/jobs/pivot_map.h"
#include "synthesis/judge/surroundings.h"
#include "tests/support/design_checks.h"
#include "tests/support/everyday_hinges.h"

namespace couplet {
namespace {

using namespace testing_support;
using testing::Contains;
using testing::Field;
using testing::HasSubstr;

const SynthesisOptions sound{.constraints = {.buildable = true}};

/// By plain sampling, in the test's own kinematics.
double deepest_overlap(const Task& task, const Design& design) {
  constexpr int steps = 400;
  const FourBar linkage = design.driver == 0 ? design.four_bar : swapped(design.four_bar);
  const Configuration first = design.driver == 0 ? design.positions[0] : swapped(design.positions[0]);
  const double elbow =
      cross(linkage.ground[1] - first.joints[0], first.joints[1] - first.joints[0]) > 0 ? 1 : -1;
  double deepest = 0;
  for (int step = 0; step <= steps; ++step) {
    const auto [joints, point] = crank_position(
        linkage, std::arg(first.joints[0] - linkage.ground[0]) + design.drive().travel * step / steps, elbow);
    const Point turn = (joints[1] - joints[0]) / (first.joints[1] - first.joints[0]);
    std::vector<std::vector<Point>> parts = {
        {linkage.ground[0], joints[0]}, {joints[0], joints[1]}, {joints[1], linkage.ground[1]}, {point}};
    for (const TaskShape& body : task.shapes) {
      if (body.kind != ShapeKind::body) continue;
      for (Point& corner : parts.emplace_back(body.corners))
        corner = point + turn * (corner - task.positions[0].point);
    }
    for (const TaskShape& shape : task.shapes) {
      const std::size_t from = shape.kind == ShapeKind::keep_out   ? 0
                               : shape.kind == ShapeKind::obstacle ? 3
                                                                   : parts.size();
      for (std::size_t k = from; k < parts.size(); ++k)
        deepest = std::max(deepest, -contact(parts[k], shape.corners).clearance);
    }
  }
  return deepest;
}

void expect_sound_hinge(const Task& task, const Design& design) {
  EXPECT_TRUE(design.buildable) << describe_flaws(design);
  EXPECT_TRUE(design.exact);
  EXPECT_LE(deepest_overlap(task, design), 1e-3 * task.diameter());
  for (const std::size_t k : {0, 1}) {
    EXPECT_LE(region_contact(task, ShapeKind::pivot_region, design.four_bar.ground[k])
                  .value_or(Contact{})
                  .clearance,
              1e-6);
    EXPECT_LE(region_contact(task, ShapeKind::joint_region, design.positions[0].joints[k])
                  .value_or(Contact{})
                  .clearance,
              1e-6);
  }
}

Task level_tray() { return {.positions = {{{0, 0}, 10}, {{50, 25}, 10}, {{110, 20}, 10}}}; }

TEST(Hinge, TheExampleLidOpensClearOfBoxAndWall) {
  const Task task = example_fit("toy-box-lid");
  const SynthesisResult result = synthesize(task, sound, Context());
  ASSERT_FALSE(result.linkages.empty());
  for (const Design& design : result.linkages) expect_sound_hinge(task, design);
}

// COUPLET_HINGES=200 runs the whole property.
TEST(Hinge, IsFoundWhereThereIsHardlyRoom) {
  const char* asked = std::getenv("COUPLET_HINGES");
  const int hinges = asked != nullptr ? std::stoi(asked) : 6;
  std::vector<int> failures;
  for (int i = 0; i < hinges; ++i) {
    Random random(3, i);
    const auto [task, maker] = tight_hinge(2 + i % 3, std::array{0.05, 0.3, 1.0, 3.0}[i % 4], random);
    ASSERT_TRUE(maker.buildable);
    const std::vector<Design> designs = synthesize(task, sound, Context()).linkages;
    if (designs.empty() || !designs[0].exact) {
      failures.push_back(i);
    } else {
      expect_sound_hinge(task, designs[0]);
    }
  }
  EXPECT_THAT(failures, testing::IsEmpty());
}

TEST(Hinge, IsFoundForFurnitureAndVehicles) {
  for (const EverydayHinge& hinge : everyday_hinges()) {
    SCOPED_TRACE(hinge.name);
    const auto [task, maker] = hinge.planted();
    ASSERT_TRUE(maker.buildable);
    const std::vector<Design> designs = synthesize(task, sound, Context()).linkages;
    ASSERT_FALSE(designs.empty());
    for (const Design& design : designs) expect_sound_hinge(task, design);
    EXPECT_GT(merit(designs[0], task), 0.98 * merit(maker, task));
  }
}

TEST(Hinge, APostInTheWayGetsAdviceWithADesignThatStrikesIt) {
  Task task = everyday_hinges().at(8).planted().task;
  const Point from = task.positions[0].point;
  const Point to = task.positions[1].point;
  task.shapes.push_back(square(ShapeKind::obstacle, (from + to) / 2.0, 0.12 * (to - from)));
  const SynthesisResult result = synthesize(task, sound, Context());
  EXPECT_THAT(result.linkages, testing::Each(Field(&Design::exact, false)));
  const auto strikes = [&](const Advice& advice) {
    const Flaw& flaw = advice.design.value().flaws.at(0);
    return advice.design->exact && flaw.constraint == Constraint::obstacle &&
           contact(flaw.place.value(), task.shapes.back().corners).clearance < 1e-6;
  };
  EXPECT_TRUE(std::ranges::any_of(result.advice, strikes));
}

TEST(Hinge, PassesThroughANotchInAConcaveObstacle) {
  Task task{.positions = {{{0, 0}, 0}, {{60, 120}, -50}}};
  task.shapes = {box(ShapeKind::body, {-20, -10}, {20, 10}),
                 {ShapeKind::obstacle,
                  {{-60, -40}, {60, -40}, {60, 30}, {24, 30}, {24, -12}, {-24, -12}, {-24, 30}, {-60, 30}}}};
  const SynthesisResult result = synthesize(task, sound, Context());
  ASSERT_FALSE(result.linkages.empty());
  expect_sound_hinge(task, result.linkages[0]);
}

TEST(Hinge, ACollisionBetweenTheSamplesIsFoundWithItsPlace) {
  Random random(4);
  auto [task, maker] = buildable_poses(3, random);
  const FourBar linkage = maker.driver == 0 ? maker.four_bar : swapped(maker.four_bar);
  const Configuration first = maker.driver == 0 ? maker.positions[0] : swapped(maker.positions[0]);
  const double elbow =
      cross(linkage.ground[1] - first.joints[0], first.joints[1] - first.joints[0]) > 0 ? 1 : -1;
  const double input = 0.3719 * maker.drive().travel;
  const Point place =
      crank_position(linkage, std::arg(first.joints[0] - linkage.ground[0]) + input, elbow).point;
  const double size = task.diameter();
  task.shapes = {square(ShapeKind::obstacle, place, 0.003 * size)};
  const Design struck = rejudged(task, maker, {.buildable = true});
  ASSERT_EQ(struck.flaws.at(0).constraint, Constraint::obstacle);
  EXPECT_THAT(broken_constraints(struck, {}), testing::ElementsAre(Constraint::obstacle));
  EXPECT_LT(std::abs(struck.flaws[0].place.value() - place), 0.003 * size);
  EXPECT_NEAR(struck.flaws[0].input.value(), input, 0.02);

  task.shapes = {square(ShapeKind::obstacle, place, 0.0009 * size)};
  EXPECT_TRUE(rejudged(task, maker, {.buildable = true}).buildable) << "a touch is allowed";
}

TEST(Hinge, ThreeLevelPosesGetAParallelogram) {
  const SynthesisResult result = synthesize(level_tray(), sound, Context());
  ASSERT_FALSE(result.linkages.empty());
  const FourBar& linkage = result.linkages[0].four_bar;
  expect_sound_hinge(level_tray(), result.linkages[0]);
  EXPECT_NEAR(linkage.input, linkage.output, 1e-5);
  EXPECT_NEAR(linkage.coupler, linkage.ground_length(), 1e-5);
}

TEST(Hinge, GivenJointsStayWhereTheyAre) {
  for (const std::size_t poses : {2, 3}) {
    Random random(5, poses);
    auto [task, maker] = buildable_poses(poses, random);
    for (const std::size_t k : {1, 0}) {
      task.joints.push_back({maker.positions[0].joints[k]});
      const SynthesisResult result = synthesize(task, sound, Context());
      ASSERT_FALSE(result.linkages.empty());
      EXPECT_TRUE(result.complete);
      EXPECT_EQ(result.found, poses == 3 && k == 0 ? 1 : 0);
      expect_sound_hinge(task, result.linkages[0]);
      const auto [a, b] = result.linkages[0].positions[0].joints;
      for (const GivenPivot& joint : task.joints)
        EXPECT_LT(std::min(std::abs(a - joint.point), std::abs(b - joint.point)), 1e-5);
    }
  }
}

TEST(Hinge, AnAngleToleranceIsUsedWhereTheExactAnglesCannotBeHad) {
  Random random(6);
  auto [task, maker] = tight_hinge(3, 0.02, random);
  std::erase_if(task.shapes, [](const TaskShape& shape) {
    return shape.kind == ShapeKind::obstacle || shape.kind == ShapeKind::keep_out;
  });
  *task.positions[1].coupler_angle += 4;
  task.positions[1].angle_tolerance = 5;
  const Design design = synthesize(task, sound, Context()).linkages.at(0);
  EXPECT_FALSE(design.exact);
  EXPECT_TRUE(design.buildable);
  EXPECT_LT(design.worst_error, 1e-5);
  EXPECT_LT(design.worst_angle_error, 5);
}

TEST(Hinge, TheAdviceWhereNothingFitsLeadsToADesign) {
  const Task task = example_fit("toy-box-lid");
  const SynthesisOptions options{.constraints = {.min_transmission = 70, .buildable = true}, .effort = 0.25};
  const SynthesisResult result = synthesize(task, options, Context());
  EXPECT_THAT(result.linkages, testing::Each(Field(&Design::exact, false)));
  const auto advice =
      std::ranges::find_if(result.advice, [&](const Advice& one) { return changes_options(one, options); });
  ASSERT_NE(advice, result.advice.end());
  EXPECT_THAT(advice->text, HasSubstr("a least transmission angle of"));
  SynthesisOptions advised = with_advice(options, *advice);
  advised.effort = 1;
  EXPECT_TRUE(synthesize(task, advised, Context()).linkages.at(0).exact);
}

TEST(Hinge, ABodyThatIsDrawnInAnObstacleIsPointedOut) {
  Task task = example_fit("toy-box-lid");
  task.shapes.push_back(box(ShapeKind::obstacle, {100, 600}, {300, 700}));
  EXPECT_THAT(synthesize(task, {.effort = 0.1}, Context()).notes,
              Contains(HasSubstr("In position 3 the body is already")));
  const std::vector<BlockedPose> blocked = blocked_poses(task);
  ASSERT_FALSE(blocked.empty());
  EXPECT_EQ(blocked[0].position, 2);
  EXPECT_NEAR(contact(blocked[0].flaw.place.value(), task.shapes.back().corners).clearance,
              -blocked[0].flaw.amount, 1e-9);
  task.shapes.push_back({ShapeKind::body, {}});
  task.positions[1].coupler_angle = NAN;
  EXPECT_EQ(blocked_poses(task).size(), blocked.size());
  EXPECT_THAT(blocked_poses({.positions = {}, .shapes = task.shapes}), testing::IsEmpty());
}

TEST(Hinge, AdviceHoldsItsDesignAndTakesAUnit) {
  const Task task = example_fit("toy-box-lid");
  const SynthesisResult result =
      synthesize(task, {.constraints = {.max_length = 100, .buildable = true}, .effort = 0.25}, Context());
  const Advice& advice = result.advice.at(0);
  EXPECT_TRUE(advice.design.value().exact);
  EXPECT_FALSE(advice.design.value().flaws.empty());
  EXPECT_THAT(describe(advice, "mm"), testing::ContainsRegex("(of|by) [0-9.]+ mm"));
  EXPECT_EQ(describe(advice), advice.text);
  EXPECT_THAT(summary(result, "mm"), testing::ContainsRegex("by [0-9.]+ mm RMS and [0-9.]+ mm at worst"));
}

TEST(PivotMap, ShadesWhereAPivotCanBePut) {
  Task task = example_fit("toy-box-lid");
  const std::vector<Design> known = synthesize(task, sound, Context()).linkages;
  const PivotMap map =
      pivot_map(task, sound.constraints, known, {{-1000, -1000}, {1000, 1000}}, Context(), 2000);
  EXPECT_EQ(map.area, (Region{{25, 120}, {475, 335}}));
  for (const PivotRoom room : {PivotRoom::design, PivotRoom::none}) {
    const auto cell = static_cast<int>(std::ranges::find(map.cells, room) - map.cells.begin());
    ASSERT_LT(cell, std::ssize(map.cells));
    // With a pivot there, the one link that three poses leave it must keep its joint in the region.
    task.pivots = {{map.centre(cell % map.columns, cell / map.columns)}};
    const std::vector<Design> designs =
        synthesize(task, {.constraints = {.min_transmission = 5}, .effort = 0.1}, Context()).linkages;
    EXPECT_EQ(!designs.empty() && designs[0].exact, room == PivotRoom::design);
  }
}

}  // namespace
}  // namespace couplet
