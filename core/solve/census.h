// The count: a Gröbner basis modulo a random prime, confirmed by a second.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "groebner/f4.h"
#include "solve/prime_supply.h"

namespace couplet {

struct CensusOptions {
  MonomialOrder order;
  bool record_trace = false;  ///< Without it, the bases hold only their leading terms.
  std::optional<std::uint32_t> first_prime;
  std::string_view saved_trace;
  bool report_progress = true;
  int attempt = 0;             ///< Each attempt draws other primes.
  bool complex_trace = false;  ///< Record the trace of counting_images(), for a ComplexPairField.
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
  bool counts_mirror_images = false;  ///< The bases are of ideal_images() with i, not of counting_images().
  bool counted_by_paths = false;      ///< Not by the bases, nor by a bound.
  double trace_operations = 0;        ///< Counted where there is a trace, otherwise estimated.

  int dimension = -1;
  std::int64_t degree = 0;  ///< Of the wanted roots, where the dimension is 0.
  std::vector<std::string> free_variables;

  /// The polynomials of which it holds the bases, modulo any prime that a PrimeSupply draws.
  std::vector<ModularPolynomial> inputs(const Formulation& formulation, const MonomialOrder& in_order,
                                        const PrimeField& field) const {
    return counts_mirror_images ? formulation.ideal_images(in_order, field)
                                : formulation.counting_images(in_order, field);
  }
};

/// A census in instalments, so that other methods can take turns with it. Its arguments must outlive it.
class CensusRun {
 public:
  CensusRun(const Formulation& formulation, const CensusOptions& options, const Context& context);

  /// As F4Run::advance(), for both primes.
  bool advance(double budget_seconds);
  /// Goes on to the end. Call it once.
  Census finish();

 private:
  void start();
  /// Finds out by a start on the first basis.
  bool is_large();
  void take_bases();

  const Formulation& formulation_;
  CensusOptions options_;
  const Context& context_;
  std::string subject_;
  PrimeSupply primes_;
  Census census_;
  std::array<std::optional<F4Run>, 2> runs_;
  bool is_large_ = false;
};

Census take_census(const Formulation& formulation, const CensusOptions& options, const Context& context);

/// The census's trace, as CensusOptions::saved_trace takes it.
std::string save_trace(const Census& census, const Formulation& formulation);

}  // namespace couplet
