// What paths alone say of a system, beside what its bases say.
#include "solve/path_census.h"

#include <gmock/gmock.h>

#include <regex>

#include "io/system_reader.h"
#include "tests/support/hard_systems.h"

namespace couplet {
namespace {

std::optional<Census> census_from_paths(const std::string& text) {
  const Formulation formulation = formulate(read_system(text), {});
  const Context context;
  Findings findings;
  ContinuationRoute route(formulation, 15, findings, context);
  if (formulation.system.equations.size() != formulation.system.variables.size() || route.paths() == nullptr)
    return std::nullopt;
  route.paths()->mixed_volume(Reach::every_component, 60);
  return census_by_paths(formulation, route, 60, context);
}

TEST(PathCensus, CountsRootsThatFallShortOfEveryBound) {
  const Census census = census_from_paths("x^2+y^2-4; (x-1)^2+y^2-4;").value();
  EXPECT_EQ(census.dimension, 0);
  EXPECT_EQ(census.degree, 2);
  EXPECT_TRUE(census.counted_by_paths);
  EXPECT_EQ(census_from_paths("x*y-1; x*y-2;").value().dimension, -1);
}

TEST(PathCensus, FindsACurveThatNoPathOfTheMixedVolumeWouldReach) {
  const Census census = census_from_paths("x*(x-1); x*(x-2)*(y+1)+x*y^2; z-3;").value();
  EXPECT_EQ(census.dimension, 1);
  EXPECT_THAT(census.free_variables, testing::ElementsAre("y"));
}

TEST(PathCensus, LeavesOtherCurvesAndMultipleRootsToTheBases) {
  for (const char* text : {"(x*y-1)*(x-2); (x*y-1)*(y-3);", "x*y-1; x^2*y^2-1;", "(x-1)^2; y-2;", "x^2; y-2;",
                           "(x-1e12)*(x-2); (x-1e12)*(y-3);"})
    EXPECT_FALSE(census_from_paths(text)) << text;
}

TEST(PathCensus, NeverContradictsTheBases) {
  Random random(3);
  std::array<int, 2> answers = {};
  for (int trial = 0; trial < 120; ++trial) {
    std::string text = testing_support::sparse_text(2 + trial % 2, 3, 2, 2, random);
    // A factor that two equations share makes a curve or surface.
    if (trial % 3 == 0) text = std::regex_replace(text, std::regex("^([^;]*);([^;]*);"), "x0*($1);x0*($2);");
    const auto census = census_from_paths(text);
    if (!census) continue;
    const SolveResult counted = count(read_system(text), {}, Context());
    EXPECT_EQ(census->dimension, counted.dimension) << text;
    EXPECT_EQ(census->degree, counted.degree.value_or(0)) << text;
    ++answers[census->dimension > 0 ? 1 : 0];
  }
  EXPECT_GT(answers[0], 20);
  EXPECT_GT(answers[1], 5);
}

}  // namespace
}  // namespace couplet
