// Exact bases: known answers, the agreement of all routes, unlucky primes, parameters and progress.
#include "ideals/exact_basis.h"
#include "tests/core/ideals/support.h"

namespace couplet {
namespace {

using namespace testing_support;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<BasisOptions> routes_to(OrderKind order, bool finite) {
  std::vector<BasisOptions> routes;
  for (const auto conversion :
       {Conversion::walk, Conversion::fglm_walk, Conversion::direct, Conversion::fglm}) {
    if (conversion == Conversion::fglm && !finite) continue;
    routes.push_back(in_order(order, conversion));
    routes.push_back(in_order(order, conversion, Selection::sugar));
  }
  routes.push_back(in_order(order, Conversion::direct, Selection::normal));
  routes.push_back(in_order(order, Conversion::direct, Selection::degree));
  return routes;
}

System random_small_system(std::uint64_t seed) {
  Random random(seed);
  System system{{"x", "y", "z"}, {}};
  for (auto left = random.integer(2, 3); left > 0; --left)
    system.equations.push_back({random_polynomial(random, 3, 3)});
  if (seed % 8 == 0) system.equations[0].imaginary = random_polynomial(random, 3, 1);
  return system;
}

TEST(Basis, TheTwoCubicsHaveTheirKnownLexBasis) {
  const BasisResult result = compute_basis(example_system("two-cubics"), in_order(OrderKind::lex), Context());
  EXPECT_THAT(texts(result.basis), ElementsAre("x+2*y^5-5*y^2", "y^6-2*y^3-1/4"));
  EXPECT_EQ(result.degree, 6);
  EXPECT_EQ(result.conversion, Conversion::fglm);
  EXPECT_TRUE(result.complete);
}

TEST(Basis, GrlexAndGrevlexChooseDifferentLeaders) {
  const System system = system_of({"x", "y", "z"}, {"2*y^2-x*z"});
  EXPECT_THAT(basis_texts(system, in_order(OrderKind::grlex)), ElementsAre("x*z-2*y^2"));
  EXPECT_THAT(basis_texts(system, in_order(OrderKind::grevlex)), ElementsAre("y^2-1/2*x*z"));
}

TEST(Basis, AllRoutesGiveTheSameReducedBasisOfRandomSystems) {
  std::map<int, int> dimensions;
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    const System system = random_small_system(seed);
    for (const auto order : {OrderKind::lex, OrderKind::grlex, OrderKind::grevlex}) {
      BasisOptions usual = in_order(order);
      if (seed % 3 == 0) usual.modulus = 32003;
      const BasisResult expected = compute_basis(system, usual, Context());
      ++dimensions[expected.dimension.value()];
      for (BasisOptions route : routes_to(order, expected.dimension <= 0)) {
        route.modulus = usual.modulus;
        ASSERT_EQ(basis_texts(system, route), texts(expected.basis))
            << "seed " << seed << ", " << name(order) << " by " << name(route.conversion);
      }
    }
  }
  EXPECT_GT(dimensions[0], 15);
  EXPECT_GT(dimensions[1], 15);
}

TEST(Basis, TheWalkIsTheDefaultForCurvesAndFglmIsRefused) {
  const System curve = stored_system("td89");
  const BasisResult result = compute_basis(curve, in_order(OrderKind::lex), Context());
  EXPECT_EQ(result.conversion, Conversion::walk);
  EXPECT_EQ(result.dimension, 1);
  EXPECT_EQ(texts(result.basis),
            basis_texts(curve, in_order(OrderKind::lex, Conversion::direct, Selection::sugar)));
  EXPECT_THROW(basis_texts(curve, in_order(OrderKind::lex, Conversion::fglm)), InputError);
}

TEST(Basis, TheFglmWalkCrossesEveryWallOfASmallCurveByFglm) {
  BasisPlan plan{{3, {}}, {OrderKind::lex}};
  plan.conversion = Conversion::fglm_walk;
  const System curve = stored_system("neff89");
  const auto record = exact_basis({curve.equations[0].real, curve.equations[1].real}, plan, Context()).record;
  EXPECT_GT(record.walls, 0U);
  EXPECT_EQ(record.walls_by_fglm, record.walls);
}

TEST(Basis, AWalkWhoseFullPerturbationWouldOverflowStillArrives) {
  // Perturbed through all twelve rows, the weights would be about 3000^11.
  System system;
  for (int i = 0; i < 12; ++i) system.variables.push_back("x" + std::to_string(i));
  std::vector<std::string> equations(11);
  for (int i = 0; i < 11; ++i) equations[i] = system.variables[i] + "-x11^" + std::to_string(i == 10 ? 2 : 3);
  equations[0] = "x0-x1^3000";
  system = system_of(system.variables, equations);
  const auto basis = basis_texts(system, in_order(OrderKind::lex, Conversion::walk));
  ASSERT_EQ(basis.size(), 11U);
  EXPECT_EQ(basis[0], "x0-x11^9000");
}

TEST(Basis, TheEmptyAndTheWholeSpaceAreAnswers) {
  for (const BasisOptions& route : routes_to(OrderKind::lex, false)) {
    const BasisResult none = compute_basis(system_of({"x", "y"}, {"x*y-1", "x^2"}), route, Context());
    EXPECT_THAT(texts(none.basis), ElementsAre("1"));
    EXPECT_EQ(none.dimension, -1);
    const BasisResult all = compute_basis(system_of({"x", "y"}, {"0"}), route, Context());
    EXPECT_TRUE(all.basis.empty());
    EXPECT_EQ(all.dimension, 2);
  }
}

TEST(Basis, ComplexCoefficientsAreWrittenWithI) {
  const System system = system_of({"x", "y"}, {"(1+I)*x-2*y", "y^2-I"});
  const BasisResult result = compute_basis(system, in_order(OrderKind::lex), Context());
  EXPECT_THAT(texts(result.basis), ElementsAre("x+(I-1)*y", "y^2-I"));
  EXPECT_EQ(result.basis[0].value, read_polynomial("x+(I-1)*y", system.variables));
  EXPECT_EQ(result.degree, 2);
}

TEST(Basis, ResiduesAreSymmetricAndAModulusInADenominatorIsRefused) {
  BasisOptions options;
  options.modulus = 7;
  EXPECT_THAT(basis_texts(system_of({"x"}, {"7*x^2+2*x-1"}), options), ElementsAre("x+3"));
  EXPECT_THAT(basis_texts(system_of({"x"}, {"x+6"}), options), ElementsAre("x-1"));
  EXPECT_THROW(basis_texts(system_of({"x"}, {"x-1/7"}), options), InputError);
}

TEST(Basis, OptionsThatDoNotGoTogetherAreRefused) {
  const std::vector<std::function<void(BasisOptions&)>> faults{
      [](auto& o) { o.modulus = 32004; },
      [](auto& o) { o.modulus = 7, o.parameters = {"y"}; },
      [](auto& o) { o.engine = Engine::f4, o.selection = Selection::normal; },
      [](auto& o) { o.stable = true, o.modulus = 7; },
      [](auto& o) { o.stable = true, o.scale = 1; },
      [](auto& o) { o.e_bound = 2; },
      [](auto& o) {
        o.parameters = {"x", "y"};
      },
      [](auto& o) { o.parameters = {"q"}; }};
  for (const auto& fault : faults) {
    BasisOptions options;
    fault(options);
    EXPECT_THROW(basis_texts(example_system("two-cubics"), options), InputError);
  }
}

TEST(Basis, CzaporsHeuristicPutsTheVariableOfLowestDegreeFirst) {
  BasisOptions options = in_order(OrderKind::lex);
  options.reorder_variables = true;
  const std::vector<std::string> equations{"3*x^2*y-y^3-4", "x^2+x*y^3-9"};
  const BasisResult result = compute_basis(system_of({"y", "x"}, equations), options, Context());
  EXPECT_THAT(result.variables, ElementsAre("x", "y"));
  EXPECT_EQ(texts(result.basis), basis_texts(system_of({"x", "y"}, equations), in_order(OrderKind::lex)));
}

ExactBasis lifted_from(const std::vector<std::string>& equations, const std::vector<std::uint32_t>& primes) {
  BasisPlan plan{{2, {}}, {}};
  plan.first_primes = primes;
  std::vector<Polynomial> generators;
  generators.reserve(equations.size());
  for (const auto& equation : equations) generators.push_back(polynomial(equation, {"x", "y"}));
  return exact_basis(generators, plan, Context());
}

TEST(Lifting, UnluckyPrimesAreThrownOutWhereverTheyCome) {
  // The lines are parallel modulo 101, 103 and 107.
  const std::vector<std::string> lines{"x+y-1", "x+1113122*y-123456789012345678901234567891"};
  const auto expected = lifted_from(lines, {}).polynomials;
  EXPECT_EQ(expected.at(0),
            primitive_part(polynomial("1113121*y-123456789012345678901234567890", {"x", "y"})));
  for (const auto& primes :
       std::vector<std::vector<std::uint32_t>>{{101}, {109, 101}, {109, 113, 101, 103, 107}}) {
    EXPECT_EQ(lifted_from(lines, primes).polynomials, expected);
  }
}

TEST(Lifting, TheExactCheckCatchesTwoUnluckyPrimesThatAgree) {
  // Modulo 101 and 103 the equations are the same line.
  const auto basis = lifted_from({"x+y-1", "x+10404*y-1"}, {101, 103});
  EXPECT_THAT(basis.polynomials, ElementsAre(polynomial("y", {"x", "y"}), polynomial("x-1", {"x", "y"})));
}

TEST(Lifting, TheCheckTellsABasisFromMereGenerators) {
  const IntegerRing ring;
  const auto rows = [&](const std::string& a, const std::string& b) {
    return from_exact({polynomial(a, {"x", "y"}), polynomial(b, {"x", "y"})}, {}, ring);
  };
  EXPECT_TRUE(is_basis_containing(rows("y^2-2", "x^2-y"), rows("x^4-2", "0"), ring, 2, {}, Context()));
  EXPECT_FALSE(is_basis_containing(rows("y^2-2", "x^2-y"), rows("x^4-3", "0"), ring, 2, {}, Context()));
  EXPECT_FALSE(is_basis_containing(rows("x*y-1", "x^2-y"), {}, ring, 2, {}, Context()));
}

TEST(Lifting, OnlyWhatIsProvenIsCalledProven) {
  const auto assurance = [](const char* example, const BasisOptions& options) {
    return compute_basis(example_system(example), options, Context()).assurance;
  };
  EXPECT_EQ(assurance("three-quadrics", {}), Assurance::proven);
  EXPECT_EQ(assurance("cyclic5", {}), Assurance::checked);
  EXPECT_EQ(assurance("cyclic5", in_order(OrderKind::grevlex, Conversion::direct, Selection::sugar)),
            Assurance::proven);
}

TEST(Lifting, TheResultDoesNotDependOnThreads) {
  const auto with_threads = [](int threads) {
    RunOptions run;
    run.threads = threads;
    const BasisResult result =
        compute_basis(stored_system("walk-a1"), in_order(OrderKind::lex), Context(run));
    return std::pair(texts(result.basis), result.primes_used);
  };
  EXPECT_EQ(with_threads(1), with_threads(4));
}

TEST(Parameters, CramersRuleAssumesItsDeterminant) {
  BasisOptions options = in_order(OrderKind::lex);
  options.parameters = {"a"};
  const BasisResult result =
      compute_basis(system_of({"x", "a", "y"}, {"x+a*y-1", "a*x+y-1"}), options, Context());
  EXPECT_THAT(result.variables, ElementsAre("x", "y"));
  EXPECT_THAT(texts(result.basis), ElementsAre("(a+1)*x-1", "(a+1)*y-1"));
  // At a = 1 the lines coincide, though nothing in the basis shows it.
  EXPECT_THAT(texts(result.assumed_nonzero), testing::UnorderedElementsAre("a+1", "a-1"));
}

TEST(Parameters, TheBasisHoldsWhereverTheAssumptionsDo) {
  int compared = 0;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    Random random(seed);
    const System system{{"x", "y", "a"},
                        {{random_polynomial(random, 3, 3)}, {random_polynomial(random, 3, 3)}}};
    BasisOptions options = in_order(OrderKind::lex, seed % 2 == 0 ? Conversion::walk : Conversion::automatic);
    options.parameters = {"a"};
    const BasisResult generic = compute_basis(system, options, Context());
    for (int value = -2; value <= 2; ++value) {
      const auto vanishes = [&](const auto& assumed) {
        return with_last_fixed(assumed.value.real, value).is_zero();
      };
      if (std::ranges::any_of(generic.assumed_nonzero, vanishes)) continue;
      System special{{"x", "y"}, {}};
      for (const auto& equation : system.equations)
        special.equations.push_back({with_last_fixed(equation.real, value)});
      const auto expected = compute_basis(special, in_order(OrderKind::lex), Context()).basis;
      ASSERT_EQ(generic.basis.size(), expected.size()) << "seed " << seed;
      for (std::size_t i = 0; i < expected.size(); ++i, ++compared) {
        EXPECT_EQ(primitive_part(with_last_fixed(generic.basis[i].value.real, value)),
                  primitive_part(expected[i].value.real));
      }
    }
  }
  EXPECT_GT(compared, 150);
}

TEST(Parameters, CzaporsProblemsHaveTheirNumbersOfSolutions) {
  const std::vector<std::tuple<std::string, std::string, int>> problems{
      {"czapor10", "a,b,c,d,e,f,g,h,j", 4}, {"czapor12", "a,b,c,g,h,k", 8}, {"czapor13c", "e,l", 27}};
  for (const auto& [problem, parameters, degree] : problems) {
    BasisOptions options = in_order(OrderKind::lex);
    options.parameters = read_names(parameters);
    EXPECT_EQ(compute_basis(stored_system(problem, options.parameters), options, Context()).degree, degree);
  }
}

TEST(Progress, BuchbergerTellsOfEachPairCriterionAndReduction) {
  std::vector<std::string> lines;
  std::vector<BasisEvent> events;
  RunOptions run;
  run.verbosity = 5;
  run.observer = [&](const Event& event) {
    if (const auto* line = std::get_if<LogEvent>(&event.detail)) lines.push_back(line->text);
    if (const auto* state = std::get_if<BasisEvent>(&event.detail)) events.push_back(*state);
  };
  compute_basis(example_system("two-cubics"), in_order(OrderKind::lex, Conversion::direct, Selection::normal),
                Context(run));
  for (const char* part :
       {"(f1,f2) at x^3*y", "gives f3: x^2-2*x*y^2+2*y", "is dropped by", "f1 is redundant", "cancels"}) {
    EXPECT_THAT(lines, Contains(HasSubstr(part)));
  }
  const auto pairs =
      std::ranges::count_if(lines, [](const std::string& line) { return line.starts_with("pair "); });
  ASSERT_EQ(std::ssize(events), pairs + 2);
  EXPECT_EQ(events.back().pairs_waiting, 0U);
  EXPECT_EQ(events.back().basis_size, 2U);
}

TEST(Progress, ACancelledRunHasNoBasisAndSaysSo) {
  for (const BasisOptions& route : routes_to(OrderKind::lex, true)) {
    const Context* running = nullptr;
    RunOptions run;
    run.observer = [&](const Event& event) {
      if (std::holds_alternative<BasisEvent>(event.detail)) running->cancel();
    };
    const Context context(run);
    running = &context;
    const BasisResult result = compute_basis(example_system("cyclic5"), route, context);
    EXPECT_FALSE(result.complete);
    EXPECT_EQ(result.stopped, StopReason::cancelled);
    EXPECT_TRUE(result.basis.empty());
  }
}

}  // namespace
}  // namespace couplet
