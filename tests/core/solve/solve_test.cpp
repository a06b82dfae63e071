#include "solve/solve.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <map>

#include "run/random.h"
#include "tests/support/systems.h"

namespace couplet {
namespace {

using testing::ElementsAre;
using Lines = std::vector<std::string>;

// A root as "1, 2+3i x2".
Lines listed(const SolveResult& result) {
  Lines lines;
  for (const Root& root : result.solutions) {
    std::string line;
    for (const DecimalComplex& value : root.values) {
      line += (line.empty() ? "" : ", ") + value.real;
      if (value.imaginary != "0") line += (value.imaginary[0] == '-' ? "" : "+") + value.imaginary + "i";
    }
    lines.push_back(root.multiplicity == 1 ? line : line + " x" + std::to_string(root.multiplicity));
  }
  return lines;
}

SolveResult solved(const System& system, const SolveOptions& options = {}, std::uint64_t seed = 1) {
  RunOptions run;
  run.seed = seed;
  SolveResult result = solve(system, options, Context(run));
  EXPECT_TRUE(result.complete);
  for (const Root& root : result.solutions) {
    EXPECT_EQ(root.certified, root.multiplicity == 1);
    EXPECT_EQ(root.real,
              std::ranges::all_of(root.values, [](const auto& value) { return value.imaginary == "0"; }));
  }
  return result;
}

Lines roots_of(const std::string& text, const SolveOptions& options = {}) {
  return listed(solved(read_system(text), options));
}

SolveOptions by(Method method, int digits = 15) {
  SolveOptions options;
  options.method = method;
  options.digits = digits;
  return options;
}

TEST(Solve, BothRoutesGiveTheSameThirtySixFivePointRoots) {
  const System system = testing_support::example_system("five-point");
  const SolveResult traced = solved(system, by(Method::trace, 30));
  EXPECT_EQ(traced.degree, 36);
  EXPECT_EQ(std::ranges::count(traced.solutions, true, &Root::real), 18);
  EXPECT_EQ(listed(traced), listed(solved(system, by(Method::continuation, 30))));
}

TEST(Solve, ListsAMultipleRootOnceAndToFullDigits) {
  EXPECT_THAT(roots_of("(x^2-2)^3*(x-1); y^2;", by(Method::automatic, 30)),
              ElementsAre("-1.41421356237309504880168872421, 0 x6", "1, 0 x2",
                          "1.41421356237309504880168872421, 0 x6"));
  EXPECT_THAT(roots_of("x^2; x*y; y^2;"), ElementsAre("0, 0 x3"));
}

TEST(Solve, TellsApartRootsThatTheDigitsAskedForWouldNot) {
  EXPECT_THAT(roots_of("(x-1)*(x-1-1e-20); y-2;"), ElementsAre("1, 2", "1.00000000000000000001, 2"));
  EXPECT_THAT(roots_of("(x-1)^2*(x-1-1e-40)"),
              ElementsAre("1 x2", "1.0000000000000000000000000000000000000001"));
}

TEST(Solve, KeepsRootsOfVeryDifferentSizes) {
  EXPECT_THAT(roots_of("(x-1e400)*(1e400*x-1); x*y-3;"), ElementsAre("1e-400, 3e400", "1e400, 3e-400"));
}

TEST(Solve, KeepsAComplexCoordinateThatIsTinyBesideTheOthers) {
  EXPECT_THAT(roots_of("x - 1e40; z^3 - 1e78;", by(Method::trace, 4)),
              ElementsAre("1e40, 1e26", "1e40, -5e25-8.66e25i", "1e40, -5e25+8.66e25i"));
  EXPECT_EQ(roots_of("(x-1e40)*(x-1e-40)*(x^2+x+1); (y-x)*(y^2-1e60); z^3-x*y-1;").size(), 36);
}

TEST(Solve, APairJustOffTheRealAxisIsNotReal) {
  EXPECT_THAT(roots_of("(x-1)^2+2e-60"), ElementsAre("1-1.4142135623731e-30i", "1+1.4142135623731e-30i"));
}

TEST(Solve, SurplusEquationsRemoveEvenANearMiss) {
  for (const Method method : {Method::trace, Method::automatic}) {
    EXPECT_THAT(roots_of("(x-1)*(x-2); (x-1)*(x-2-1e-100); y-x;", by(method)), ElementsAre("1, 1"));
  }
  EXPECT_THAT(roots_of("x^2+y^2-25; x*y-12; x+y-7;", by(Method::continuation)), ElementsAre("3, 4", "4, 3"));
}

TEST(Solve, NoSolutionAndInfinitelyManyAreAnswers) {
  EXPECT_EQ(solved(read_system("x+y-1; x+y-2;")).dimension, -1);
  EXPECT_EQ(solved(read_system("2 {x,y} = 0;")).dimension, 2);
  const SolveResult curve = solved(read_system("3 {x,y,z} = x^2-2; = z^3-x;"));
  EXPECT_EQ(curve.dimension, 1);
  EXPECT_THAT(curve.free_variables, ElementsAre("y"));
  EXPECT_FALSE(curve.degree);
}

TEST(Solve, TakesComplexCoefficients) {
  for (const Method method : {Method::trace, Method::continuation}) {
    EXPECT_THAT(roots_of("2\n(x-i)*(x-2);\ny-x*x;", by(method)), ElementsAre("2, 4", "0+1i, -1"));
  }
  EXPECT_THAT(roots_of("1\n(x-1-i)^2*(x-3)^2;"), ElementsAre("3 x2", "1+1i x2"));
}

TEST(Solve, NonzeroConditionsAndIsolationRemoveACurve) {
  const System system = read_system("2 {x,y} = (x-y)*(x^2-4); = (x-y)*(y-1);");
  SolveOptions without;
  without.nonzero = {read_polynomial("x-y", system.variables)};
  EXPECT_THAT(listed(solved(system, without)), ElementsAre("-2, 1", "2, 1"));
  SolveOptions isolated;
  isolated.isolated = true;
  const SolveResult result = solved(system, isolated);
  EXPECT_EQ(result.dimension, 1);
  EXPECT_THAT(listed(result), ElementsAre("-2, 1", "2, 1"));
}

TEST(Solve, FreeVariablesBesideAConditionAreTheUsersOwn) {
  const System system = read_system("2 {x,y} = x*(y-x^2);");
  SolveOptions options;
  options.nonzero = {read_polynomial("x", system.variables)};
  EXPECT_THAT(count(system, options, Context()).free_variables, ElementsAre(testing::AnyOf("x", "y")));
}

TEST(Solve, ReplacesAnUnluckyModulusAndRaisesAShortMantissa) {
  SolveOptions options = by(Method::trace);
  options.modulus = 32003;
  options.mantissa_bits = 8;
  const SolveResult result = solved(read_system("(x-1)*(x-32004)*(x-1-1e-30)"), options);
  EXPECT_THAT(listed(result), ElementsAre("1", "1.000000000000000000000000000001", "32004"));
  EXPECT_NE(result.modulus, 32003U);
  EXPECT_THAT(result.notes, ElementsAre(testing::HasSubstr("unlucky")));
  options.modulus = 32004;
  EXPECT_THROW(validate(options), InputError);
}

TEST(Solve, ContinuationAloneAdmitsThatItMissedATightCluster) {
  const SolveResult result =
      solve(read_system("((x-1)^2-1e-300)*(x-3)"), by(Method::continuation), Context());
  EXPECT_FALSE(result.complete);
  EXPECT_THAT(listed(result), ElementsAre("3"));
}

TEST(Solve, ARunCancelledInAnyStageIsIncomplete) {
  for (const Stage stage : {Stage::modular, Stage::trace, Stage::convert, Stage::roots, Stage::prove}) {
    const Context context;
    context.add_observer([&](const Event& event) {
      const auto* begun = std::get_if<StageEvent>(&event.detail);
      if (begun && begun->stage == stage) context.cancel();
    });
    const SolveResult result = solve(read_system("x^3-2; x^2*y-2*y^2+x;"), by(Method::trace), context);
    EXPECT_FALSE(result.complete) << name(stage);
    EXPECT_EQ(result.stopped, StopReason::cancelled);
  }
}

TEST(Solve, ReusesATraceOnlyForItsOwnSystem) {
  SolveOptions options;
  options.keep_workings = true;
  const System system = read_system("2 {x,y} = x^3-2; = x^2*y-2*y^2+x;");
  const SolveResult first = solved(system, options);
  ASSERT_EQ(first.workings->lex_basis.size(), 2U);
  EXPECT_EQ(first.workings->lex_basis[0][1].coefficient, "-2");
  options.saved_trace = first.workings->trace;
  const SolveResult again = solved(system, options);
  EXPECT_TRUE(again.workings->trace_reused);
  EXPECT_EQ(listed(again), listed(first));
  EXPECT_FALSE(solved(read_system("2 {x,y} = x^3-3; = x^2*y-2*y^2+x;"), options).workings->trace_reused);
}

// Each equation is a product of parallel lines, in coordinates sheared so that no variable separates the
// roots.
struct PlantedSystem {
  System system{{"x", "y", "z"}, {}};
  Lines roots;

  PlantedSystem(Random& random, int most_repeats) {
    const std::int64_t a = random.integer(-2, 2);
    const std::int64_t b = random.integer(-2, 2);
    const auto variable = [](std::size_t i) { return Polynomial::variable(3, i); };
    const std::vector forms{variable(0), variable(1) - a * variable(0), variable(2) - b * variable(1)};
    std::vector<std::map<std::int64_t, int>> levels(3);
    for (std::size_t i = 0; i < 3; ++i) {
      for (int k = 0; k < 3; ++k)
        levels[i][random.integer(-9, 9)] = static_cast<int>(random.integer(1, i < 2 ? most_repeats : 1));
      Polynomial product = Polynomial::constant(3, 1);
      for (const auto& [level, repeats] : levels[i]) {
        for (int k = 0; k < repeats; ++k) product = product * (forms[i] - Polynomial::constant(3, level));
      }
      system.equations.push_back(
          {i == 0 ? product : product + random.integer(-3, 3) * system.equations[0].real});
    }
    for (const auto& [x, m] : levels[0]) {
      for (const auto& [v, n] : levels[1]) {
        for (const auto& [w, one] : levels[2]) {
          const std::int64_t y = v + a * x;
          roots.push_back(std::to_string(x) + ", " + std::to_string(y) + ", " + std::to_string(w + b * y) +
                          (m * n * one == 1 ? "" : " x" + std::to_string(m * n)));
        }
      }
    }
  }
};

TEST(Solve, GetsBackPlantedRootsAndTheirMultiplicities) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const PlantedSystem planted(random, seed % 3 == 0 ? 2 : 1);
    const Method method = seed % 3 == 1 ? Method::trace : Method::automatic;
    EXPECT_EQ(listed(solved(planted.system, by(method), seed)), planted.roots) << "seed " << seed;
  }
}

TEST(Solve, GivesTheSameAnswerOnOneThreadAsOnAll) {
  RunOptions one_thread;
  one_thread.threads = 1;
  const System system = read_system("x^3+y*z-1; y^3+x*z-2; z^3+x*y-3;");
  for (const Method method : {Method::trace, Method::continuation}) {
    EXPECT_EQ(listed(solve(system, by(method), Context(one_thread))), listed(solved(system, by(method))));
  }
}

}  // namespace
}  // namespace couplet
