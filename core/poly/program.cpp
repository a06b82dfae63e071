// Builds each monomial from those that the program already holds.
#include "poly/program.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

namespace couplet {
namespace {

class MonomialSlots {
 public:
  explicit MonomialSlots(PolynomialProgram& program) : program_(program) {
    Exponents exponents(program.variable_count);
    slots_[exponents] = 0;
    for (std::uint32_t i = 0; i < exponents.size(); ++i) {
      exponents[i] = 1;
      slots_[exponents] = i + 1;
      exponents[i] = 0;
    }
  }

  std::uint32_t slot(const Exponents& monomial) {
    if (const auto known = slots_.find(monomial); known != slots_.end()) return known->second;
    const Exponents left = choose_factor(monomial);
    Exponents right = monomial;
    for (std::size_t i = 0; i < right.size(); ++i) right[i] -= left[i];
    const PolynomialProgram::Product product = {slot(left), slot(right)};
    const auto result = static_cast<std::uint32_t>(program_.slot_count());
    program_.products.push_back(product);
    return slots_[monomial] = result;
  }

 private:
  /// Halves keep the chains of multiplications short, and with them the growth of a ball's radius. But a
  /// known monomial that lacks one variable is better than halves that must first be made.
  Exponents choose_factor(Exponents monomial) const {
    Exponents half = monomial;
    Exponents rest = monomial;
    std::uint32_t carry = 0;
    for (std::size_t i = 0; i < half.size(); ++i) {
      half[i] = (monomial[i] + carry) / 2;
      rest[i] -= half[i];
      carry ^= monomial[i] % 2;
    }
    if (slots_.contains(half) && slots_.contains(rest)) return half;
    for (auto& exponent : monomial) {
      if (exponent == 0) continue;
      --exponent;
      if (slots_.contains(monomial)) return monomial;
      ++exponent;
    }
    return half;
  }

  PolynomialProgram& program_;
  std::map<Exponents, std::uint32_t> slots_;
};

/// Points into a polynomial. A part that it lacks is null.
struct ComplexTerm {
  const Exponents* exponents = nullptr;
  const mpq_class* real = nullptr;
  const mpq_class* imaginary = nullptr;
};

std::vector<ComplexTerm> complex_terms(const ComplexPolynomial& polynomial) {
  std::vector<ComplexTerm> parts;
  for (const Term& term : polynomial.real.terms()) parts.push_back({&term.exponents, &term.coefficient});
  for (const Term& term : polynomial.imaginary.terms())
    parts.push_back({&term.exponents, nullptr, &term.coefficient});
  std::ranges::stable_sort(parts, [](const auto& a, const auto& b) { return *a.exponents < *b.exponents; });
  std::vector<ComplexTerm> terms;
  for (const ComplexTerm& part : parts) {
    if (part.imaginary != nullptr && !terms.empty() && *terms.back().exponents == *part.exponents) {
      terms.back().imaginary = part.imaginary;
    } else {
      terms.push_back(part);
    }
  }
  return terms;
}

// All are made at once, since a vector that grows copies its rationals.
std::vector<PolynomialProgram::Coefficient> multiples(
    const std::vector<std::pair<ComplexTerm, std::uint32_t>>& sources, const std::function<void()>& heed) {
  std::vector<PolynomialProgram::Coefficient> coefficients(sources.size());
  for (std::size_t k = 0; k < sources.size(); ++k) {
    if (k % 1024 == 0) heed();
    const auto& [term, factor] = sources[k];
    for (const auto& [part, target] :
         {std::pair(term.real, &coefficients[k].real), {term.imaginary, &coefficients[k].imaginary}}) {
      if (part == nullptr) continue;
      *target = *part;
      if (factor != 1) *target *= factor;
    }
  }
  return coefficients;
}

}  // namespace

PolynomialProgram compile(std::span<const ComplexPolynomial> polynomials, std::size_t variable_count,
                          ProgramOutputs outputs, const Context* context) {
  PolynomialProgram program;
  program.variable_count = variable_count;
  std::vector<Exponents> monomials;
  std::vector<std::pair<ComplexTerm, std::uint32_t>> sources;  // Each with its factor.
  const auto heed = [&] {
    if (context != nullptr) context->check();
  };
  const auto end_output = [&] {
    heed();
    program.first_terms.push_back(static_cast<std::uint32_t>(monomials.size()));
  };
  for (const ComplexPolynomial& polynomial : polynomials) {
    const std::vector<ComplexTerm> terms = complex_terms(polynomial);
    for (std::size_t i = 0; outputs != ProgramOutputs::values && i < variable_count; ++i) {
      for (const ComplexTerm& term : terms) {
        if ((*term.exponents)[i] > 0)
          sources.emplace_back(term, monomials.emplace_back(*term.exponents)[i]--);
      }
      end_output();
    }
    if (outputs == ProgramOutputs::jacobian) continue;
    for (const ComplexTerm& term : terms) {
      monomials.push_back(*term.exponents);
      sources.emplace_back(term, 1);
    }
    end_output();
  }
  program.term_coefficients = multiples(sources, heed);

  // Low degrees first, so that most monomials find a factor waiting.
  std::vector<std::pair<std::uint32_t, std::size_t>> by_degree;
  by_degree.reserve(monomials.size());
  for (std::size_t k = 0; k < monomials.size(); ++k) by_degree.emplace_back(total_degree(monomials[k]), k);
  std::ranges::sort(by_degree);
  MonomialSlots slots(program);
  program.term_slots.resize(monomials.size());
  for (const auto& [degree, k] : by_degree) {
    if (k % 1024 == 0) heed();
    program.term_slots[k] = slots.slot(monomials[k]);
  }
  return program;
}

}  // namespace couplet
