#include "synthesis/family/family.h"

#include <gmock/gmock.h>

#include <algorithm>

#include "synthesis/family/burmester.h"
#include "synthesis/family/contour.h"
#include "tests/support/design_checks.h"
#include "tests/support/noisy_tasks.h"

namespace couplet {
namespace {

using namespace testing_support;
using testing::Contains;
using testing::HasSubstr;

NoisyTask traced_exactly(Traced kind, std::size_t count, std::uint64_t stream = 0) {
  Random random(4, stream);
  return noisy_task({.kind = kind, .count = count, .noise = 0}, random);
}

void expect_member(const Design& design, const Task& task, const Constraints& constraints = {}) {
  expect_buildable(design, task, constraints);
  EXPECT_LT(design.worst_error, 1e-8 * task.size() + (task.is_function() ? 1e-6 : 0));
  EXPECT_LT(design.worst_angle_error, 1e-5);
}

Design best_member(const Task& task, const Constraints& constraints = {}) {
  return search_family(task, {.constraints = constraints}, Context()).designs.at(0);
}

TEST(Family, EveryKindOfShortTaskIsMetExactlyByCranks) {
  const Constraints constraints{.full_crank = true, .max_length = 300};
  std::uint64_t stream = 0;
  for (const auto& [kind, most] :
       {std::pair{Traced::points, 7}, {Traced::poses, 4}, {Traced::timed, 4}, {Traced::angle_pairs, 4}}) {
    for (int count = 2; count <= most; ++count) {
      const auto [task, maker] = traced_exactly(kind, count, ++stream);
      ASSERT_EQ(mode_of(task), SynthesisMode::family);
      const SearchResult result = search_family(task, {.constraints = constraints}, Context());
      ASSERT_GE(result.designs.size(), 3) << stream;
      for (const Design& design : result.designs) expect_member(design, task, constraints);
      EXPECT_GE(merit(result.designs.front(), task), merit(maker, task)) << stream;
    }
  }
}

TEST(Family, TheExamplesAreRankedByMeritAndTheBestTransmitsWell) {
  for (const char* name : {"hatch-three-poses", "loader-four-poses", "four-points"}) {
    const Task task = example_fit(name);
    const std::vector<Design> designs = search_family(task, {}, Context()).designs;
    ASSERT_GE(designs.size(), 3) << name;
    for (const Design& design : designs) expect_member(design, task);
    EXPECT_TRUE(std::is_sorted(designs.begin(), designs.end(), [&](const Design& a, const Design& b) {
      return merit(a, task) > merit(b, task);
    }));
    EXPECT_GT(degrees(designs.front().drive().least_transmission), 30) << name;
  }
}

TEST(Family, ConstraintsAndAGivenPivotSteerTheSearch) {
  Task task = example_fit("four-points");
  task.pivots = {{{20, -60}}};
  const Constraints constraints{
      .max_length = 120, .min_transmission = 45, .pivot_region = Region{{-20, -70}, {120, -50}}};
  expect_member(best_member(task, constraints), task, constraints);
}

TEST(Family, FallsBackOnTheNearestDesignAndSaysWhatBinds) {
  const Task task = example_fit("loader-four-poses");
  const Constraints constraints{.pivot_region = Region{{-200, 200}, {-190, 210}}};
  const SearchResult result = search_family(task, {.constraints = constraints, .effort = 0.25}, Context());
  ASSERT_FALSE(result.designs.empty());
  expect_buildable(result.designs.front(), task, constraints);
  EXPECT_FALSE(result.designs.front().exact);
  EXPECT_THAT(result.designs.front().binding, Contains(Constraint::pivot_region));
  EXPECT_THAT(result.notes.front(), HasSubstr("nearest usable designs"));
}

TEST(Family, KeepsItsFindsWhenCancelled) {
  const Context context;
  context.add_observer([&](const Event& event) {
    if (std::holds_alternative<FitEvent>(event.detail)) context.cancel();
  });
  const Task task = example_fit("four-points");
  const SearchResult result = search_family(task, {}, context);
  EXPECT_EQ(result.stopped, StopReason::cancelled);
  expect_member(result.designs.at(0), task);
}

TEST(MovePivot, FollowsThePointerAndLeavesTheOtherPivotAlone) {
  for (const auto& [task, start] : {traced_exactly(Traced::poses, 3), traced_exactly(Traced::points, 3)}) {
    for (const int pivot : {0, 1}) {
      Design design = start;
      for (int step = 1; step <= 10; ++step) {
        const Point target = start.four_bar.ground[pivot] + Point(0.3, -0.2) * static_cast<double>(step);
        design = move_pivot(task, design, pivot, target, {}).value();
        expect_member(design, task);
        EXPECT_LT(std::abs(design.four_bar.ground[pivot] - target), 1e-6);
        EXPECT_LT(std::abs(design.four_bar.ground[1 - pivot] - start.four_bar.ground[1 - pivot]), 1e-6);
      }
    }
  }
}

TEST(MovePivot, TakesTheOtherPivotAlongWhereTheTaskNeedsIt) {
  for (const std::size_t count : {4, 6}) {
    const auto [task, maker] = traced_exactly(Traced::points, count);
    const Point target = maker.four_bar.ground[1] + Point(3, -2);
    const Design moved = move_pivot(task, maker, 1, target, {}).value();
    expect_member(moved, task);
    EXPECT_LT(std::abs(moved.four_bar.ground[1] - target), 1e-6);
  }
}

TEST(MovePivot, SlidesAlongTheCentrePointCurveOfFourPoses) {
  const auto [task, maker] = traced_exactly(Traced::poses, 4);
  const Point target = maker.four_bar.ground[0] + Point(3, 2);
  const Design moved = move_pivot(task, maker, 0, target, {}).value();
  expect_member(moved, task);
  const Dyad nearest = nearest_dyad(task, BurmesterCurve::centre_point, target).value();
  EXPECT_GT(std::abs(nearest.centre - maker.four_bar.ground[0]), 0.5);
  EXPECT_LT(std::abs(moved.four_bar.ground[0] - nearest.centre), 0.02);
  EXPECT_LT(std::abs(moved.four_bar.ground[1] - maker.four_bar.ground[1]), 1e-5);
}

TEST(MovePivot, StopsAtAConstraint) {
  const Task task = example_fit("four-points");
  const Constraints constraints{.pivot_region = Region{{-50, -100}, {150, -20}}};
  const Design start = best_member(task, constraints);
  const Design moved =
      move_pivot(task, start, 0, start.four_bar.ground[0] - Point(0, 200), constraints).value();
  expect_member(moved, task, constraints);
  EXPECT_EQ(moved.id, start.id);
  EXPECT_NEAR(moved.four_bar.ground[0].imag(), -100, 0.5);
}

TEST(MovePivot, RefusesAGivenPivotAndATaskWithoutFreedom) {
  auto [task, maker] = traced_exactly(Traced::points, 4);
  task.pivots = {{maker.four_bar.ground[0]}};
  EXPECT_FALSE(move_pivot(task, maker, 0, {}, {}));
  EXPECT_EQ(move_pivot(task, maker, 1, {}, {}).value().four_bar.ground[0], task.pivots[0].point);
  EXPECT_FALSE(pivot_is_free(traced_exactly(Traced::poses, 5).task, 1));
}

TEST(Burmester, TheDyadsOfTheLinkageThatMadeThePosesAreOnTheCurves) {
  for (std::uint64_t stream = 0; stream < 10; ++stream) {
    const auto [task, maker] = traced_exactly(Traced::poses, 4, stream);
    const Dyad input = nearest_dyad(task, BurmesterCurve::centre_point, maker.four_bar.ground[0]).value();
    const Dyad output =
        nearest_dyad(task, BurmesterCurve::circle_point, maker.positions[0].joints[1]).value();
    EXPECT_LT(std::abs(input.circle - maker.positions[0].joints[0]), 1e-6);
    EXPECT_LT(std::abs(output.centre - maker.four_bar.ground[1]), 1e-6);
    expect_member(join_dyads(task, input, output, {}).value(), task);
    EXPECT_FALSE(join_dyads(task, input, input, {}));
    EXPECT_FALSE(join_dyads(task, input, {output.centre + 5.0, output.circle}, {}));
  }
}

TEST(Burmester, APickSnapsToTheNearestPointOfTheDrawnCurve) {
  const Task task = example_fit("loader-four-poses");
  for (const BurmesterCurve curve : {BurmesterCurve::centre_point, BurmesterCurve::circle_point}) {
    const auto lines = burmester_curve(task, curve, {{-300, -300}, {400, 400}});
    for (const Point picked : {Point(0, 0), Point(150, 80), Point(-40, 170)}) {
      double drawn = HUGE_VAL;
      for (const std::vector<Point>& line : lines) {
        for (const Point vertex : line) drawn = std::min(drawn, std::abs(vertex - picked));
      }
      const Dyad dyad = nearest_dyad(task, curve, picked).value();
      const double snapped =
          std::abs((curve == BurmesterCurve::centre_point ? dyad.centre : dyad.circle) - picked);
      EXPECT_LE(snapped, drawn + 1e-9);
      EXPECT_GT(snapped, drawn - 2.1);
    }
  }
}

TEST(Burmester, OtherTasksHaveNoCurves) {
  const Task task = example_fit("hatch-three-poses");
  EXPECT_FALSE(has_burmester_curves(task));
  EXPECT_THROW(nearest_dyad(task, BurmesterCurve::centre_point, {}), InputError);
}

TEST(Contour, GivesALoopAndALineAsOnePolylineEach) {
  const auto function = [](Point p) { return (std::abs(p) - 1) * (p.real() - 2 - 0.1 * p.imag()); };
  const auto lines = zero_contours(function, {{-3, -3}, {3, 3}}, 50);
  ASSERT_EQ(lines.size(), 2);
  EXPECT_EQ(std::abs(lines[0].front().imag() - lines[0].back().imag()), 6);
  EXPECT_EQ(lines[1].front(), lines[1].back());
  for (const std::vector<Point>& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      EXPECT_NEAR(function(line[i]), 0, 1e-12);
      EXPECT_LT(std::abs(line[i] - line[i - 1]), 0.17);
    }
  }
  EXPECT_TRUE(zero_contours(function, {}).empty());
}

}  // namespace
}  // namespace couplet
