// Chooses the scales by least squares on the logarithms of the coefficients.
#include "homotopy/scaled_system.h"

#include <cmath>

namespace couplet {
namespace {

double log2_size(const mpq_class& value) {
  long numerator_exponent = 0;
  long denominator_exponent = 0;
  const double ratio = mpz_get_d_2exp(&numerator_exponent, value.get_num_mpz_t()) /
                       mpz_get_d_2exp(&denominator_exponent, value.get_den_mpz_t());
  return std::log2(std::abs(ratio)) + static_cast<double>(numerator_exponent - denominator_exponent);
}

template <typename Visit>
void for_each_term(const ComplexPolynomial& equation, const Visit& visit) {
  for (const Term& term : equation.real.terms()) visit(term);
  for (const Term& term : equation.imaginary.terms()) visit(term);
}

/// Minimises the spread of the terms' logarithms within each equation.
std::vector<int> balancing_shifts(const System& system) {
  const std::size_t size = system.variables.size();
  // The normal equations, with the logarithm as one more column.
  const std::size_t width = size + 1;
  std::vector<double> normal(width * width);
  for (const ComplexPolynomial& equation : system.equations) {
    std::vector<double> sums(width);
    double count = 0;
    for_each_term(equation, [&](const Term& term) {
      std::vector<double> row(term.exponents.begin(), term.exponents.end());
      row.push_back(log2_size(term.coefficient));
      for (std::size_t i = 0; i < width; ++i) {
        sums[i] += row[i];
        for (std::size_t j = 0; row[i] != 0 && j < width; ++j) normal[i * width + j] += row[i] * row[j];
      }
      ++count;
    });
    for (std::size_t k = 0; count > 0 && k < normal.size(); ++k)
      normal[k] -= sums[k / width] * sums[k % width] / count;
  }
  constexpr double ridge = 1e-3;  // Leaves alone what the coefficients do not determine.
  std::vector<double> shifts(size);
  for (int sweep = 0; sweep < 200; ++sweep) {
    for (std::size_t i = 0; i < size; ++i) {
      double slope = normal[i * width + size] + ridge * shifts[i];
      for (std::size_t j = 0; j < size; ++j) slope += normal[i * width + j] * shifts[j];
      shifts[i] -= slope / (normal[i * width + i] + ridge);
    }
  }
  std::vector<int> result(size);
  std::ranges::transform(shifts, result.begin(), [](double shift) {
    return static_cast<int>(std::lround(std::clamp(shift, -1e6, 1e6)));
  });
  return result;
}

/// The value times 2^shift, as a double and a remainder. Zero where it underflows.
std::pair<double, double> split_scaled(mpq_class value, long shift) {
  if (value == 0 || log2_size(value) + static_cast<double>(shift) < -900) return {0, 0};
  if (shift >= 0) {
    value <<= shift;
  } else {
    value >>= -shift;
  }
  const double high = value.get_d();
  return {high, mpq_class(value - high).get_d()};
}

ComplexPoint shifted_point(ComplexPoint point, const std::vector<int>& shifts, int sign) {
  for (std::size_t i = 0; i < point.size(); ++i) {
    point[i] = {std::ldexp(point[i].real(), sign * shifts[i]), std::ldexp(point[i].imag(), sign * shifts[i])};
  }
  return point;
}

}  // namespace

ScaledSystem::ScaledSystem(const System& system, Variables variables)
    : real_(system.is_real()),
      shifts_(variables == Variables::balanced ? balancing_shifts(system)
                                               : std::vector<int>(system.variables.size())),
      program_(compile(system.equations, system.variables.size(), ProgramOutputs::jacobian_and_values)) {
  const std::size_t count = system.variables.size();
  std::vector<long> slot_shifts = {0};
  slot_shifts.insert(slot_shifts.end(), shifts_.begin(), shifts_.end());
  for (const auto& product : program_.products)
    slot_shifts.push_back(slot_shifts[product.left] + slot_shifts[product.right]);

  for (std::size_t row = 0; row < count; ++row) {
    degrees_.push_back(system.equations[row].degree());
    double largest = -1e15;
    for_each_term(system.equations[row], [&](const Term& term) {
      double logarithm = log2_size(term.coefficient);
      for (std::size_t i = 0; i < count; ++i)
        logarithm += static_cast<double>(term.exponents[i]) * shifts_[i];
      largest = std::max(largest, logarithm);
    });
    for (std::size_t column = 0; column <= count; ++column) {
      const std::size_t output = row * (count + 1) + column;
      for (auto k = program_.first_terms[output]; k < program_.first_terms[output + 1]; ++k) {
        const long shift = slot_shifts[program_.term_slots[k]] + (column < count ? shifts_[column] : 0) -
                           std::lround(largest);
        const auto real = split_scaled(program_.term_coefficients[k].real, shift);
        const auto imaginary = split_scaled(program_.term_coefficients[k].imaginary, shift);
        coefficients_.emplace_back(real.first, imaginary.first);
        remainders_.emplace_back(real.second, imaginary.second);
      }
    }
  }
}

ComplexPoint ScaledSystem::values(const ComplexPoint& scaled_point) const {
  ComplexPoint slots = {1.0};
  slots.insert(slots.end(), scaled_point.begin(), scaled_point.end());
  for (const auto& product : program_.products) slots.push_back(slots[product.left] * slots[product.right]);
  ComplexPoint result(size());
  for (std::size_t row = 0; row < size(); ++row) {
    const std::size_t output = row * (size() + 1) + size();
    for (auto k = program_.first_terms[output]; k < program_.first_terms[output + 1]; ++k) {
      result[row] += coefficients_[k] * slots[program_.term_slots[k]];
    }
  }
  return result;
}

ComplexPoint ScaledSystem::scaled(ComplexPoint point) const {
  return shifted_point(std::move(point), shifts_, -1);
}
ComplexPoint ScaledSystem::unscaled(ComplexPoint point) const {
  return shifted_point(std::move(point), shifts_, 1);
}

}  // namespace couplet
