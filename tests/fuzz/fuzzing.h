// What the fuzz targets share. A reader may refuse its input with InputError; anything else is a finding.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "run/errors.h"

namespace couplet::fuzzing {

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// Empty where the reader refuses.
template <typename Read>
auto unless_refused(Read read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const InputError& error) {
    ensure(!error.cause().empty(), "a refusal has a cause");
    return std::nullopt;
  }
}

}  // namespace couplet::fuzzing
