#include "io/expander.h"

#include <algorithm>
#include <string>

#include "io/input_limits.h"

namespace couplet {
namespace {

/// In products of two small terms; about half a second.
constexpr double expansion_work_limit = 2e6;

double limbs_of(const mpq_class& value) {
  return static_cast<double>(mpz_size(value.get_num_mpz_t()) + mpz_size(value.get_den_mpz_t()));
}

double most_limbs(const Polynomial& polynomial) {
  double most = 0;
  for (const Term& term : polynomial.terms()) most = std::max(most, limbs_of(term.coefficient));
  return most;
}

mpq_class constant_value(const Polynomial& constant) {
  return constant.is_zero() ? mpq_class(0) : constant.terms()[0].coefficient;
}

[[noreturn]] void fail_degree() {
  throw ExpansionError("the degree is above the limit of " + std::to_string(input_limits::degree));
}

}  // namespace

double Expander::term_bytes(double limbs) const { return 150 + 4.0 * variable_count_ + 8 * limbs; }

double Expander::bytes(const std::vector<Term>& terms) const {
  double sum = 0;
  for (const Term& term : terms) sum += term_bytes(limbs_of(term.coefficient));
  return sum;
}

void Expander::check_room(double more_bytes) const {
  if (held_bytes_ + more_bytes <= input_limits::expanded_bytes) return;
  throw ExpansionError("multiplied out, the equations would pass the limit of " +
                       std::to_string(input_limits::expanded_bytes >> 20) + " MB");
}

void Expander::spend(double work) {
  work_ += work;
  if (work_ > expansion_work_limit)
    throw ExpansionError("multiplying this out would pass the limit on expanded size");
}

void Expander::hold(const ComplexPolynomial& polynomial) {
  held_bytes_ += bytes(polynomial.real.terms()) + bytes(polynomial.imaginary.terms());
  check_room(0);
}

void Expander::release(const ComplexPolynomial& polynomial) {
  held_bytes_ -= bytes(polynomial.real.terms()) + bytes(polynomial.imaginary.terms());
}

ComplexPolynomial Expander::constant(const mpq_class& real, const mpq_class& imaginary) const {
  return {Polynomial::constant(variable_count_, real),
          imaginary == 0 ? Polynomial() : Polynomial::constant(variable_count_, imaginary)};
}

void Expander::add(Sum& sum, const ComplexPolynomial& addend, bool negated) {
  hold(addend);
  const auto append = [&](std::vector<Term>& terms, const Polynomial& part) {
    spend(0.5 * part.terms().size());
    for (const Term& term : part.terms())
      terms.push_back({term.exponents, negated ? -term.coefficient : term.coefficient});
  };
  append(sum.real, addend.real);
  append(sum.imaginary, addend.imaginary);
}

ComplexPolynomial Expander::total(Sum sum) {
  held_bytes_ -= bytes(sum.real) + bytes(sum.imaginary);
  return {Polynomial(std::move(sum.real)), Polynomial(std::move(sum.imaginary))};
}

Polynomial Expander::real_product(const Polynomial& left, const Polynomial& right) {
  if (left.is_zero() || right.is_zero()) return {};
  const double pairs = static_cast<double>(left.terms().size()) * right.terms().size();
  const double limbs = most_limbs(left) + most_limbs(right);
  if (limbs * 19 > input_limits::digits + 100) {
    throw ExpansionError("a number grows past the limit of " + std::to_string(input_limits::digits) +
                         " digits");
  }
  spend(pairs * (0.5 + limbs / 10 + variable_count_ / 50.0));
  check_room(pairs * term_bytes(limbs) / 4);
  return left * right;
}

ComplexPolynomial Expander::product(const ComplexPolynomial& left, const ComplexPolynomial& right) {
  if (left.degree() + right.degree() > input_limits::degree) fail_degree();
  if (left.imaginary.is_zero() && right.imaginary.is_zero()) return {real_product(left.real, right.real)};
  return {real_product(left.real, right.real) - real_product(left.imaginary, right.imaginary),
          real_product(left.real, right.imaginary) + real_product(left.imaginary, right.real)};
}

ComplexPolynomial Expander::quotient(const ComplexPolynomial& dividend, const ComplexPolynomial& divisor) {
  if (divisor.is_zero()) throw ExpansionError("division by zero");
  if (divisor.degree() > 0) {
    throw ExpansionError(
        "only division by a constant keeps a polynomial; multiply the equation by the denominator");
  }
  const mpq_class real = constant_value(divisor.real);
  const mpq_class imaginary = constant_value(divisor.imaginary);
  if (imaginary == 0) return product(dividend, constant(1 / real));
  const mpq_class norm = real * real + imaginary * imaginary;
  return product(dividend, constant(real / norm, -imaginary / norm));
}

ComplexPolynomial Expander::power(const ComplexPolynomial& base, const ComplexPolynomial& exponent) {
  if (exponent.degree() > 0) throw ExpansionError("an exponent must be a whole number, not a variable");
  const mpq_class value = constant_value(exponent.real);
  if (value.get_den() != 1 || !exponent.imaginary.is_zero())
    throw ExpansionError("an exponent must be a whole number");
  if (value < 0 && base.degree() > 0) {
    throw ExpansionError(
        "a negative power of a variable is no polynomial; multiply the equation by the denominator");
  }
  if (value * base.degree() > input_limits::degree) fail_degree();
  if (abs(value) > 4 * input_limits::digits) throw ExpansionError("the exponent is too large");
  ComplexPolynomial square = value < 0 ? quotient(constant(1), base) : base;
  ComplexPolynomial result = constant(1);
  for (unsigned long rest = mpz_get_ui(value.get_num_mpz_t()); rest > 0; rest /= 2) {
    if (rest % 2 == 1) result = product(result, square);
    if (rest > 1) square = product(square, square);
  }
  return result;
}

}  // namespace couplet
