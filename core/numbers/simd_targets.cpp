#include "numbers/simd_targets.h"

#include <hwy/targets.h>

#include <cstdint>

#ifdef __x86_64__

// The C library has asked the processor already, and in a virtual machine each question is slow.
#if __has_include(<sys/platform/x86.h>) && !defined(__clang__)
#include <sys/platform/x86.h>
#define COUPLET_CPU_HAS(feature, name) CPU_FEATURE_ACTIVE(feature)
#else
#define COUPLET_CPU_HAS(feature, name) __builtin_cpu_supports(name)
#endif

std::int64_t hwy::SupportedTargets() {
  std::int64_t targets = HWY_SCALAR | HWY_EMU128;
  if (COUPLET_CPU_HAS(AVX2, "avx2") && COUPLET_CPU_HAS(FMA, "fma") && COUPLET_CPU_HAS(BMI2, "bmi2") &&
      COUPLET_CPU_HAS(AES, "aes") && COUPLET_CPU_HAS(PCLMULQDQ, "pclmul")) {
    targets |= HWY_AVX2;
    if (COUPLET_CPU_HAS(AVX512F, "avx512f") && COUPLET_CPU_HAS(AVX512VL, "avx512vl") &&
        COUPLET_CPU_HAS(AVX512DQ, "avx512dq") && COUPLET_CPU_HAS(AVX512BW, "avx512bw")) {
      targets |= HWY_AVX3;
    }
  }
  return targets;
}

hwy::ChosenTarget& hwy::GetChosenTarget() {
  static ChosenTarget chosen;
  return chosen;
}

#endif
