#include "numbers/big_float.h"

#include <algorithm>

namespace couplet {

std::string to_decimal(mpfr_srcptr number, int digits) {
  if (mpfr_zero_p(number)) return "0";
  std::string text(digits + 8, '\0');
  mpfr_exp_t point = 0;  // The number is 0.text times ten to this power.
  mpfr_get_str(text.data(), &point, 10, digits, number, MPFR_RNDN);
  text.resize(text.find('\0'));
  return with_point(std::move(text), point, digits);
}

std::string with_point(std::string text, long point, int digits) {
  text.erase(text.find_last_not_of('0') + 1);
  const std::size_t first = text[0] == '-' ? 1 : 0;
  const auto length = static_cast<long>(text.size() - first);
  if (point < -3 || point > digits) {
    if (length > 1) text.insert(first + 1, ".");
    return text + 'e' + std::to_string(point - 1);
  }
  if (point <= 0) return text.insert(first, "0." + std::string(-point, '0'));
  return point >= length ? text.append(point - length, '0') : text.insert(first + point, ".");
}

}  // namespace couplet
