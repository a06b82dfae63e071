// Loops that are often too short to be worth other threads.
#pragma once

#include <cstddef>
#include <functional>

#include "run/context.h"

namespace couplet {

/// Whether work of about this many seconds of one core gains by other threads.
inline bool is_worth_sharing(double seconds) { return seconds > 0.0001; }

/// As Context::parallel_for(), but on this thread alone unless the work is large.
inline void share_if(bool is_large, const Context& context, std::size_t count,
                     const std::function<void(std::size_t)>& body) {
  if (is_large) return context.parallel_for(count, body);
  for (std::size_t index = 0; index < count; ++index) {
    context.check();
    body(index);
  }
}

}  // namespace couplet
