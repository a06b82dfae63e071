// What is measured of a design, and what is said of it.
#include <gmock/gmock.h>

#include "io/tables/result_tables.h"
#include "linkage/motion.h"
#include "linkage/outline.h"
#include "synthesis/design_mechanism.h"
#include "synthesis/jobs/describe.h"
#include "synthesis/synthesize.h"
#include "tests/support/design_checks.h"
#include "tests/support/tight_hinges.h"

namespace couplet {
namespace {

using namespace testing_support;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// Three points of its own curve, at crank angles of 80°, 100° and 120°.
NoisyTask traced_by(const FourBar& linkage, const Constraints& constraints = {}) {
  Task task;
  std::vector<Configuration> positions;
  for (const double angle : {80, 100, 120})
    task.positions.push_back({positions.emplace_back(crank_position(linkage, radians(angle), 1)).point});
  return {task, make_design(task, linkage, positions, constraints)};
}

TEST(Outline, ClearanceIsAGapOrADepth) {
  const std::vector<Point> block = box(ShapeKind::obstacle, {0, 0}, {4, 2}).corners;
  EXPECT_DOUBLE_EQ(contact(Point(7, 6), block).clearance, 5);
  EXPECT_DOUBLE_EQ(contact(Point(1, 0.5), block).clearance, -0.5);
  EXPECT_EQ(contact(Point(1, 0.5), block).away, Point(0, -1));
  EXPECT_NEAR(contact(std::vector<Point>{{-9, 0.7}, {30, 0.7}}, block).clearance, -0.7, 1e-9)
      << "a bar right through";
  EXPECT_NEAR(contact(std::vector<Point>{{2, 0}, {2, 2}}, block).clearance, -1, 1e-4)
      << "a bar from edge to edge";
  EXPECT_DOUBLE_EQ(contact(box(ShapeKind::body, {-1, -2}, {7, 5}).corners, block).clearance, -3)
      << "swallowed";
  EXPECT_DOUBLE_EQ(contact(std::vector<Point>{{-9, 3}, {30, 3}}, block).clearance, 1);
}

TEST(Outline, TheDiameterOfManyPointsIsThatOfEveryPair) {
  Random random(1);
  for (const double squash : {1.0, 0.3, 0.0}) {
    std::vector<Point> points(700);
    for (Point& point : points) {
      const Point round = random.on_unit_circle();
      point = Point(0.6, 0.8) * Point(round.real(), squash * round.imag());
    }
    double greatest = 0;
    for (const Point one : points) {
      for (const Point other : points) greatest = std::max(greatest, std::norm(one - other));
    }
    EXPECT_NEAR(diameter_of(points), std::sqrt(greatest), 1e-12);
  }
}

TEST(Verdict, AFullCrankIsHeldToItsTransmissionOverTheWholeTurn) {
  const FourBar linkage{{0, 100}, 40, 100, 40.2, {0.5, 0.5}};
  const Constraints rocking{.min_transmission = 45};
  const Constraints turning{.full_crank = true, .min_transmission = 45};
  EXPECT_THAT(broken_constraints(traced_by(linkage, rocking).maker, rocking), ElementsAre());
  const Design design = traced_by(linkage, turning).maker;
  EXPECT_GT(design.drive().least_transmission, radians(45));
  EXPECT_NEAR(design.transmission(), std::acos((100 * 100 + 40.2 * 40.2 - 60 * 60) / (2 * 100 * 40.2)), 1e-9);
  EXPECT_THAT(broken_constraints(design, turning), ElementsAre(Constraint::min_transmission));
  EXPECT_THAT(describe_flaws(design), HasSubstr("nearly locks at 4°"));
  EXPECT_THAT(describe_transmission(design), HasSubstr("over the task, 4° over a whole turn"));
}

TEST(Verdict, FivePointsOnALineGetNoCrankThatNearlyLocks) {
  const Task task{.positions = {{0.0}, {25.0}, {50.0}, {75.0}, {100.0}}};
  const SynthesisResult result = synthesize(
      task, {.constraints = {.full_crank = true, .min_transmission = 45}, .effort = 0.25}, Context());
  ASSERT_FALSE(result.linkages.empty());
  for (const Design& design : result.linkages) {
    for (const double angle : {0.0, std::numbers::pi})
      EXPECT_GE(degrees(transmission_angle(design.four_bar, angle)), 45 - 1e-6);
  }
}

TEST(Verdict, NamesAShortLinkAndALongReachUnlessALimitAllowsThem) {
  const FourBar linkage{{0, 100}, 9, 100, 60, {0.5, 3}};
  const Design design = traced_by(linkage).maker;
  EXPECT_FALSE(design.buildable);
  EXPECT_NEAR(design.reach, std::hypot(50, 300), 1e-9);
  EXPECT_THAT(describe_flaws(design, "mm"), HasSubstr("input link only 9 mm"));
  EXPECT_THAT(broken_constraints(design, {.max_reach = 300}), ElementsAre(Constraint::max_reach));
  EXPECT_THAT(broken_constraints(design, {.min_length = 10}), ElementsAre(Constraint::min_length));
  EXPECT_TRUE(traced_by(linkage, {.max_length = 100, .min_length = 9, .max_reach = 305}).maker.buildable);
}

TEST(Verdict, IsTheSameForAFourBarAndItsMechanism) {
  for (int i = 0; i < 8; ++i) {
    Random random(7, i);
    auto [task, maker] = tight_hinge(3, 0.3, random);
    task.shapes.push_back(square(i % 2 == 0 ? ShapeKind::obstacle : ShapeKind::keep_out,
                                 task.positions[1].point, 0.1 * task.diameter()));
    task.positions[2].point += 1;
    const Design plain = rejudged(task, maker, {});
    const Design general = make_design(task, MechanismKind::any, placed_mechanism(plain), {});
    EXPECT_NEAR(general.transmission(), plain.transmission(), 1e-6);
    EXPECT_NEAR(general.reach, plain.reach, 1e-9);
    EXPECT_NEAR(general.shortest, plain.shortest, 1e-9);
    EXPECT_NEAR(general.worst_error, 1, 1e-9);
    EXPECT_FALSE(general.buildable);
    EXPECT_EQ(broken_constraints(general, {.buildable = true}),
              broken_constraints(plain, {.buildable = true}));
  }
}

TEST(Verdict, AnEmptySearchBlamesTheRequirements) {
  SynthesisResult result;
  result.mode = SynthesisMode::family;
  EXPECT_EQ(summary(result), "No linkage was found that meets the requirements.");
}

TEST(Verdict, ADesignThatMissesIsNotSaidToMeetThePositions) {
  auto [task, maker] = traced_by({{0, 100}, 30, 100, 70, {0.5, 0.5}});
  EXPECT_THAT(describe_motion(task, maker), HasSubstr("meets every position"));
  task.positions[1].point += 7;
  const std::string sentence = describe_motion(task, rejudged(task, maker, {}), "mm");
  EXPECT_THAT(sentence, Not(HasSubstr("meets")));
  EXPECT_THAT(sentence, HasSubstr("misses them by up to 7 mm"));
}

TEST(Verdict, ANoteOnADeadPointAgreesWithItsDesign) {
  int notes = 0;
  for (int i = 0; i < 12; ++i) {
    Random random(8, i);
    Task task;
    for (int k = 0; k < 10; ++k) task.positions.push_back({Point(k, 0) + 0.7 * random.on_unit_circle()});
    const SynthesisResult result = synthesize(task, {.effort = 0.05}, Context());
    if (!testing::Value(result.notes, Contains(HasSubstr("of a dead point")))) continue;
    ++notes;
    EXPECT_LT(degrees(result.linkages.at(0).transmission()), 2.5) << i;
  }
  EXPECT_GT(notes, 0);
}

TEST(Verdict, AFunctionGeneratorsRatesAreThoseOfItsOutput) {
  Random random(9);
  const Table table = motion_table(noisy_task({.kind = Traced::angle_pairs, .noise = 0}, random).maker);
  const auto value = [&](std::size_t row, const char* column) {
    return std::get<double>(
        table.rows[row][std::ranges::find(table.columns, column) - table.columns.begin()]);
  };
  for (std::size_t row = 1; row < 360; row += 17) {
    EXPECT_NEAR(value(row, "speed"), (value(row + 1, "output (deg)") - value(row - 1, "output (deg)")) / 2,
                5e-3);
    EXPECT_NEAR(value(row, "acceleration"), (value(row + 1, "speed") - value(row - 1, "speed")) / radians(2),
                2e-2);
  }
}

TEST(Advice, CountsTheLinkagesThatAnotherOrderOrALooserLimitWouldGive) {
  const Task task = read_task(read_file("examples/tasks/five-point.csv"));
  for (const Constraints& constraints :
       {Constraints{}, Constraints{.any_order = true, .min_transmission = 85}}) {
    const SynthesisOptions options{.constraints = constraints, .nearest = Nearest::never};
    const Advice advice = synthesize(task, options, Context()).advice.at(0);
    const auto usable = std::ranges::count_if(
        synthesize(task, with_advice(options, advice), Context()).linkages, &Design::usable);
    ASSERT_GT(usable, 0);
    EXPECT_THAT(advice.text, testing::StartsWith(
                                 usable == 1 && constraints.any_order ? "A design" : std::to_string(usable)));
  }
}

TEST(Outline, OfManyCornersIsAsNearAsTheNearestOfItsPoints) {
  Random random(9);
  for (int pair = 0; pair < 40; ++pair) {
    const std::vector<Point> fixed = testing_support::blob(ShapeKind::obstacle, 0, 1, 20 + 5 * pair).corners;
    const Point centre = random.uniform(0, 2.5) * random.on_unit_circle();
    const std::vector<Point> moving =
        testing_support::bowed_panel(centre, random.on_unit_circle(), 40).corners;
    double least = HUGE_VAL;
    for (const Point corner : fixed) least = std::min(least, contact(corner, moving).clearance);
    for (std::size_t k = 0; k < moving.size(); ++k) {
      const Point edge = moving[(k + 1) % moving.size()] - moving[k];
      for (int step = 0; step < 30; ++step)
        least = std::min(least, contact(moving[k] + step / 30.0 * edge, fixed).clearance);
    }
    EXPECT_NEAR(contact(moving, fixed).clearance, least, least > 0 ? 1e-12 : 0.02 * -least + 0.003);
  }
}

}  // namespace
}  // namespace couplet
