// Buchberger's algorithm, pair by pair and without fractions, over the rings of rings.h.
#pragma once

#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "groebner/rings.h"
#include "groebner/selection.h"
#include "run/context.h"

namespace couplet {

struct BuchbergerOptions {
  std::size_t variable_count = 0;
  MonomialOrder order = {};
  Selection selection = Selection::sugar;
  /// Of the variables, then the parameters. Where given, each pair sends a BasisEvent, and the log shows
  /// pairs (level 2), criteria (3), polynomials (4) and reduction steps (5).
  std::vector<std::string> names = {};
  /// The run ends early, after the pair that takes Reducer::work() past this.
  std::uint64_t work_limit = std::numeric_limits<std::uint64_t>::max();
  /// Shown each polynomial that a pair adds. The run ends early if it answers true.
  std::function<bool(const Polynomial&)> interrupts = {};
};

enum class BuchbergerEnd { finished, interrupted, out_of_work };

template <typename Ring>
struct BuchbergerResult {
  /// The reduced basis. After an early end: members of the ideal, which need not generate it.
  RingBasis<Ring> basis;
  /// Whatever was divided by on the way and is zero for some values of the parameters.
  std::vector<typename Ring::Element> divided_by;
  BuchbergerEnd end = BuchbergerEnd::finished;
};

/// Inputs may be zero, and their terms may come in any order. Throws Stopped.
template <typename Ring>
BuchbergerResult<Ring> buchberger(const RingBasis<Ring>& inputs, const Ring& ring,
                                  const BuchbergerOptions& options, const Context& context);

/// Makes a Gröbner basis in which no leading monomial divides another into the reduced one. Its terms may
/// come in any order.
template <typename Ring>
RingBasis<Ring> interreduce(RingBasis<Ring> basis, const Ring& ring, const MonomialOrder& order,
                            const Context& context);

/// Whether the normalised candidate is a Gröbner basis, of an ideal that holds all of the members.
template <typename Ring>
bool is_basis_containing(const RingBasis<Ring>& candidate, const RingBasis<Ring>& members, const Ring& ring,
                         std::size_t variable_count, const MonomialOrder& order, const Context& context);

}  // namespace couplet
