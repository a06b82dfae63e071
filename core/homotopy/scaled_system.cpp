// Chooses the scales by least squares on the logarithms of the coefficients.
#include "homotopy/scaled_system.h"

#include <algorithm>
#include <cmath>

#include "homotopy/starts/shared_sums.h"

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
std::vector<int> balancing_shifts(const System& system, const Context& context) {
  const std::size_t size = system.variables.size();
  // The normal equations, with the logarithm as one more column.
  const std::size_t width = size + 1;
  std::vector<double> normal(width * width);
  for (const ComplexPolynomial& equation : system.equations) {
    std::vector<double> sums(width);
    double count = 0;
    for_each_term(equation, [&](const Term& term) {
      context.check();
      std::vector<double> row(term.exponents.begin(), term.exponents.end());
      row.push_back(log2_size(term.coefficient));
      for (std::size_t i = 0; i < width; ++i) {
        sums[i] += row[i];
        for (std::size_t j = 0; row[i] != 0 && j < width; ++j) normal[i * width + j] += row[i] * row[j];
      }
      ++count;
    });
    for (std::size_t i = 0; i < width; ++i) {
      for (std::size_t j = 0; sums[i] != 0 && j < width; ++j)
        normal[i * width + j] -= sums[i] * sums[j] / count;
    }
  }
  constexpr double ridge = 1e-3;  // Leaves alone what the coefficients do not determine.
  std::vector<double> shifts(size);
  for (int sweep = 0; sweep < 200; ++sweep) {
    double largest_step = 0;
    for (std::size_t i = 0; i < size; ++i) {
      double slope = normal[i * width + size] + ridge * shifts[i];
      for (std::size_t j = 0; j < size; ++j) slope += normal[i * width + j] * shifts[j];
      const double step = slope / (normal[i * width + i] + ridge);
      shifts[i] -= step;
      largest_step = std::max(largest_step, std::abs(step));
    }
    if (largest_step < 1e-5) break;
  }
  std::vector<int> result(size);
  std::ranges::transform(shifts, result.begin(), [](double shift) {
    return static_cast<int>(std::lround(std::clamp(shift, -1e6, 1e6)));
  });
  return result;
}

/// Adds the slots that hold the sums and their derivatives, and gives one entry for each sum.
std::vector<ScaledSystem::Program::Sum> compile_sums(const std::vector<SharedSum>& sums, std::size_t size,
                                                     ScaledSystem::Program& program, const Context& context) {
  std::vector<ComplexPolynomial> polynomials;
  polynomials.reserve(sums.size());
  for (const SharedSum& sum : sums) polynomials.push_back({sum.polynomial});
  const PolynomialProgram plain = compile(polynomials, size, ProgramOutputs::jacobian_and_values, &context);
  program.products = plain.products;
  program.slot_count = plain.slot_count();
  const auto slot_of = [&](std::uint32_t first, std::uint32_t end) {
    if (end == first + 1 && plain.term_coefficients[first].real == 1) return plain.term_slots[first];
    for (std::uint32_t k = first; k < end; ++k)
      program.addends.push_back({plain.term_slots[k], plain.term_coefficients[k].real.get_d()});
    program.ends_of_totals.push_back(static_cast<std::uint32_t>(program.addends.size()));
    return static_cast<std::uint32_t>(program.slot_count++);
  };
  std::vector<ScaledSystem::Program::Sum> compiled(sums.size());
  for (std::size_t j = 0; j < sums.size(); ++j) {
    const std::uint32_t* const first = &plain.first_terms[j * (size + 1)];
    compiled[j].first_slope = static_cast<std::uint32_t>(program.slopes.size());
    for (std::uint32_t i = 0; i < size; ++i) {
      if (first[i] != first[i + 1]) program.slopes.push_back({i, slot_of(first[i], first[i + 1])});
    }
    compiled[j].end_of_slopes = static_cast<std::uint32_t>(program.slopes.size());
    compiled[j].slot = slot_of(first[size], first[size + 1]);
  }
  return compiled;
}

void bring_largest_near_one(BallPoint& row) {
  Magnitude largest;
  Magnitude size;
  for (const ComplexBall& value : row) {
    acb_get_mag(size.get(), value.get());
    mag_max(largest.get(), largest.get(), size.get());
  }
  if (mag_is_zero(largest.get()) != 0) return;
  const long shift = 1 - MAG_EXP(largest.get());
  for (ComplexBall& value : row) acb_mul_2exp_si(value.get(), value.get(), shift);
}

ComplexPoint shifted_point(ComplexPoint point, const std::vector<int>& shifts, int sign) {
  for (std::size_t i = 0; i < point.size(); ++i) {
    point[i] = {std::ldexp(point[i].real(), sign * shifts[i]), std::ldexp(point[i].imag(), sign * shifts[i])};
  }
  return point;
}

}  // namespace

ScaledSystem::ScaledSystem(const System& system, Variables variables, const Context& context)
    : real_(system.is_real()),
      shifts_(variables == Variables::balanced ? balancing_shifts(system, context)
                                               : std::vector<int>(system.variables.size())) {
  assemble(system, shared_sums(system, shifts_, context), context);
}

ScaledSystem::ScaledSystem(const System& system, const std::vector<std::vector<Exponents>>& supports,
                           const Context& context)
    : real_(system.is_real()),
      shifts_(balancing_shifts(system, context)),
      monomials_(supports.size(), {Exponents(supports.size())}) {
  const std::vector<SharedSum> sums = lone_monomials(system, supports, shifts_, context);
  assemble(system, sums, context);
  for (const SharedSum& sum : sums) {
    if (sum.polynomial.is_constant()) continue;
    for (const auto& use : sum.uses) monomials_[use.first].push_back(sum.polynomial.terms()[0].exponents);
  }
}

std::size_t ScaledSystem::place(std::size_t equation, const Exponents& monomial) const {
  const std::vector<Exponents>& row = monomials_[equation];
  return program_.first_sums[equation] + (std::ranges::lower_bound(row, monomial) - row.begin());
}

void ScaledSystem::assemble(const System& system, const std::vector<SharedSum>& sums,
                            const Context& context) {
  const std::size_t size = system.variables.size();
  const std::vector<Program::Sum> compiled = compile_sums(sums, size, program_, context);
  std::vector<std::vector<Program::Sum>> sums_of_row(size, {Program::Sum{}});
  std::vector<BallPoint> rows(size, BallPoint(1));
  for (std::size_t j = 0; j < sums.size(); ++j) {
    for (const auto& [row, coefficient] : sums[j].uses) {
      if (sums[j].polynomial.is_constant()) {
        rows[row][0] = coefficient;
      } else {
        sums_of_row[row].push_back(compiled[j]);
        rows[row].push_back(coefficient);
      }
    }
  }
  for (std::size_t row = 0; row < size; ++row) {
    degrees_.push_back(system.equations[row].degree());
    bring_largest_near_one(rows[row]);
    std::ranges::move(rows[row], std::back_inserter(precise_coefficients_));
    std::ranges::copy(sums_of_row[row], std::back_inserter(program_.sums));
    program_.first_sums.push_back(static_cast<std::uint32_t>(program_.sums.size()));
  }
  coefficients_ = midpoints(precise_coefficients_);
}

double ScaledSystem::batch_seconds() const {
  std::size_t operations = program_.products.size() + program_.addends.size();
  for (const Program::Sum& sum : program_.sums) operations += 2 + sum.end_of_slopes - sum.first_slope;
  return (240 + 1.3 * static_cast<double>(operations) + 0.96 * std::pow(size(), 3)) * 1e-9;
}

ComplexPoint ScaledSystem::values(const ComplexPoint& scaled_point, const ComplexPoint& member) const {
  ComplexPoint slots = {1.0};
  slots.insert(slots.end(), scaled_point.begin(), scaled_point.end());
  for (const auto& product : program_.products) slots.push_back(slots[product.left] * slots[product.right]);
  std::size_t next = 0;
  for (const std::uint32_t end : program_.ends_of_totals) {
    std::complex<double> total = 0;
    for (; next < end; ++next) total += program_.addends[next].factor * slots[program_.addends[next].slot];
    slots.push_back(total);
  }
  ComplexPoint result(size());
  for (std::size_t row = 0; row < size(); ++row) {
    for (auto k = program_.first_sums[row]; k < program_.first_sums[row + 1]; ++k)
      result[row] += member[k] * slots[program_.sums[k].slot];
  }
  return result;
}

BallPoint ScaledSystem::unscaled(BallPoint point) const {
  for (std::size_t i = 0; i < point.size(); ++i) acb_mul_2exp_si(point[i].get(), point[i].get(), shifts_[i]);
  return point;
}

ComplexPoint ScaledSystem::scaled(ComplexPoint point) const {
  return shifted_point(std::move(point), shifts_, -1);
}
ComplexPoint ScaledSystem::unscaled(ComplexPoint point) const {
  return shifted_point(std::move(point), shifts_, 1);
}

}  // namespace couplet
