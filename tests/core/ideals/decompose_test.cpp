// Decomposition: known components, pruning, and random unions of known pieces.
#include "ideals/decompose.h"

#include <set>

#include "solve/solve.h"
#include "tests/core/ideals/support.h"

namespace couplet {
namespace {

using namespace testing_support;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

std::vector<std::string> pieces(const DecomposeResult& result) {
  std::vector<std::string> all;
  for (const Component& component : result.components) {
    std::string text;
    for (const auto& polynomial : component.basis) text += (text.empty() ? "" : ", ") + polynomial.text;
    all.push_back(text);
  }
  return all;
}

std::vector<std::string> pieces(const std::vector<std::string>& equations,
                                const DecomposeOptions& options = {}) {
  return pieces(decompose(system_of({"x", "y", "z"}, equations), options, Context()));
}

TEST(Decompose, APlaneAndALineComeLargestFirst) {
  EXPECT_THAT(pieces({"x*z", "y*z"}), ElementsAre("z", "x, y"));
}

TEST(Decompose, EmbeddedAndRepeatedPiecesAreDropped) {
  EXPECT_THAT(pieces({"x^2", "x*y"}), ElementsAre("x"));
  EXPECT_THAT(pieces({"x^2+y^2", "x*y", "z^3"}), ElementsAre("x, y, z"));
}

TEST(Decompose, NoSolutionGivesNoComponentAndNoEquationGivesTheSpace) {
  EXPECT_THAT(pieces({"x*y-1", "x*z", "z-1"}), IsEmpty());
  EXPECT_THAT(pieces({"0"}), ElementsAre(""));
}

TEST(Decompose, ItSplitsWhereNoPolynomialOfTheBasisFactors) {
  EXPECT_THAT(pieces({"x^2-2", "y^2-2", "z"}), UnorderedElementsAre("x-y, y^2-2, z", "x+y, y^2-2, z"));
  EXPECT_THAT(pieces({"x^2-z", "y^2-z"}), UnorderedElementsAre("x-y, y^2-z", "x+y, y^2-z"));
  EXPECT_THAT(pieces({"x^2-2", "y^2-3"}), ElementsAre("x^2-2, y^2-3"));
}

TEST(Decompose, ComplexCoefficientsSplitOverTheGaussianRationals) {
  EXPECT_THAT(pieces({"x^2+1", "y-I", "z"}), UnorderedElementsAre("x-I, y-I, z", "x+I, y-I, z"));
}

TEST(Decompose, ButchersSystemHasComponentsOfThreeDimensions) {
  const DecomposeResult result = decompose(stored_system("butcher"), {}, Context());
  std::set<int> dimensions;
  for (const Component& component : result.components) dimensions.insert(component.dimension);
  EXPECT_THAT(dimensions, ElementsAre(0, 2, 3));
  EXPECT_TRUE(result.complete);
}

TEST(Decompose, TheFiniteComponentsSolveToTheDistinctRoots) {
  const DecomposeResult result = decompose(stored_system("caprasse"), {}, Context());
  std::size_t roots = 0;
  for (const Component& component : result.components) {
    const SolveResult solved = solve(to_system(result, component), {}, Context());
    EXPECT_EQ(std::ssize(solved.solutions), component.degree);
    roots += solved.solutions.size();
  }
  EXPECT_EQ(roots, 32U);
}

TEST(Decompose, ManyPointsSplitByTheMinimalPolynomialOfALinearForm) {
  const auto degrees_of = [](const std::vector<std::string>& equations) {
    std::vector<std::int64_t> degrees;
    for (const Component& component : decompose(system_of({"x", "y"}, equations), {}, Context()).components)
      degrees.push_back(component.degree.value());
    return degrees;
  };
  EXPECT_THAT(degrees_of({"x^7-2", "y^5-3"}), testing::ElementsAre(35));
  EXPECT_THAT(degrees_of({"x^7-2", "y^7-2"}), testing::ElementsAre(7, 42));
  EXPECT_EQ(degrees_of({"(x^2-1)*(x^2-400)*(x-97)", "(y^2-1)*(y^2-10^6)*(y-10^5)"}),
            std::vector<std::int64_t>(25, 1));
}

TEST(Decompose, NonzeroConditionsRemoveOnlyComponentsOnWhichTheyVanish) {
  const auto without = [](const std::string& text) {
    return pieces({"x*z", "y*z"}, {{read_polynomial(text, {"x", "y", "z"})}, false, {}});
  };
  EXPECT_THAT(without("z"), ElementsAre("x, y"));
  EXPECT_THAT(without("(x+y)^2"), ElementsAre("z"));
  EXPECT_THAT(without("x*z"), IsEmpty());
  EXPECT_THAT(without("0"), IsEmpty());
  EXPECT_THAT(without("z-1"), ElementsAre("z", "x, y"));
}

TEST(Decompose, NonnegativePrunesBySignsAndByRealRoots) {
  const DecomposeOptions nonnegative{{}, true, {}};
  EXPECT_THAT(pieces({"(x+y+1)*(x-y)"}, nonnegative), ElementsAre("x-y"));
  EXPECT_THAT(pieces({"x*y+z^2"}, nonnegative), ElementsAre("x, z", "y, z"));
  EXPECT_THAT(pieces({"(x^2-x+1)*(x^2-2)*x"}, nonnegative), ElementsAre("x", "x^2-2"));
}

TEST(Decompose, FactorsInTheParametersAreAssumedNotToVanish) {
  const DecomposeResult result =
      decompose(system_of({"x", "y", "a"}, {"(a-1)*(x^2-a^2)", "x*y-1"}), {{}, false, {"a"}}, Context());
  EXPECT_THAT(pieces(result), UnorderedElementsAre("x-a, a*y-1", "x+a, a*y+1"));
  EXPECT_THAT(texts(result.assumed_nonzero), UnorderedElementsAre("a", "a-1"));
}

TEST(Decompose, ARandomUnionOfAGraphAndPointsComesApartAgain) {
  const std::vector<std::string> names{"x", "y", "z"};
  for (std::uint64_t seed = 1; seed <= 25; ++seed) {
    Random random(seed);
    const auto any = [&] { return "(" + std::to_string(random.integer(-3, 3)) + ")"; };
    const System curve = system_of(names, {"x-z^2-" + any() + "*z", "y-z^3-" + any()});
    const System points =
        system_of(names, {"x-z-" + any(), "y-7*z-" + any(), "z^2-" + std::to_string(2 + seed % 2)});
    System both{names, {}};
    for (const auto& f : curve.equations) {
      for (const auto& g : points.equations) both.equations.push_back(f * g);
    }
    for (std::size_t i = 1; i < both.equations.size(); ++i) {
      both.equations[i - 1] =
          both.equations[i - 1] + both.equations[i] * read_polynomial(any() + "+x", names);
    }
    const DecomposeResult result = decompose(both, {}, Context());
    ASSERT_EQ(result.components.size(), 2U) << "seed " << seed;
    EXPECT_EQ(texts(result.components[0].basis), basis_texts(curve, in_order(OrderKind::lex)));
    EXPECT_EQ(texts(result.components[1].basis), basis_texts(points, in_order(OrderKind::lex)));
  }
}

TEST(Decompose, TheResultDoesNotDependOnThreads) {
  const auto with_threads = [](int threads) {
    RunOptions run;
    run.threads = threads;
    return pieces(decompose(example_system("cyclic5"), {}, Context(run)));
  };
  EXPECT_EQ(with_threads(1), with_threads(4));
}

TEST(Decompose, AStoppedRunKeepsWhatItFoundAndIsIncomplete) {
  const Context* running = nullptr;
  RunOptions run;
  run.verbosity = 1;
  run.observer = [&](const Event& event) {
    const auto* line = std::get_if<LogEvent>(&event.detail);
    if (line && line->text.ends_with("1 components found")) running->cancel();
  };
  const Context context(run);
  running = &context;
  const DecomposeResult result = decompose(system_of({"x", "y"}, {"x*y*(y^2-1)", "x*(x^2-4)"}), {}, context);
  EXPECT_FALSE(result.complete);
  EXPECT_EQ(result.stopped, StopReason::cancelled);
  EXPECT_THAT(pieces(result), ElementsAre("x"));
}

}  // namespace
}  // namespace couplet
