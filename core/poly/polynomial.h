// Exact polynomials over the rationals: the form in which equations enter and leave core.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <string>
#include <vector>

namespace couplet {

/// One exponent for each variable.
using Exponents = std::vector<std::uint32_t>;

struct Term {
  Exponents exponents;
  mpq_class coefficient;
  bool operator==(const Term&) const = default;
};

/// A sparse polynomial in a fixed number of variables. Its terms are distinct, non-zero, and in falling
/// lexicographic order. Operands must have the same number of variables, unless one of them is zero.
class Polynomial {
 public:
  Polynomial() = default;
  /// Sorts the terms, adds like ones and drops zeros.
  explicit Polynomial(std::vector<Term> terms);
  static Polynomial constant(std::size_t variable_count, const mpq_class& value);
  static Polynomial variable(std::size_t variable_count, std::size_t index);

  const std::vector<Term>& terms() const { return terms_; }
  bool is_zero() const { return terms_.empty(); }
  bool is_constant() const { return degree() == 0; }
  /// The total degree; 0 for the zero polynomial.
  std::uint32_t degree() const;

  Polynomial derivative(std::size_t variable) const;
  /// The same polynomial among more variables, which come last.
  Polynomial widened(std::size_t variable_count) const;

  bool operator==(const Polynomial&) const = default;

 private:
  std::vector<Term> terms_;
};

std::uint32_t total_degree(const Exponents& exponents);

Polynomial operator-(const Polynomial& operand);
Polynomial operator+(const Polynomial& left, const Polynomial& right);
Polynomial operator-(const Polynomial& left, const Polynomial& right);
Polynomial operator*(const Polynomial& left, const Polynomial& right);
Polynomial operator*(const mpq_class& factor, const Polynomial& operand);

/// As "x^2*y", or "1".
std::string to_string(const Exponents& exponents, const std::vector<std::string>& variables);
/// As "x^2-3/2*y", in the order given; "0" where there are no terms.
std::string to_string(const std::vector<Term>& terms, const std::vector<std::string>& variables);
std::string to_string(const Polynomial& polynomial, const std::vector<std::string>& variables);

}  // namespace couplet
