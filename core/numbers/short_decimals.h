// Rounds numbers of ordinary size to a few decimal digits, several times as fast as MPFR does.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "numbers/ball.h"

namespace couplet {

class ShortDecimals {
 public:
  ShortDecimals(int digits, long bits);

  /// The text of to_decimal(), and its value to the bits. Empty where the number is 0, extreme or
  /// nearly a tie, or the digits are many.
  std::optional<std::string> round(const arf_struct* number, arb_ptr value) const;

 private:
  int digits_;
  long bits_;
  std::vector<Ball> powers_;  // Of ten, exactly.
};

}  // namespace couplet
