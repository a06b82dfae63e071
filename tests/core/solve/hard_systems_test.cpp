// Root bounds, slicing, roots beyond doubles, multiple roots, and what a long count shows meanwhile.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>

#include "homotopy/starts/root_bound.h"
#include "roots/certify.h"
#include "solve/slicing/dimension_search.h"
#include "solve/solve.h"
#include "tests/support/hard_systems.h"
#include "tests/support/systems.h"

namespace couplet {
namespace {

SolveResult answer_to(const std::string& text, Method method = Method::automatic) {
  SolveOptions options;
  options.method = method;
  return solve(read_system(text), options, Context());
}

using testing_support::cyclic_text;
using testing_support::distances_text;
using testing_support::game_text;
using testing_support::quadrics_text;
using testing_support::wilkinson_text;

TEST(RootBounds, OfAGameCountTheDerangements) {
  const System system = read_system(game_text(5));
  EXPECT_EQ(RootBound(system, {{0, 1, 2, 3, 4}}).count(), 1024);
  EXPECT_EQ(least_root_bound(system, 0.01, Context()).count(), 44);
}

TEST(RootBounds, EndTheCountWhenTheRootsAttainThem) {
  const SolveResult game = answer_to(game_text(6));
  EXPECT_EQ(game.completeness, Completeness::root_bound);
  EXPECT_EQ(game.degree, 265);
  EXPECT_EQ(std::ranges::count(game.solutions, true, &Root::certified), 265);
  EXPECT_EQ(game.modulus, 0U) << "no basis was finished";
}

TEST(RootBounds, IncludeTheMixedVolume) {
  const SolveResult cyclic = answer_to(cyclic_text(7));
  EXPECT_EQ(cyclic.completeness, Completeness::root_bound);
  EXPECT_EQ(std::ranges::count(cyclic.solutions, true, &Root::certified), 924);
  EXPECT_EQ(cyclic.modulus, 0U) << "no basis was finished";
}

TEST(RootBounds, AreTheGroundOnlyWhereAttained) {
  EXPECT_EQ(answer_to("x^2-2; y^3-x;").completeness, Completeness::root_bound);
  EXPECT_EQ(answer_to("x^2+y^2-4; (x-1)^2+y^2-4;").completeness, Completeness::modular_count);
  EXPECT_EQ(answer_to("(x-1)^2").completeness, Completeness::modular_count);
  EXPECT_EQ(answer_to("x+y").completeness, Completeness::modular_count);
  EXPECT_EQ(answer_to("(x-1)^2", Method::continuation).completeness, Completeness::modular_count);
  EXPECT_FALSE(answer_to("(x-1)^2-1e-300", Method::continuation).completeness);
}

TEST(Slicing, AgreesWithTheWholeBasis) {
  for (const char* text :
       {"x*y-z*w", "x*y; x*z; x*w;", "x*y-1; x*y-2; z+w;", "a*d-b*c; a*f-b*g; c*f-d*g;",
        "(x^2+I*y)*z; (x^2+I*y)*w;", "x*(y-1); x*(z-w); x*(z+w)*u;", "x^2+y^2-1; z*(x-3);"}) {
    const System system = read_system(text);
    const Formulation formulation = formulate(system, {});
    const Context context;
    const auto extent = DimensionSearch(formulation, context).advance(10).value();
    EXPECT_EQ(extent.dimension, count(system, {}, context).dimension) << text;
    System fixed = system;
    for (const std::string& name : extent.free_variables)
      fixed.equations.push_back(
          read_polynomial(fmt::format("{} - {}", name, 7 * fixed.equations.size()), system.variables));
    EXPECT_EQ(count(fixed, {}, context).dimension, std::min(extent.dimension, 0)) << text;
  }
}

TEST(Slicing, NeverAnswersForFinitelyManySolutions) {
  const Formulation formulation = formulate(read_system("x^2-y; y^2-2;"), {});
  const Context context;
  EXPECT_FALSE(DimensionSearch(formulation, context).advance(10));
}

TEST(Slicing, GivesTheDimensionOfNineQuadricsInTwentyFourUnknowns) {
  const SolveResult result = answer_to(quadrics_text(9, 24));
  EXPECT_TRUE(result.complete);
  EXPECT_EQ(result.dimension, 15);
  EXPECT_EQ(result.free_variables.size(), 15U);
}

TEST(Endgame, BringsContinuationToRootsThatRoundingSentFarOut) {
  const SolveResult result =
      answer_to("x^2+y^2-4; (x-1)^2+(1+1e-25)*y^2-4+z; z^2-x-3;", Method::continuation);
  EXPECT_TRUE(result.complete);
  EXPECT_EQ(result.solutions.size(), 8U);
  EXPECT_EQ(std::ranges::count_if(result.solutions,
                                  [](const Root& root) { return std::abs(root.values[0].rounded) > 1e20; }),
            4);
}

TEST(Endgame, BringsContinuationThroughWilkinsonsGrid) {
  const SolveResult result = answer_to(wilkinson_text(20, 3), Method::continuation);
  EXPECT_TRUE(result.complete);
  EXPECT_EQ(result.solutions.size(), 60U);
}

TEST(Proof, ReachesAnExactIllConditionedRootWithAZeroCoordinate) {
  const System system = read_system(wilkinson_text(20, 20));
  EXPECT_TRUE(certify_roots(system, std::vector<ComplexPoint>{{15.0, 0.0}}, {}, Context()).at(0).certified);
}

TEST(Isolated, RootsAreCompleteWithoutADeterminant) {
  // A line through the origin, and a root for each way to make one of the two forms of each equation vanish.
  constexpr int size = 7;
  Random random(size);
  const auto form = [&](bool through_line) {
    std::string text = fmt::format("({}", through_line ? 0 : random.integer(1, 99));
    for (int i = through_line ? 1 : 0; i < size; ++i)
      text += fmt::format("{:+}*x{}", 2 * random.integer(-49, 49) + 1, i);
    return text + ')';
  };
  std::string text;
  for (int equation = 0; equation < size; ++equation) {
    text += form(true) + '*';
    text += form(false) + (equation < 2 ? '*' + form(false) : "") + ';';
  }
  SolveOptions options;
  options.isolated = true;
  const SolveResult result = solve(read_system(text), options, Context());
  EXPECT_EQ(result.dimension, 1);
  EXPECT_EQ(result.completeness, Completeness::paths);
  // Of the 288 ways, the one with seven forms through the line and the nine with six lie on it.
  EXPECT_EQ(std::ranges::count(result.solutions, true, &Root::certified), 278);
}

TEST(MultipleRoots, AreEnclosedByExactArithmetic) {
  for (const char* text :
       {"(x^2-2)^3*(x-1); y^2-x;", "(x-1-I)^2*(x-3)", "x^2+y^2-1; x^2-y-1; z^5+x*z-7; w^3-z*w-y-5;"}) {
    const SolveResult result = answer_to(text);
    EXPECT_TRUE(result.complete) << text;
    EXPECT_TRUE(
        std::ranges::any_of(result.solutions, [](const Root& root) { return root.multiplicity > 1; }));
    EXPECT_TRUE(std::ranges::all_of(result.solutions, &Root::enclosed)) << text;
  }
}

TEST(Trace, SharesALongPolynomialAmongThreadsAndNeedsNoMoreBits) {
  SolveOptions options;
  options.method = Method::trace;
  options.mantissa_bits = 512;
  const SolveResult result = solve(read_system("x^110-(2+I)*x^53+x-3"), options, Context());
  EXPECT_EQ(std::ranges::count(result.solutions, true, &Root::certified), 110);
  EXPECT_EQ(result.mantissa_bits, 512);
}

TEST(Trace, NeedsFewerBitsForJustTheRootsThatPathsMiss) {
  for (const char* unit : {"1", "I"}) {
    const std::string text =
        fmt::format("x^2+y^2-4; (x-1)^2+(1+1e-90)*y^2-4+z+w; z^2-x*y-3*w-{}; w^3+z*w-x-5;", unit);
    const SolveResult shared = answer_to(text);
    const SolveResult whole = answer_to(text, Method::trace);
    ASSERT_TRUE(shared.complete && whole.complete);
    EXPECT_EQ(shared.method, Method::trace);
    EXPECT_LT(shared.mantissa_bits, whole.mantissa_bits);
    EXPECT_TRUE(std::ranges::equal(shared.solutions, whole.solutions, [](const Root& a, const Root& b) {
      return a.certified && a.values[0].real == b.values[0].real &&
             a.values[3].imaginary == b.values[3].imaginary;
    }));
  }
}

TEST(RelativeResidual, DoesNotFollowTheScaleOfTheEquations) {
  const Root root = answer_to("1e30*(x^2-2); y;").solutions.at(0);
  EXPECT_GT(std::stod(root.residual), 1e10);
  EXPECT_THAT(std::stod(root.relative_residual), testing::AllOf(testing::Gt(0), testing::Lt(1e-14)));
}

TEST(ManyEquations, LeaveNoPairsToThoseThatDependOnOthers) {
  const std::string text = distances_text(500);
  std::size_t most_pairs = 0;
  const Context context;
  context.add_observer([&](const Event& event) {
    if (const auto* step = std::get_if<BasisEvent>(&event.detail))
      most_pairs = std::max(most_pairs, step->pairs_waiting);
  });
  const SolveResult result = solve(read_system(text), {}, context);
  EXPECT_TRUE(result.complete);
  EXPECT_EQ(result.solutions.at(0).values[1].real, "2");
  EXPECT_LT(most_pairs, 5U);
}

TEST(LongCount, ShowsRootsMeanwhileAndKeepsThemWhenStopped) {
  const Context context;
  std::size_t shown = 0;
  SolveOptions options;
  options.on_roots = [&](const std::vector<Root>& roots) {
    shown = roots.size();
    context.cancel();
  };
  const SolveResult result = solve(read_system(cyclic_text(10)), options, context);
  EXPECT_GT(shown, 100U);
  EXPECT_FALSE(result.dimension);
  EXPECT_FALSE(result.complete);
  EXPECT_EQ(std::ranges::count(result.solutions, true, &Root::certified), shown);
}

TEST(LongCount, ReportsFromWithinAStep) {
  RunOptions run;
  run.time_limit_seconds = 60;
  const Context context(run);
  context.add_observer([&](const Event& event) {
    if (const auto* step = std::get_if<BasisEvent>(&event.detail); step != nullptr && step->interim)
      context.cancel();
  });
  EXPECT_EQ(count(read_system(cyclic_text(10)), {}, context).stopped, StopReason::cancelled);
}

}  // namespace
}  // namespace couplet
