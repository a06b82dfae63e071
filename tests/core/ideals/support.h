// What the tests of the exact algebra share.
#pragma once

#include <gmock/gmock.h>

#include "ideals/basis.h"
#include "run/random.h"
#include "tests/support/systems.h"

namespace couplet::testing_support {

inline System system_of(const std::vector<std::string>& variables,
                        const std::vector<std::string>& equations) {
  System system{variables, {}};
  for (const auto& equation : equations) system.equations.push_back(read_polynomial(equation, variables));
  return system;
}

/// The system in tests/core/ideals/systems/NAME.inp.
inline System stored_system(const std::string& name, const std::vector<std::string>& parameters = {}) {
  std::ifstream file("tests/core/ideals/systems/" + name + ".inp");
  return read_system_file(std::string(std::istreambuf_iterator<char>(file), {}), {name, parameters}).system;
}

inline std::vector<std::string> texts(const std::vector<BasisPolynomial>& polynomials) {
  std::vector<std::string> result;
  result.reserve(polynomials.size());
  for (const auto& polynomial : polynomials) result.push_back(polynomial.text);
  return result;
}

inline BasisOptions in_order(OrderKind order, Conversion conversion = Conversion::automatic,
                             std::optional<Selection> selection = {}) {
  BasisOptions options;
  options.order = order;
  options.conversion = conversion;
  options.selection = selection;
  return options;
}

inline std::vector<std::string> basis_texts(const System& system, const BasisOptions& options) {
  return texts(compute_basis(system, options, Context()).basis);
}

/// A few terms with small coefficients.
inline Polynomial random_polynomial(Random& random, std::size_t variable_count, int degree) {
  std::vector<Term> terms;
  for (auto left = random.integer(2, 4); left > 0; --left) {
    Exponents exponents(variable_count);
    for (auto factors = random.integer(0, degree); factors > 0; --factors)
      ++exponents[random.next() % variable_count];
    terms.push_back({exponents, random.integer(-5, 5)});
  }
  return Polynomial(std::move(terms));
}

/// The polynomial with its last variable fixed, and left out.
inline Polynomial with_last_fixed(const Polynomial& polynomial, const mpq_class& value) {
  std::vector<Term> terms = polynomial.terms();
  for (Term& term : terms) {
    for (std::uint32_t power = term.exponents.back(); power > 0; --power) term.coefficient *= value;
    term.exponents.pop_back();
  }
  return Polynomial(std::move(terms));
}

}  // namespace couplet::testing_support
