#include "poly/polynomial.h"

#include <gtest/gtest.h>

namespace couplet {
namespace {

TEST(Polynomial, ExpandsProductsAndCancelsLikeTerms) {
  const Polynomial x = Polynomial::variable(2, 0);
  const Polynomial y = Polynomial::variable(2, 1);
  const Polynomial product = (x + y) * (x - mpq_class(3, 2) * y) - Polynomial::constant(2, 1);
  EXPECT_EQ(to_string(product, {"x", "y"}), "x^2-1/2*x*y-3/2*y^2-1");
  EXPECT_EQ(to_string(product.derivative(1), {"x", "y"}), "-1/2*x-3*y");
  EXPECT_TRUE(((x + y) * (x - y) - x * x + y * y).is_zero());
}

}  // namespace
}  // namespace couplet
