#include "poly/polynomial.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "run/errors.h"

namespace couplet {

Polynomial::Polynomial(std::vector<Term> terms) {
  if (!std::ranges::is_sorted(terms, std::greater{}, &Term::exponents)) {
    std::ranges::sort(terms, std::greater{}, &Term::exponents);
  }
  terms_.reserve(terms.size());
  for (Term& term : terms) {
    ensure(terms_.empty() || terms_[0].exponents.size() == term.exponents.size(),
           "terms share their variables");
    if (!terms_.empty() && terms_.back().exponents == term.exponents) {
      terms_.back().coefficient += term.coefficient;
    } else {
      terms_.push_back(std::move(term));
    }
  }
  std::erase_if(terms_, [](const Term& term) { return term.coefficient == 0; });
}

Polynomial Polynomial::constant(std::size_t variable_count, const mpq_class& value) {
  return Polynomial(std::vector{Term{Exponents(variable_count), value}});
}

Polynomial Polynomial::variable(std::size_t variable_count, std::size_t index) {
  Exponents exponents(variable_count);
  exponents.at(index) = 1;
  return Polynomial(std::vector{Term{exponents, 1}});
}

std::uint32_t total_degree(const Exponents& exponents) {
  return std::accumulate(exponents.begin(), exponents.end(), std::uint32_t{0});
}

std::uint32_t Polynomial::degree() const {
  std::uint32_t highest = 0;
  for (const Term& term : terms_) highest = std::max(highest, total_degree(term.exponents));
  return highest;
}

Polynomial Polynomial::derivative(std::size_t variable) const {
  std::vector<Term> terms;
  for (Term term : terms_) {
    if (term.exponents.at(variable) == 0) continue;
    term.coefficient *= term.exponents[variable]--;
    terms.push_back(std::move(term));
  }
  return Polynomial(std::move(terms));
}

Polynomial Polynomial::widened(std::size_t variable_count) const {
  Polynomial wider = *this;
  for (Term& term : wider.terms_) {
    ensure(term.exponents.size() <= variable_count, "widening drops no variable");
    term.exponents.resize(variable_count);
  }
  return wider;
}

Polynomial operator-(const Polynomial& operand) { return mpq_class(-1) * operand; }

Polynomial operator+(const Polynomial& left, const Polynomial& right) {
  std::vector<Term> terms;
  terms.reserve(left.terms().size() + right.terms().size());
  std::ranges::merge(left.terms(), right.terms(), std::back_inserter(terms), std::greater{}, &Term::exponents,
                     &Term::exponents);
  return Polynomial(std::move(terms));
}

Polynomial operator-(const Polynomial& left, const Polynomial& right) { return left + -right; }

Polynomial operator*(const Polynomial& left, const Polynomial& right) {
  std::map<Exponents, mpq_class, std::greater<>> sums;
  Exponents exponents;
  for (const Term& a : left.terms()) {
    exponents.resize(a.exponents.size());
    for (const Term& b : right.terms()) {
      ensure(a.exponents.size() == b.exponents.size(), "factors share their variables");
      std::ranges::transform(a.exponents, b.exponents, exponents.begin(), std::plus{});
      sums[exponents] += a.coefficient * b.coefficient;
    }
  }
  std::vector<Term> terms;
  terms.reserve(sums.size());
  for (auto& [monomial, sum] : sums) terms.push_back({monomial, std::move(sum)});
  return Polynomial(std::move(terms));
}

Polynomial operator*(const mpq_class& factor, const Polynomial& operand) {
  std::vector<Term> terms = operand.terms();
  for (Term& term : terms) term.coefficient *= factor;
  return Polynomial(std::move(terms));
}

std::string to_string(const Exponents& exponents, const std::vector<std::string>& variables) {
  std::string text;
  for (std::size_t i = 0; i < exponents.size(); ++i) {
    if (exponents[i] == 0) continue;
    text += (text.empty() ? "" : "*") + variables.at(i);
    if (exponents[i] > 1) text += '^' + std::to_string(exponents[i]);
  }
  return text.empty() ? "1" : text;
}

std::string to_string(const std::vector<Term>& terms, const std::vector<std::string>& variables) {
  std::string text;
  for (const Term& term : terms) {
    if (term.coefficient < 0) text += '-';
    if (term.coefficient > 0 && !text.empty()) text += '+';
    const mpq_class size = abs(term.coefficient);
    if (total_degree(term.exponents) == 0) {
      text += size.get_str();
    } else {
      text += (size == 1 ? "" : size.get_str() + '*') + to_string(term.exponents, variables);
    }
  }
  return text.empty() ? "0" : text;
}

std::string to_string(const Polynomial& polynomial, const std::vector<std::string>& variables) {
  return to_string(polynomial.terms(), variables);
}

}  // namespace couplet
