// Modulo each prime, the roots of one multiplicity are a factor of the eliminant. They are then given in a
// linear form with small weights, which keeps the rational coefficients short.
#include "solve/multiple/lifted_roots.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "ideals/reconstruction.h"
#include "numbers/residue_polynomial.h"
#include "run/sharing.h"
#include "solve/multiple/parametrisation.h"
#include "solve/shape.h"

namespace couplet {
namespace {

constexpr std::uint64_t lifting_stream = 0x6d756c74;

using Residues = std::vector<std::uint32_t>;

/// Adds the terms of a polynomial in the last variable, greatest first.
void append_powers(ModularPolynomial& polynomial, const Residues& coefficients, std::size_t width) {
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    if (coefficients[k] == 0) continue;
    polynomial.monomials.emplace_back(width).back() = static_cast<std::uint32_t>(k);
    polynomial.coefficients.push_back(coefficients[k]);
  }
}

/// The roots of one multiplicity.
class Stratum {
 public:
  Stratum(int multiplicity, std::size_t count) : multiplicity_(multiplicity), count_(count) {}

  /// Throws UnluckyPrime.
  void add(const Shape<std::uint32_t>& all, const PrimeField& field, const Context& context) {
    const std::vector<ModularPolynomial> basis = lex_basis(all, field.prime());
    if (plan_.weights.empty()) choose_weights(basis, field, context);
    auto own = modular_shape(basis, {OrderKind::lex}, plan_, field, context);
    if (!own) throw UnluckyPrime();
    own->coordinates.pop_back();
    images_.add(field.prime(), monic_images(*own, field.prime()));
  }

  std::optional<Parametrisation> attempt(const Context& context) {
    const auto lifted = images_.attempt(context);
    if (!lifted) return std::nullopt;
    const auto monic = [](const RingPolynomial<IntegerRing>& polynomial) {
      return mpq_class(1 / mpq_class(polynomial.coefficients[0])) * IntegerRing::to_exact(polynomial);
    };
    Parametrisation points{monic(lifted->front()), {}};
    const Polynomial lead({points.eliminant.terms()[0]});
    for (std::size_t i = 1; i < lifted->size(); ++i) points.numerators.push_back(monic((*lifted)[i]) - lead);
    return points;
  }

  int multiplicity() const { return multiplicity_; }

 private:
  /// In the ideal's variables and then the shape's own.
  std::vector<ModularPolynomial> lex_basis(const Shape<std::uint32_t>& all, std::uint32_t prime) const {
    ResiduePolynomial eliminant(all.eliminant, prime);
    ResiduePolynomial factor({}, prime);
    nmod_poly_derivative(factor.get(), eliminant.get());
    nmod_poly_scalar_mul_nmod(factor.get(), factor.get(), multiplicity_);
    nmod_poly_sub(factor.get(), factor.get(), ResiduePolynomial(all.multiplicity_numerator, prime).get());
    nmod_poly_gcd(factor.get(), factor.get(), eliminant.get());
    if (std::cmp_not_equal(nmod_poly_degree(factor.get()), count_)) throw UnluckyPrime();
    const std::size_t width = all.coordinates.size() + 1;
    std::vector<ModularPolynomial> basis(1);
    append_powers(basis[0], factor.coefficients(), width);
    for (std::size_t variable = width - 1; variable-- > 0;) {
      ResiduePolynomial tail(all.coordinates[variable], prime);
      nmod_poly_rem(tail.get(), tail.get(), factor.get());
      nmod_poly_neg(tail.get(), tail.get());
      basis.push_back({{Exponents(width)}, {1}});
      basis.back().monomials[0][variable] = 1;
      append_powers(basis.back(), tail.coefficients(), width);
    }
    return basis;
  }

  void choose_weights(const std::vector<ModularPolynomial>& basis, const PrimeField& field,
                      const Context& context) {
    Random random(context.seed(), lifting_stream);
    plan_.weights.resize(basis.size());
    for (std::int64_t spread = 1;; spread += 1 + spread / 2) {
      if (spread > field.prime()) throw UnluckyPrime();
      for (std::size_t i = 0; i + 1 < basis.size(); ++i) plan_.weights[i] = random.integer(-spread, spread);
      if (modular_shape(basis, {OrderKind::lex}, plan_, field, context)) return;
    }
  }

  /// The eliminant, and each numerator behind the eliminant's leading term: only monic polynomials are
  /// lifted.
  std::vector<ModularPolynomial> monic_images(const Shape<std::uint32_t>& own, std::uint32_t prime) const {
    ResiduePolynomial eliminant(own.eliminant, prime);
    ResiduePolynomial slope({}, prime);
    nmod_poly_derivative(slope.get(), eliminant.get());
    std::vector<ModularPolynomial> images(1);
    append_powers(images[0], own.eliminant, 1);
    for (const Residues& coordinate : own.coordinates) {
      ResiduePolynomial numerator(coordinate, prime);
      nmod_poly_mulmod(numerator.get(), numerator.get(), slope.get(), eliminant.get());
      nmod_poly_set_coeff_ui(numerator.get(), static_cast<slong>(count_), 1);
      append_powers(images.emplace_back(), numerator.coefficients(), 1);
    }
    return images;
  }

  int multiplicity_;
  std::size_t count_;
  ShapePlan plan_;
  Reconstruction images_{MonomialOrder{}};
};

class MultipleRootLift {
 public:
  MultipleRootLift(const Formulation& formulation, const Census& census, int digits, const Context& context)
      : formulation_(formulation),
        census_(census),
        digits_(digits),
        context_(context),
        plan_(plan_shape(census, context, Multiplicities::some)),
        primes_(formulation, census_subject(formulation, census.order), lifting_stream, context) {
    std::map<int, std::size_t> counts;
    for (const int multiplicity : plan_.multiplicities) ++counts[multiplicity];
    counts.erase(1);
    for (const auto& [multiplicity, count] : counts) open_.emplace_back(multiplicity, count);
  }

  std::optional<std::vector<FoundRoot>> run(double most_primes) {
    context_.begin(Stage::lift);
    for (Stratum& stratum : open_) {
      stratum.add(plan_.shapes.at(0), PrimeField(census_.basis.prime), context_);
      stratum.add(plan_.shapes.at(1), PrimeField(census_.witness.prime), context_);
    }
    // The census's two primes count as used.
    for (std::size_t used = 2; take_finished_strata(); used += 2 + used / 4) {
      if (open_.empty()) return in_own_variables(std::move(roots_), formulation_);
      if (static_cast<double>(used) > most_primes) break;
      add_primes(2 + used / 4);
    }
    return std::nullopt;
  }

 private:
  /// False if one has been lifted to something that does not give roots.
  bool take_finished_strata() {
    for (; !open_.empty(); open_.pop_back()) {
      const auto points = open_.back().attempt(context_);
      if (!points) break;
      if (!take(*points, open_.back().multiplicity())) return false;
    }
    return true;
  }

  void add_primes(std::size_t count) {
    std::vector<PrimeField> fields;
    while (fields.size() < count) fields.emplace_back(primes_.next());
    std::vector<std::optional<Shape<std::uint32_t>>> shapes(count);
    share_if(is_worth_sharing(lifting_seconds(census_, formulation_) * static_cast<double>(count)), context_,
             count, [&](std::size_t i) {
               const auto basis = replay(census_.trace, formulation_.ideal_images(census_.order, fields[i]),
                                         fields[i], context_);
               shapes[i] = modular_shape(basis, census_.order, plan_, fields[i], context_);
             });
    for (std::size_t i = 0; i < count; ++i) {
      for (Stratum& stratum : open_) {
        if (shapes[i]) stratum.add(*shapes[i], fields[i], context_);
      }
    }
  }

  bool take(const Parametrisation& points, int multiplicity) {
    if (!points.solves(formulation_.ideal, context_)) return false;
    auto enclosed = points.enclose(digits_, context_);
    if (!enclosed) return false;
    for (EnclosedRoot& root : *enclosed)
      roots_.push_back({std::move(root.enclosure), root.real, false, multiplicity, true});
    return true;
  }

  const Formulation& formulation_;
  const Census& census_;
  int digits_;
  const Context& context_;
  ShapePlan plan_;
  PrimeSupply primes_;
  std::vector<Stratum> open_;
  std::vector<FoundRoot> roots_;
};

}  // namespace

std::optional<std::vector<FoundRoot>> lift_multiple_roots(const Formulation& formulation,
                                                          const Census& census, int digits,
                                                          double budget_seconds, const Context& context) {
  constexpr double most_primes = 400;
  try {
    return MultipleRootLift(formulation, census, digits, context)
        .run(std::min(most_primes, budget_seconds / lifting_seconds(census, formulation)));
  } catch (const UnluckyPrime&) {
    return std::nullopt;
  }
}

double lifting_seconds(const Census& census, const Formulation& formulation) {
  const double roots =
      static_cast<double>(census.degree) * static_cast<double>(formulation.copies_of_each_root());
  return 1e-4 + 2e-9 * (census.trace_operations + 2 * std::pow(roots, 3));
}

}  // namespace couplet
