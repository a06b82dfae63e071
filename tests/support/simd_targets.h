// Runs a test once for each instruction set that the kernels are built for and this machine offers.
#pragma once

#include <gtest/gtest.h>

#include "numbers/simd_targets.h"
// clang-format off
#include <hwy/targets.h>
// clang-format on

namespace couplet::testing_support {

/// The scalar fallback is always among them.
template <typename Body>
void on_every_simd_target(const Body& body) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    SCOPED_TRACE(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    hwy::GetChosenTarget().Update(target);
    body();
  }
  hwy::SetSupportedTargetsForTest(0);
}

}  // namespace couplet::testing_support
