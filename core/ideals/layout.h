// Between a user's System and the rational polynomials on which the exact algebra works.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ideals/exact_basis.h"

namespace couplet {

/// The working variables are the unknowns; then, if a coefficient is complex, the imaginary unit I, which the
/// equation I^2+1 pins down and every order ranks below all else; then the parameters.
class Layout {
 public:
  /// Throws InputError for a parameter that is unknown or repeated, or if no unknown is left.
  Layout(const System& system, const std::vector<std::string>& parameters, bool complex, bool reorder);

  const std::vector<std::string>& unknowns() const { return unknowns_; }
  const std::vector<std::string>& names() const { return names_; }
  bool is_complex() const { return complex_; }
  /// The unknowns, and I.
  std::size_t variable_count() const { return unknowns_.size() + (complex_ ? 1 : 0); }
  std::size_t parameter_count() const { return names_.size() - variable_count(); }

  MonomialOrder order(OrderKind kind) const;
  /// A silent plan from grevlex to that order.
  BasisPlan plan(OrderKind kind) const;

  Polynomial working(const ComplexPolynomial& polynomial) const;
  /// The system's equations, and that of I.
  std::vector<Polynomial> generators(const System& system) const;

  using NumberWriter = std::function<std::string(const mpq_class&)>;
  /// Writes the terms in the order given, and positive numbers with `write` if there is one.
  BasisPolynomial present(const std::vector<Term>& terms, const NumberWriter& write = {}) const;
  /// Greatest first, without the equation of I; monic unless there are parameters.
  std::vector<BasisPolynomial> present(const ExactBasis& basis, OrderKind kind, const Context& context) const;
  /// The distinct irreducible factors of polynomials in the parameters.
  std::vector<BasisPolynomial> present_assumed(std::vector<IntegerPolynomial> assumed,
                                               const Context& context) const;

  struct Extent {
    int dimension = -1;
    std::optional<std::int64_t> degree;
    std::vector<std::string> free_variables;
  };
  Extent extent(const std::vector<Exponents>& leads, const Context& context) const;

  /// Whether this leading monomial is the square of I.
  bool leads_unit_equation(const Exponents& lead) const { return complex_ && lead[unknowns_.size()] == 2; }

 private:
  std::string product_text(const Exponents& exponents, const mpq_class& coefficient,
                           const NumberWriter& write) const;

  std::vector<std::string> unknowns_;
  std::vector<std::string> names_;
  std::vector<std::size_t> places_;  // Of each of the system's variables among the working ones.
  bool complex_;
};

}  // namespace couplet
