// A system's multiple roots, apart from its simple ones.
#pragma once

#include <optional>
#include <vector>

#include "solve/continuation_route.h"

namespace couplet {

/// All of them, with their multiplicities, for a system whose census has finitely many roots. Empty where
/// that would cost about as much as the trace of the whole system.
std::optional<std::vector<FoundRoot>> find_multiple_roots(const Formulation& formulation,
                                                          const Census& census, const SolveOptions& options,
                                                          const Context& context);

/// The same from the ends that paths share, by deflation. Empty unless the numbers of those paths are the
/// multiplicities modulo two primes.
std::optional<std::vector<FoundRoot>> deflate_multiple_roots(const Formulation& formulation,
                                                             ContinuationRoute& route, int digits,
                                                             const Context& context);

/// Whether no two enclosures meet. Those of a multiple root and a very near neighbour may, and then the two
/// could not be printed apart.
bool are_apart(const std::vector<FoundRoot>& roots, const Context& context);

/// Puts proven enclosures in the place of the multiple roots that the census's trace has found, if that is
/// cheap.
void enclose_multiple_roots(std::vector<FoundRoot>& roots, const Formulation& formulation,
                            const Census& census, int digits, const Context& context);

/// The determinant of the squared-up system's Jacobian, unless it is too long for a Gröbner basis.
std::optional<ComplexPolynomial> small_determinant(const System& system, const Context& context);

}  // namespace couplet
