#include "solve/shape.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

#include "convert/fglm.h"
#include "convert/quotient_ring.h"
#include "groebner/staircase.h"
#include "numbers/residue_polynomial.h"

namespace couplet {
namespace {

// The sum of multiplicity / (T - t) over the roots has the power sums of t for its expansion at infinity.
template <typename Field, typename Element = typename Field::Element>
std::vector<Element> multiplicity_numerator(const std::vector<Element>& eliminant,
                                            const std::vector<Element>& power_sums, const Field& field,
                                            const Context& context) {
  std::vector<Element> numerator(eliminant.size() - 1);
  std::vector<std::uint32_t> places(numerator.size());
  std::iota(places.begin(), places.end(), 0);
  for (std::size_t k = 0; k < numerator.size(); ++k) {
    context.check();
    field.subtract_multiple(numerator, field.negate(power_sums[k]), std::span(eliminant).subspan(k + 1),
                            places);
  }
  for (Element& coefficient : numerator) field.settle(coefficient);
  return numerator;
}

// Runs FGLM to the lexicographic basis with t last. Empty unless that basis is in shape form.
template <typename Field, typename Element = typename Field::Element>
std::optional<Shape<Element>> try_shape(QuotientRing<Field>& ring, const ShapePlan& plan,
                                        const Context& context) {
  const Field& field = ring.field();
  const std::size_t t = ring.variable_count();
  std::vector<Element> weights;
  for (const std::int64_t weight : plan.weights) weights.push_back(field.image(weight));
  const std::size_t form = weights.empty() ? t - 1 : ring.add_linear_form(weights);

  std::vector<Element> power_sums;
  const auto note_sum = [&](const SparseVector<Element>& function) {
    power_sums.push_back(function.places.empty() || function.places[0] != 0 ? Element{} : function.values[0]);
  };
  VariableAction<Element> action{
      ring.size(), t + 1, plan.multiple_roots ? ring.trace_function() : ring.one(), {}};
  note_sum(action.start);
  action.times = [&](std::size_t variable, const SparseVector<Element>& vector) {
    if (!plan.multiple_roots) return ring.times(variable == t ? form : variable, vector);
    SparseVector<Element> function = ring.transposed_times(variable == t ? form : variable, vector);
    if (variable == t) note_sum(function);
    return function;
  };
  const auto basis = annihilator(action, {OrderKind::lex}, field, context);
  if (basis.size() != t + 1) return std::nullopt;

  const std::size_t degree = basis[0].monomials[0][t];
  const auto dense = [&](const FieldPolynomial<Element>& polynomial, std::size_t first_term,
                         std::size_t size) {
    std::vector<Element> coefficients(size);
    for (std::size_t k = first_term; k < polynomial.monomials.size(); ++k) {
      coefficients[polynomial.monomials[k][t]] = polynomial.coefficients[k];
    }
    return coefficients;
  };
  Shape<Element> shape{dense(basis[0], 0, degree + 1), {}, {}};
  for (std::size_t variable = 0; variable < t; ++variable) {
    const FieldPolynomial<Element>& polynomial = basis[t - variable];
    if (total_degree(polynomial.monomials[0]) != 1) return std::nullopt;
    for (Element& coefficient : shape.coordinates.emplace_back(dense(polynomial, 1, degree))) {
      coefficient = field.negate(std::move(coefficient));
    }
  }
  if (plan.multiple_roots)
    shape.multiplicity_numerator = multiplicity_numerator(shape.eliminant, power_sums, field, context);
  return shape;
}

// The roots of multiplicity m are those that the eliminant shares with numerator - m * slope. Empty where the
// eliminant has a multiple root.
std::vector<int> root_multiplicities(const Shape<std::uint32_t>& shape, std::size_t total,
                                     std::uint32_t prime, const Context& context) {
  ResiduePolynomial eliminant(shape.eliminant, prime);
  if (nmod_poly_is_squarefree(eliminant.get()) == 0) return {};
  const std::size_t distinct = shape.eliminant.size() - 1;
  if (distinct == total) return std::vector(distinct, 1);
  ResiduePolynomial rest(shape.multiplicity_numerator, prime);
  ResiduePolynomial slope({}, prime);
  ResiduePolynomial shared({}, prime);
  nmod_poly_derivative(slope.get(), eliminant.get());
  std::vector<int> multiplicities;
  for (std::size_t m = 1; m <= total && multiplicities.size() < distinct; ++m) {
    context.check();
    nmod_poly_sub(rest.get(), rest.get(), slope.get());
    nmod_poly_gcd(shared.get(), eliminant.get(), rest.get());
    multiplicities.insert(multiplicities.end(), nmod_poly_degree(shared.get()), static_cast<int>(m));
  }
  return multiplicities;
}

/// One of a census's primes, on which plans are tried.
class PlanTrial {
 public:
  PlanTrial(const ModularBasis& basis, const MonomialOrder& order, const Context& context)
      : basis_(basis), order_(order), context_(context), field_(basis.prime) {}

  void run(const ShapePlan& plan) {
    if (!ring_) ring_.emplace(basis_.polynomials, order_, field_, context_);
    shape = try_shape(*ring_, plan, context_);
    multiplicities =
        shape ? root_multiplicities(*shape, ring_->size(), basis_.prime, context_) : std::vector<int>{};
  }

  std::optional<Shape<std::uint32_t>> shape;
  std::vector<int> multiplicities;  ///< Empty where the plan fails.

 private:
  const ModularBasis& basis_;
  const MonomialOrder& order_;
  const Context& context_;
  PrimeField field_;
  std::optional<QuotientRing<PrimeField>> ring_;
};

}  // namespace

ShapePlan plan_shape(const Census& census, const Context& context, Multiplicities likely) {
  context.begin(Stage::convert);
  const std::uint32_t prime = census.basis.prime;
  const std::vector<Exponents> leads = leading_monomials(census.basis.polynomials);
  const std::size_t variable_count = leads.at(0).size();
  const std::int64_t size = normal_set_size(leads, variable_count, context);
  if (size >= prime) throw UnluckyPrime();
  Random random(context.seed(), prime);
  std::array trials{PlanTrial(census.basis, census.order, context),
                    PlanTrial(census.witness, census.order, context)};

  // The last variable is tried first because its matrix is nearly free. A random form fails only by bad luck,
  // or through multiple roots.
  constexpr int attempts = 8;
  ShapePlan plan;
  for (int attempt = likely == Multiplicities::some ? 2 : 0;
       attempt < attempts && plan.multiplicities.empty(); ++attempt) {
    plan.multiple_roots = attempt >= 2;
    plan.weights.resize(attempt == 0 || attempt == 2 ? 0 : variable_count);
    for (std::int64_t& weight : plan.weights) {
      weight = random.integer(1, std::min<std::int64_t>(100 + 8 * size * size, prime - 1));
    }
    // Simple roots will be proven one by one. Multiple ones rest on the prime, which could have merged roots.
    context.parallel_for(plan.multiple_roots ? 2 : 1, [&](std::size_t i) { trials[i].run(plan); });
    plan.multiplicities = trials[0].multiplicities;
  }
  if (std::reduce(plan.multiplicities.begin(), plan.multiplicities.end()) != size) throw UnluckyPrime();
  if (plan.multiple_roots && trials[1].multiplicities != plan.multiplicities) throw UnluckyPrime();
  for (PlanTrial& trial : trials) {
    if (trial.shape) plan.shapes.push_back(std::move(*trial.shape));
  }
  return plan;
}

std::optional<Shape<std::uint32_t>> modular_shape(const std::vector<ModularPolynomial>& basis,
                                                  const MonomialOrder& order, const ShapePlan& plan,
                                                  const PrimeField& field, const Context& context) {
  QuotientRing ring(basis, order, field, context);
  return try_shape(ring, plan, context);
}

template <typename Field, typename Element>
Shape<Element> float_shape(const std::vector<FieldPolynomial<Element>>& basis, const MonomialOrder& order,
                           const ShapePlan& plan, const Field& field, const Context& context) {
  QuotientRing ring(basis, order, field, context);
  auto shape = try_shape(ring, plan, context);
  ensure(shape.has_value(), "pairs follow their residues");
  return std::move(*shape);
}

template Shape<FloatPair> float_shape(const std::vector<FieldPolynomial<FloatPair>>&, const MonomialOrder&,
                                      const ShapePlan&, const PairField&, const Context&);
template Shape<ComplexPair> float_shape(const std::vector<FieldPolynomial<ComplexPair>>&,
                                        const MonomialOrder&, const ShapePlan&, const ComplexPairField&,
                                        const Context&);

}  // namespace couplet
