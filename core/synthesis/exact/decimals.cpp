#include "synthesis/exact/decimals.h"

#include <algorithm>
#include <charconv>
#include <string>

namespace couplet {

mpq_class spelled_rational(double value) {
  std::array<char, 32> text{};
  char* const end = std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific).ptr;
  char* const mark = std::find(text.data(), end, 'e');
  char* const dot = std::find(text.data(), mark, '.');
  std::string digits(text.data(), dot);
  long exponent = std::stol(std::string(mark + 1, end));
  if (dot != mark) {
    digits.append(dot + 1, mark);
    exponent -= mark - dot - 1;
  }
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(exponent));
  mpq_class result(mpz_class(digits, 10));
  return exponent < 0 ? result /= power : result *= power;
}

ComplexPolynomial spelled_constant(std::size_t variable_count, Point value) {
  return {Polynomial::constant(variable_count, spelled_rational(value.real())),
          Polynomial::constant(variable_count, spelled_rational(value.imag()))};
}

}  // namespace couplet
