// Monomials, each stored once and named by a small integer.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "poly/order.h"
#include "poly/polynomial.h"

namespace couplet {

/// An index into a MonomialTable. Within one table, equal monomials have equal indices, which count from 0.
using Monomial = std::uint32_t;

/// A hash table of exponent vectors, packed four to a word. The hash is linear in the exponents, so that the
/// hash of a product is a sum. Adding a monomial past max_degree throws InputError. Only const methods may be
/// called from several threads, and adding a monomial invalidates earlier spans.
class MonomialTable {
 public:
  static constexpr std::uint32_t max_degree = 65'535;

  MonomialTable(std::size_t variable_count, MonomialOrder order);

  std::size_t variable_count() const { return variable_count_; }
  const MonomialOrder& order() const { return order_; }
  std::size_t size() const { return facts_.size(); }

  Monomial intern(const Exponents& exponents);
  Monomial product(Monomial a, Monomial b) { return product(*this, a, b); }
  /// Adds the product of two monomials of `source`, a table in the same variables.
  Monomial product(const MonomialTable& source, Monomial a, Monomial b);
  Monomial copy(const MonomialTable& source, Monomial monomial);
  /// Needs divides(divisor, multiple).
  Monomial quotient(Monomial multiple, Monomial divisor);
  Monomial lcm(Monomial a, Monomial b);
  std::uint32_t lcm_degree(Monomial a, Monomial b) const;

  std::span<const std::uint16_t> packed(Monomial m) const {
    return {&exponents_[m * stride_], variable_count_};
  }
  Exponents exponents(Monomial m) const { return {packed(m).begin(), packed(m).end()}; }
  std::uint32_t degree(Monomial m) const { return facts_[m].degree; }

  bool divides(Monomial divisor, Monomial multiple) const {
    return (facts_[divisor].mask & ~facts_[multiple].mask) == 0 && exponents_divide(divisor, multiple);
  }
  /// Negative, zero or positive as a is less than, equal to or greater than b.
  int compare(Monomial a, Monomial b) const {
    if (!plain_grevlex_) return couplet::compare(order_, packed(a).data(), packed(b).data(), variable_count_);
    if (degree(a) != degree(b)) return degree(a) > degree(b) ? 1 : -1;
    return compare_from_last(a, b);
  }

 private:
  struct Facts {
    std::uint64_t mask;  // A divisor's bits are a subset of its multiple's.
    std::uint32_t hash;
    std::uint32_t degree;
  };
  struct Slot {
    std::uint32_t hash;
    Monomial monomial;
  };

  bool exponents_divide(Monomial divisor, Monomial multiple) const;
  int compare_from_last(Monomial a, Monomial b) const;
  Monomial intern_candidate();
  /// Its slot, or the empty one that it would take.
  std::size_t find_candidate(std::uint32_t hash) const;
  Facts candidate_facts(std::uint32_t hash) const;
  Monomial add_candidate(Facts facts, std::size_t slot);
  void grow();

  std::size_t variable_count_;
  std::size_t stride_;
  MonomialOrder order_;
  bool plain_grevlex_;
  std::vector<std::uint32_t> hash_weights_;
  std::vector<std::uint16_t> candidate_;
  std::vector<std::uint16_t> exponents_;
  std::vector<Facts> facts_;
  std::vector<Slot> slots_;
};

}  // namespace couplet
