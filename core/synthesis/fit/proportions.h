// Random lengths for a four-bar on a ground link from 0 to 1.
#pragma once

#include "run/random.h"
#include "synthesis/fit/trial.h"

namespace couplet::fitting {

inline double log_uniform(Random& random, double low, double high) {
  return low * std::pow(high / low, random.uniform());
}

struct LinkageSort {
  bool crank = false;
  bool extreme = false;  ///< It may nearly fold flat, or have one link far shorter than the rest.
};

FourBar random_proportions(const Limits& limits, LinkageSort sort, Random& random);

/// Those of the trial, changed by factors of up to about e^stride. It may not be possible to assemble them.
FourBar varied_proportions(const Trial& trial, double stride, Random& random);

}  // namespace couplet::fitting
