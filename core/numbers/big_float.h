// The owner of one MPFR number.
#pragma once

#include <mpfr.h>

#include <string>

namespace couplet {

class BigFloat {
 public:
  explicit BigFloat(long bits) { mpfr_init2(value_, bits); }
  BigFloat(const BigFloat&) = delete;
  BigFloat& operator=(const BigFloat&) = delete;
  ~BigFloat() { mpfr_clear(value_); }

  mpfr_ptr get() { return value_; }

 private:
  mpfr_t value_;
};

/// As "-1.25", "0.003" or "1.25e-30": rounded to this many digits, without trailing zeros, in any locale.
std::string to_decimal(mpfr_srcptr number, int digits);
/// The same for 0.text times ten to the power `point`. The text is digits, perhaps after a minus sign.
std::string with_point(std::string text, long point, int digits);

}  // namespace couplet
