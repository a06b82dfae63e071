// Stabilised bases.
#include <Eigen/Eigenvalues>

#include "solve/solve.h"
#include "tests/core/ideals/support.h"

namespace couplet {
namespace {

using namespace testing_support;
using testing::ElementsAre;

BasisOptions stabilised(OrderKind order = OrderKind::lex) {
  BasisOptions options = in_order(order);
  options.stable = true;
  return options;
}

double coefficient_of(const BasisPolynomial& of, const Exponents& monomial) {
  const auto& terms = of.value.real.terms();
  const auto found = std::ranges::find(terms, monomial, &Term::exponents);
  return found == terms.end() ? 0 : found->coefficient.get_d();
}

double largest_coefficient(const BasisResult& result) {
  double largest = 0;
  for (const auto& member : result.basis) {
    for (const Term& term : member.value.real.terms())
      largest = std::max(largest, std::abs(term.coefficient.get_d()));
  }
  return largest;
}

TEST(Stable, WindsteigersEllipsesLoseTheirHugeCoefficients) {
  const System ellipses = example_system("windsteiger");
  EXPECT_GT(largest_coefficient(compute_basis(ellipses, in_order(OrderKind::lex), Context())), 1e6);
  const BasisResult result = compute_basis(ellipses, stabilised(), Context());
  EXPECT_THAT(result.normal_set, ElementsAre("1", "x", "x^2", "y"));
  EXPECT_LT(largest_coefficient(result), 10);
  EXPECT_EQ(result.e_bound, 2);
  EXPECT_EQ(result.assurance, Assurance::approximate);
}

TEST(Stable, ItGivesWindsteigersFourRootsInDoubles) {
  const System ellipses = example_system("windsteiger");
  const BasisResult result = compute_basis(ellipses, stabilised(), Context());
  ASSERT_EQ(result.basis.size(), 3U);
  // The leaders are y^2, y*x and x^3. At a root, the values of 1, x, x^2, y are an eigenvector of the
  // multiplication by x, and so of its sum with any multiple of that by y.
  const std::vector<Exponents> normal_set{{0, 0}, {0, 1}, {0, 2}, {1, 0}};
  const auto form_of = [&](std::size_t member) {
    Eigen::RowVector4d row;
    for (int j = 0; j < 4; ++j) row[j] = -coefficient_of(result.basis[member], normal_set[j]);
    return row;
  };
  Eigen::Matrix4d by_x;
  by_x << 0, 1, 0, 0, 0, 0, 1, 0, form_of(2), form_of(1);
  Eigen::Matrix4d by_y;
  by_y << 0, 0, 0, 1, form_of(1), form_of(1) * by_x, form_of(0);
  const Eigen::Matrix4cd vectors = Eigen::EigenSolver<Eigen::Matrix4d>(by_x + 0.3 * by_y).eigenvectors();
  const auto roots = solve(ellipses, {}, Context()).solutions;
  ASSERT_EQ(roots.size(), 4U);
  for (const Root& root : roots) {
    double nearest = 1;
    for (int k = 0; k < 4; ++k) {
      nearest = std::min(nearest, std::abs(vectors(3, k) / vectors(0, k) - root.values[0].rounded) +
                                      std::abs(vectors(1, k) / vectors(0, k) - root.values[1].rounded));
    }
    EXPECT_LT(nearest, 1e-13);
  }
}

TEST(Stable, AWellConditionedSystemKeepsItsOrdinaryBasis) {
  for (const char* example : {"two-cubics", "three-quadrics", "double-roots"}) {
    for (const auto order : {OrderKind::lex, OrderKind::grevlex}) {
      const auto exact = compute_basis(example_system(example), in_order(order), Context()).basis;
      const auto stable = compute_basis(example_system(example), stabilised(order), Context()).basis;
      ASSERT_EQ(stable.size(), exact.size()) << example;
      for (std::size_t i = 0; i < exact.size(); ++i) {
        EXPECT_EQ(stable[i].value.real.terms().size(), exact[i].value.real.terms().size());
        for (const Term& term : exact[i].value.real.terms()) {
          EXPECT_NEAR(coefficient_of(stable[i], term.exponents) / term.coefficient.get_d(), 1, 1e-15);
        }
      }
    }
  }
}

TEST(Stable, LargeRootsAloneDoNotChangeTheBasis) {
  EXPECT_THAT(basis_texts(system_of({"x", "y"}, {"x-250000.5", "y^2-100000*y+0.00001"}), stabilised()),
              ElementsAre("x-250000.5", "y^2-100000*y+1e-5"));
}

TEST(Stable, TheScaleAndTheBoundCanBeOverridden) {
  const System system = system_of({"x", "y"}, {"0.00000001*x+y-1", "x^2-2"});
  BasisOptions options = stabilised();
  EXPECT_THAT(basis_texts(system, options), ElementsAre("x^2-2", "y-1"));
  options.e_bound = 3;
  EXPECT_THAT(basis_texts(system, options), ElementsAre("x^2-2", "y+1e-8*x-1"));
  options.scale = 1e-9;
  EXPECT_THAT(compute_basis(system, options, Context()).normal_set, ElementsAre("1", "y"));
}

TEST(Stable, ComplexCoefficientsAreStabilisedToo) {
  const BasisResult result =
      compute_basis(system_of({"x", "y"}, {"0.00001*x+I*y-1", "x^2-2"}), stabilised(), Context());
  EXPECT_THAT(texts(result.basis), ElementsAre("x^2-2", "y-1e-5*I*x+I"));
  EXPECT_THAT(result.normal_set, ElementsAre("1", "x"));
}

TEST(Stable, ACurveIsRefusedAndNoSolutionIsAnAnswer) {
  EXPECT_THROW(basis_texts(example_system("cyclic4"), stabilised()), InputError);
  EXPECT_THAT(basis_texts(system_of({"x"}, {"x-1.5", "x-1.6"}), stabilised()), ElementsAre("1"));
}

}  // namespace
}  // namespace couplet
