// Fits that are told more than their points.
#include <gmock/gmock.h>

#include "linkage/motion.h"
#include "synthesis/synthesize.h"
#include "tests/support/design_checks.h"
#include "tests/support/drawn_shapes.h"
#include "tests/support/tight_hinges.h"

namespace couplet {
namespace {

using namespace testing_support;

Design best_fit(const Task& task, const Constraints& constraints = {}, double effort = 0.25) {
  const SynthesisResult result = synthesize(task, {.constraints = constraints, .effort = effort}, Context());
  for (const Design& design : result.linkages) expect_buildable(design, task, constraints);
  return result.linkages.at(0);
}

Task bare_foot() {
  Task task = example_fit("walking-foot");
  task.shapes.clear();
  return task;
}

std::vector<Point> whole_curve(const Design& design) {
  return Motion(design.four_bar, design.positions[0]).path(2000);
}

TEST(Path, AClosedOneGetsACrankThatIsSoundAllRound) {
  const Design design = best_fit(bare_foot(), {.buildable = true});
  EXPECT_TRUE(design.buildable);
  for (const double angle : {0.0, std::numbers::pi})
    EXPECT_GE(degrees(transmission_angle(design.four_bar, angle)), 30 - 1e-6);
  EXPECT_LT(design.rms_error, 1.5);
}

TEST(Path, AFootStaysAboveTheGroundForTheWholeTurn) {
  Task task = bare_foot();
  task.shapes = {box(ShapeKind::obstacle, {-300, -100}, {300, 0})};
  const Design design = best_fit(task, {.buildable = true});
  for (const Point point : whole_curve(design)) ASSERT_GE(point.imag(), -1e-3 * task.diameter());
  EXPECT_LT(design.rms_error, 2);
}

TEST(Path, AStraightStrokeNeedsOnlyItsEnds) {
  const Task task{.positions = {{{0, 0}}, {{100, 0}}}, .straight = true};
  const Design design = best_fit(task, {.buildable = true});
  const Motion motion(design.four_bar, design.positions[0]);
  double furthest = 0;
  for (int k = 0; k <= 1000; ++k) {
    const double at = motion.parameter_after(motion.parameter_of(design.positions[0]),
                                             design.judgement.drives[0].travel * k / 1000);
    furthest = std::max(furthest, std::abs(motion.at(at).point.imag()));
  }
  EXPECT_LT(furthest, 0.01);
  EXPECT_NEAR(design.straightness.value(), furthest, 0.02 * furthest);
}

TEST(Path, NinePointsOfAnArcThatAreRoundedGetUsableDesigns) {
  Task task;
  for (int k = 0; k < 9; ++k) {
    const Point exact = std::polar(5e7, 0.2 * k);
    task.positions.push_back({Point(std::round(exact.real()), std::round(exact.imag())) / 1e6});
  }
  const SynthesisResult result = synthesize(task, {.effort = 0.25}, Context());
  EXPECT_TRUE(result.linkages.at(0).usable());
  EXPECT_LT(result.linkages.at(0).worst_error, 1e-4);
}

// The closest fits of these nearly fold flat, or lie at the end of a long valley.
TEST(Path, SeedsAgreeOnShapesWhoseBestFitIsHardToFind) {
  for (const std::size_t number : {58, 61, 82}) {
    const auto [task, goes_round] = drawn_shape(number);
    const SynthesisOptions options{.constraints = {.full_crank = goes_round}, .max_designs = 1};
    const double first = synthesize(task, options, Context({.seed = 1})).linkages.at(0).rms_error;
    const double second = synthesize(task, options, Context({.seed = 2})).linkages.at(0).rms_error;
    EXPECT_NEAR(first, second, 0.05 * first) << number;
  }
}

TEST(Path, NinePointsOnALineOrAnArcGetAFit) {
  for (const bool arc : {false, true}) {
    Task task;
    for (int k = 0; k < 9; ++k)
      task.positions.push_back({arc ? std::polar(50.0, 0.2 * k) : Point(10.0 * k, 5.0 * k)});
    EXPECT_LT(best_fit(task).worst_error, 0.01);
  }
}

TEST(Path, AHeavyPositionIsMissedLess) {
  Task task = bare_foot();
  const double before = best_fit(task).misses[22];
  task.positions[22].weight = 1000;
  EXPECT_LT(best_fit(task).misses[22], before / 20);
}

TEST(Path, TheCrankStartsAtTheGivenAngleAndJoint) {
  Random random(12);
  auto [task, maker] = noisy_task({}, random);
  task.start_angle = degrees(std::arg(maker.positions[0].joints[0] - maker.four_bar.ground[0]));
  task.joints = {{maker.positions[0].joints[1]}};
  const Design design = best_fit(task);
  const auto [a, b] = design.positions[0].joints;
  EXPECT_NEAR(degrees(std::arg(a - design.four_bar.ground[0])), *task.start_angle, 1e-5);
  EXPECT_LT(std::min(std::abs(a - task.joints[0].point), std::abs(b - task.joints[0].point)), 1e-5);
  EXPECT_LT(design.squared_error, maker.squared_error);
}

TEST(Path, ALeastLengthAndAGreatestReachSteerTheFit) {
  const Design design = best_fit(bare_foot(), {.min_length = 70, .max_reach = 60});
  EXPECT_GE(design.four_bar.shortest(), 70);
  for (const Point joint : design.positions[0].joints)
    EXPECT_LE(std::abs(joint - design.positions[0].point), 60);
  EXPECT_THAT(design.binding,
              testing::Contains(testing::AnyOf(Constraint::min_length, Constraint::max_reach)));
}

TEST(Path, ALeastTransmissionOfNothingLiftsTheMargin) {
  Task task;
  const FourBar linkage{{0, 100}, 40, 100, 40.002, {0.5, 0.5}};
  for (int k = 0; k < 24; ++k)
    task.positions.push_back({crank_position(linkage, radians(15.0 * k), 1).point, {}, 15.0 * k});
  const Design lifted = best_fit(task, {.full_crank = true, .min_transmission = 0});
  EXPECT_LT(degrees(lifted.transmission()), 1);
  EXPECT_LT(lifted.rms_error, 0.1 * best_fit(task, {.full_crank = true}).rms_error);
}

TEST(Path, ALongOneIsJudgedAtEveryPosition) {
  for (const Traced kind : {Traced::points, Traced::timed}) {
    Random random(13);
    const auto [task, maker] =
        noisy_task({.kind = kind, .count = 2500, .closed = true, .noise = 1e-3}, random);
    const SynthesisResult result = synthesize(task, {.max_designs = 1, .effort = 0.1}, Context());
    expect_buildable(result.linkages.at(0), task, {});
    EXPECT_LT(result.linkages[0].squared_error, 1.01 * maker.squared_error);
  }
}

TEST(Path, ALongOneKeepsItsBestDesignWhenCancelledAndItsTolerances) {
  Random random(13);
  const auto [task, maker] = noisy_task({.count = 900, .closed = true, .noise = 1e-3}, random);
  const Context context;
  context.add_observer([&](const Event& event) {
    if (std::holds_alternative<FitEvent>(event.detail)) context.cancel();
  });
  const SynthesisResult stopped = synthesize(task, {.effort = 0.1}, context);
  EXPECT_FALSE(stopped.complete);
  expect_buildable(stopped.linkages.at(0), task, {});
  const SynthesisOptions options{.tolerance = 1.2 * maker.worst_error, .max_designs = 1, .effort = 0.1};
  EXPECT_LE(synthesize(task, options, Context()).linkages.at(0).worst_error, *options.tolerance);
}

TEST(Path, FiveLevelPosesOnACircleGetAParallelogram) {
  const Task task{.positions = {{{5, 0}, 0}, {{4, 3}, 0}, {{3, 4}, 0}, {{0, 5}, 0}, {{-3, 4}, 0}}};
  const Design design = best_fit(task);
  EXPECT_TRUE(design.exact);
  EXPECT_NEAR(design.four_bar.input, 5, 1e-6);
}

TEST(Path, DesignsAreShownWhileTheSearchRuns) {
  for (const char* name : {"walking-foot", "hatch-three-poses"}) {
    const Task task = example_fit(name);
    std::vector<Design> shown;
    synthesize(task,
               {.effort = 0.1, .on_designs = [&](const std::vector<Design>& designs) { shown = designs; }},
               Context());
    expect_buildable(shown.at(0), task, {});
    EXPECT_EQ(shown[0].id, 1);
  }
}

}  // namespace
}  // namespace couplet
