// Runs a system's straight-line program on a batch of paths and solves for their corrections and tangents.
#include "homotopy/system_homotopy.h"
#include "numbers/simd_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "homotopy/system_homotopy_simd.cpp"
#include <hwy/foreach_target.h>

#include "numbers/wide_lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {
namespace {

using Route = SystemHomotopy::Route;

template <typename Number>
HWY_INLINE void multiply_monomials(const PolynomialProgram& program, Number* HWY_RESTRICT slots) {
  Number* next = slots + 1 + program.variable_count;
  for (const auto& product : program.products) *next++ = slots[product.left] * slots[product.right];
}

template <typename Number>
HWY_INLINE Number raised(Number base, std::uint32_t exponent, Number result) {
  while (true) {
    if (exponent % 2 == 1) result = result * base;
    exponent /= 2;
    if (exponent == 0) return result;
    base = base * base;
  }
}

/// Fills the first size + 1 columns of each row with the Jacobian of F and its value.
template <bool real_coefficients>
HWY_INLINE void sum_terms(const ScaledSystem& system, const ComplexVector* HWY_RESTRICT slots,
                          ComplexVector* HWY_RESTRICT matrix) {
  const std::size_t size = system.size();
  const std::uint32_t* const term_slots = system.program().term_slots.data();
  const std::uint32_t* ends = system.program().first_terms.data() + 1;
  const std::complex<double>* const coefficients = system.coefficients().data();
  std::size_t k = 0;
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = 0; column <= size; ++column) {
      ComplexVector sum = to_complex(splat(0.0));
      for (const std::size_t end = *ends++; k < end; ++k) {
        if constexpr (real_coefficients) {
          sum = mul_add(splat(coefficients[k].real()), slots[term_slots[k]], sum);
        } else {
          sum = mul_add(splat(coefficients[k]), slots[term_slots[k]], sum);
        }
      }
      matrix[row * (size + 2) + column] = sum;
    }
  }
}

/// One output, with only the real or only the imaginary part of each coefficient.
template <typename Part>
HWY_INLINE WideComplexVector sum_wide_terms(const ScaledSystem& system, const WideComplexVector* slots,
                                            std::size_t output, Part part) {
  const PolynomialProgram& program = system.program();
  WideComplexVector sum = widen(to_complex(splat(0.0)));
  for (auto k = program.first_terms[output]; k < program.first_terms[output + 1]; ++k) {
    const WideReal coefficient = {splat(part(system.coefficients()[k])),
                                  splat(part(system.coefficient_remainders()[k]))};
    const WideComplexVector& monomial = slots[program.term_slots[k]];
    sum = {loose_sum(sum.real, wide_product(coefficient, monomial.real)),
           loose_sum(sum.imaginary, wide_product(coefficient, monomial.imaginary))};
  }
  return sum;
}

/// Replaces the column of H by its value in double-double.
HWY_NOINLINE void refine_residuals(const ScaledSystem& system, const Route& route, RealVector t,
                                   ComplexVector* slots, ComplexVector* matrix) {
  const PolynomialProgram& program = system.program();
  const std::size_t size = system.size();
  auto* const wide = reinterpret_cast<WideComplexVector*>(slots + program.slot_count());
  for (std::size_t i = 0; i <= size; ++i) wide[i] = widen(slots[i]);
  multiply_monomials(program, wide);
  const WideComplexVector wide_t = widen(to_complex(t));
  for (std::size_t row = 0; row < size; ++row) {
    const std::size_t output = row * (size + 1) + size;
    WideComplexVector value =
        sum_wide_terms(system, wide, output, [](std::complex<double> z) { return z.real(); });
    if (!system.is_real()) {
      const WideComplexVector rest =
          sum_wide_terms(system, wide, output, [](std::complex<double> z) { return z.imag(); });
      value = value + WideComplexVector{negated(rest.imaginary), rest.real};
    }
    const WideComplexVector start = route.start == SystemHomotopy::Start::powers
                                        ? raised(wide[row + 1], system.degrees()[row], wide[0])
                                        : value;
    matrix[row * (size + 2) + size] =
        narrow((wide[0] - wide_t) * (value - widen(splat(route.to[row]))) +
               wide_t * widen(splat(route.gamma[row])) * (start - widen(splat(route.from[row]))));
  }
}

/// Turns a row of F's Jacobian and value into one of H's Jacobian, value and derivative in t.
HWY_INLINE void blend_row(const ScaledSystem& system, const Route& route, std::size_t index, RealVector t,
                          const ComplexVector& x, ComplexVector* HWY_RESTRICT row) {
  const std::size_t size = system.size();
  const RealVector rest = splat(1.0) - t;
  const ComplexVector gamma = splat(route.gamma[index]);
  const ComplexVector target = row[size] - splat(route.to[index]);
  ComplexVector start;
  if (route.start == SystemHomotopy::Start::powers) {
    const std::uint32_t degree = system.degrees()[index];
    const ComplexVector lower = raised(x, degree - 1, gamma);
    start = neg_mul_add(gamma, splat(route.from[index]), lower * x);
    for (std::size_t j = 0; j < size; ++j) row[j] = rest * row[j];
    row[index] = mul_add(t * splat(static_cast<double>(degree)), lower, row[index]);
  } else {
    start = gamma * (row[size] - splat(route.from[index]));
    const ComplexVector weight = mul_add(t, gamma, to_complex(rest));
    for (std::size_t j = 0; j < size; ++j) row[j] = weight * row[j];
  }
  row[size] = mul_add(t, start, rest * target);
  row[size + 1] = start - target;
}

}  // namespace

void evaluate_system_kernel(const ScaledSystem& system, const Route& route, const PathBatch& batch) {
  const std::size_t size = system.size();
  const std::size_t width = size + 2;
  ComplexVector* const matrix = as_vectors(batch.scratch);
  ComplexVector* const slots = matrix + size * width;
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    const RealVector t = load(*batch.t, part);
    slots[0] = to_complex(splat(1.0));
    for (std::size_t i = 0; i < size; ++i) slots[i + 1] = load(batch.x[i], part);
    multiply_monomials(system.program(), slots);
    if (system.is_real()) {
      sum_terms<true>(system, slots, matrix);
    } else {
      sum_terms<false>(system, slots, matrix);
    }
    for (std::size_t i = 0; i < size; ++i) blend_row(system, route, i, t, slots[i + 1], matrix + i * width);
    if (batch.precise) refine_residuals(system, route, t, slots, matrix);
    solve_lanes(matrix, size, width);
    for (std::size_t i = 0; i < size; ++i) {
      store(matrix[i * width + size], batch.correction[i], part);
      store(matrix[i * width + size + 1], batch.drift[i], part);
    }
  }
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace couplet {

HWY_EXPORT(evaluate_system_kernel);

void SystemHomotopy::evaluate(const PathBatch& batch) const {
  HWY_DYNAMIC_DISPATCH(evaluate_system_kernel)(system_, route_, batch);
}

}  // namespace couplet
#endif
