#include "ideals/layout.h"

#include <algorithm>

#include "groebner/staircase.h"
#include "ideals/variable_order.h"

namespace couplet {

Layout::Layout(const System& system, const std::vector<std::string>& parameters, bool complex, bool reorder)
    : places_(system.variables.size()), complex_(complex) {
  std::vector<std::size_t> unknowns;
  for (std::size_t i = 0; i < system.variables.size(); ++i) {
    if (std::ranges::count(parameters, system.variables[i]) == 0) unknowns.push_back(i);
  }
  if (unknowns.empty()) throw InputError("there is no unknown: every variable is a parameter");
  for (const std::size_t unknown : reorder ? heuristic_order(system, unknowns) : unknowns) {
    places_[unknown] = unknowns_.size();
    unknowns_.push_back(system.variables[unknown]);
  }
  names_ = unknowns_;
  if (complex) names_.emplace_back("I");
  for (const auto& parameter : parameters) {
    const auto found = std::ranges::find(system.variables, parameter);
    if (found == system.variables.end())
      throw InputError("the parameter '" + parameter + "' is not in the system");
    if (std::ranges::count(parameters, parameter) > 1)
      throw InputError("the parameter '" + parameter + "' is named twice");
    places_[found - system.variables.begin()] = names_.size();
    names_.push_back(parameter);
  }
}

MonomialOrder Layout::order(OrderKind kind) const {
  if (!complex_ || kind == OrderKind::lex) return {kind};
  MonomialOrder order{OrderKind::lex};
  for (std::size_t left_off = 0; left_off < (kind == OrderKind::grevlex ? unknowns_.size() : 1); ++left_off) {
    std::fill_n(order.weights.emplace_back(variable_count(), 0).begin(), unknowns_.size() - left_off, 1);
  }
  return order;
}

BasisPlan Layout::plan(OrderKind kind) const {
  return {{variable_count(), order(OrderKind::grevlex)}, order(kind), parameter_count()};
}

Polynomial Layout::working(const ComplexPolynomial& polynomial) const {
  std::vector<Term> terms;
  for (const Polynomial* part : {&polynomial.real, &polynomial.imaginary}) {
    for (const Term& term : part->terms()) {
      if (term.exponents.size() != places_.size())
        throw InputError("a polynomial is not in the system's variables");
      Exponents exponents(names_.size());
      for (std::size_t i = 0; i < places_.size(); ++i) exponents[places_[i]] = term.exponents[i];
      if (part == &polynomial.imaginary) exponents.at(unknowns_.size()) = 1;
      terms.push_back({std::move(exponents), term.coefficient});
    }
  }
  return Polynomial(std::move(terms));
}

std::vector<Polynomial> Layout::generators(const System& system) const {
  std::vector<Polynomial> generators;
  for (const auto& equation : system.equations) generators.push_back(working(equation));
  if (complex_) {
    const Polynomial unit = Polynomial::variable(names_.size(), unknowns_.size());
    generators.push_back(unit * unit + Polynomial::constant(names_.size(), 1));
  }
  return generators;
}

// As "-3/2*a*x^2": always with a sign, and with I and the parameters before the unknowns.
std::string Layout::product_text(const Exponents& exponents, const mpq_class& coefficient,
                                 const NumberWriter& write) const {
  std::string text = write ? write(abs(coefficient)) : mpq_class(abs(coefficient)).get_str();
  for (std::size_t k = 0; k < names_.size(); ++k) {
    const std::size_t i = (k + unknowns_.size()) % names_.size();
    if (exponents[i] == 0) continue;
    text += "*" + names_[i] + (exponents[i] > 1 ? "^" + std::to_string(exponents[i]) : "");
  }
  return (coefficient < 0 ? "-" : "+") + text.substr(text.starts_with("1*") ? 2 : 0);
}

BasisPolynomial Layout::present(const std::vector<Term>& terms, const NumberWriter& write) const {
  const auto unknown_count = static_cast<std::ptrdiff_t>(unknowns_.size());
  std::string text;
  for (auto first = terms.begin(); first != terms.end();) {
    Exponents monomial(names_.size());
    std::copy_n(first->exponents.begin(), unknown_count, monomial.begin());
    const auto last = std::find_if(first, terms.end(), [&](const Term& term) {
      return !std::equal(monomial.begin(), monomial.begin() + unknown_count, term.exponents.begin());
    });
    const bool bracketed = last - first > 1 && total_degree(monomial) > 0;
    std::string group;
    for (; first != last; ++first) {
      Exponents exponents = first->exponents;
      if (bracketed) std::fill_n(exponents.begin(), unknown_count, 0);
      group += product_text(exponents, first->coefficient, write);
    }
    text +=
        bracketed ? "+(" + group.substr(group[0] == '+' ? 1 : 0) + ")*" + to_string(monomial, names_) : group;
  }

  std::vector<Term> real;
  std::vector<Term> imaginary;
  for (Term term : terms) {
    const bool has_unit = complex_ && term.exponents[unknown_count] > 0;
    if (complex_) term.exponents.erase(term.exponents.begin() + unknown_count);
    (has_unit ? imaginary : real).push_back(std::move(term));
  }
  return {text.substr(text.starts_with('+') ? 1 : 0),
          {Polynomial(std::move(real)), Polynomial(std::move(imaginary))}};
}

std::vector<BasisPolynomial> Layout::present(const ExactBasis& basis, OrderKind kind,
                                             const Context& context) const {
  const MonomialOrder working_order = order(kind);
  std::vector<BasisPolynomial> result;
  for (std::size_t i = basis.leads.size(); i-- > 0;) {
    if (leads_unit_equation(basis.leads[i])) continue;
    std::vector<Term> terms = basis.polynomials[i].terms();
    std::ranges::stable_sort(terms, [&](const Term& a, const Term& b) {
      return compare(working_order, a.exponents.data(), b.exponents.data(), variable_count()) > 0;
    });
    const mpq_class lead = parameter_count() == 0 ? terms[0].coefficient : 1;
    for (Term& term : terms) {
      context.check();
      term.coefficient /= lead;
    }
    result.push_back(present(terms, [&](const mpq_class& number) {
      context.check();
      return number.get_str();
    }));
  }
  return result;
}

std::vector<BasisPolynomial> Layout::present_assumed(std::vector<IntegerPolynomial> assumed,
                                                     const Context& context) const {
  // Most are products of factors of shorter ones, and trial division is much cheaper than factoring.
  std::ranges::stable_sort(assumed, {}, &IntegerPolynomial::length);
  std::vector<IntegerPolynomial> factors;
  for (IntegerPolynomial rest : assumed) {
    for (const auto& factor : factors) {
      context.check();
      while (const auto quotient = rest.divided_by(factor)) rest = *quotient;
    }
    std::ranges::copy(rest.factors(), std::back_inserter(factors));
  }
  std::ranges::stable_sort(factors, {}, &IntegerPolynomial::length);
  std::vector<BasisPolynomial> result;
  result.reserve(factors.size());
  for (const auto& factor : factors) {
    result.push_back(present(ParameterRing::to_exact({{Exponents(variable_count())}, {factor}}).terms()));
  }
  return result;
}

Layout::Extent Layout::extent(const std::vector<Exponents>& leads, const Context& context) const {
  Extent extent;
  const auto free = free_variables(leads, variable_count(), context);
  if (!free) return extent;
  extent.dimension = static_cast<int>(free->size());
  for (const std::size_t variable : *free) extent.free_variables.push_back(names_[variable]);
  if (free->empty()) extent.degree = normal_set_size(leads, variable_count(), context) / (complex_ ? 2 : 1);
  return extent;
}

}  // namespace couplet
