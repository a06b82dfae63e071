#include "poly/monomial_table.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "run/errors.h"
#include "run/random.h"

namespace couplet {
namespace {

MonomialTable random_table(std::size_t variables, int greatest_exponent) {
  MonomialTable table(variables, {});
  Random random(variables);
  for (int k = 0; k < 400; ++k) {
    Exponents exponents(variables);
    for (auto& exponent : exponents) exponent = random.integer(0, greatest_exponent);
    table.intern(exponents);
  }
  return table;
}

TEST(MonomialTable, SortsQuicklyAsItCompares) {
  for (const std::size_t variables : {1, 2, 5, 13}) {
    const MonomialTable table = random_table(variables, 6);
    const std::vector<Monomial> falling = table.quickly_sorted();
    ASSERT_EQ(falling.size(), table.size());
    for (std::size_t k = 1; k < falling.size(); ++k) ASSERT_GT(table.compare(falling[k - 1], falling[k]), 0);
  }
}

TEST(MonomialTable, DoesNotSortQuicklyWhatIsTooLongOrInAnotherOrder) {
  EXPECT_TRUE(random_table(12, 100).quickly_sorted().empty());
  MonomialTable lexicographic(2, {OrderKind::lex});
  lexicographic.intern({1, 2});
  EXPECT_TRUE(lexicographic.quickly_sorted().empty());
}

TEST(MonomialTable, AddsAMultipleAsItsProductsOneByOne) {
  for (const std::size_t variables : {3, 8, 11, 17}) {
    MonomialTable source = random_table(variables, 5);
    const std::vector<Monomial> terms = {7, 2, 30, 11};
    MonomialTable table(variables, {});
    std::vector<Monomial> products(terms.size());
    table.add_multiple(table.copy(source, source.product(7, 9)), source, terms, products);
    for (std::size_t k = 0; k < terms.size(); ++k)
      EXPECT_EQ(products[k], table.intern(source.exponents(source.product(terms[k], 9))));
  }
}

TEST(MonomialTable, RefusesAMultipleOfTooHighADegree) {
  MonomialTable source(2, {OrderKind::lex});
  const std::vector<Monomial> terms = {source.intern({1, 0}), source.intern({0, 40'000})};
  MonomialTable table(2, {OrderKind::lex});
  std::vector<Monomial> products(2);
  EXPECT_THROW(table.add_multiple(table.intern({1, 40'000}), source, terms, products), InputError);
}

TEST(MonomialTable, TellsADivisorOfAnLcmWithoutTheLcm) {
  MonomialTable table = random_table(4, 20);
  int divisors = 0;
  for (Monomial m = 2; m < 300; ++m) {
    const bool divides = table.divides(m, table.lcm(m - 1, m - 2));
    EXPECT_EQ(table.divides_lcm(m, m - 1, m - 2), divides);
    divisors += divides ? 1 : 0;
  }
  EXPECT_GT(divisors, 10);
}

}  // namespace
}  // namespace couplet
