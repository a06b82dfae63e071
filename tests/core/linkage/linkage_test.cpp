// Types, motion, defects and cognates of four-bars, against values worked out by hand.
#include <gmock/gmock.h>

#include "linkage/cognates.h"
#include "linkage/judgement.h"
#include "tests/support/traced_tasks.h"

namespace couplet {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

FourBar bars(double ground, double input, double coupler, double output) {
  const Point origin(2, -1);
  return {{origin, origin + std::polar(ground, 0.7)}, input, coupler, output, {0.4, 0.8}};
}

std::vector<Configuration> standing(const FourBar& linkage, const std::vector<double>& parameters,
                                    int circuit = 0) {
  std::vector<Configuration> positions;
  positions.reserve(parameters.size());
  for (const double parameter : parameters) positions.push_back(Motion(linkage, circuit).at(parameter));
  return positions;
}

/// Every pairing of free, change-point and blocked passages, with the parallelogram, the kites and the
/// rhombus.
std::vector<FourBar> every_sort() {
  return {bars(4, 1, 3, 3.5), bars(1, 3, 3.5, 4), bars(4, 3, 1, 3.5), bars(4, 3.5, 3, 1),
          bars(4, 3, 2, 2.5), bars(2, 2.5, 5, 3), bars(4, 2, 4, 2),   bars(2, 4, 2, 4),
          bars(4, 2, 3, 3),   bars(4, 2, 5, 3),   bars(4, 3, 2, 1),   bars(3, 2, 4, 1),
          bars(2, 2, 3, 3),   bars(3, 3, 2, 2),   bars(3, 2, 2, 3),   bars(2, 2, 2, 2)};
}

void expect_assembled(const FourBar& linkage, const Configuration& configuration) {
  EXPECT_LT(test::dimension_gap(linkage, FourBar::through(linkage.ground, configuration)), 1e-9);
}

TEST(FourBar, IsTypedByItsShortestLinkAndGrashofsSum) {
  EXPECT_STREQ(name(grashof_type(bars(4, 1, 3, 3.5))), "crank-rocker");
  EXPECT_STREQ(name(grashof_type(bars(4, 3.5, 3, 1))), "rocker-crank");
  EXPECT_STREQ(name(grashof_type(bars(1, 3, 3.5, 4))), "double-crank");
  EXPECT_STREQ(name(grashof_type(bars(4, 3, 1, 3.5))), "double-rocker");
  EXPECT_STREQ(name(grashof_type(bars(4, 3, 2, 2.5))), "triple-rocker");
  EXPECT_STREQ(name(grashof_type(bars(0.3, 0.1, 0.2, 0.2))), "change-point");
}

TEST(FourBar, RocksUntilCouplerAndOutputAreInLine) {
  const InputRange range = input_range(bars(4, 3, 2.25, 2.75));
  EXPECT_FALSE(range.full_turn());
  EXPECT_NEAR(degrees(range.low), -90, 1e-12);
  EXPECT_NEAR(degrees(range.high), 90, 1e-12);
}

TEST(FourBar, CannotBeAssembledWithOneLinkLongerThanTheRest) {
  EXPECT_FALSE(can_be_assembled(bars(10, 1, 2, 3)));
  EXPECT_FALSE(can_be_assembled(bars(1, 0, 1, 1)));
  EXPECT_FALSE(can_be_assembled(bars(1, NAN, 1, 1)));
}

TEST(Motion, KeepsItsLengthsAndNeitherJumpsNorKinks) {
  constexpr int count = 1440;
  for (const FourBar& linkage : every_sort()) {
    for (int circuit = 0; circuit < Motion(linkage).circuit_count(); ++circuit) {
      SCOPED_TRACE(testing::Message() << linkage.ground_length() << ' ' << linkage.input << ' '
                                      << linkage.coupler << ' ' << linkage.output);
      const std::vector<MotionState> states = Motion(linkage, circuit).sample(count);
      for (int i = 0; i < count; ++i) {
        const MotionState& state = states[i];
        expect_assembled(linkage, state.configuration);
        const Point bend = states[i + 1].configuration.point - 2.0 * state.configuration.point +
                           states[(i + count - 1) % count].configuration.point;
        ASSERT_LT(std::abs(bend), 2e-3) << i;
        ASSERT_TRUE(std::isfinite(std::abs(state.velocity + state.acceleration) + state.mechanical_advantage))
            << i;
      }
    }
  }
}

TEST(Motion, KeepsAParallelogramParallelThroughItsChangePoints) {
  const FourBar linkage = bars(4, 2, 4, 2);
  const Point lift(0, 2);
  const Motion motion(linkage, linkage.with_joints(linkage.ground[0] + lift, linkage.ground[1] + lift));
  for (const MotionState& state : motion.sample(8)) {
    EXPECT_NEAR(state.coupler_angle, 0.7, 1e-12);
    EXPECT_NEAR(state.output_speed, 1, 1e-6);
    EXPECT_NEAR(std::abs(state.acceleration), 2, 1e-4);
  }
}

TEST(Motion, FindsTheCircuitAndParameterOfAConfiguration) {
  for (const FourBar& linkage : every_sort()) {
    for (const int circuit : {0, 1}) {
      for (const Configuration& position : standing(linkage, {0, 0.1, 0.25, 0.4, 0.5, 0.6, 0.9}, circuit)) {
        const Motion motion(linkage, position);
        EXPECT_LT(std::abs(motion.at(motion.parameter_of(position)).point - position.point), 1e-6);
      }
    }
  }
}

TEST(Motion, HasRatesThatMatchDifferences) {
  const Motion motion(bars(4, 1, 3, 3.5));
  constexpr double turn = 1e-4;
  const MotionState before = motion.state_at(0.3 - turn / radians(360));
  const MotionState state = motion.state_at(0.3);
  const MotionState after = motion.state_at(0.3 + turn / radians(360));
  EXPECT_LT(std::abs((after.configuration.point - before.configuration.point) / (2 * turn) - state.velocity),
            1e-7);
  EXPECT_LT(std::abs((after.velocity - before.velocity) / (2 * turn) - state.acceleration), 1e-7);
  EXPECT_NEAR(2 * turn / std::abs(after.output_angle - before.output_angle), state.mechanical_advantage,
              1e-6);
}

TEST(CouplerCurve, HasASecondCircuitOnlyForAGrashofLinkage) {
  const FourBar grashof = bars(4, 1, 3, 3.5);
  const CouplerCurve curve = coupler_curve(grashof, Motion(grashof, 1).at(0.2));
  EXPECT_EQ(curve.own, Motion(grashof, 1).path());
  EXPECT_EQ(curve.other, Motion(grashof, 0).path());
  EXPECT_EQ(curve.own.front(), curve.own.back());
  const FourBar rocker = bars(4, 3, 2, 2.5);
  EXPECT_TRUE(coupler_curve(rocker, Motion(rocker).at(0.2)).other.empty());
}

TEST(Judgement, AcceptsACrankInEitherDirectionAndAcrossItsStart) {
  const FourBar linkage = bars(4, 1, 3, 3.5);
  const Drive forward = judge_drive(linkage, standing(linkage, {0.8, 0.95, 0.1, 0.3}));
  EXPECT_EQ(forward.defect, Defect::none);
  EXPECT_EQ(explain(forward),
            "It meets every position in order as the driven link turns 180° counter-clockwise.");
  EXPECT_NEAR(degrees(judge_drive(linkage, standing(linkage, {0.3, 0.1, 0.95, 0.8})).travel), -180, 1e-9);
}

TEST(Judgement, FindsTheLeastTransmissionAngleBetweenPositions) {
  const FourBar linkage = bars(4, 1, 3, 3);  // At input angle 0 the triangle is equilateral.
  EXPECT_NEAR(degrees(judge_drive(linkage, standing(linkage, {0.9, 0.05, 0.2})).least_transmission), 60,
              1e-9);
}

TEST(Judgement, NamesThePositionOnTheOtherCircuit) {
  for (const FourBar& linkage : {bars(4, 1, 3, 3.5), bars(4, 3, 1, 3.5)}) {
    std::vector<Configuration> positions = standing(linkage, {0.1, 0.2, 0.3, 0.4});
    positions[0] = Motion(linkage, 1).at(0.1);
    for (const Drive& drive : judge(linkage, positions).drives) {
      EXPECT_EQ(drive.defect, Defect::circuit);
      EXPECT_THAT(explain(drive), HasSubstr("taken apart to reach position 1,"));
    }
  }
}

TEST(Judgement, NamesThePositionsPastADeadPointButAllowsOneOnIt) {
  const FourBar linkage = bars(4, 3, 2, 2.5);
  const Drive drive = judge_drive(linkage, standing(linkage, {0.1, 0.2, 0.4, 0.6, 0.7}));
  EXPECT_EQ(drive.defect, Defect::branch);
  EXPECT_THAT(drive.at_fault, ElementsAre(3, 4));
  EXPECT_EQ(judge_drive(linkage, standing(linkage, {0, 0.2, 0.4, 0.5})).defect, Defect::none);
}

TEST(Judgement, NamesThePositionOutOfOrderUnlessAnyOrderWillDo) {
  const FourBar linkage = bars(4, 1, 3, 3.5);
  const std::vector<Configuration> positions = standing(linkage, {0.25, 0.1, 0.2, 0.3, 0.4, 0.5});
  const Drive drive = judge_drive(linkage, positions);
  EXPECT_EQ(drive.defect, Defect::order);
  EXPECT_THAT(drive.at_fault, ElementsAre(0));
  const Drive as_set = judge_drive(linkage, positions, true);
  EXPECT_EQ(as_set.defect, Defect::none);
  EXPECT_THAT(as_set.sequence, ElementsAre(1, 2, 0, 3, 4, 5));
}

TEST(Judgement, LetsALinkageGoStraightThroughAChangePointButNotTurnOff) {
  const FourBar parallelogram = bars(4, 2, 4, 2);
  std::vector<Configuration> positions = standing(parallelogram, {0.2, 0.5, 0.7, 0.9});
  EXPECT_EQ(judge_drive(parallelogram, positions).defect, Defect::none);
  positions[3] = Motion(parallelogram, 1).at(0.9);
  EXPECT_EQ(judge_drive(parallelogram, positions).defect, Defect::branch);
  for (const FourBar& linkage : {bars(4, 2, 3, 3), bars(4, 2, 5, 3)}) {
    const Drive drive = judge_drive(linkage, standing(linkage, {0.1, 0.25, 0.4, 0.5, 0.6, 0.85}));
    EXPECT_EQ(drive.defect, Defect::none);
    EXPECT_NEAR(degrees(drive.travel), 540, 1e-6);
  }
}

TEST(Cognates, TraceTheSamePointsWithRigidLinks) {
  const FourBar linkage = bars(4, 1, 3, 3.5);
  const std::vector<Configuration> positions = standing(linkage, {0.1, 0.4, 0.8});
  const std::array<PlacedLinkage, 2> both = cognates(linkage, positions).value();
  EXPECT_LT(std::abs(both[0].four_bar.ground[1] - both[1].four_bar.ground[1]), 1e-12);
  for (const int k : {0, 1}) {
    EXPECT_EQ(both[k].four_bar.ground[0], linkage.ground[k]);
    for (std::size_t i = 0; i < positions.size(); ++i) {
      EXPECT_EQ(both[k].positions[i].point, positions[i].point);
      expect_assembled(both[k].four_bar, both[k].positions[i]);
    }
  }
}

TEST(Cognates, DoNotExistForAPointOnAJoint) {
  FourBar linkage = bars(4, 1, 3, 3.5);
  linkage.coupler_point = 1;
  EXPECT_FALSE(cognates(linkage).has_value());
}

}  // namespace
}  // namespace couplet
