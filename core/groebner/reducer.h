// Division of one polynomial by a set of others, without fractions.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "groebner/pair_set.h"
#include "groebner/rings.h"
#include "run/context.h"

namespace couplet {

/// Which divisor is taken where several would do.
enum class Preference { smallest, oldest };

/// Ring is one of those in rings.h. Not for sharing among threads. Whatever computes may throw Stopped.
template <typename Ring>
class Reducer {
 public:
  using Element = typename Ring::Element;

  /// A polynomial in this reducer's table, greatest term first.
  struct Row {
    std::vector<Monomial> monomials;
    std::vector<Element> coefficients;
    std::uint32_t sugar = 0;
  };
  /// `row` is `multiplier` times the dividend, less a combination of the divisors. A zero row has
  /// multiplier 1.
  struct Remainder {
    Row row;
    Element multiplier;
  };

  /// The ring and the context must outlive it.
  Reducer(const Ring& ring, std::size_t variable_count, MonomialOrder order, const Context& context,
          Preference preference = Preference::smallest);

  MonomialTable& table() { return table_; }
  /// The terms may come in any order.
  Row intern(RingPolynomial<Ring> polynomial);
  RingPolynomial<Ring> extract(Row row) const;

  /// Takes a normalised, non-zero divisor. Divisors are numbered from 0.
  void add(Row divisor);
  void add(const RingBasis<Ring>& divisors);
  const Row& divisor(std::size_t index) const { return divisors_[index]; }
  /// The divisor stays readable, but is no longer divided by.
  void retire(std::size_t index);
  /// Reduces all but the leading term of a divisor, and returns the content that it then lost.
  Element reduce_tail(std::size_t index);

  /// Fully reduces the row times a monomial.
  Remainder reduce(const Row& row, Monomial shift);
  Remainder reduce(const Row& row) { return reduce(row, one_); }
  /// Fully reduces the S-polynomial of two divisors.
  Row reduce(const CriticalPair& pair);

  /// The arithmetic done so far, in products of the ring's sizes. It is the same on every machine.
  std::uint64_t work() const { return work_; }
  /// Told of each step: the monomial that is cancelled, and the divisor that cancels it.
  void observe(std::function<void(Monomial, std::size_t)> observer) { observer_ = std::move(observer); }

 private:
  std::optional<std::size_t> find_divisor(Monomial monomial) const;
  void rank(std::size_t index);
  Element& sum_at(Monomial monomial);
  void load(const Row& row, Monomial shift);
  std::pair<Monomial, Element> pop_greatest();
  Element cancel(Monomial monomial, const Element& coefficient, std::size_t index);
  Remainder drain(Row finished);
  void count_work(const Element& a, const Element& b);

  const Ring& ring_;
  const Context& context_;
  Preference preference_;
  MonomialTable table_;
  Monomial one_;
  std::vector<Row> divisors_;
  std::vector<std::pair<std::uint64_t, std::size_t>> by_cost_;  // The divisors in use, cheapest first.
  std::function<void(Monomial, std::size_t)> observer_;
  std::uint64_t work_ = 0;
  std::uint64_t next_check_ = 0;

  // The dividend: a heap of its monomials, and their coefficients, indexed by monomial.
  std::vector<Monomial> heap_;
  std::vector<Element> sums_;
  std::vector<std::uint8_t> in_heap_;
  std::uint32_t sugar_ = 0;
};

}  // namespace couplet
