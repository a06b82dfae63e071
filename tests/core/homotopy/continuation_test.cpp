// Continuation on general systems. Every root that it reports is put to the proof.
#include "homotopy/continuation.h"

#include <fmt/core.h>

#include "roots/certify.h"
#include "tests/support/simd_targets.h"
#include "tests/support/systems.h"

namespace couplet {
namespace {

using testing_support::example_system;

/// Reimer's system: 144 roots, and a Bézout number of 720.
const char* const reimer5 = R"(
  a^2 - b^2 + c^2 - d^2 + f^2 = 1/2;  a^3 - b^3 + c^3 - d^3 + f^3 = 1/2;  a^4 - b^4 + c^4 - d^4 + f^4 = 1/2;
  a^5 - b^5 + c^5 - d^5 + f^5 = 1/2;  a^6 - b^6 + c^6 - d^6 + f^6 = 1/2;)";

ContinuationResult search_for(const System& system, std::optional<std::size_t> expected,
                              RunOptions run = {}) {
  ContinuationOptions options;
  options.expected = expected;
  return find_roots_by_continuation(system, options, Context(std::move(run)));
}

std::size_t proven_count(const System& system, const std::vector<ComplexPoint>& roots) {
  return std::ranges::count(certify_roots(system, roots, {15, false}, Context()), true,
                            &EnclosedRoot::certified);
}

std::size_t proven_count(const std::string& text, std::optional<std::size_t> expected) {
  const System system = read_system(text);
  return proven_count(system, search_for(system, expected).roots);
}

TEST(Continuation, FindsEveryRootOnEveryTarget) {
  const System katsura = example_system("katsura8");
  testing_support::on_every_simd_target([&] {
    EXPECT_EQ(proven_count(katsura, search_for(katsura, 256).roots), 256);
    EXPECT_EQ(proven_count(reimer5, 144), 144);
  });
}

TEST(Continuation, NeedsFarFewerPathsThanALargeBezoutNumber) {
  const System system = example_system("five-point");
  for (const std::uint64_t seed : {1, 2, 3, 4}) {
    const ContinuationResult result = search_for(system, 36, {.seed = seed});
    EXPECT_EQ(proven_count(system, result.roots), 36) << seed;
    EXPECT_LT(result.paths, 32768 / 8);
  }
}

TEST(Continuation, GivesTheSameRootsInTheSameOrderOnAnyNumberOfThreads) {
  for (const char* name : {"katsura8", "five-point"}) {
    const System system = example_system(name);
    const auto on_threads = [&](int threads) {
      RunOptions run;
      run.threads = threads;
      return search_for(system, name == std::string_view("five-point") ? 36 : 256, run).roots;
    };
    EXPECT_EQ(on_threads(1), on_threads(2));
  }
}

TEST(Continuation, ScalesVariablesAndCoefficientsBeyondDoubles) {
  EXPECT_EQ(proven_count("10^400*(x^2 - 10^60*y - 3*10^40); 10^40*y^2 + x/10^20 - 5;", 4), 4);
}

TEST(Continuation, FindsTheLargeIllConditionedRootsOfChandrasekharsEquation) {
  std::string text;
  for (int i = 1; i <= 9; ++i) {
    text += fmt::format("18*(h{0} - 1) = 0.51234*h{0}*(1", i);
    for (int j = 1; j < 9; ++j) text += fmt::format(" + {}/{}*h{}", i, i + j, j);
    text += ");";
  }
  EXPECT_EQ(proven_count(text, 256), 256);
}

/// Two conics that all but share a point at infinity, so that one root is about 10 to this power.
System conics_with_a_far_root(int power) {
  return read_system(fmt::format("x^2 + 3*x*y + (2 + 1/10^{})*y^2 + x - 3; x^2 - y^2 + 7*y + 5;", power));
}

TEST(Continuation, TakesAPathOnToAFarRootWithoutAnotherRoute) {
  const System system = conics_with_a_far_root(9);
  const ContinuationResult result = search_for(system, 4);
  EXPECT_EQ(proven_count(system, result.roots), 4);
  EXPECT_EQ(result.paths, 4 + 1);
  EXPECT_FALSE(result.needs_endgame);
}

TEST(Continuation, LeavesAFartherRootToTheEndgameAtOnce) {
  const System system = conics_with_a_far_root(22);
  const ContinuationResult result = search_for(system, 4);
  EXPECT_TRUE(result.needs_endgame);
  EXPECT_EQ(result.paths, 4 + 1);
  const ContinuationResult deep =
      find_roots_by_continuation(system, {4, result.roots, 0, {}, SearchKind::deep}, Context());
  const std::vector<EnclosedRoot> far = certify_roots(system, deep.fine_roots, {15, false}, Context());
  ASSERT_EQ(far.size(), 1);
  EXPECT_TRUE(far[0].certified);
  EXPECT_GT(std::abs(midpoint(far[0].enclosure[0])), 1e21);
}

TEST(Continuation, ListsTheRootsOfAFailedTryAtTheBoundWithTheNextSearch) {
  const System system = read_system(reimer5);
  const Context context;
  std::size_t withheld = 0;
  for (int round = 0; round < 6; ++round) {
    Continuation paths(system, context);
    EXPECT_TRUE(paths.search({720, {}, 0, {}, SearchKind::to_bound, round}).roots.empty());
    const std::vector<ComplexPoint> roots = paths.search({0, {}, 0, {}}).roots;
    EXPECT_EQ(proven_count(system, roots), roots.size());
    withheld += roots.size();
  }
  EXPECT_GT(withheld, 0);
}

TEST(Continuation, TakesComplexCoefficients) {
  EXPECT_EQ(proven_count("x^3 + I*y - 2; y^2 - (1 + 2*I)*x;", 6), 6);
}

TEST(Continuation, FindsRegularRootsBesideACurveWithoutACount) {
  const System system = read_system("(x^2 + y^2 - 1)*(x^2 - 9); (x^2 + y^2 - 1)*(y^3 - 5);");
  const std::vector<ComplexPoint> roots = search_for(system, std::nullopt).roots;
  EXPECT_EQ(roots.size(), 6);
  EXPECT_EQ(proven_count(system, roots), 6);
}

TEST(Continuation, EndsWhenTheCountIncludesMultipleRoots) {
  EXPECT_EQ(proven_count("(x - 1)^3*(x^2 + 2)", 5), 2);
}

TEST(Continuation, StopsAtOnceWhereSingularEndsMakeUpTheCount) {
  const ContinuationResult result = search_for(read_system("(x - 1)^4*(x^2 + 2); y^2 - x - 3;"), 12);
  EXPECT_TRUE(result.rest_singular);
  EXPECT_LT(result.paths, 30);
}

TEST(Continuation, GivesUpSoonAfterItsBudget) {
  const System system = read_system("x*y^2 - 1; x*y - 2;");
  ContinuationOptions options;
  options.expected = 2;  // One more than there are.
  const double unlimited = find_roots_by_continuation(system, options, Context()).work_seconds;
  options.budget_seconds = unlimited / 10;
  EXPECT_LT(find_roots_by_continuation(system, options, Context()).work_seconds, unlimited / 3);
}

TEST(Continuation, ListsOnlyRootsThatWereNotKnown) {
  ContinuationOptions options;
  options.expected = 2;
  options.known = {{4.0}};
  const auto roots = find_roots_by_continuation(read_system("x^2 - 16"), options, Context()).roots;
  ASSERT_EQ(roots.size(), 1);
  EXPECT_LT(std::abs(roots[0][0] + 4.0), 1e-13);
}

TEST(Continuation, ReportsProgressAndStopsWhenCancelled) {
  const Context* running = nullptr;
  std::size_t finished = 0;
  RunOptions run;
  run.observer = [&](const Event& event) {
    if (const auto* paths = std::get_if<PathEvent>(&event.detail)) finished = paths->paths_finished;
    if (finished > 20) running->cancel();
  };
  const Context context(run);
  running = &context;
  EXPECT_EQ(find_roots_by_continuation(example_system("katsura8"), {}, context).stopped,
            StopReason::cancelled);
  EXPECT_LT(finished, 256);
}

TEST(Continuation, EstimatesByTheRootsNotTheBezoutNumberAndRefusesOtherShapes) {
  const System system = example_system("five-point");
  EXPECT_LT(10 * estimate_continuation_seconds(system, 36), estimate_continuation_seconds(system, 30000));
  EXPECT_EQ(estimate_continuation_seconds(read_system("x - 1; x^2 - 1;"), 1), HUGE_VAL);
}

}  // namespace
}  // namespace couplet
