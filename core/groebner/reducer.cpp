#include "groebner/reducer.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace couplet {

template <typename Ring>
Reducer<Ring>::Reducer(const Ring& ring, std::size_t variable_count, MonomialOrder order,
                       const Context& context, Preference preference)
    : ring_(ring),
      context_(context),
      preference_(preference),
      table_(variable_count, std::move(order)),
      one_(table_.intern(Exponents(variable_count))) {}

template <typename Ring>
auto Reducer<Ring>::intern(RingPolynomial<Ring> polynomial) -> Row {
  context_.check();
  std::vector<std::pair<Monomial, std::size_t>> terms;
  for (const auto& exponents : polynomial.monomials)
    terms.emplace_back(table_.intern(exponents), terms.size());
  std::ranges::sort(terms,
                    [&](const auto& a, const auto& b) { return table_.compare(a.first, b.first) > 0; });
  Row row;
  for (const auto& [monomial, place] : terms) {
    row.monomials.push_back(monomial);
    row.coefficients.push_back(std::move(polynomial.coefficients[place]));
    row.sugar = std::max(row.sugar, table_.degree(monomial));
  }
  return row;
}

template <typename Ring>
RingPolynomial<Ring> Reducer<Ring>::extract(Row row) const {
  RingPolynomial<Ring> polynomial{{}, std::move(row.coefficients)};
  for (const Monomial monomial : row.monomials) polynomial.monomials.push_back(table_.exponents(monomial));
  return polynomial;
}

template <typename Ring>
void Reducer<Ring>::add(Row divisor) {
  divisors_.push_back(std::move(divisor));
  rank(divisors_.size() - 1);
}

template <typename Ring>
void Reducer<Ring>::add(const RingBasis<Ring>& divisors) {
  for (const auto& divisor : divisors) add(intern(divisor));
}

template <typename Ring>
void Reducer<Ring>::rank(std::size_t index) {
  std::pair<std::uint64_t, std::size_t> entry{0, index};
  if (preference_ == Preference::smallest) {
    for (const Element& coefficient : divisors_[index].coefficients) entry.first += ring_.size(coefficient);
  }
  by_cost_.insert(std::ranges::lower_bound(by_cost_, entry), entry);
}

template <typename Ring>
void Reducer<Ring>::retire(std::size_t index) {
  std::erase_if(by_cost_, [&](const auto& entry) { return entry.second == index; });
}

template <typename Ring>
std::optional<std::size_t> Reducer<Ring>::find_divisor(Monomial monomial) const {
  for (const auto& entry : by_cost_) {
    if (table_.divides(divisors_[entry.second].monomials[0], monomial)) return entry.second;
  }
  return {};
}

template <typename Ring>
auto Reducer<Ring>::reduce_tail(std::size_t index) -> Element {
  Row& row = divisors_[index];
  const auto reducible = [&](Monomial monomial) { return find_divisor(monomial).has_value(); };
  if (std::none_of(row.monomials.begin() + 1, row.monomials.end(), reducible)) return ring_.one();
  load(row, one_);
  auto [lead, coefficient] = pop_greatest();
  row = drain({{lead}, {std::move(coefficient)}}).row;
  Element content = ring_.normalise(row.coefficients, context_);
  retire(index);
  rank(index);
  return content;
}

template <typename Ring>
auto Reducer<Ring>::reduce(const Row& row, Monomial shift) -> Remainder {
  load(row, shift);
  return drain({});
}

template <typename Ring>
auto Reducer<Ring>::reduce(const CriticalPair& pair) -> Row {
  const Row& first = divisors_[pair.first];
  load(first, table_.quotient(pair.lcm, first.monomials[0]));
  cancel(pair.lcm, pop_greatest().second, pair.second);
  return drain({}).row;
}

template <typename Ring>
auto Reducer<Ring>::sum_at(Monomial monomial) -> Element& {
  if (monomial >= sums_.size()) {
    sums_.resize(table_.size() * 2);
    in_heap_.resize(sums_.size());
  }
  if (!in_heap_[monomial]) {
    in_heap_[monomial] = 1;
    heap_.push_back(monomial);
    std::ranges::push_heap(heap_, [&](Monomial a, Monomial b) { return table_.compare(a, b) < 0; });
  }
  return sums_[monomial];
}

template <typename Ring>
void Reducer<Ring>::load(const Row& row, Monomial shift) {
  for (std::size_t i = 0; i < row.monomials.size(); ++i) {
    sum_at(table_.product(row.monomials[i], shift)) = row.coefficients[i];
  }
  sugar_ = row.sugar + table_.degree(shift);
}

template <typename Ring>
auto Reducer<Ring>::pop_greatest() -> std::pair<Monomial, Element> {
  std::ranges::pop_heap(heap_, [&](Monomial a, Monomial b) { return table_.compare(a, b) < 0; });
  const Monomial monomial = heap_.back();
  heap_.pop_back();
  in_heap_[monomial] = 0;
  return {monomial, std::exchange(sums_[monomial], {})};
}

template <typename Ring>
void Reducer<Ring>::count_work(const Element& a, const Element& b) {
  constexpr std::uint64_t work_between_checks = 2000;
  work_ += 1 + ring_.size(a) * ring_.size(b);
  if (work_ < next_check_) return;
  context_.check();
  next_check_ = work_ + work_between_checks;
}

// Cancels a term that has left the heap, and returns the factor by which the rest was multiplied for that.
template <typename Ring>
auto Reducer<Ring>::cancel(Monomial monomial, const Element& coefficient, std::size_t index) -> Element {
  const Row& divisor = divisors_[index];
  auto [keep, take] = ring_.cofactors(coefficient, divisor.coefficients[0]);
  if (!ring_.is_one(keep)) {
    for (const Monomial waiting : heap_) {
      count_work(sums_[waiting], keep);
      ring_.scale(sums_[waiting], keep);
    }
  }
  const Monomial shift = table_.quotient(monomial, divisor.monomials[0]);
  for (std::size_t i = 1; i < divisor.monomials.size(); ++i) {
    count_work(take, divisor.coefficients[i]);
    ring_.subtract_product(sum_at(table_.product(divisor.monomials[i], shift)), take,
                           divisor.coefficients[i]);
  }
  sugar_ = std::max(sugar_, divisor.sugar + table_.degree(shift));
  return keep;
}

template <typename Ring>
auto Reducer<Ring>::drain(Row finished) -> Remainder {
  // A finished term owes each later factor. It pays once, at the end, and not at all if nothing is left.
  std::vector<std::pair<std::size_t, Element>> debts;
  while (!heap_.empty()) {
    auto [monomial, coefficient] = pop_greatest();
    if (ring_.is_zero(coefficient)) continue;
    if (const auto index = find_divisor(monomial)) {
      if (observer_) observer_(monomial, *index);
      Element factor = cancel(monomial, coefficient, *index);
      if (!ring_.is_one(factor)) debts.emplace_back(finished.monomials.size(), std::move(factor));
    } else {
      finished.monomials.push_back(monomial);
      finished.coefficients.push_back(std::move(coefficient));
    }
  }
  Element owed = ring_.one();
  for (std::size_t i = finished.monomials.size(); !finished.monomials.empty(); --i) {
    for (; !debts.empty() && debts.back().first == i; debts.pop_back())
      ring_.scale(owed, debts.back().second);
    if (i == 0) break;
    count_work(finished.coefficients[i - 1], owed);
    ring_.scale(finished.coefficients[i - 1], owed);
  }
  finished.sugar = sugar_;
  return {std::move(finished), std::move(owed)};
}

template class Reducer<IntegerRing>;
template class Reducer<ModularRing>;
template class Reducer<ParameterRing>;

}  // namespace couplet
