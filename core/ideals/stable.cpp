#include "ideals/stable.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "convert/relations.h"
#include "ideals/ball_quotient.h"

namespace couplet {
namespace {

constexpr int digits_of_exact_input = 16;
constexpr int digits_written = 17;
constexpr std::uint64_t stable_stream = 0x737461626c65;

mpz_class ten_to_the(std::size_t exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

/// The most significant digits of any coefficient that is a decimal fraction.
int digits_of_values(const std::vector<Polynomial>& polynomials) {
  std::size_t most = 0;
  for (const auto& polynomial : polynomials) {
    for (const Term& term : polynomial.terms()) {
      const mpq_class shifted =
          abs(term.coefficient) * ten_to_the(mpz_sizeinbase(term.coefficient.get_den_mpz_t(), 2));
      if (term.coefficient.get_den() == 1 || shifted.get_den() != 1) continue;
      most = std::max(most, shifted.get_str().find_last_not_of('0') + 1);
    }
  }
  return most == 0 ? digits_of_exact_input : static_cast<int>(most);
}

/// A positive number as 0.digits times 10^exponent.
struct RoundedDecimal {
  explicit RoundedDecimal(const mpq_class& number) {
    digits = mpf_class(number, 128).get_str(exponent, 10, digits_written);
  }

  mpq_class value() const {
    const long shift = exponent - static_cast<long>(digits.size());
    const mpq_class whole(digits, 10);
    return shift < 0 ? mpq_class(whole / ten_to_the(-shift)) : mpq_class(whole * ten_to_the(shift));
  }

  std::string text() const {
    const bool plain = exponent > -4 && exponent <= digits_written;
    if (plain && exponent <= 0) return "0." + std::string(-exponent, '0') + digits;
    const std::size_t point = plain ? exponent : 1;
    std::string text = digits;
    if (text.size() > point) text.insert(point, ".");
    text.resize(std::max(text.size(), point), '0');
    return plain ? text : text + "e" + std::to_string(exponent - 1);
  }

  mp_exp_t exponent = 0;
  std::string digits;
};

/// A leading monomial, with the coefficient 1, and the rest of its polynomial, greatest term first.
struct CornerRelation {
  Exponents corner;
  std::vector<Term> rest;
  mpq_class largest = 1;
};

struct Staircase {
  std::vector<Exponents> excluded;  ///< Kept out of the normal set, against the order.
  std::vector<Exponents> normal_set;
  std::vector<CornerRelation> relations;  ///< Least corner first.
  mpq_class largest = 1;
};

class Stabiliser {
 public:
  Stabiliser(const ExactBasis& exact, const Layout& layout, OrderKind kind, double scale,
             const Context& context)
      : layout_(layout),
        context_(context),
        from_(layout.order(OrderKind::grevlex)),
        to_(layout.order(kind)),
        scale_(scale),
        quotient_(from_exact(exact.polynomials, from_, IntegerRing()), from_, context),
        exact_(exact) {}

  /// Swaps small leaders away one at a time, and keeps the extended basis with the smallest coefficients.
  Staircase run() {
    std::optional<Staircase> current = staircase_without({});
    while (!current) current = staircase_without({});
    Staircase best = *current;
    // A small gain is not worth leaving the ordinary basis for.
    mpq_class to_beat = best.largest / 10;
    for (std::size_t swaps = 0; swaps < quotient_.size() * layout_.variable_count(); ++swaps) {
      if (!(current = swap_a_leader(*current))) break;
      if (current->largest >= to_beat || !is_extended_basis(*current)) continue;
      best = *current;
      to_beat = best.largest;
    }
    return best;
  }

  bool is_above(const Term& term, const CornerRelation& relation) const {
    return precedes(to_, relation.corner, term.exponents);
  }

 private:
  bool is_small(const mpq_class& coefficient, const CornerRelation& relation) const {
    return abs(coefficient) < scale_ * relation.largest;
  }

  bool is_extended_basis(const Staircase& staircase) const {
    return std::ranges::all_of(staircase.relations, [&](const CornerRelation& relation) {
      return std::ranges::all_of(relation.rest, [&](const Term& term) {
        return !is_above(term, relation) || is_small(term.coefficient, relation);
      });
    });
  }

  std::optional<Staircase> swap_a_leader(const Staircase& staircase) {
    for (const CornerRelation& relation : staircase.relations) {
      if (!is_small(1, relation)) continue;
      const auto leader = std::ranges::find_if(
          relation.rest, [&](const Term& term) { return !is_small(term.coefficient, relation); });
      std::vector<Exponents> excluded = staircase.excluded;
      excluded.push_back(leader->exponents);
      if (layout_.is_complex()) excluded.back().back() = 0;
      if (auto next = staircase_without(excluded)) {
        if (context_.logs(2))
          context_.log(2, to_string(excluded.back(), layout_.names()) + " leaves the normal set");
        return next;
      }
    }
    return {};
  }

  /// Monomials that are independent modulo a prime are so over the rationals. Empty if too few are left.
  std::optional<Staircase> staircase_without(const std::vector<Exponents>& excluded) {
    const ModularRing ring{PrimeField(random_prime(random_))};
    auto source = from_exact(exact_.polynomials, from_, ring);
    if (leading_monomials(source) != exact_.leads) return staircase_without(excluded);
    for (auto& polynomial : source) ring.normalise(polynomial.coefficients, context_);
    RelationSearch<ModularRing> search(source, ring, from_, to_, context_, excluded);
    search.finish();
    if (search.normal_set().size() != quotient_.size()) return {};

    Staircase staircase{excluded, search.normal_set(), {}};
    const std::vector<Exponents> corners = corners_of(staircase.normal_set);
    const auto coefficients = quotient_.relations(staircase.normal_set, corners);
    for (std::size_t i = 0; i < corners.size(); ++i) {
      CornerRelation relation{corners[i], {}};
      for (std::size_t j = quotient_.size(); j-- > 0;) {
        if (coefficients[i][j] != 0) relation.rest.push_back({staircase.normal_set[j], coefficients[i][j]});
        relation.largest = std::max<mpq_class>(relation.largest, abs(coefficients[i][j]));
      }
      staircase.largest = std::max(staircase.largest, relation.largest);
      staircase.relations.push_back(std::move(relation));
    }
    return staircase;
  }

  /// The monomials outside the normal set whose divisors all lie in it.
  std::vector<Exponents> corners_of(const std::vector<Exponents>& normal_set) const {
    std::map<Exponents, std::ptrdiff_t> parents;
    for (const Exponents& monomial : normal_set) {
      for (std::size_t variable = 0; variable < monomial.size(); ++variable) {
        Exponents multiple = monomial;
        ++multiple[variable];
        ++parents[multiple];
      }
    }
    for (const Exponents& monomial : normal_set) parents.erase(monomial);
    std::vector<Exponents> corners;
    for (const auto& [monomial, count] : parents) {
      const bool minimal = count + std::ranges::count(monomial, 0U) == std::ssize(monomial);
      if (minimal && !layout_.leads_unit_equation(monomial)) corners.push_back(monomial);
    }
    std::ranges::sort(corners, [&](const Exponents& a, const Exponents& b) { return precedes(to_, a, b); });
    return corners;
  }

  const Layout& layout_;
  const Context& context_;
  MonomialOrder from_;
  MonomialOrder to_;
  mpq_class scale_;
  BallQuotient quotient_;
  const ExactBasis& exact_;
  Random random_{context_.seed(), stable_stream};
};

void write_staircase(BasisResult& result, const Staircase& staircase, const Stabiliser& stabiliser,
                     const Layout& layout, double negligible) {
  for (auto relation = staircase.relations.rbegin(); relation != staircase.relations.rend(); ++relation) {
    std::vector<Term> terms{{relation->corner, 1}};
    for (const Term& term : relation->rest) {
      const mpq_class size = abs(term.coefficient);
      if (stabiliser.is_above(term, *relation) && size < negligible * relation->largest) continue;
      terms.push_back({term.exponents, sgn(term.coefficient) * RoundedDecimal(size).value()});
    }
    result.basis.push_back(
        layout.present(terms, [](const mpq_class& size) { return RoundedDecimal(size).text(); }));
  }
  for (const Exponents& monomial : staircase.normal_set) {
    if (!layout.is_complex() || monomial.back() == 0)
      result.normal_set.push_back(to_string(monomial, layout.names()));
  }
  result.notes.push_back(
      staircase.excluded.empty()
          ? "This is the ordinary basis, rounded."
          : "The ordinary basis is ill-conditioned. This extended basis has another normal set, and "
            "may hold small terms that rank above the first term of their polynomial.");
  if (staircase.largest * *result.scale > 1) {
    result.notes.push_back(
        "Some coefficients are still large. Rescaling the unknowns, or the grevlex order, may help.");
  }
}

}  // namespace

void fill_stable(BasisResult& result, const System& system, const Layout& layout, const BasisOptions& options,
                 const Context& context) {
  const std::vector<Polynomial> generators = layout.generators(system);
  BasisPlan plan = layout.plan(OrderKind::grevlex);
  plan.first.names = layout.names();
  plan.announce_stages = true;
  const ExactBasis exact = exact_basis(generators, plan, context);
  const Layout::Extent extent = layout.extent(exact.leads, context);
  if (extent.dimension > 0) {
    throw InputError("a stabilised basis needs finitely many solutions, and this system has infinitely many");
  }

  // The scale is the square root of the input's accuracy, but one that few or very many digits cannot push
  // to where everything, or nothing, counts as small.
  const int digits = options.input_digits ? *options.input_digits : digits_of_values(generators);
  const double scale = options.scale.value_or(std::pow(10.0, -std::clamp(digits / 2.0, 3.0, 4.0)));
  const double powers_to_accuracy = std::ceil(digits / -std::log10(scale) - 1e-9);
  const int e_bound = options.e_bound.value_or(static_cast<int>(std::clamp(powers_to_accuracy, 2.0, 1000.0)));

  BasisResult filled = result;
  filled.scale = scale;
  filled.e_bound = e_bound;
  filled.dimension = extent.dimension;
  filled.degree = extent.degree;
  filled.assurance = Assurance::approximate;
  filled.engine = Engine::f4;
  filled.conversion = Conversion::fglm;
  filled.primes_used = exact.primes_used;
  if (exact.is_inconsistent()) {
    filled.basis = layout.present(exact, OrderKind::grevlex, context);
    filled.notes = {
        "The equations have no solution as they are written. Where measured equations outnumber the "
        "unknowns, leave out the extra ones."};
  } else {
    context.begin(Stage::convert);
    Stabiliser stabiliser(exact, layout, options.order, scale, context);
    write_staircase(filled, stabiliser.run(), stabiliser, layout, std::pow(scale, e_bound));
  }
  result = std::move(filled);
}

}  // namespace couplet
