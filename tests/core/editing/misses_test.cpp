// Sweeps, the misses of a task, and rounding.
#include "editing/misses.h"
#include "editing/rounding.h"
#include "tests/core/editing/drafts.h"

namespace couplet::editing {
namespace {

constexpr std::array inputs = {0.3, 1.0, 1.9, 2.4, 3.5};

Task task_from(const Simulator& simulator, const std::function<TaskPosition(const Frame&)>& position) {
  Task task;
  for (const double input : inputs) task.positions.push_back(position(simulator.frame_at(input)));
  return task;
}

Task path_of(const Simulator& simulator) {
  return task_from(simulator, [&](const Frame& frame) {
    return TaskPosition{frame.points[simulator.mechanism().trace[0]]};
  });
}

TEST(Sweep, ATravelKeepsItsMeaningWhenTheMechanismIsRedrawn) {
  const Simulator first(crank_rocker().mechanism);
  const Simulator second(redrawn(first.mechanism(), first.stance_at(2.5)));
  const MechanismSettings settings{.to_and_fro = true, .travel = {{radians(150), radians(250)}}};
  for (const Simulator& simulator : {first, second}) {
    const Sweep sweep = sweep_of(simulator, settings);
    EXPECT_LT(std::abs(sweep.stance_at(0.3)[1] - std::polar(35.0, radians(180))), 1e-9);
    EXPECT_NEAR(sweep.share_of(sweep.stance_at(0.8)).value(), 0.8, 1e-6);
    EXPECT_FALSE(sweep.share_of(first.mechanism().drawn()));
  }
}

TEST(Sweep, ARockerStaysClearOfItsDeadPointsUnlessAsked) {
  const Simulator rocker(from_lengths(FourBarLengths{4, 2, 2.5, 2}));
  EXPECT_FALSE(sweep_of(rocker, {}).meets_dead_point());
  EXPECT_TRUE(sweep_of(rocker, {.to_and_fro = false}).meets_dead_point());
  EXPECT_TRUE(sweep_of(rocker, {.travel = {{-3.0, 3.0}}}).meets_dead_point());
}

TEST(Sweep, AHandOnTheCrankTurnsItTowardsThePull) {
  const Draft draft = crank_rocker();
  const Sweep sweep(Simulator(draft.mechanism));
  const double share = sweep.pulled(0, 1, place_of(draft, "A") / 2.0, {60, -60});
  EXPECT_NEAR(std::arg(sweep.stance_at(share)[1]), radians(-45), 1e-6);
}

TEST(Misses, APointIsMeasuredSquareToTheCurve) {
  const Simulator simulator(crank_rocker().mechanism);
  Task task = path_of(simulator);
  const Point velocity = simulator.frame_at(inputs[2]).velocity[3];
  task.positions[2].point += Point(0, 0.25) * velocity / std::abs(velocity);
  const Misses misses = measure_misses(simulator, task).value();
  for (std::size_t i = 0; i < inputs.size(); ++i) EXPECT_NEAR(misses.each[i].amount, i == 2 ? 0.25 : 0, 1e-6);
  EXPECT_NEAR(misses.travel.value().low, 0.3, 1e-6);
  EXPECT_NEAR(misses.travel.value().high, 3.5, 1e-6);
  EXPECT_FALSE(misses.backwards);
  std::ranges::reverse(task.positions);
  EXPECT_TRUE(measure_misses(simulator, task).value().backwards);
}

TEST(Misses, APosesAngleCountsAtItsBestOffset) {
  const Simulator simulator(crank_rocker().mechanism);
  Task task = task_from(simulator, [](const Frame& frame) {
    return TaskPosition{frame.points[3], 170 + degrees(frame.links[2].angle)};
  });
  *task.positions[1].coupler_angle += 1;
  const Misses misses = measure_misses(simulator, task).value();
  EXPECT_NEAR(misses.each[1].angle.value(), 0.8, 1e-3);
  EXPECT_NEAR(misses.each[4].angle.value(), 0.2, 1e-3);
}

TEST(Misses, ATimedPointOnTheCurveMissesIfItIsLate) {
  const Simulator simulator(crank_rocker().mechanism);
  Task task = task_from(simulator, [](const Frame& frame) {
    return TaskPosition{frame.points[3], {}, 40 + degrees(frame.input)};
  });
  EXPECT_LT(measure_misses(simulator, task).value().worst, 1e-6);
  *task.positions[3].input_angle += 10;
  EXPECT_GT(measure_misses(simulator, task).value().each[3].amount, 2);
}

TEST(Misses, AnglePairsAndTravelsAreMeasuredAtTheOutput) {
  const Simulator four_bar(crank_rocker().mechanism);
  Task pairs = task_from(four_bar, [](const Frame& frame) {
    return TaskPosition{{}, {}, degrees(frame.input) - 7, 55 + degrees(frame.links[3].angle)};
  });
  EXPECT_LT(measure_misses(four_bar, pairs).value().worst, 1e-6);
  *pairs.positions[2].output_angle += 2;
  EXPECT_THAT(measure_misses(four_bar, pairs).value().worst,
              testing::AllOf(testing::Gt(1), testing::Le(1.6)));

  const Simulator slider(slider_crank().mechanism);
  const Task travels = task_from(slider, [](const Frame& frame) {
    return TaskPosition{
        .point = {}, .input_angle = degrees(frame.input), .travel = 9 - frame.points[2].real()};
  });
  EXPECT_LT(measure_misses(slider, travels).value().worst, 1e-6);
  EXPECT_FALSE(measure_misses(four_bar, travels));
  EXPECT_FALSE(measure_misses(slider, pairs));
}

Draft untidy_four_bar() {
  Draft draft{from_lengths(FourBarLengths{100.4, 35.45, 90.55, 80.42, {45.3, 40.7}})};
  for (NamedPoint& point : draft.mechanism.points) point.place += Point(0.37, -0.58);
  return draft;
}

void expect_whole_numbers(const Mechanism& mechanism) {
  for (const Dimension& each : dimensions_of(mechanism)) {
    if (each.follows) continue;
    EXPECT_NEAR(each.length, std::round(each.length), 1e-9);
  }
  for (const PointIndex pivot : mechanism.links[Mechanism::ground].points) {
    const Point place = mechanism.points[pivot].place;
    EXPECT_EQ(place, Point(std::round(place.real()), std::round(place.imag())));
  }
}

TEST(Rounding, MissesLessThanTheNearestValuesDo) {
  const Draft draft = untidy_four_bar();
  const Task task = path_of(Simulator(draft.mechanism));
  const Rounding rounding = round_to_step(draft, 1, task);
  expect_whole_numbers(rounding.draft.mechanism);
  EXPECT_EQ(rounding.choices, 9);
  EXPECT_TRUE(rounding.tried_all);
  EXPECT_NEAR(measure_misses(Simulator(rounding.draft.mechanism), task).value().worst, rounding.worst, 1e-9);
  EXPECT_LT(rounding.worst, rounding.worst_if_nearest / 2);
}

TEST(Rounding, KeepsARequirementThatTheLeastMissWouldBreak) {
  const Draft draft = untidy_four_bar();
  const Task task = path_of(Simulator(draft.mechanism));
  const Rounding free = round_to_step(draft, 1, task);
  const double crank = dimension(draft, "GA").length;
  ASSERT_LT(dimension(free.draft, "GA").length, crank);
  const Rounding kept = round_to_step(draft, 1, task, Constraints{.min_length = crank});
  EXPECT_NEAR(dimension(kept.draft, "GA").length, std::ceil(crank), 1e-9);
  EXPECT_EQ(kept.worst_if_free, free.worst);
}

TEST(Rounding, StopsWhenCancelled) {
  const Context context;
  context.add_observer([&](const Event& event) {
    if (std::get<FitEvent>(event.detail).fraction_done > 0.1) context.cancel();
  });
  EXPECT_THROW(round_to_step(untidy_four_bar(), 1, {}, {}, context), Stopped);
}

TEST(Rounding, WithoutATaskKeepsTheCurveOfALargerMechanism) {
  Draft draft = six_bar();
  for (NamedPoint& point : draft.mechanism.points) point.place = point.place * 1.0137 + Point(0.4, 0.45);
  const Rounding rounding = round_to_step(draft, 1, {});
  expect_whole_numbers(rounding.draft.mechanism);
  EXPECT_FALSE(rounding.tried_all);
  EXPECT_LT(rounding.worst, rounding.worst_if_nearest);
}

TEST(Rounding, LeavesWhatIsLocked) {
  Draft draft = untidy_four_bar();
  toggle_lock(draft.settings.locks, dimension(draft, "AB").ends);
  toggle_lock(draft.settings.locks, point_named(draft, "H"));
  const Draft rounded = round_to_step(draft, 0.5, {}).draft;
  EXPECT_NEAR(dimension(rounded, "AB").length, 90.55, 1e-9);
  EXPECT_EQ(place_of(rounded, "H"), place_of(draft, "H"));
}

TEST(Rounding, NeverStopsACrankThatTurnsFully) {
  // The nearest values, 40 + 100 against 70 + 69, could not turn.
  const Draft draft{from_lengths(FourBarLengths{100, 39.6, 70.4, 69.4})};
  const Rounding rounding = round_to_step(draft, 1, {});
  EXPECT_TRUE(std::isinf(rounding.worst_if_nearest));
  EXPECT_FALSE(Simulator(rounding.draft.mechanism).range());
  EXPECT_THAT(refusal_of([&] { round_to_step(draft, 0, {}); }), testing::HasSubstr("greater than 0"));
}

}  // namespace
}  // namespace couplet::editing
