// Sorts the monomials by their columns of coefficients. Only signs and powers of two are divided out: they
// come from a system's structure, while other ratios are its data.
#include "homotopy/starts/shared_sums.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

namespace couplet {
namespace {

struct ColumnEntry {
  std::size_t row = 0;
  bool imaginary = false;
  mpq_class value;

  bool operator<(const ColumnEntry& other) const {
    return std::tie(row, imaginary, value) < std::tie(other.row, other.imaginary, other.value);
  }
};
using CoefficientColumn = std::vector<ColumnEntry>;

/// A monomial times sign·2^shift.
struct SignedMonomial {
  Exponents exponents;
  int sign = 1;
  long shift = 0;
};

mpq_class signed_and_shifted(const mpq_class& value, int sign, long shift) {
  return sign * (shift >= 0 ? mpq_class(value << shift) : mpq_class(value >> -shift));
}

std::map<Exponents, CoefficientColumn> columns_of(const System& system) {
  std::map<Exponents, CoefficientColumn> columns;
  for (std::size_t row = 0; row < system.equations.size(); ++row) {
    for (const Term& term : system.equations[row].real.terms())
      columns[term.exponents].push_back({row, false, term.coefficient});
    for (const Term& term : system.equations[row].imaginary.terms())
      columns[term.exponents].push_back({row, true, term.coefficient});
  }
  return columns;
}

SharedSum sum_of(const CoefficientColumn& column, const std::vector<SignedMonomial>& monomials) {
  const SignedMonomial& largest = *std::ranges::max_element(monomials, {}, &SignedMonomial::shift);
  std::vector<Term> terms;
  terms.reserve(monomials.size());
  for (const SignedMonomial& monomial : monomials) {
    terms.push_back({monomial.exponents,
                     signed_and_shifted(1, monomial.sign * largest.sign, monomial.shift - largest.shift)});
  }
  SharedSum sum{Polynomial(std::move(terms)), {}};
  for (const ColumnEntry& entry : column) {
    if (sum.uses.empty() || sum.uses.back().first != entry.row)
      sum.uses.emplace_back(entry.row, ComplexBall());
    acb_ptr coefficient = sum.uses.back().second.get();
    arb_mul_2exp_si(entry.imaginary ? acb_imagref(coefficient) : acb_realref(coefficient),
                    to_ball(largest.sign * entry.value, SharedSum::bits).get(), largest.shift);
  }
  return sum;
}

}  // namespace

std::vector<SharedSum> shared_sums(const System& system, const std::vector<int>& shifts,
                                   const Context& context) {
  std::vector<SharedSum> sums;
  std::map<CoefficientColumn, std::vector<SignedMonomial>> alike;
  for (auto& [exponents, column] : columns_of(system)) {
    context.check();
    if (total_degree(exponents) == 0) {
      sums.push_back(sum_of(column, {{exponents}}));
      continue;
    }
    const int sign = sgn(column[0].value);
    const long twos = static_cast<long>(mpz_scan1(column[0].value.get_num_mpz_t(), 0)) -
                      static_cast<long>(mpz_scan1(column[0].value.get_den_mpz_t(), 0));
    for (ColumnEntry& entry : column) entry.value = signed_and_shifted(entry.value, sign, -twos);
    const long shift = std::inner_product(shifts.begin(), shifts.end(), exponents.begin(), twos, std::plus{},
                                          std::multiplies<long>{});
    alike[std::move(column)].push_back({exponents, sign, shift});
  }
  for (const auto& [column, monomials] : alike) sums.push_back(sum_of(column, monomials));
  return sums;
}

std::vector<SharedSum> lone_monomials(const System& system,
                                      const std::vector<std::vector<Exponents>>& supports,
                                      const std::vector<int>& shifts, const Context& context) {
  std::map<Exponents, CoefficientColumn> columns = columns_of(system);
  for (std::size_t row = 0; row < supports.size(); ++row) {
    for (const Exponents& point : supports[row]) {
      CoefficientColumn& column = columns[point];
      const auto place = std::ranges::lower_bound(column, row, {}, &ColumnEntry::row);
      if (place == column.end() || place->row != row) column.insert(place, {row, false, 0});
    }
  }
  std::vector<SharedSum> sums;
  for (const auto& [exponents, column] : columns) {
    context.check();
    const long shift = std::inner_product(shifts.begin(), shifts.end(), exponents.begin(), 0L, std::plus{},
                                          std::multiplies<long>{});
    sums.push_back(sum_of(column, {{exponents, 1, shift}}));
  }
  return sums;
}

}  // namespace couplet
