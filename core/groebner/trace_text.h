// A trace as text, so that a later run can skip the modular computation.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "groebner/trace.h"

namespace couplet {

struct SavedTrace {
  std::uint32_t prime = 0;
  Trace trace;
};

/// `subject` is one line that says exactly what the trace is for.
std::string to_text(const Trace& trace, std::uint32_t prime, std::string_view subject);

/// Empty where the text is damaged, of an unknown version, or about another subject.
std::optional<SavedTrace> trace_from_text(std::string_view text, std::string_view subject,
                                          std::size_t variable_count);

/// FNV-1a.
std::uint64_t text_hash(std::string_view text);

}  // namespace couplet
