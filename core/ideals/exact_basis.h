// The reduced basis of rational polynomials, by whichever engine and conversion a plan names.
#pragma once

#include <vector>

#include "groebner/buchberger.h"
#include "ideals/basis.h"

namespace couplet {

struct BasisPlan {
  /// The order in which the engine works, with the number of unknowns. F4 reports progress if there are
  /// names.
  BuchbergerOptions first;
  MonomialOrder target;
  std::size_t parameter_count = 0;  ///< The variables after the unknowns. They need Buchberger.
  Engine engine = Engine::f4;
  Conversion conversion = Conversion::automatic;  ///< Heeded where the two orders differ.
  std::optional<std::uint32_t> modulus = {};
  std::vector<std::uint32_t> first_primes = {};  ///< For a lift to use before it draws random ones.
  bool announce_stages = false;
};

/// How a change of order went.
struct ConversionRecord {
  Conversion conversion = Conversion::direct;
  std::size_t walls = 0;
  std::size_t walls_by_fglm = 0;
};

struct ExactBasis {
  /// Least leading monomial first; monic modulo a prime, else with coprime integer coefficients.
  std::vector<Polynomial> polynomials;
  std::vector<Exponents> leads;            ///< In the unknowns only.
  std::vector<IntegerPolynomial> assumed;  ///< In the parameters only; not factored.
  Assurance assurance = Assurance::proven;
  ConversionRecord record;
  std::size_t primes_used = 0;
  BuchbergerEnd end = BuchbergerEnd::finished;  ///< After an early end, as in BuchbergerResult.

  bool is_inconsistent() const { return leads.size() == 1 && total_degree(leads[0]) == 0; }
};

/// Throws Stopped; InputError where FGLM is asked for and the solutions are infinitely many; UnluckyPrime
/// where the plan's modulus divides a denominator.
ExactBasis exact_basis(const std::vector<Polynomial>& generators, const BasisPlan& plan,
                       const Context& context);

/// Whether the ideal of a reduced basis holds all of the polynomials. The plan gives its order and its ring.
bool ideal_holds(const std::vector<Polynomial>& basis, const std::vector<Polynomial>& polynomials,
                 const BasisPlan& plan, const Context& context);

/// From the plan's first order to its target. Progress is sent only if `report` is set.
template <typename Ring>
ConversionRecord change_order(RingBasis<Ring>& basis, const Ring& ring, const BasisPlan& plan, bool report,
                              const Context& context);

/// Whether a basis with these leading monomials has finitely many solutions, or none.
bool has_finite_staircase(const std::vector<Exponents>& leads, std::size_t variable_count);

}  // namespace couplet
