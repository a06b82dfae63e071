// Multiple roots from the endgame and deflation, beside those of exact algebra.
#include "solve/multiple/deflation.h"

#include <gtest/gtest.h>

#include "formulas/solve_formulas.h"
#include "io/formula_reader.h"
#include "io/system_reader.h"

namespace couplet {
namespace {

std::vector<std::string> answer_by(Method method, const std::string& text) {
  SolveOptions options;
  options.method = method;
  options.digits = 40;
  const SolveResult result = solve_formulas(read_formulas(text), options, Context());
  EXPECT_TRUE(result.complete) << text;
  std::vector<std::string> lines;
  for (const Root& root : result.solutions) {
    EXPECT_EQ(root.certified, root.multiplicity == 1);
    std::string& line = lines.emplace_back(std::to_string(root.multiplicity) + (root.real ? " real" : ""));
    for (const DecimalComplex& value : root.values) line += ' ' + value.real + ' ' + value.imaginary;
  }
  return lines;
}

TEST(Deflation, GivesWhatTheTraceGives) {
  for (const char* text : {"(x^2-2)^3*(x-1); y^2-x", "(x-1-I)^2*(x-3)", "x^2+y^2-1; x^2-y-1; z^3+x*z-7",
                           "(x-1)^2+(y-2)^3; (x-1)*(y-2)*(x+y)", "x^2+y+z-1; x+y^2+z-1; x+y+z^2-1",
                           "(x-pi)^2*(x+1); y^2-sqrt(2)*x", "(x-1/3)^5", "(x-1)^2*(x-3); y-x; x != 1"})
    EXPECT_EQ(answer_by(Method::continuation, text), answer_by(Method::trace, text)) << text;
}

TEST(Deflation, RefusesAClusterOfSimpleRoots) {
  const BallPoint start = to_balls({1.0, 2.0});
  EXPECT_TRUE(deflated_root(read_system("(x-1)^2; y-2*x;"), start, 15, Context()));
  EXPECT_FALSE(deflated_root(read_system("(x-1)^2-1e-100; y-2*x;"), start, 15, Context()));
}

TEST(Deflation, DoesNotTakeADoubleRootAndItsNeighbourForATripleOne) {
  SolveOptions options;
  options.method = Method::continuation;
  const SolveResult result = solve(read_system("(x-1)^2*(x-1-1e-60)*(x-3)"), options, Context());
  EXPECT_FALSE(result.complete);
  for (const Root& root : result.solutions) EXPECT_LT(root.multiplicity, 3);
}

}  // namespace
}  // namespace couplet
