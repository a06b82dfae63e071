// From approximate roots of a square system to proven, distinct enclosures.
#pragma once

#include <vector>

#include "numbers/ball.h"
#include "poly/system.h"
#include "run/context.h"

namespace couplet {

struct CertifyOptions {
  int digits = 15;
  /// For a real system, also list the conjugate of each proven non-real root that came without it.
  bool add_conjugates = true;
};

struct EnclosedRoot {
  /// If certified, it holds the root. Each real or imaginary part that excludes zero is then good to digits +
  /// 2 digits of its own. One that holds zero is below 10^-(digits + 2) of its coordinate, or below
  /// 10^-(2·digits + 20) if the whole coordinate holds zero. If not certified, it is the approximation given.
  BallPoint enclosure;
  /// Krawczyk's test proved a simple root here, different from every other certified one in the list.
  bool certified = false;
  /// Certified and real; the imaginary parts are then exactly zero. For real coefficients both answers are
  /// proven. For complex ones only `false` is: `true` says that the imaginary parts are zero to the accuracy
  /// above, and their radii are kept.
  bool real = false;
  std::size_t source = 0;  ///< The index of the approximation that led here, or to its conjugate.
};

/// Polishes each approximation by Newton's method and proves it, raising the precision as needed. Those that
/// reach the same root are merged; those that reach no simple root are listed, uncertified. The order follows
/// the approximations', with added conjugates last. Only the midpoints of balls are read. Begins
/// Stage::prove; throws Stopped.
std::vector<EnclosedRoot> certify_roots(const System& system, const std::vector<BallPoint>& approximations,
                                        const CertifyOptions& options, const Context& context);
std::vector<EnclosedRoot> certify_roots(const System& system, const std::vector<ComplexPoint>& approximations,
                                        const CertifyOptions& options, const Context& context);

}  // namespace couplet
