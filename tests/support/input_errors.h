// For tests of bad input: what a call says when it refuses.
#pragma once

#include <string>

#include "run/errors.h"

namespace couplet::testing_support {

/// The message of the InputError that the call throws, or "accepted".
template <typename Call>
std::string refusal(Call call) {
  try {
    call();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

}  // namespace couplet::testing_support
