#include "ideals/lifted_basis.h"

#include <algorithm>
#include <map>

#include "groebner/staircase.h"
#include "ideals/modular_f4.h"
#include "ideals/reconstruction.h"

namespace couplet {
namespace {

constexpr std::uint64_t lift_stream = 0x6c696674;
constexpr std::size_t most_primes_in_a_batch = 64;

bool is_homogeneous(const Polynomial& polynomial) {
  const std::uint32_t degree = polynomial.degree();
  return std::ranges::all_of(polynomial.terms(),
                             [&](const Term& term) { return total_degree(term.exponents) == degree; });
}

std::vector<Polynomial> whole_generators(const std::vector<Polynomial>& generators) {
  std::vector<Polynomial> whole;
  for (const auto& generator : generators) {
    if (!generator.is_zero()) whole.push_back(primitive_part(generator));
  }
  return whole;
}

class Lift {
 public:
  Lift(const std::vector<Polynomial>& generators, const BasisPlan& plan, const Context& context)
      : asked_(plan),
        plan_(plan),
        context_(context),
        random_(context.seed(), lift_stream),
        generators_(whole_generators(generators)),
        f4_(generators_, plan.first.variable_count, plan.first.order, context) {}

  ExactBasis run() {
    for (;;) {
      start();
      RingBasis<IntegerRing> candidate = lift();
      const auto members = from_exact(generators_, plan_.target, IntegerRing());
      announce(Stage::prove);
      if (is_basis_containing(candidate, members, IntegerRing(), plan_.first.variable_count, plan_.target,
                              context_)) {
        return result_from(std::move(candidate));
      }
      log("the lifted basis fails its check over the rationals; starting again with other primes");
    }
  }

 private:
  /// Empty where the prime does not fit the trace.
  using Image = std::optional<std::vector<ModularPolynomial>>;

  /// Never one that divides a coefficient, so that every image has the generators' terms.
  std::uint32_t next_prime() {
    for (;;) {
      context_.check();
      const std::uint32_t prime =
          drawn_ < plan_.first_primes.size() ? plan_.first_primes[drawn_] : random_prime(random_);
      ++drawn_;
      const auto divisible = [&](const Term& term) {
        return mpz_divisible_ui_p(term.coefficient.get_num_mpz_t(), prime);
      };
      if (std::ranges::none_of(generators_,
                               [&](const auto& f) { return std::ranges::any_of(f.terms(), divisible); })) {
        return prime;
      }
    }
  }

  /// Runs F4 in full until two primes agree: a replay alone cannot tell that a dropped row mattered.
  void start() {
    announce(Stage::modular);
    groups_.clear();
    std::map<std::vector<Exponents>, std::pair<std::uint32_t, F4Result>> runs;
    for (;;) {
      const PrimeField field(next_prime());
      F4Result run = f4_.run(field, true, runs.empty() && !plan_.first.names.empty());
      const auto twin = runs.find(leading_monomials(run.basis));
      if (twin == runs.end() || twin->second.first == field.prime()) {
        if (!runs.empty()) log("two primes disagree on the leading monomials; trying another");
        auto leads = leading_monomials(run.basis);
        runs.emplace(std::move(leads), std::pair(field.prime(), std::move(run)));
        continue;
      }
      auto& [twin_prime, twin_run] = twin->second;
      // FGLM is cheap to repeat for each prime. A walk is not: it is taken once, over the integers,
      // afterwards.
      const bool walks = asked_.conversion == Conversion::walk ||
                         (asked_.conversion != Conversion::fglm &&
                          !has_finite_staircase(twin->first, plan_.first.variable_count));
      plan_.target = walks ? plan_.first.order : asked_.target;
      record_ = change_order(run.basis, ModularRing(field), plan_, true, context_);
      change_order(twin_run.basis, ModularRing(PrimeField(twin_prime)), plan_, false, context_);
      file(twin_prime, twin_run.basis);
      file(field.prime(), run.basis);
      trace_ = std::move(run.trace);
      return;
    }
  }

  RingBasis<IntegerRing> lift() {
    announce(Stage::lift);
    for (;;) {
      Reconstruction& largest = std::ranges::max_element(groups_, {}, [](const auto& group) {
                                  return group.second.prime_count();
                                })->second;
      if (auto candidate = largest.attempt(context_)) {
        primes_used_ = largest.prime_count();
        return std::move(*candidate);
      }
      log("lifting: " + std::to_string(largest.prime_count()) + " primes are not enough");
      // The batches do not depend on the number of threads, so neither does the result.
      const std::size_t wanted = 2 + largest.prime_count() / 4;
      for (std::size_t done = 0; done < wanted; done += most_primes_in_a_batch) {
        add_batch(std::min(most_primes_in_a_batch, wanted - done));
      }
    }
  }

  void add_batch(std::size_t size) {
    std::vector<std::uint32_t> primes(size);
    for (auto& prime : primes) prime = next_prime();
    std::vector<Image> bases(size);
    context_.parallel_for(size, [&](std::size_t i) { bases[i] = image_modulo(PrimeField(primes[i])); });
    if (std::ranges::none_of(bases, &Image::has_value)) {
      // The trace's own prime lost a term somewhere. A new trace leads to the same basis.
      trace_ = f4_.run(PrimeField(next_prime()), true, false).trace;
    }
    for (std::size_t i = 0; i < size; ++i) {
      context_.check();
      if (bases[i]) {
        file(primes[i], *bases[i]);
      } else {
        log("the prime " + std::to_string(primes[i]) + " does not fit the trace, and is thrown out");
      }
    }
  }

  Image image_modulo(const PrimeField& field) const {
    try {
      auto basis = f4_.replay(trace_, field);
      change_order(basis, ModularRing(field), plan_, false, context_);
      return basis;
    } catch (const UnluckyPrime&) {
      return {};
    }
  }

  void file(std::uint32_t prime, const std::vector<ModularPolynomial>& basis) {
    groups_.try_emplace(leading_monomials(basis), plan_.target).first->second.add(prime, basis);
  }

  /// The check shows that the lifted ideal holds the true one. They are equal if the true quotient ring can
  /// be no larger than the one modulo p. That is so in each degree for homogeneous generators, and where the
  /// count modulo p is Bézout's number, since then nothing lies at infinity.
  bool check_is_proof(const std::vector<Exponents>& leads) const {
    if (std::ranges::all_of(generators_, is_homogeneous)) return true;
    const std::size_t count = plan_.first.variable_count;
    if (generators_.size() != count || !has_finite_staircase(leads, count)) return false;
    mpz_class bezout = 1;
    for (const auto& generator : generators_) bezout *= generator.degree();
    return bezout == normal_set_size(leads, count, context_);
  }

  ExactBasis result_from(RingBasis<IntegerRing> basis) const {
    ExactBasis result;
    result.assurance = check_is_proof(leading_monomials(basis)) ? Assurance::proven : Assurance::checked;
    result.record =
        plan_.target == asked_.target ? record_ : change_order(basis, IntegerRing(), asked_, true, context_);
    for (const auto& polynomial : basis) result.polynomials.push_back(IntegerRing::to_exact(polynomial));
    result.leads = leading_monomials(basis);
    result.primes_used = primes_used_;
    return result;
  }

  void announce(Stage stage) const {
    if (plan_.announce_stages) context_.begin(stage);
  }
  void log(std::string line) const {
    if (!plan_.first.names.empty()) context_.log(2, std::move(line));
  }

  const BasisPlan& asked_;
  BasisPlan plan_;  // The part of it that is done modulo the primes.
  const Context& context_;
  Random random_;
  std::vector<Polynomial> generators_;
  ModularF4 f4_;
  std::size_t drawn_ = 0;
  std::size_t primes_used_ = 0;
  Trace trace_;
  ConversionRecord record_;
  std::map<std::vector<Exponents>, Reconstruction> groups_;
};

}  // namespace

ExactBasis lifted_basis(const std::vector<Polynomial>& generators, const BasisPlan& plan,
                        const Context& context) {
  return Lift(generators, plan, context).run();
}

}  // namespace couplet
