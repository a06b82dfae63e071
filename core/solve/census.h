// The count: a Gröbner basis modulo a random prime, confirmed by a second.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "groebner/trace.h"
#include "solve/formulation.h"

namespace couplet {

struct CensusOptions {
  MonomialOrder order;
  bool record_trace = false;  ///< Without it, the bases hold only their leading terms.
  std::optional<std::uint32_t> first_prime;
  std::string_view saved_trace;
  bool report_progress = true;
  int attempt = 0;  ///< Each attempt draws other primes.
};

struct ModularBasis {
  std::uint32_t prime = 0;
  std::vector<ModularPolynomial> polynomials;
};

struct Census {
  MonomialOrder order;
  ModularBasis basis;
  ModularBasis witness;  ///< Modulo another prime, with the same leading monomials.
  Trace trace;           ///< Of `basis`, where asked for.
  bool trace_reused = false;
  double trace_operations = 0;  ///< Counted where there is a trace, otherwise estimated.

  int dimension = -1;
  std::int64_t degree = 0;  ///< Of the wanted roots, where the dimension is 0.
  std::vector<std::string> free_variables;
};

Census take_census(const Formulation& formulation, const CensusOptions& options, const Context& context);

/// The census's trace, as CensusOptions::saved_trace takes it.
std::string save_trace(const Census& census, const Formulation& formulation);

}  // namespace couplet
