// A simulator for a mechanism that may not run.
#pragma once

#include <optional>
#include <utility>

#include "mechanism/simulator.h"
#include "run/errors.h"

namespace couplet {

/// Empty where diagnose() would find a fault. Asking that first would plan the mechanism twice.
inline std::optional<Simulator> simulator_if_runs(Mechanism mechanism) {
  try {
    return Simulator(std::move(mechanism));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace couplet
