// The roots in shape form: one polynomial in a separating variable t, and each coordinate as a polynomial in
// t.
#pragma once

#include <optional>
#include <vector>

#include "numbers/complex_pair_field.h"
#include "solve/census.h"

namespace couplet {

/// Dense polynomials in t, the constant coefficient first.
template <typename Element>
struct Shape {
  std::vector<Element> eliminant;  ///< Monic, with one simple root for each distinct root of the system.
  std::vector<std::vector<Element>> coordinates;
  std::vector<Element> multiplicity_numerator;  ///< Over the eliminant's slope. Empty where all are simple.
};

/// What the modular bases say about how to reach shape form.
struct ShapePlan {
  std::vector<std::int64_t> weights;  ///< t as a linear form; empty where the last variable serves.
  bool multiple_roots = false;        ///< Then the conversion goes to the radical.
  std::vector<int> multiplicities;    ///< One for each distinct root of the ideal, rising.
  /// Modulo the census's first prime and, with multiple roots, its witness.
  std::vector<Shape<std::uint32_t>> shapes = {};
};

enum class Multiplicities { none, some };

/// For a census with finitely many roots. Throws UnluckyPrime where its primes disagree or are too small.
ShapePlan plan_shape(const Census& census, const Context& context,
                     Multiplicities likely = Multiplicities::none);

/// Empty where the plan's variable does not separate the roots.
std::optional<Shape<std::uint32_t>> modular_shape(const std::vector<ModularPolynomial>& basis,
                                                  const MonomialOrder& order, const ShapePlan& plan,
                                                  const PrimeField& field, const Context& context);

/// Throws UnluckyPrime or PrecisionLost.
template <typename Field, typename Element = typename Field::Element>
Shape<Element> float_shape(const std::vector<FieldPolynomial<Element>>& basis, const MonomialOrder& order,
                           const ShapePlan& plan, const Field& field, const Context& context);

}  // namespace couplet
