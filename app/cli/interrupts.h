// Turns Ctrl-C into the cancellation of a run.
#pragma once

#include "run/context.h"

namespace couplet::cli {

/// While it lives, SIGINT and SIGTERM cancel the context. Another, over a second later, ends the process.
class Interrupts {
 public:
  explicit Interrupts(const Context& context);
  Interrupts(const Interrupts&) = delete;
  Interrupts& operator=(const Interrupts&) = delete;
  ~Interrupts();
};

}  // namespace couplet::cli
