// The Gröbner walk and the FGLM walk: changes of order for solutions of any dimension.
#pragma once

#include "groebner/rings.h"
#include "run/context.h"

namespace couplet {

struct WalkOptions {
  MonomialOrder from;
  MonomialOrder to;
  /// Cross each wall by FGLM, not by lifting a basis of initial forms. A wall at which FGLM could not end, or
  /// would need thousands of monomials, is still crossed by lifting.
  bool by_fglm = false;
  bool report_progress = false;  ///< Send a BasisEvent and a log line for each wall.
};

template <typename Ring>
struct WalkResult {
  RingBasis<Ring> basis;
  std::size_t walls = 0;
  std::size_t walls_by_fglm = 0;
};

/// Converts a reduced basis over one of the rings of rings.h. Throws Stopped.
template <typename Ring>
WalkResult<Ring> walk(RingBasis<Ring> basis, const Ring& ring, const WalkOptions& options,
                      const Context& context);

}  // namespace couplet
