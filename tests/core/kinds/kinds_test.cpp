// Sliders and six-bars through synthesize(): filters, re-solves, strokes, far pivots and the choice of a
// kind.
#include "synthesis/kinds/kinds.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <set>

#include "io/files.h"
#include "io/task_file.h"
#include "mechanism/simulator.h"
#include "tests/support/planted.h"

namespace couplet {
namespace {

using testing::Contains;
using testing::HasSubstr;
using enum MechanismKind;

planted::Planted some_slider(MechanismKind kind, int poses, int points, int pivots = 0) {
  Random random(11);
  return planted::slider({kind, poses, points, pivots, false, 0}, random);
}

SynthesisResult designed(const Task& task, const SynthesisOptions& options) {
  return synthesize(task, options, Context());
}

std::string refusal_of(const Task& task, MechanismKind kind) {
  try {
    designed(task, {.mechanism = kind});
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

Task stroke_task(double stroke, double ratio) {
  Task task;
  task.swing = {Swing::Output::slider, stroke, ratio};
  return task;
}

TEST(Kinds, ATaskIsExactForOneKindAndNotForAnother) {
  const Task task = some_slider(slider_crank, 0, 8).task;
  EXPECT_EQ(mode_of(task, four_bar), SynthesisMode::family);
  EXPECT_EQ(describe_conditions(task, slider_crank),
            "7 of 7 conditions: an exact task, for which every linkage is found.");
  EXPECT_THAT(describe_conditions(some_slider(slider_crank, 5, 0).task, inverted_slider),
              HasSubstr("1 more than an inverted slider"));
  EXPECT_THAT(describe_conditions(task, watt_1), HasSubstr("7 of 14 conditions: a family"));
  EXPECT_THAT(describe_conditions({}, slider_crank), HasSubstr("at least two positions"));
}

TEST(Kinds, ATaskThatDoesNotSuitTheKindIsRefusedWithTheRemedy) {
  Random random(1);
  EXPECT_THAT(refusal_of(planted::watt_function(random).task, slider_crank),
              HasSubstr("angle pairs need a four-bar"));
  EXPECT_THAT(refusal_of(stroke_task(80, 1.2), watt_2), HasSubstr("a stroke needs a slider-crank"));
  EXPECT_THAT(refusal_of(stroke_task(80, 3), slider_crank), HasSubstr("always below 3"));
  EXPECT_THAT(refusal_of(some_slider(inverted_slider, 0, 4, 2).task, slider_crank),
              HasSubstr("only one ground pivot"));
  Task repeated = some_slider(slider_crank, 0, 8).task;
  repeated.positions[5] = repeated.positions[2];
  EXPECT_THAT(refusal_of(repeated, slider_crank), HasSubstr("position 6 repeats position 3"));
  Task standing = planted::slider_function(random).task;
  for (TaskPosition& pair : standing.positions) pair.travel = 5;
  EXPECT_THAT(refusal_of(standing, slider_crank), HasSubstr("the slider never moves"));
  Task chain = planted::chain(random, 0).task;
  chain.positions[3].point += 1000;
  EXPECT_THAT(refusal_of(chain, six_bar), HasSubstr("cannot reach pose 4"));
}

TEST(Sliders, TheTableHoldsEverySolutionAndTheRealOnesAreTheDesigns) {
  for (const MechanismKind kind : {slider_crank, inverted_slider}) {
    const SynthesisResult result = designed(some_slider(kind, 3, 3).task, {.mechanism = kind});
    ASSERT_EQ(result.solutions.size(), result.generic);
    std::set<std::uint64_t> ids;
    for (const TaskSolution& row : result.solutions) {
      ids.insert(row.id);
      EXPECT_LT(std::abs(row.values[6] * row.values[6] + row.values[7] * row.values[7] - 1.0), 1e-6);
      const auto design = std::ranges::find(result.linkages, row.id, &Design::id);
      ASSERT_EQ(design != result.linkages.end(), row.real);
      for (std::size_t k = 0; row.real && k < 3; ++k) {
        EXPECT_LT(std::abs(Point(row.values[2 * k].real(), row.values[2 * k + 1].real()) -
                           design->placed->stances[0][k]),
                  1e-6);
      }
    }
    EXPECT_EQ(ids.size(), result.generic);
  }
}

TEST(Sliders, FiltersKeepTheCountsAndDropTheRest) {
  const auto slider = some_slider(slider_crank, 0, 8);
  const SynthesisResult result =
      designed(slider.task, {.constraints = {.usable = true, .full_crank = true}, .mechanism = slider_crank});
  EXPECT_EQ(result.found, 558U);
  EXPECT_LT(result.linkages.size(), result.real);
  EXPECT_NE(planted::find(slider, result), nullptr);
  for (const Design& design : result.linkages) EXPECT_FALSE(Simulator(design.placed->mechanism).range());
}

TEST(Sliders, ADragKeepsEachLinkagesId) {
  auto slider = some_slider(slider_crank, 2, 5);
  SynthesisOptions options = {.nearest = Nearest::never, .thorough = false, .mechanism = slider_crank};
  options.previous = std::make_shared<SynthesisResult>(designed(slider.task, {.mechanism = slider_crank}));
  const std::uint64_t id = planted::find(slider, *options.previous)->id;
  for (const double step : {1e-4, 1e-4, -1e-4, -1e-4}) {
    slider.task.positions[3].point += step;
    options.previous = std::make_shared<SynthesisResult>(designed(slider.task, options));
    EXPECT_TRUE(options.previous->complete);
    ASSERT_NE(planted::find(slider, *options.previous, 3), nullptr);
    EXPECT_EQ(planted::find(slider, *options.previous, 3)->id, id);
  }
}

TEST(Sliders, AChangeOfFilterFollowsNoPathAgain) {
  const auto slider = some_slider(inverted_slider, 2, 5);
  const auto all = std::make_shared<SynthesisResult>(designed(slider.task, {.mechanism = inverted_slider}));
  const SynthesisResult usable =
      designed(slider.task, {.constraints = {.usable = true}, .previous = all, .mechanism = inverted_slider});
  EXPECT_EQ(std::ranges::count(usable.stage_times, Stage::track, &StageTime::stage), 0);
  EXPECT_TRUE(usable.complete);
  EXPECT_LT(usable.linkages.size(), all->linkages.size());
  ASSERT_NE(planted::find(slider, usable), nullptr);
  EXPECT_EQ(planted::find(slider, usable)->id, planted::find(slider, *all)->id);
}

TEST(Sliders, TheAnswerDoesNotDependOnTheThreads) {
  const Task task = some_slider(inverted_slider, 2, 5).task;
  const SynthesisResult one = synthesize(task, {.mechanism = inverted_slider}, Context({.threads = 1}));
  const SynthesisResult three = synthesize(task, {.mechanism = inverted_slider}, Context({.threads = 3}));
  EXPECT_TRUE(
      std::ranges::equal(one.solutions, three.solutions, {}, &TaskSolution::values, &TaskSolution::values));
  EXPECT_TRUE(std::ranges::equal(one.linkages, three.linkages, {}, &Design::id, &Design::id));
}

TEST(Sliders, AStoppedRunKeepsWhatItFoundAndIsNotComplete) {
  const Context context;
  const SynthesisResult result = synthesize(
      some_slider(inverted_slider, 0, 8).task,
      {.mechanism = inverted_slider, .on_designs = [&](const auto&) { context.cancel(); }}, context);
  EXPECT_EQ(result.stopped, StopReason::cancelled);
  EXPECT_FALSE(result.complete);
  EXPECT_FALSE(result.linkages.empty());
  EXPECT_LT(result.found, 2220U);
}

TEST(Sliders, PointsOnALineAreTracedByTheSliderItself) {
  Task task;
  for (const double x : {0.0, 1.0, 2.0, 3.0, 4.5, 5.0, 6.0, 7.0}) task.positions.push_back({{x, 2}});
  const SynthesisResult result = designed(task, {.mechanism = slider_crank});
  EXPECT_EQ(result.found, 0U);
  ASSERT_FALSE(result.linkages.empty());
  EXPECT_TRUE(result.linkages[0].usable());
  EXPECT_LT(result.linkages[0].worst_error, 1e-6);
}

TEST(Sliders, ASymmetricTaskHasFewerSolutionsAndEveryPathIsAccountedFor) {
  Task task;
  for (const Point point : {Point(1, 0), {3, 1}, {4, 3}, {2, 6}, {-2, 6}, {-4, 3}, {-3, 1}, {-1, 0}})
    task.positions.push_back({point});
  const SynthesisResult result = designed(task, {.mechanism = slider_crank});
  EXPECT_EQ(result.completeness, Completeness::paths);
  EXPECT_LT(result.found, result.generic);
  EXPECT_EQ(synthesize(task, {.mechanism = slider_crank}, Context({.seed = 2})).found, result.found);
}

TEST(Sliders, AStrokeAndItsTimeRatioAreMetOverAWholeTurn) {
  for (const double ratio : {1.0, 1.2, 2.5}) {
    const SynthesisResult result = designed(stroke_task(80, ratio), {.mechanism = slider_crank});
    ASSERT_GT(result.linkages.size(), 2U);
    for (const Design& design : result.linkages) {
      const Simulator simulator(design.placed->mechanism);
      ASSERT_FALSE(simulator.range());
      std::vector<double> travels(3600);
      for (std::size_t i = 0; i < travels.size(); ++i)
        travels[i] = simulator.stance_at(radians(0.1 * i))[2].real();
      const auto [low, high] = std::ranges::minmax_element(travels);
      const auto steps = static_cast<double>(std::abs(high - low));
      EXPECT_NEAR(*high - *low, 80, 1e-3);
      EXPECT_NEAR(std::max(steps / (3600 - steps), (3600 - steps) / steps), ratio, 0.01);
    }
  }
}

TEST(Sliders, AStrokeThatNoLinkageMakesWellEnoughTellsTheBestTransmission) {
  const SynthesisResult result =
      designed(stroke_task(80, 2), {.constraints = {.min_transmission = 40}, .mechanism = slider_crank});
  EXPECT_TRUE(result.linkages.empty());
  EXPECT_THAT(result.notes, Contains(HasSubstr("is at best")));
}

TEST(Sliders, AFourBarWithAPivotOrJointAtInfinityIsOfferedAsItsSliderBesideTheFourBars) {
  for (const MechanismKind kind : {slider_crank, inverted_slider}) {
    for (const double error : {0.0, 1e-8}) {
      auto slider = some_slider(kind, 5, 0);
      slider.task.positions[2].point += error;
      SynthesisResult result = designed(slider.task, {});
      for (const Design& design : result.linkages) EXPECT_EQ(design.kind, four_bar);
      EXPECT_THAT(result.advice, Contains(testing::Field(&Advice::mechanism, kind)));
      result.linkages = result.sliders;
      const Design* design = planted::find(slider, result);
      ASSERT_NE(design, nullptr) << name(kind) << " " << error;
      EXPECT_TRUE(design->usable());
      EXPECT_LT(design->worst_error, 1e-5);
    }
  }
}

TEST(Sliders, AreRecoveredFromNinePointsToo) {
  for (const MechanismKind kind : {slider_crank, inverted_slider}) {
    const auto slider = some_slider(kind, 0, 9);
    SynthesisResult result = designed(slider.task, {});
    result.linkages = result.sliders;
    const Design* design = planted::find(slider, result);
    ASSERT_NE(design, nullptr) << name(kind);
    EXPECT_TRUE(design->usable() && design->exact);
  }
}

TEST(Sliders, AreTheRealLimitsOfPathsToInfinity) {
  Task task;
  for (const Point point : {Point(0, 2), {1, 4}, {0, 4}, {2, 2}, {4, 4}, {3, 4}, {4, 2}})
    task.positions.push_back({point});
  task.pivots = {{{2, 3}}};
  const SynthesisResult result = designed(task, {});
  ASSERT_EQ(result.sliders.size(), 2U);
  for (const Design& slider : result.sliders) {
    EXPECT_EQ(slider.kind, inverted_slider);
    EXPECT_LT(slider.worst_error, 1e-12);
    EXPECT_NEAR(std::abs(slider.placed->stances[0][2] - Point(2, 3)), std::sqrt(2.0), 1e-12);
  }
}

TEST(Sliders, AFourBarWithALinkAMillionTimesItsTaskIsListedButNotUsable) {
  int endless = 0;
  for (const double error : {1e-6, 1e-7, 1e-8, 1e-9}) {
    auto slider = some_slider(slider_crank, 5, 0);
    slider.task.positions[2].point += error;
    for (const Design& design : designed(slider.task, {}).linkages) {
      EXPECT_EQ(design.endless, design.longest > 1e6 * slider.task.size());
      if (!design.endless || design.drive().defect != Defect::none) continue;
      ++endless;
      EXPECT_FALSE(design.usable());
      EXPECT_THAT(design.flaws.at(0).text, HasSubstr("endless"));
    }
  }
  EXPECT_GT(endless, 0);
}

TEST(Sliders, AFourBarThatIsNearlyASliderLeadsToIt) {
  auto slider = some_slider(slider_crank, 5, 0);
  slider.task.positions[2].point += 1e-5;
  const SynthesisResult result = designed(slider.task, {});
  EXPECT_THAT(result.advice, Contains(testing::Field(&Advice::mechanism, slider_crank)));
  for (const Design& design : result.linkages) EXPECT_EQ(design.kind, four_bar);
  EXPECT_NE(planted::find(slider, designed(slider.task, {.effort = 0.1, .mechanism = slider_crank}), 0.5),
            nullptr);
}

TEST(Chain, AllSevenWaysGiveRigidSixBarsThatHoldTheChain) {
  Random random(4);
  const auto chain = planted::chain(random, 0);
  const SynthesisResult result = designed(chain.task, {.nearest = Nearest::never, .mechanism = six_bar});
  std::set<std::vector<std::vector<LinkIndex>>> ways;
  for (const Design& design : result.linkages) {
    const Mechanism& mechanism = design.placed->mechanism;
    ways.insert(mechanism.holders());
    EXPECT_TRUE(design.exact);
    for (std::size_t k = 0; k < 3; ++k)
      EXPECT_LT(std::abs(mechanism.points[k].place - chain.points[k].place), 1e-9);
    for (const JointPair& pair : joint_pairs(mechanism)) {
      for (const Stance& stance : design.placed->stances)
        EXPECT_NEAR(std::abs(stance[pair.ends[0]] - stance[pair.ends[1]]), pair.length,
                    1e-9 * mechanism.size());
    }
  }
  EXPECT_EQ(ways.size(), 7U);
}

TEST(Kinds, EveryExampleHasABuildableDesign) {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator("examples/kinds")) {
    const std::string stem = file.path().stem();
    for (const MechanismKind kind : {slider_crank, inverted_slider, six_bar}) {
      if (!stem.starts_with(name(kind))) continue;
      const Task task = read_task(read_file(file.path()));
      if (mode_of(task, kind) != SynthesisMode::exact && !task.swing) continue;
      const SynthesisResult result = designed(task, {.mechanism = kind});
      EXPECT_TRUE(result.complete && std::ranges::any_of(result.linkages, &Design::buildable)) << stem;
      ++count;
    }
  }
  EXPECT_GE(count, 7);
}

TEST(AnyKind, TheSimplestThatMeetsTheToleranceComesFirst) {
  const Task task = some_slider(inverted_slider, 7, 0).task;
  const SynthesisResult tight = designed(task, {.tolerance = 1e-6, .effort = 0.05, .mechanism = any});
  ASSERT_GT(tight.linkages.size(), 2U);
  EXPECT_EQ(tight.linkages[0].kind, inverted_slider);
  std::set<MechanismKind> kinds;
  for (const Design& design : tight.linkages)
    EXPECT_TRUE(design.usable() && kinds.insert(design.kind).second);

  const SynthesisResult loose =
      designed(some_slider(inverted_slider, 0, 12).task, {.tolerance = 5, .effort = 0.05, .mechanism = any});
  ASSERT_FALSE(loose.linkages.empty());
  EXPECT_EQ(loose.linkages[0].kind, four_bar);
}

}  // namespace
}  // namespace couplet
