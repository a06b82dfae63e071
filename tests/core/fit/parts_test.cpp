// The pieces of the search, each against an independent calculation.
#include <gtest/gtest.h>

#include <algorithm>

#include "linkage/hull.h"
#include "synthesis/fit/exact_seeds.h"
#include "synthesis/fit/placement.h"
#include "synthesis/fit/refine.h"
#include "synthesis/fit/sketch.h"
#include "tests/support/tight_hinges.h"

namespace couplet::fitting {
namespace {

using testing_support::Traced;

struct KnownTrial {
  Problem problem;
  Trial trial;
};

KnownTrial known_trial(Traced kind, std::uint64_t stream) {
  Random random(3, stream);
  const auto [task, maker] = testing_support::noisy_task({.kind = kind, .count = 12, .noise = 0}, random);
  Problem problem = make_problem(
      task, {.constraints = {.full_crank = true, .pivot_region = Region{{-500, -500}, {500, 500}}}});
  Trial trial = trial_from(problem, maker.four_bar, maker.positions);
  return {std::move(problem), std::move(trial)};
}

Trial nudged(Trial trial, std::size_t unknown, double step) {
  (unknown == first_angle  ? trial.angles.front()
   : unknown == last_angle ? trial.angles.back()
                           : trial.shape[unknown]) += step;
  return trial;
}

TEST(Kinematics, SlopesAgreeWithFiniteDifferences) {
  const auto residuals = [](const Trial& trial) {
    const Kinematics kinematics(trial);
    const TrialStance stance = kinematics.stand(trial.angles.front()).value();
    const auto [x, y] = kinematics.point_miss(stance, {0.1, 0.2});
    return std::array{x, y, kinematics.coupler_miss(stance, 1), kinematics.output_miss(stance, 1),
                      kinematics.crank_miss(trial.angles.front(), 1)};
  };
  for (std::uint64_t stream = 0; stream < 8; ++stream) {
    const Trial trial = known_trial(Traced::points, stream).trial;
    const auto here = residuals(trial);
    for (std::size_t k = 0; k <= first_angle; ++k) {
      const auto ahead = residuals(nudged(trial, k, 1e-6));
      const auto behind = residuals(nudged(trial, k, -1e-6));
      for (std::size_t r = 0; r < here.size(); ++r) {
        EXPECT_NEAR(k == first_angle ? here[r].along : here[r].slope[k],
                    (ahead[r].value - behind[r].value) / 2e-6, 1e-6);
      }
    }
    const Kinematics kinematics(trial);
    const Point velocity = kinematics.velocity(kinematics.stand(trial.angles.front()).value());
    EXPECT_LT(std::abs(velocity - Point(here[0].along, here[1].along)), 1e-12);
  }
}

TEST(Penalties, SlopesAgreeWithFiniteDifferences) {
  for (std::uint64_t stream = 0; stream < 8; ++stream) {
    const KnownTrial known = known_trial(Traced::points, stream);
    const auto penalties = [&](const Trial& trial) {
      std::vector<Penalty> list;
      collect_penalties(known.problem, trial, {.comfort = 1, .pull = {1, 2}}, list);
      return list;
    };
    const std::vector<Penalty> here = penalties(known.trial);
    for (std::size_t k = 0; k < unknown_count; ++k) {
      const std::vector<Penalty> ahead = penalties(nudged(known.trial, k, 1e-6));
      const std::vector<Penalty> behind = penalties(nudged(known.trial, k, -1e-6));
      for (std::size_t p = 0; p < here.size(); ++p) {
        EXPECT_NEAR(here[p].slope[k], (ahead[p].value - behind[p].value) / 2e-6, 1e-6);
      }
    }
  }
}

TEST(Penalties, ThoseOnShapesAndPinsFallAsTheirSlopesSay) {
  int collisions = 0;
  for (std::uint64_t stream = 0; stream < 8; ++stream) {
    Random random(4, stream);
    auto [task, maker] = testing_support::tight_hinge(3, 0.3, random);
    task.joints = {{maker.positions[0].joints[1]}};
    task.start_angle = 10;
    const Problem problem = make_problem(task, {.constraints = {.buildable = true}});
    const Trial trial = trial_from(problem, maker.four_bar, maker.positions);
    const auto penalties = [&](std::size_t unknown, double step) {
      std::vector<Penalty> list;
      collect_penalties(problem, nudged(trial, unknown, step), {.limit = 1}, list);
      return list;
    };
    const std::vector<Penalty> here = penalties(0, 0);
    for (std::size_t k = 0; k < unknown_count; ++k) {
      const std::vector<Penalty> ahead = penalties(k, 1e-6);
      ASSERT_EQ(ahead.size(), here.size());
      for (std::size_t p = 0; p < here.size(); ++p) {
        // A nearest approach is located only as finely as its clearance calls for.
        const bool approach = here[p].bound == Bound::obstacle || here[p].bound == Bound::keep_out;
        if (approach && here[p].value < -0.01) continue;
        collisions += approach ? 1 : 0;
        EXPECT_NEAR(here[p].slope[k], (ahead[p].value - here[p].value) / 1e-6,
                    (approach ? 0.1 : 1e-3) * (1 + std::abs(here[p].slope[k])));
      }
    }
  }
  EXPECT_GT(collisions, 100);
}

TEST(ConvexPieces, CoverAConcaveOutlineAndNoMore) {
  Random random(5);
  for (int shape = 0; shape < 30; ++shape) {
    std::vector<Point> star(5 + shape);
    for (std::size_t k = 0; k < star.size(); ++k)
      star[k] =
          std::polar(random.uniform(0.2, 1), (shape % 2 == 0 ? 1 : -1) * full_turn * static_cast<double>(k) /
                                                 static_cast<double>(star.size()));
    double area = 0;
    for (const Convex& piece : convex_pieces(star, 1e-9)) {
      EXPECT_LT(contact(piece.centre, star).clearance, 1e-9);
      area += signed_area(piece.corners);
    }
    EXPECT_NEAR(area, std::abs(signed_area(star)), 1e-7);
  }
}

TEST(ConvexPieces, TheirSeparationIsTheLeastShiftThatEndsAnOverlap) {
  Random random(6);
  const auto random_piece = [&](int corners) {
    std::vector<Point> points(corners);
    for (Point& point : points) point = random.on_unit_circle();
    return convex_pieces(convex_hull(points), 1e-9).at(0);
  };
  for (int pair = 0; pair < 100; ++pair) {
    const Convex piece = random_piece(1 + pair % 9);
    const Convex fixed = random_piece(3 + pair % 7);
    const Point turn = random.on_unit_circle();
    const Point shift = random.uniform() * random.on_unit_circle();
    const auto clearance_after = [&](Point move) {
      std::vector<Point> corners = piece.corners;
      for (Point& corner : corners) corner = turn * corner + shift + move;
      return contact(corners, fixed.corners).clearance;
    };
    const Contact found = separation(piece, turn, shift, fixed);
    EXPECT_GT(clearance_after(-found.clearance * found.away), -1e-9);
    EXPECT_LE(found.clearance, clearance_after(0) + 1e-9);
    if (found.clearance >= 0) continue;
    EXPECT_LE(clearance_after(-0.99 * found.clearance * random.on_unit_circle()), 1e-12);
  }
}

TEST(Penalties, ThoseOnCollisionsAgreeWithTheJudgementAmongCurvedOutlines) {
  int struck = 0;
  int clear = 0;
  for (std::uint64_t stream = 0; stream < 3; ++stream) {
    Random random(8, stream);
    auto [task, maker] = testing_support::tight_hinge(3, 3, random, true);
    for (int shift = 0; shift < 12; ++shift) {
      Task moved = task;
      const Point move = 0.02 * task.diameter() * random.on_unit_circle();
      for (Point& corner : moved.shapes[5 + shift % 4].corners) corner += move;
      const Problem problem = make_problem(moved, {});
      ASSERT_TRUE(problem.scene->rough);
      const Trial trial = trial_from(problem, maker.four_bar, maker.positions);
      const Design judged = rejudged(moved, maker, {});
      const double depth = judged.flaws.empty() ? 0 : judged.flaws[0].amount / task.diameter();
      EXPECT_TRUE(depth < 0.003 || !keeps_limits(problem, trial));
      EXPECT_TRUE(depth > 0 || keeps_limits(problem, trial, 2 * problem.scene->touch));
      EXPECT_TRUE(depth > 0 || keeps_limits(roughened(problem), trial, 2 * problem.scene->touch));
      ++(depth > 0 ? struck : clear);
    }
  }
  EXPECT_GT(std::min(struck, clear), 5);
}

TEST(Placement, PutsBackALinkageThatWasMovedTurnedAndScaled) {
  KnownTrial known = known_trial(Traced::points, 3);
  Trial trial = known.trial;
  const Point factor = std::polar(1.2, 0.3);
  for (const int which : {0, 1}) trial.set_pivot(which, factor * trial.pivot(which) + Point(0.2, -0.1));
  for (const Unknown length : {input_length, coupler_length, output_length}) trial.shape[length] *= 1.2;
  trial.set_arm(trial.arm() * Point(0.8, 0.3));
  std::vector<TrialStance> stances;
  stances.reserve(trial.angles.size());
  for (const double angle : trial.angles) stances.push_back(Kinematics(trial).stand(angle).value());
  place_afresh(known.problem, stances, 0, trial);
  for (std::size_t k = 0; k <= arm_across; ++k) EXPECT_NEAR(trial.shape[k], known.trial.shape[k], 1e-9);
}

TEST(Refine, ReturnsToTheLinkageThatTracedTheGoals) {
  for (const Traced kind : {Traced::points, Traced::timed, Traced::poses, Traced::angle_pairs}) {
    const KnownTrial known = known_trial(kind, 1);
    Trial trial = nudged(nudged(known.trial, coupler_length, 0.02), input_length, -0.02);
    trial.angles[5] = trial.angles[4];
    refine(known.problem, {}, 300, trial);
    EXPECT_LT(trial.cost, 1e-22);
    EXPECT_FALSE(differ(corners_of(trial), corners_of(known.trial), 1e-5));
  }
}

TEST(ExactSeeds, IncludeTheLinkageThatTracedTheGoals) {
  for (const Traced kind : {Traced::points, Traced::timed, Traced::poses, Traced::angle_pairs}) {
    KnownTrial known = known_trial(kind, 2);
    if (kind == Traced::points) known.problem.pivots = {known.trial.pivot(0), known.trial.pivot(1)};
    Random random(1);
    const std::vector<Trial> seeds = exact_seeds(known.problem, known.trial, random, Context());
    EXPECT_TRUE(std::any_of(seeds.begin(), seeds.end(), [&](const Trial& seed) {
      return seed.angles.size() == 12 && !differ(corners_of(seed), corners_of(known.trial), 1e-6);
    })) << static_cast<int>(kind);
  }
}

/// An arc of radius 100 on whole pixels, drawn slowly at first.
std::vector<Point> shaky_arc(double turns) {
  std::vector<Point> stroke;
  for (int i = 0; i <= 400; ++i) {
    const Point exact = std::polar(100.0, turns * full_turn * std::pow(i / 400.0, 2));
    stroke.emplace_back(std::round(exact.real()), std::round(exact.imag()));
  }
  return stroke;
}

TEST(Sketch, AnOpenStrokeKeepsItsEndsAndIsSpacedEvenly) {
  const SketchedPath path = resample_sketch(shaky_arc(0.5), 19);
  EXPECT_FALSE(path.closed);
  ASSERT_EQ(path.positions.size(), 19);
  for (std::size_t i = 0; i < 19; ++i) {
    EXPECT_LT(std::abs(path.positions[i].point - std::polar(100.0, radians(10.0 * i))),
              i % 18 == 0 ? 1e-9 : 0.6);
  }
}

TEST(Sketch, AStrokeThatOvershootsOrFallsJustShortIsClosed) {
  for (const double turns : {0.97, 1.1}) {
    const SketchedPath path = resample_sketch(shaky_arc(turns), 12);
    EXPECT_TRUE(path.closed);
    ASSERT_EQ(path.positions.size(), 12);
    for (std::size_t i = 0; i < 12; ++i) {
      EXPECT_LT(std::abs(path.positions[i].point - std::polar(100.0, radians(30.0 * i))), 2);
    }
  }
  EXPECT_FALSE(resample_sketch(shaky_arc(0.85)).closed);
}

TEST(Sketch, AClickGivesNoPointsAndBadInputAnError) {
  EXPECT_TRUE(resample_sketch({}).positions.empty());
  EXPECT_TRUE(resample_sketch(std::vector<Point>(3, {1, 2})).positions.empty());
  EXPECT_THROW(resample_sketch(shaky_arc(1), 1), InputError);
  EXPECT_THROW(resample_sketch(std::vector<Point>{{0, 0}, {NAN, 1}}), InputError);
}

}  // namespace
}  // namespace couplet::fitting
