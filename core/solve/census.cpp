#include "solve/census.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "groebner/f4.h"
#include "groebner/staircase.h"
#include "groebner/trace_text.h"
#include "run/sharing.h"

namespace couplet {
namespace {

// Work this short is over before another thread has started.
constexpr double solitary_census_seconds = 5e-5;

bool reuse_trace(Census& census, SavedTrace saved, const Formulation& formulation, PrimeSupply& primes,
                 const Context& context) {
  census.basis.prime = saved.prime;
  do {
    census.witness.prime = primes.next();
  } while (census.witness.prime == saved.prime);
  try {
    for (ModularBasis* basis : {&census.basis, &census.witness}) {
      const PrimeField field(basis->prime);
      basis->polynomials = replay(saved.trace, formulation.ideal_images(census.order, field), field, context);
    }
  } catch (const UnluckyPrime&) {
    return false;
  }
  census.trace = std::move(saved.trace);
  return true;
}

// The extra variables are functions of the others, so some largest free set holds none of them. The staircase
// may still name one; the basis in an order that eliminates them cannot.
std::vector<std::size_t> free_own_variables(std::vector<std::size_t> free, const Census& census,
                                            const Formulation& formulation, const Context& context) {
  const std::size_t extra = formulation.extra_variables();
  if (free.empty() || free.front() >= extra) return free;
  std::vector<std::int64_t> weights(formulation.ideal_variables.size());
  std::fill_n(weights.begin(), extra, 1);
  const MonomialOrder eliminating{OrderKind::grevlex, {weights}};
  const PrimeField field(census.basis.prime);
  std::vector<Exponents> leads = leading_monomials(
      f4(census.inputs(formulation, eliminating, field), field, {eliminating, false, false, true}, context)
          .basis);
  for (std::size_t variable = 0; variable < extra; ++variable)
    leads.emplace_back(weights.size())[variable] = 1;
  return free_variables(leads, weights.size(), context).value();
}

void read_staircase(Census& census, const Formulation& formulation, const Context& context) {
  const std::vector<Exponents> leads = leading_monomials(census.basis.polynomials);
  const std::size_t variable_count = formulation.ideal_variables.size();
  const auto free = free_variables(leads, variable_count, context);
  if (!free) return;
  census.dimension = static_cast<int>(free->size());
  for (const std::size_t variable : free_own_variables(*free, census, formulation, context)) {
    census.free_variables.push_back(formulation.ideal_variables[variable]);
  }
  if (census.dimension == 0) {
    census.degree = normal_set_size(leads, variable_count, context) / (census.counts_mirror_images ? 2 : 1);
  }
}

}  // namespace

CensusRun::CensusRun(const Formulation& formulation, const CensusOptions& options, const Context& context)
    : formulation_(formulation),
      options_(options),
      context_(context),
      subject_(census_subject(formulation, options.order)),
      primes_(formulation, subject_, options.attempt, context, options.first_prime) {
  context.begin(Stage::modular);
  census_.order = options.order;
  if (auto saved = trace_from_text(options.saved_trace, subject_, formulation.ideal_variables.size()))
    census_.trace_reused = reuse_trace(census_, std::move(*saved), formulation, primes_, context);
  census_.counts_mirror_images = formulation.imaginary_unit &&
                                 (census_.trace_reused || (options.record_trace && !options.complex_trace) ||
                                  options.first_prime.value_or(1) % 4 != 1);
  if (!census_.trace_reused) start();
}

void CensusRun::start() {
  for (std::size_t i = 0; i < runs_.size(); ++i) {
    const PrimeField field(primes_.next());
    (i == 0 ? census_.basis : census_.witness).prime = field.prime();
    runs_[i].emplace(census_.inputs(formulation_, census_.order, field), field,
                     F4Options{census_.order, options_.record_trace && i == 0,
                               options_.report_progress && i == 0, !options_.record_trace},
                     context_);
  }
  context_.log(2, "computing bases modulo " + std::to_string(census_.basis.prime) + " and " +
                      std::to_string(census_.witness.prime));
}

bool CensusRun::is_large() {
  is_large_ = is_large_ || !runs_[0]->advance(solitary_census_seconds);
  return is_large_;
}

bool CensusRun::advance(double budget_seconds) {
  if (census_.trace_reused) return true;
  context_.begin(Stage::modular);
  std::array<bool, 2> done{};
  const auto work = [&](std::size_t i) { done[i] = runs_[i]->advance(budget_seconds); };
  share_if(is_large(), context_, runs_.size(), work);
  return done[0] && done[1];
}

void CensusRun::take_bases() {
  const auto take = [&](std::size_t i) {
    F4Result result = runs_[i]->finish();
    runs_[i].reset();
    (i == 0 ? census_.basis : census_.witness).polynomials = std::move(result.basis);
    if (i != 0) return;
    census_.trace = std::move(result.trace);
    census_.trace_operations = result.replay_bound / 4;  // Pruning and sparsity spare most of the bound.
  };
  share_if(is_large(), context_, runs_.size(), take);
}

Census CensusRun::finish() {
  while (!census_.trace_reused) {
    take_bases();
    if (leading_monomials(census_.basis.polynomials) == leading_monomials(census_.witness.polynomials)) break;
    context_.log(1, "the two primes disagree; drawing others");
    start();
  }
  if (options_.record_trace || census_.trace_reused)
    census_.trace_operations = static_cast<double>(operation_count(census_.trace));
  read_staircase(census_, formulation_, context_);
  return std::move(census_);
}

Census take_census(const Formulation& formulation, const CensusOptions& options, const Context& context) {
  return CensusRun(formulation, options, context).finish();
}

std::string save_trace(const Census& census, const Formulation& formulation) {
  return to_text(census.trace, census.basis.prime, census_subject(formulation, census.order));
}

}  // namespace couplet
