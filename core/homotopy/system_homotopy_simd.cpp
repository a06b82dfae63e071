// Runs a system's straight-line program on a batch of paths and solves for their corrections and tangents.
#include <cmath>
#include <type_traits>

#include "homotopy/system_homotopy.h"
#include "numbers/simd_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "homotopy/system_homotopy_simd.cpp"
#include <hwy/foreach_target.h>

#include "numbers/multi_lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {
namespace {

/// The equations at one point of each lane, in sums of N doubles. In plain doubles t is real.
template <std::size_t N>
class SystemRows {
 public:
  using Number = std::conditional_t<N == 1, ComplexVector, MultiVector<N>>;
  using Time = std::conditional_t<N == 1, RealVector, Number>;

  /// The caller has put the variables into slots 1 and on.
  HWY_INLINE SystemRows(const SystemHomotopy& homotopy, const Time& t, Number* slots)
      : t_(t),
        homotopy_(homotopy),
        program_(homotopy.system().program()),
        size_(homotopy.unknown_count()),
        slots_(slots) {
    slots[0] = number(1.0);
    Number* next = slots + 1 + size_;
    for (const auto& product : program_.products) *next++ = slots[product.left] * slots[product.right];
    const auto* addend = program_.addends.data();
    for (const std::uint32_t end : program_.ends_of_totals) {
      Number total = number(0.0);
      for (; addend != program_.addends.data() + end; ++addend)
        total = add_multiple(addend->factor, slots[addend->slot], total);
      *next++ = total;
    }
  }

  /// Writes H's derivatives by the variables, its value and its derivative by t; or only returns the value.
  template <bool with_slopes>
  HWY_INLINE Number fill(std::size_t index, Number* HWY_RESTRICT row) const {
    return homotopy_.route().factors.empty() ? fill_between_members<with_slopes>(index, row)
                                             : fill_from_product<with_slopes>(index, row);
  }

 private:
  template <bool with_slopes>
  HWY_INLINE Number fill_between_members(std::size_t index, Number* HWY_RESTRICT row) const {
    Number value = number(0.0);
    Number drift = value;
    for (std::size_t j = 0; with_slopes && j < size_; ++j) row[j] = value;
    const auto* const coefficients = coefficient_list();
    const auto* const slopes = program_.slopes.data();
    const Number* const slots = slots_;
    const Time t = t_;
    for (std::uint32_t k = program_.first_sums[index], end = program_.first_sums[index + 1]; k < end; ++k) {
      const ScaledSystem::Program::Sum sum = program_.sums[k];
      const Number change = number(coefficients[k].change);
      const Number weight = mul_add(t, change, number(coefficients[k].end));
      value = mul_add(weight, slots[sum.slot], value);
      if constexpr (with_slopes) {
        drift = mul_add(change, slots[sum.slot], drift);
        for (std::uint32_t s = sum.first_slope; s < sum.end_of_slopes; ++s)
          row[slopes[s].variable] = mul_add(weight, slots[slopes[s].slot], row[slopes[s].variable]);
      }
    }
    if constexpr (with_slopes) {
      row[size_] = value;
      row[size_ + 1] = drift;
    }
    return value;
  }

  // All of F has one weight here, which spares two products for each term.
  template <bool with_slopes>
  HWY_INLINE Number fill_from_product(std::size_t index, Number* HWY_RESTRICT row) const {
    const Number zero = number(0.0);
    Number target = zero;
    for (std::size_t j = 0; with_slopes && j < size_; ++j) row[j] = zero;
    const auto* const coefficients = coefficient_list();
    const auto* const slopes = program_.slopes.data();
    const Number* const slots = slots_;
    for (std::uint32_t k = program_.first_sums[index], end = program_.first_sums[index + 1]; k < end; ++k) {
      const ScaledSystem::Program::Sum sum = program_.sums[k];
      const Number weight = number(coefficients[k].end);
      target = mul_add(weight, slots[sum.slot], target);
      for (std::uint32_t s = sum.first_slope; with_slopes && s < sum.end_of_slopes; ++s)
        row[slopes[s].variable] = mul_add(weight, slots[slopes[s].slot], row[slopes[s].variable]);
    }
    const Time rest = remaining_time();
    for (std::size_t j = 0; with_slopes && j < size_; ++j) row[j] = rest * row[j];
    const Number start = start_product<with_slopes>(index, row);
    const Number value = mul_add(t_, start, rest * target);
    if constexpr (with_slopes) {
      row[size_] = value;
      row[size_ + 1] = start - target;
    }
    return value;
  }

  HWY_INLINE Time remaining_time() const {
    if constexpr (N == 1) {
      return splat(1.0) - t_;
    } else {
      return number(1.0) - t_;
    }
  }

  static HWY_INLINE Number number(std::complex<double> value) {
    if constexpr (N == 1) {
      return splat(value);
    } else {
      return extend<N>(splat(value));
    }
  }
  static HWY_INLINE Number number(const Limbs& value) { return splat<N>(value); }

  static HWY_INLINE Number add_multiple(double factor, const Number& term, const Number& total) {
    if constexpr (N == 1) {
      return mul_add(splat(factor), term, total);
    } else {
      return factor == 1 ? total + term : mul_add(number(factor), term, total);
    }
  }

  HWY_INLINE const auto* coefficient_list() const {
    if constexpr (N == 1) {
      return homotopy_.coefficients().data();
    } else {
      return homotopy_.wide_coefficients().data();
    }
  }

  static HWY_INLINE Number raised(Number base, std::uint32_t exponent) {
    Number result = exponent % 2 == 1 ? base : number(1.0);
    while ((exponent /= 2) > 0) {
      base = base * base;
      if (exponent % 2 == 1) result = result * base;
    }
    return result;
  }

  /// Gives gamma·G, and adds t times its derivatives to the row.
  template <bool with_slopes>
  HWY_INLINE Number start_product(std::size_t index, Number* HWY_RESTRICT row) const {
    const std::vector<StartFactor>& factors = homotopy_.route().factors[index];
    Number* const values = slots_ + program_.slot_count;
    Number* const slopes = values + size_;  // By the linear form, times the factors before.
    Number product = number(homotopy_.route().gamma[index]);
    for (std::size_t k = 0; k < factors.size(); ++k) {
      const StartFactor& factor = factors[k];
      Number form = number(0.0);
      for (std::size_t i = 0; i < factor.variables.size(); ++i)
        form = mul_add(number(factor.weights[i]), slots_[1 + factor.variables[i]], form);
      const Number lower = raised(form, factor.degree - 1);
      values[k] = mul_add(lower, form, number(-factor.constant));
      if constexpr (with_slopes) slopes[k] = add_multiple(factor.degree, product * lower, number(0.0));
      product = product * values[k];
    }
    Number after = mul_add(t_, slots_[0], number(0.0));
    for (std::size_t k = factors.size(); with_slopes && k-- > 0;) {
      const Number slope = slopes[k] * after;
      for (std::size_t i = 0; i < factors[k].variables.size(); ++i) {
        Number& entry = row[factors[k].variables[i]];
        entry = mul_add(number(factors[k].weights[i]), slope, entry);
      }
      if (k > 0) after = after * values[k];
    }
    return product;
  }

  Time t_;
  const SystemHomotopy& homotopy_;
  const ScaledSystem::Program& program_;
  std::size_t size_;
  Number* slots_;
};

/// Replaces the column of H by its value in double-double.
HWY_NOINLINE void refine_residuals(const SystemHomotopy& homotopy, RealVector t, ComplexVector* slots,
                                   ComplexVector* matrix) {
  const std::size_t size = homotopy.unknown_count();
  auto* const wide = reinterpret_cast<MultiVector<2>*>(slots + size + 1);
  for (std::size_t i = 1; i <= size; ++i) wide[i] = extend<2>(slots[i]);
  const SystemRows<2> rows(homotopy, extend<2>(to_complex(t)), wide);
  for (std::size_t i = 0; i < size; ++i) matrix[i * (size + 2) + size] = narrow(rows.fill<false>(i, nullptr));
}

/// Small sizes have eliminations of their own.
template <std::size_t most = 12>
HWY_NOINLINE void solve_for_two(ComplexVector* matrix, std::size_t size) {
  if constexpr (most > 1 && vector_lanes > 1) {
    if (size == most) return solve_lanes<most, most + 2>(matrix);
    if (size < most) return solve_for_two<most - 1>(matrix, size);
  }
  solve_lanes(matrix, size, size + 2);
}

/// Divides a row by a power of two near its largest term, as homogeneous coordinates would. Far out, pivots
/// could not be compared otherwise, and their squares would overflow.
template <std::size_t N>
HWY_INLINE void balance_row(MultiVector<N>* row, const MultiVector<N>* x, std::size_t size) {
  const auto taxicab = [](const MultiVector<N>& value) HWY_ATTR {
    const ComplexVector sum = narrow(value);
    return hn::Abs(sum.real) + hn::Abs(sum.imaginary);
  };
  RealVector largest = splat(1.0);
  for (std::size_t j = 0; j < size; ++j)
    largest = hn::Max(largest, taxicab(row[j]) * (splat(1.0) + taxicab(x[j])));
  const RealVector scale = splat(1.0) / hn::And(largest, splat(HUGE_VAL));
  for (std::size_t j = 0; j < size + 2; ++j) {
    for (std::size_t k = 0; k < N; ++k) row[j].set_limb(k, scale * row[j].limb(k));
  }
}

template <std::size_t N>
HWY_NOINLINE void evaluate_in_limbs(const SystemHomotopy& homotopy, const WideBatch& batch) {
  const std::size_t size = homotopy.unknown_count();
  const std::size_t width = size + 2;
  auto* const matrix = reinterpret_cast<MultiVector<N>*>(batch.scratch);
  MultiVector<N>* const slots = matrix + size * width;
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    for (std::size_t i = 0; i < size; ++i) slots[i + 1] = load<N>(batch.x + i * N, part);
    const SystemRows<N> rows(homotopy, extend<N>(load(*batch.t, part)), slots);
    for (std::size_t i = 0; i < size; ++i) {
      rows.template fill<true>(i, matrix + i * width);
      balance_row(matrix + i * width, slots + 1, size);
    }
    solve_lanes(matrix, size, width);
    for (std::size_t i = 0; i < size; ++i) {
      store(narrow(matrix[i * width + size]), batch.correction[i], part);
      store(narrow(matrix[i * width + size + 1]), batch.drift[i], part);
    }
  }
}

}  // namespace

void evaluate_system_kernel(const SystemHomotopy& homotopy, const PathBatch& batch) {
  const std::size_t size = homotopy.unknown_count();
  const std::size_t width = size + 2;
  ComplexVector* const matrix = as_vectors(batch.scratch);
  ComplexVector* const slots = matrix + size * width;
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    const RealVector t = load(*batch.t, part);
    for (std::size_t i = 0; i < size; ++i) slots[i + 1] = load(batch.x[i], part);
    const SystemRows<1> rows(homotopy, t, slots);
    for (std::size_t i = 0; i < size; ++i) rows.fill<true>(i, matrix + i * width);
    if (batch.precise) refine_residuals(homotopy, t, slots, matrix);
    solve_for_two(matrix, size);
    for (std::size_t i = 0; i < size; ++i) {
      store(matrix[i * width + size], batch.correction[i], part);
      store(matrix[i * width + size + 1], batch.drift[i], part);
    }
  }
}

void evaluate_wide_system_kernel(const SystemHomotopy& homotopy, const WideBatch& batch) {
  if (batch.limbs == 2) return evaluate_in_limbs<2>(homotopy, batch);
  if (batch.limbs == max_limbs) return evaluate_in_limbs<max_limbs>(homotopy, batch);
  evaluate_in_limbs<deep_limbs>(homotopy, batch);
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "run/errors.h"

namespace couplet {

HWY_EXPORT(evaluate_system_kernel);
HWY_EXPORT(evaluate_wide_system_kernel);

void SystemHomotopy::evaluate(const PathBatch& batch) const {
  HWY_DYNAMIC_DISPATCH(evaluate_system_kernel)(*this, batch);
}

void SystemHomotopy::evaluate_wide(const WideBatch& batch) const {
  ensure(batch.limbs == 2 || batch.limbs == max_limbs || batch.limbs == deep_limbs,
         "a system's wide numbers have two, four or six limbs");
  HWY_DYNAMIC_DISPATCH(evaluate_wide_system_kernel)(*this, batch);
}

}  // namespace couplet
#endif
