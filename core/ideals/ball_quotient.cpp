#include "ideals/ball_quotient.h"

#include <algorithm>
#include <map>
#include <optional>

#include "groebner/reducer.h"
#include "groebner/staircase.h"
#include "numbers/flint.h"

namespace couplet {
namespace {

class RealBallMatrix {
 public:
  RealBallMatrix(std::size_t rows, std::size_t columns) {
    arb_mat_init(raw, static_cast<slong>(rows), static_cast<slong>(columns));
  }
  ~RealBallMatrix() { arb_mat_clear(raw); }
  RealBallMatrix(const RealBallMatrix&) = delete;
  RealBallMatrix& operator=(const RealBallMatrix&) = delete;

  arb_ptr operator()(std::size_t row, std::size_t column) const { return arb_mat_entry(raw, row, column); }
  arb_mat_t raw;
};

/// The coordinates of monomials at one precision.
class MonomialCoordinates {
 public:
  MonomialCoordinates(const std::vector<std::vector<BallQuotient::Entry>>& multiplications, std::size_t size,
                      slong precision, const Context& context)
      : exact_(multiplications), size_(size), precision_(precision), context_(context) {
    const RealBallMatrix divisor(1, 1);
    for (std::size_t variable = 0; variable < exact_.size(); ++variable) {
      const auto& rounded = rounded_.try_emplace(variable, exact_[variable].size(), 1).first->second;
      for (std::size_t k = 0; k < exact_[variable].size(); ++k) {
        context.check();
        arf_set_mpz(arb_midref(rounded(k, 0)), exact_[variable][k].numerator.get_mpz_t());
        arf_set_mpz(arb_midref(divisor(0, 0)), exact_[variable][k].denominator.get_mpz_t());
        arb_div(rounded(k, 0), rounded(k, 0), divisor(0, 0), precision);
      }
    }
    arb_one(known_.try_emplace(Exponents(exact_.size()), size, 1).first->second(0, 0));
  }

  void fill(const RealBallMatrix& columns, const std::vector<Exponents>& monomials) {
    for (std::size_t column = 0; column < monomials.size(); ++column) {
      const RealBallMatrix& vector = of(monomials[column]);
      for (std::size_t row = 0; row < size_; ++row) arb_set(columns(row, column), vector(row, 0));
    }
  }

 private:
  const RealBallMatrix& of(const Exponents& monomial) {
    if (const auto found = known_.find(monomial); found != known_.end()) return found->second;
    Exponents parent = monomial;
    const std::size_t variable = std::ranges::max_element(parent) - parent.begin();
    --parent[variable];
    const RealBallMatrix& factor = of(parent);
    const RealBallMatrix& product = known_.try_emplace(monomial, size_, 1).first->second;
    const RealBallMatrix& rounded = rounded_.at(variable);
    for (std::size_t k = 0; k < exact_[variable].size(); ++k) {
      context_.check();
      const auto& entry = exact_[variable][k];
      arb_addmul(product(entry.row, 0), rounded(k, 0), factor(entry.column, 0), precision_);
    }
    return product;
  }

  const std::vector<std::vector<BallQuotient::Entry>>& exact_;
  std::size_t size_;
  slong precision_;
  const Context& context_;
  std::map<std::size_t, RealBallMatrix> rounded_;
  std::map<Exponents, RealBallMatrix> known_;
};

/// Gauss-Jordan elimination of the leading square, which leaves the solutions in the later columns. Arb's own
/// solver cannot be interrupted. False where a pivot cannot be told from zero.
bool eliminate_square(RealBallMatrix& matrix, slong precision, const Context& context) {
  const slong rows = arb_mat_nrows(matrix.raw);
  const slong columns = arb_mat_ncols(matrix.raw);
  for (slong step = 0; step < rows; ++step) {
    const slong pivot = arb_mat_find_pivot_partial(matrix.raw, step, rows, step);
    if (pivot < 0) return false;
    arb_mat_swap_rows(matrix.raw, nullptr, step, pivot);
    const slong rest = columns - step - 1;
    _arb_vec_scalar_div(matrix(step, step + 1), matrix(step, step + 1), rest, matrix(step, step), precision);
    for (slong row = 0; row < rows; ++row) {
      if (row == step || arb_is_zero(matrix(row, step))) continue;
      context.check();
      arb_neg(matrix(row, step), matrix(row, step));
      _arb_vec_scalar_addmul(matrix(row, step + 1), matrix(step, step + 1), rest, matrix(row, step),
                             precision);
    }
  }
  return true;
}

std::optional<mpq_class> settled_value(arb_srcptr ball) {
  if (arb_contains_zero(ball)) {
    return mag_cmp_2exp_si(arb_radref(ball), -401) < 0 ? std::optional<mpq_class>(0) : std::nullopt;
  }
  if (arb_rel_accuracy_bits(ball) < 70) return {};
  mpfr_t rounded;
  mpfr_init2(rounded, 80);
  arf_get_mpfr(rounded, arb_midref(ball), MPFR_RNDN);
  mpq_class value;
  mpfr_get_q(value.get_mpq_t(), rounded);
  mpfr_clear(rounded);
  return value;
}

}  // namespace

BallQuotient::BallQuotient(const RingBasis<IntegerRing>& basis, const MonomialOrder& order,
                           const Context& context)
    : context_(context), multiplications_(basis.at(0).monomials[0].size()) {
  const std::size_t variable_count = multiplications_.size();
  const auto monomials = normal_set(leading_monomials(basis), variable_count, order, context);
  size_ = monomials.size();
  const IntegerRing ring;
  Reducer<IntegerRing> reducer(ring, variable_count, order, context);
  reducer.add(basis);
  std::map<Monomial, std::size_t> places;
  for (std::size_t i = 0; i < size_; ++i) places[reducer.table().intern(monomials[i])] = i;
  for (std::size_t variable = 0; variable < variable_count; ++variable) {
    for (std::size_t column = 0; column < size_; ++column) {
      Exponents product = monomials[column];
      ++product[variable];
      auto form = reducer.reduce(reducer.intern({{product}, {1}}));
      for (std::size_t k = 0; k < form.row.monomials.size(); ++k) {
        multiplications_[variable].push_back(
            {places.at(form.row.monomials[k]), column, std::move(form.row.coefficients[k]), form.multiplier});
      }
    }
  }
}

std::vector<std::vector<mpq_class>> BallQuotient::relations(const std::vector<Exponents>& normal_set,
                                                            const std::vector<Exponents>& monomials) {
  std::vector<Exponents> columns = normal_set;
  columns.insert(columns.end(), monomials.begin(), monomials.end());
  for (;; precision_ *= 2) {
    context_.check_room(size_ * columns.size() * static_cast<std::size_t>(precision_) / 4);
    RealBallMatrix matrix(size_, columns.size());
    MonomialCoordinates(multiplications_, size_, precision_, context_).fill(matrix, columns);
    bool settled = eliminate_square(matrix, precision_, context_);
    std::vector<std::vector<mpq_class>> result(monomials.size());
    for (std::size_t k = 0; settled && k < monomials.size() * size_; ++k) {
      const auto value = settled_value(matrix(k % size_, size_ + k / size_));
      settled = value.has_value();
      if (settled) result[k / size_].emplace_back(-*value);
    }
    if (settled) return result;
  }
}

}  // namespace couplet
