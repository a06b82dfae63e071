#include "solve/solve.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homotopy/starts/root_bound.h"
#include "numbers/prime_field.h"
#include "poly/constants.h"
#include "run/stopping.h"
#include "solve/continuation_plan.h"
#include "solve/counting.h"
#include "solve/multiple/multiple_roots.h"
#include "solve/presentation.h"
#include "solve/workings.h"

namespace couplet {
namespace {

class SolverRun {
 public:
  SolverRun(const System& system, const SolveOptions& options, const Context& context)
      : options_(options), context_(context), formulation_(formulate(system, options.nonzero)) {
    validate(options);
    if (system.variables.empty()) throw InputError("the system has no variables");
    result_.variables = system.variables;
  }

  SolveResult count() {
    return guarded([&] {
      count_roots(take_census_with_help({}));
      findings_.complete = true;
    });
  }

  SolveResult solve() {
    return guarded([&] {
      const CountingHelp help{[&]() -> ContinuationRoute& { return route(); }, [&] { show_roots(); }};
      count_roots(insists_on_trace() ? take_next_census(true) : take_census_with_help(help));
      if (census_.counted_by_paths) {
        ground_ = Completeness::paths;
        result_.notes.emplace_back(
            "The dimension and the count come from where paths end. That is numerical evidence, not a "
            "proof.");
      }
      if (census_.dimension == 0) {
        find_counted_roots();
        if (findings_.complete && attains_root_bound()) ground_ = Completeness::root_bound;
      } else if (census_.dimension > 0 && options_.isolated) {
        find_isolated_roots();
      } else {
        findings_ = {{}, {}, true};
      }
    });
  }

 private:
  template <typename Work>
  SolveResult guarded(Work work) {
    result_.stopped = until_stopped(work);
    route_.reset();
    census_ = {};
    if (options_.modulus && result_.modulus != 0 && result_.modulus != *options_.modulus && !trace_reused_) {
      result_.notes.push_back(fmt::format("The modulus {} is unlucky for this system, so {} took its place.",
                                          *options_.modulus, result_.modulus));
    }
    if (findings_.roots.empty() && !findings_.unconfirmed.empty()) {
      findings_.roots = std::move(findings_.unconfirmed);
      result_.notes.emplace_back(
          "The listed roots are not certified: some may only nearly satisfy all the equations.");
    }
    Presentation shown = present(findings_.roots, formulation_.system, options_, context_);
    result_.solutions = std::move(shown.roots);
    if (shown.cut_short) result_.stopped = context_.stop_reason();
    result_.complete = findings_.complete && !result_.stopped;
    if (result_.complete) result_.completeness = ground_;
    result_.method = findings_.method;
    result_.mantissa_bits = findings_.mantissa_bits;
    result_.stage_times = context_.stage_times();
    return std::move(result_);
  }

  // Printing them now also lets a stopped run end at once.
  void show_roots() const {
    const Presentation shown = present(findings_.roots, formulation_.system, options_, context_);
    if (options_.on_roots && !shown.roots.empty()) options_.on_roots(shown.roots);
  }

  ContinuationRoute& route() {
    if (!route_) route_.emplace(formulation_, options_.digits, findings_, context_);
    return *route_;
  }

  CensusOptions census_options(bool record_trace) const {
    CensusOptions next{{options_.direct_lex ? OrderKind::lex : OrderKind::grevlex},
                       record_trace,
                       {},
                       {},
                       !result_.dimension,
                       unlucky_primes_};
    next.complex_trace = !options_.keep_workings && !formulation_.overdetermined();
    if (unlucky_primes_ == 0) {
      next.first_prime = options_.modulus;
      next.saved_trace = options_.saved_trace;
    }
    return next;
  }

  const Census& take_next_census(bool record_trace) {
    census_ = take_census(formulation_, census_options(record_trace), context_);
    result_.modulus = census_.basis.prime;
    trace_reused_ = census_.trace_reused;
    if (record_trace)
      context_.log(2, fmt::format("the trace has {} multiply-adds", operation_count(census_.trace)));
    if (options_.keep_workings) {
      result_.workings = {
          formulation_.ideal_variables, {}, 0, save_trace(census_, formulation_), census_.trace_reused};
    }
    return census_;
  }

  const Census& take_census_with_help(const CountingHelp& help) {
    // Whoever names a modulus wants the count modulo it.
    if (options_.modulus || options_.keep_workings || !options_.saved_trace.empty())
      return take_next_census(false);
    census_ = count_with_help(formulation_, census_options(false), help, context_);
    result_.modulus = census_.basis.prime;
    return census_;
  }

  void count_roots(const Census& census) {
    result_.dimension = census.dimension;
    result_.free_variables = census.free_variables;
    if (census.dimension == 0) result_.degree = census.degree;
  }

  bool insists_on_trace() const {
    return options_.keep_workings || options_.method == Method::trace ||
           (options_.method == Method::automatic && (options_.mantissa_bits || options_.direct_lex));
  }

  bool attains_root_bound() {
    if (formulation_.overdetermined() || !std::ranges::all_of(findings_.roots, &FoundRoot::certified))
      return false;
    if (route_ && route_->has_attained_root_bound()) return true;
    const auto count = static_cast<double>(findings_.roots.size());
    return least_root_bound(rounded(formulation_.system), 2e-5 + 2e-6 * count, context_).count() == count;
  }

  void find_counted_roots() {
    if (census_.degree > max_listed_roots) {
      result_.notes.push_back(fmt::format("Couplet lists at most {} roots.", max_listed_roots));
      return;
    }
    const bool trace_allowed = options_.method != Method::continuation || options_.keep_workings;
    if (!insists_on_trace())
      find_by_continuation(
          formulation_, census_, options_, [&]() -> ContinuationRoute& { return route(); }, findings_,
          context_);
    if (!findings_.complete && trace_allowed) find_by_trace_with_lucky_prime();
    if (!findings_.complete) {
      result_.notes.push_back(fmt::format(
          "Only {} of {} roots were found. {}", total_multiplicity(findings_.roots), census_.degree,
          trace_allowed ? "The trace reached its greatest precision."
                        : "Continuation misses the most clustered and extreme roots, and some multiple ones; "
                          "the trace method finds them."));
    }
    if (formulation_.imaginary_unit) confirm_real_roots();
  }

  void find_by_trace_with_lucky_prime() {
    constexpr int max_primes = 10;
    for (const std::int64_t degree = census_.degree;;) {
      if (unlucky_primes_ > 0 || census_.trace.outputs.empty()) take_next_census(true);
      ensure(census_.dimension == 0 && census_.degree == degree, "all pairs of primes give one count");
      try {
        find_by_trace(formulation_, census_, options_, findings_, context_);
        if (result_.workings)
          add_lex_basis(*result_.workings, formulation_, census_, findings_.mantissa_bits, context_);
        if (findings_.complete)
          enclose_multiple_roots(findings_.roots, formulation_, census_, options_.digits, context_);
        return;
      } catch (const UnluckyPrime&) {
        context_.log(1, fmt::format("the modulus {} is unlucky; drawing another", census_.basis.prime));
      }
      ensure(++unlucky_primes_ < max_primes, "a lucky prime turns up");
    }
  }

  // With complex coefficients no interval shows an imaginary part to be zero. But the real roots are just the
  // real roots of the equations' real and imaginary parts together, which can be counted.
  void confirm_real_roots() {
    const auto seeming = std::ranges::count(findings_.roots, true, &FoundRoot::real);
    if (seeming == 0 || !findings_.complete) return;
    System parts{formulation_.system.variables, {}, formulation_.system.constants};
    for (const ComplexPolynomial& equation : formulation_.system.equations) {
      parts.equations.push_back({equation.real});
      parts.equations.push_back({equation.imaginary});
    }
    SolveOptions real_options;
    real_options.real_only = true;
    for (const ComplexPolynomial& condition : formulation_.nonzero) {
      real_options.nonzero.push_back(
          {condition.real * condition.real + condition.imaginary * condition.imaginary});
    }
    findings_.complete = false;
    const SolveResult real = SolverRun(parts, real_options, context_).solve();
    if (real.stopped) throw Stopped(*real.stopped);
    findings_.complete = real.complete && std::cmp_equal(real.solutions.size(), seeming);
    if (!findings_.complete) {
      result_.notes.emplace_back(
          "A root shown as real has an imaginary part too small for these digits: ask for more.");
    }
  }

  // The regular isolated roots are those where the Jacobian's determinant does not vanish. Where it is too
  // long to count by, they are the regular ends of a start system's paths.
  void find_isolated_roots() {
    if (formulation_.system.equations.size() < formulation_.system.variables.size()) {
      findings_.complete = true;
      return;
    }
    if (const auto determinant = small_determinant(formulation_.system, context_)) {
      route_.reset();
      findings_ = {};
      formulation_.nonzero.push_back(*determinant);
      formulation_ = formulate(formulation_.system, formulation_.nonzero);
      take_next_census(insists_on_trace());
      ensure(census_.dimension <= 0, "regular roots are isolated");
      findings_.complete = census_.dimension < 0;
      if (census_.dimension == 0) find_counted_roots();
    } else {
      ground_ = Completeness::paths;
      findings_.complete = route().account_for_every_path();
      if (formulation_.imaginary_unit && std::ranges::any_of(findings_.roots, &FoundRoot::real))
        result_.notes.emplace_back("A root shown as real has imaginary parts that are zero to these digits.");
      if (!findings_.complete)
        result_.notes.emplace_back(
            "Not every path could be accounted for, so isolated roots may be missing.");
    }
    result_.notes.emplace_back(
        "Only the regular isolated roots are listed, not the curves or surfaces, nor multiple roots.");
  }

  const SolveOptions& options_;
  const Context& context_;
  Formulation formulation_;
  Census census_;
  int unlucky_primes_ = 0;
  bool trace_reused_ = false;
  Findings findings_;
  std::optional<ContinuationRoute> route_;
  Completeness ground_ = Completeness::modular_count;
  SolveResult result_;
};

}  // namespace

void validate(const SolveOptions& options) {
  if (options.digits < 1 || options.digits > SolveOptions::max_digits) {
    throw InputError(
        fmt::format("the digits must be from 1 to {}, not {}", SolveOptions::max_digits, options.digits));
  }
  if (const auto bits = options.mantissa_bits;
      bits && (*bits < 1 || *bits > SolveOptions::max_mantissa_bits)) {
    throw InputError(
        fmt::format("the mantissa must have 1 to {} bits, not {}", SolveOptions::max_mantissa_bits, *bits));
  }
  if (options.modulus) PrimeField{*options.modulus};
}

SolveResult solve(const System& system, const SolveOptions& options, const Context& context) {
  return SolverRun(system, options, context).solve();
}

SolveResult count(const System& system, const SolveOptions& options, const Context& context) {
  return SolverRun(system, options, context).count();
}

}  // namespace couplet
