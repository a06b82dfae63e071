#include "numbers/short_decimals.h"

#include <cmath>

#include "numbers/big_float.h"

namespace couplet {

ShortDecimals::ShortDecimals(int digits, long bits) : digits_(digits), bits_(bits) {
  constexpr int most_digits = 18;
  if (digits > most_digits) return;
  powers_.resize(40);
  arb_one(powers_[0].get());
  for (std::size_t k = 1; k < powers_.size(); ++k)
    arb_mul_ui(powers_[k].get(), powers_[k - 1].get(), 10, 192);
}

std::optional<std::string> ShortDecimals::round(const arf_struct* number, arb_ptr value) const {
  const double size = std::abs(nearest_double(number));
  if (!std::isnormal(size)) return std::nullopt;
  const int point = static_cast<int>(std::floor(std::log10(size))) + 1;
  if (digits_ < point || digits_ - point >= std::ssize(powers_)) return std::nullopt;
  const arf_struct* const scale = arb_midref(powers_[digits_ - point].get());
  Ball scaled;
  arf_struct* const rest = arb_midref(scaled.get());
  arf_mul(rest, number, scale, 128, ARF_RND_DOWN);
  const long whole = arf_get_si(rest, ARF_RND_NEAR);
  arf_sub_si(rest, rest, whole, 53, ARF_RND_DOWN);
  // Next to a power of ten, the logarithm may have put the point in the wrong place.
  const long least = arf_get_si(arb_midref(powers_[digits_ - 1].get()), ARF_RND_NEAR);
  if (std::abs(nearest_double(rest)) > 0.4999 || std::abs(whole) <= least || std::abs(whole) >= 10 * least)
    return std::nullopt;
  arf_si_div(arb_midref(value), whole, scale, bits_, ARF_RND_NEAR);
  return with_point(std::to_string(whole), point, digits_);
}

}  // namespace couplet
