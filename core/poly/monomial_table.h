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
  Monomial product(Monomial a, Monomial b);
  /// Adds a polynomial's terms, times the monomial that makes `lead` of the first. The terms are monomials of
  /// `source`, another table in the same variables.
  void add_multiple(Monomial lead, const MonomialTable& source, std::span<const Monomial> terms,
                    std::span<Monomial> products);
  Monomial copy(const MonomialTable& source, Monomial monomial);
  /// Needs divides(divisor, multiple).
  Monomial quotient(Monomial multiple, Monomial divisor);
  Monomial lcm(Monomial a, Monomial b);
  std::uint32_t lcm_degree(Monomial a, Monomial b) const;
  /// Forgets the monomials, and keeps their room.
  void clear();

  std::span<const std::uint16_t> packed(Monomial m) const {
    return {&exponents_[m * stride_], variable_count_};
  }
  Exponents exponents(Monomial m) const { return {packed(m).begin(), packed(m).end()}; }
  std::uint32_t degree(Monomial m) const { return facts_[m].degree; }

  bool divides(Monomial divisor, Monomial multiple) const { return divides(*this, divisor, multiple); }
  /// For a divisor from another table in the same variables.
  bool divides(const MonomialTable& source, Monomial divisor, Monomial multiple) const {
    return (source.mask(divisor) & ~mask(multiple)) == 0 && exponents_divide(source, divisor, multiple);
  }
  bool divides_lcm(Monomial divisor, Monomial a, Monomial b) const {
    return (mask(divisor) & ~(mask(a) | mask(b))) == 0 && exponents_divide_lcm(divisor, a, b);
  }
  /// A divisor's bits are a subset of its multiple's.
  std::uint64_t mask(Monomial m) const { return facts_[m].mask; }
  /// Negative, zero or positive as a is less than, equal to or greater than b.
  int compare(Monomial a, Monomial b) const {
    if (!plain_grevlex_) return couplet::compare(order_, packed(a).data(), packed(b).data(), variable_count_);
    if (degree(a) != degree(b)) return degree(a) > degree(b) ? 1 : -1;
    return compare_from_last(a, b);
  }
  /// All the monomials, the greatest first, where the order is plain grevlex and they are small enough to be
  /// sorted as integers. Otherwise empty.
  std::vector<Monomial> quickly_sorted() const;

 private:
  struct Facts {
    std::uint64_t mask;
    std::uint32_t hash;
    std::uint32_t degree;
  };
  struct Slot {
    std::uint32_t hash;
    Monomial monomial;
  };

  bool exponents_divide(const MonomialTable& source, Monomial divisor, Monomial multiple) const;
  bool exponents_divide_lcm(Monomial divisor, Monomial a, Monomial b) const;
  template <typename Stride>
  Monomial add_sum(const std::uint16_t* left, const std::uint16_t* right, std::uint32_t hash, Stride stride);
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
  std::vector<std::uint16_t> factor_;
  std::vector<std::uint16_t> exponents_;
  std::vector<Facts> facts_;
  std::vector<Slot> slots_;
};

}  // namespace couplet
