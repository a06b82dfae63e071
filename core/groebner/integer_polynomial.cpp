#include "groebner/integer_polynomial.h"

#include <algorithm>

#include "numbers/flint.h"
#include "run/errors.h"

namespace couplet {
namespace {

struct MpolyRing {
  explicit MpolyRing(std::size_t variable_count) {
    fmpz_mpoly_ctx_init(raw, static_cast<slong>(variable_count), ORD_LEX);
  }
  ~MpolyRing() { fmpz_mpoly_ctx_clear(raw); }
  MpolyRing(const MpolyRing&) = delete;
  MpolyRing& operator=(const MpolyRing&) = delete;
  fmpz_mpoly_ctx_t raw;
};

struct MpolyFactors {
  explicit MpolyFactors(const MpolyRing& of) : ring(of) { fmpz_mpoly_factor_init(raw, ring.raw); }
  ~MpolyFactors() { fmpz_mpoly_factor_clear(raw, ring.raw); }
  MpolyFactors(const MpolyFactors&) = delete;
  MpolyFactors& operator=(const MpolyFactors&) = delete;
  const MpolyRing& ring;
  fmpz_mpoly_factor_t raw;
};

}  // namespace

struct IntegerPolynomial::Value {
  explicit Value(std::shared_ptr<const MpolyRing> of) : ring(std::move(of)) {
    fmpz_mpoly_init(raw, context());
  }
  ~Value() { fmpz_mpoly_clear(raw, context()); }
  Value(const Value&) = delete;
  Value& operator=(const Value&) = delete;

  const fmpz_mpoly_ctx_struct* context() const { return ring->raw; }
  std::shared_ptr<Value> sibling() const { return std::make_shared<Value>(ring); }

  std::shared_ptr<const MpolyRing> ring;
  fmpz_mpoly_t raw;
};

IntegerPolynomial::IntegerPolynomial(std::shared_ptr<const Value> value) {
  if (value->raw->length != 0) value_ = std::move(value);
}

IntegerPolynomial::IntegerPolynomial(const Polynomial& polynomial) {
  if (polynomial.is_zero()) return;
  auto value = std::make_shared<Value>(std::make_shared<MpolyRing>(polynomial.terms()[0].exponents.size()));
  std::vector<ulong> exponents;
  for (const Term& term : polynomial.terms()) {
    ensure(term.coefficient.get_den() == 1, "the coefficients are integers");
    exponents.assign(term.exponents.begin(), term.exponents.end());
    fmpz_mpoly_push_term_ui_ui(value->raw, 1, exponents.data(), value->context());
    fmpz_set_mpz(value->raw->coeffs + value->raw->length - 1, term.coefficient.get_num_mpz_t());
  }
  value_ = std::move(value);
}

Polynomial IntegerPolynomial::to_polynomial() const {
  if (is_zero()) return {};
  std::vector<Term> terms(length());
  std::vector<ulong> exponents(fmpz_mpoly_ctx_nvars(value_->context()));
  for (std::size_t i = 0; i < terms.size(); ++i) {
    fmpz_mpoly_get_term_exp_ui(exponents.data(), value_->raw, static_cast<slong>(i), value_->context());
    terms[i].exponents.assign(exponents.begin(), exponents.end());
    fmpz_get_mpz(terms[i].coefficient.get_num_mpz_t(), value_->raw->coeffs + i);
  }
  return Polynomial(std::move(terms));
}

bool IntegerPolynomial::is_one() const { return value_ && fmpz_mpoly_is_one(value_->raw, value_->context()); }

bool IntegerPolynomial::is_constant() const {
  return !value_ || fmpz_mpoly_is_fmpz(value_->raw, value_->context());
}

bool IntegerPolynomial::is_negative() const { return value_ && fmpz_sgn(value_->raw->coeffs) < 0; }

std::size_t IntegerPolynomial::length() const { return value_ ? value_->raw->length : 0; }

IntegerPolynomial IntegerPolynomial::operator-() const {
  if (is_zero()) return {};
  auto result = value_->sibling();
  fmpz_mpoly_neg(result->raw, value_->raw, value_->context());
  return IntegerPolynomial(std::move(result));
}

IntegerPolynomial IntegerPolynomial::operator-(const IntegerPolynomial& other) const {
  if (other.is_zero()) return *this;
  if (is_zero()) return -other;
  auto result = value_->sibling();
  fmpz_mpoly_sub(result->raw, value_->raw, other.value_->raw, value_->context());
  return IntegerPolynomial(std::move(result));
}

IntegerPolynomial IntegerPolynomial::operator*(const IntegerPolynomial& other) const {
  if (is_zero() || other.is_one()) return *this;
  if (other.is_zero() || is_one()) return other;
  auto result = value_->sibling();
  fmpz_mpoly_mul(result->raw, value_->raw, other.value_->raw, value_->context());
  return IntegerPolynomial(std::move(result));
}

bool IntegerPolynomial::operator==(const IntegerPolynomial& other) const {
  if (is_zero() || other.is_zero()) return is_zero() == other.is_zero();
  return fmpz_mpoly_equal(value_->raw, other.value_->raw, value_->context());
}

std::optional<IntegerPolynomial> IntegerPolynomial::divided_by(const IntegerPolynomial& divisor) const {
  ensure(!divisor.is_zero(), "a divisor is not zero");
  if (is_zero() || divisor.is_one()) return *this;
  auto result = value_->sibling();
  if (!fmpz_mpoly_divides(result->raw, value_->raw, divisor.value_->raw, value_->context())) return {};
  return IntegerPolynomial(std::move(result));
}

IntegerPolynomial IntegerPolynomial::gcd(const IntegerPolynomial& other) const {
  if (is_zero()) return other.is_negative() ? -other : other;
  if (other.is_zero()) return other.gcd(*this);
  auto result = value_->sibling();
  ensure(fmpz_mpoly_gcd(result->raw, value_->raw, other.value_->raw, value_->context()), "FLINT finds a gcd");
  return IntegerPolynomial(std::move(result));
}

std::vector<IntegerPolynomial> IntegerPolynomial::factors() const {
  if (is_constant()) return {};
  const auto* context = value_->context();
  MpolyFactors found(*value_->ring);
  ensure(fmpz_mpoly_factor(found.raw, value_->raw, context), "FLINT finds the factors");
  std::vector<IntegerPolynomial> result;
  for (slong i = 0; i < found.raw->num; ++i) {
    auto value = value_->sibling();
    fmpz_mpoly_swap(value->raw, found.raw->poly + i, context);
    const IntegerPolynomial factor(std::move(value));
    result.push_back(factor.is_negative() ? -factor : factor);
  }
  const auto size = [context](const IntegerPolynomial& factor) {
    return std::pair(fmpz_mpoly_total_degree_si(factor.value_->raw, context), factor.length());
  };
  std::ranges::sort(result, [&](const IntegerPolynomial& a, const IntegerPolynomial& b) {
    if (size(a) != size(b)) return size(a) < size(b);
    return fmpz_mpoly_cmp(a.value_->raw, b.value_->raw, context) < 0;
  });
  return result;
}

bool IntegerPolynomial::is_univariate_without_positive_root() const {
  for (slong variable = 0; variable < fmpz_mpoly_ctx_nvars(value_->context()); ++variable) {
    if (!fmpz_mpoly_is_fmpz_poly(value_->raw, variable, value_->context())) continue;
    fmpz_poly_t in_square;
    fmpz_poly_init(in_square);
    fmpz_mpoly_get_fmpz_poly(in_square, value_->raw, variable, value_->context());
    fmpz_poly_inflate(in_square, in_square, 2);
    const bool none = fmpz_poly_num_real_roots(in_square) == 0;
    fmpz_poly_clear(in_square);
    return none;
  }
  return false;
}

Polynomial primitive_part(const Polynomial& polynomial) {
  if (polynomial.is_zero()) return {};
  mpz_class denominator = 1;
  mpz_class numerator = 0;
  for (const Term& term : polynomial.terms()) {
    if (denominator % term.coefficient.get_den() != 0)
      denominator = lcm(denominator, term.coefficient.get_den());
    numerator = gcd(numerator, term.coefficient.get_num());
  }
  if (polynomial.terms()[0].coefficient < 0) denominator = -denominator;
  return mpq_class(denominator, numerator) * polynomial;
}

std::vector<Polynomial> irreducible_factors(const Polynomial& polynomial) {
  if (polynomial.is_constant()) return {};
  if (polynomial.degree() == 1) return {primitive_part(polynomial)};
  std::vector<Polynomial> result;
  for (const auto& factor : IntegerPolynomial(primitive_part(polynomial)).factors()) {
    result.push_back(factor.to_polynomial());
  }
  return result;
}

}  // namespace couplet
