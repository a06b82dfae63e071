// F4 and the replay of its trace, for one system modulo any number of primes, in any order.
#pragma once

#include <vector>

#include "groebner/f4.h"
#include "groebner/rings.h"

namespace couplet {

/// In an order that does not go by degree, F4's matrices would grow without need. The system is then
/// homogenised, so that the work does go by degree, and the result is brought back.
class ModularF4 {
 public:
  /// The context must outlive it.
  ModularF4(std::vector<Polynomial> generators, std::size_t variable_count, MonomialOrder order,
            const Context& context);

  /// The trace is only good for replay() of this object. Throws UnluckyPrime and Stopped.
  F4Result run(const PrimeField& field, bool record_trace, bool report_progress) const;
  RingBasis<ModularRing> replay(const Trace& trace, const PrimeField& field) const;

 private:
  RingBasis<ModularRing> dehomogenised(RingBasis<ModularRing> basis, const PrimeField& field) const;

  std::vector<Polynomial> generators_;
  MonomialOrder order_;
  MonomialOrder working_order_;
  const Context& context_;
};

}  // namespace couplet
