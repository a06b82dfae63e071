// Bareiss's elimination keeps every entry a minor, so the line comes out times its determinant.
#include "homotopy/polyhedral/tropical_line.h"

#include <algorithm>
#include <bit>
#include <cstdlib>

namespace couplet {
namespace {

// Products of two minors, and differences of two values, must fit in 64 bits.
constexpr std::int64_t minor_limit = std::int64_t{1} << 26;
constexpr std::int64_t value_limit = std::int64_t{1} << 61;

/// Its sign is that of a − b.
template <typename Fraction>
__int128_t excess_over(const Fraction& a, const Fraction& b) {
  return __int128_t{a.numerator} * b.denominator - __int128_t{b.numerator} * a.denominator;
}

/// Divides multiples of a positive number, by its odd part's inverse modulo 2^64.
class ExactDivisor {
 public:
  explicit ExactDivisor(std::int64_t divisor) : twos_(std::countr_zero(static_cast<std::uint64_t>(divisor))) {
    const std::uint64_t odd = divisor >> twos_;
    for (inverse_ = odd; odd * inverse_ != 1;) inverse_ *= 2 - odd * inverse_;
  }

  /// The quotient must fit.
  template <typename Integer>
  std::int64_t operator()(Integer multiple) const {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(multiple >> twos_) * inverse_);
  }

 private:
  int twos_;
  std::uint64_t inverse_ = 1;
};

}  // namespace

TropicalLine::TropicalLine(const LiftedSupports& supports)
    : supports_(supports),
      matrix_(supports.size() * supports.size()),
      right_(supports.size() - 1),
      pivots_(supports.size() - 1),
      slots_(1 + supports.size() + supports.products.size()) {}

auto TropicalLine::find(PointPairs pairs, std::size_t left_out) -> std::optional<Fault> {
  left_out_ = left_out;
  if (!solve(pairs)) return Fault::overflow;
  if (!find_stops(pairs) || !find_crossings()) return Fault::tie;
  return std::nullopt;
}

bool TropicalLine::solve(PointPairs pairs) {
  const std::size_t size = supports_.size();
  for (std::size_t row = 0; row + 1 < size; ++row) {
    const std::size_t equation = row < left_out_ ? row : row + 1;
    const auto& first = points(equation)[pairs[2 * equation]];
    const auto& second = points(equation)[pairs[2 * equation + 1]];
    std::ranges::transform(supports_.exponents(second), supports_.exponents(first), &matrix_[row * size],
                           std::minus{});
    right_[row] = first.height - second.height;
  }
  determinant_ = 1;
  for (std::size_t row = 0; row + 1 < size; ++row) {
    const auto entries = std::span(matrix_).subspan(row * size, size);
    // The least pivot is mostly the last one again, which spares the divisions.
    const auto pivot = std::ranges::min_element(
        entries, {}, [](std::int64_t entry) { return static_cast<std::uint64_t>(std::abs(entry) - 1); });
    ensure(*pivot != 0, "the pairs of a tropical edge are independent");
    if (*pivot < 0) {
      for (std::int64_t& entry : entries) entry = -entry;
      right_[row] = -right_[row];
    }
    pivots_[row] = pivot - entries.begin();
    if (!eliminate(row, pivots_[row])) return false;
  }
  return fill_slots();
}

bool TropicalLine::eliminate(std::size_t row, std::size_t column) {
  const std::size_t size = supports_.size();
  const std::int64_t* const top = &matrix_[row * size];
  const std::int64_t pivot = top[column];
  const std::int64_t last = determinant_;
  const ExactDivisor divide(last);
  std::int64_t bits = 0;
  for (std::size_t i = 0; i + 1 < size; ++i) {
    std::int64_t* const entries = &matrix_[i * size];
    const std::int64_t factor = entries[column];
    if (i == row || (factor == 0 && pivot == last)) continue;
    for (std::size_t j = 0; j < size; ++j) {
      entries[j] = divide(pivot * entries[j] - factor * top[j]);
      bits |= std::abs(entries[j]);
    }
    const __int128_t right = __int128_t{pivot} * right_[i] - __int128_t{factor} * right_[row];
    if (right >= __int128_t{value_limit} * last || right <= -__int128_t{value_limit} * last) return false;
    right_[i] = divide(right);
  }
  determinant_ = pivot;
  return bits < minor_limit && pivot < minor_limit;
}

bool TropicalLine::fill_slots() {
  const std::size_t size = supports_.size();
  std::size_t free = size * (size - 1) / 2;
  for (const std::size_t column : pivots_) free -= column;
  slots_[1 + free] = {0, determinant_};
  std::int64_t largest = 0;
  for (std::size_t row = 0; row + 1 < size; ++row) {
    slots_[1 + pivots_[row]] = {right_[row], -matrix_[row * size + free]};
    largest = std::max(largest, std::abs(right_[row]));
  }
  if (__int128_t{largest} * supports_.greatest_degree +
          __int128_t{determinant_} * LiftedSupports::height_range >=
      value_limit)
    return false;
  Value* next = slots_.data() + 1 + size;
  for (const auto& [left, right] : supports_.products)
    *next++ = {slots_[left].base + slots_[right].base, slots_[left].slope + slots_[right].slope};
  return true;
}

bool TropicalLine::find_stops(PointPairs pairs) {
  behind_ = ahead_ = {{1, 0}};
  for (std::size_t equation = 0; equation < supports_.size(); ++equation) {
    if (equation == left_out_) continue;
    const auto& candidates = points(equation);
    const Value level = value(candidates[pairs[2 * equation]]);
    for (std::size_t k = 0; k < candidates.size(); ++k) {
      const Value other = value(candidates[k]);
      const std::int64_t gap = other.base - level.base;
      const std::int64_t rise = other.slope - level.slope;
      if (rise == 0) {
        if (gap == 0 && k != pairs[2 * equation] && k != pairs[2 * equation + 1]) return false;
        continue;
      }
      Stop& stop = rise > 0 ? behind_ : ahead_;
      const Place place{gap, std::abs(rise)};
      const __int128_t excess = excess_over(place, stop.place);
      if (excess < 0) stop = {place, {equation, static_cast<std::uint16_t>(k)}};
      if (excess == 0) stop.tied = true;
    }
  }
  ends_.clear();
  for (const Stop* stop : {&behind_, &ahead_}) {
    if (stop->place.denominator != 0) ends_.push_back(stop->end);
  }
  return !behind_.tied && !ahead_.tied;
}

// Walks along the lower envelope of the points' values, from the stop behind to the one ahead.
bool TropicalLine::find_crossings() {
  crossings_.clear();
  const auto& candidates = points(left_out_);
  const auto at_start = [&](const LiftedSupports::Point& point) {
    const Value start = value(point);
    return std::pair(__int128_t{start.base} * behind_.place.denominator -
                         __int128_t{start.slope} * behind_.place.numerator,
                     start.base);
  };
  std::size_t lowest = std::ranges::min_element(candidates, {}, at_start) - candidates.begin();
  for (Place here{-behind_.place.numerator, behind_.place.denominator};;) {
    const Value level = value(candidates[lowest]);
    Stop next{ahead_.place, {0, static_cast<std::uint16_t>(lowest)}};
    for (std::size_t k = 0; k < candidates.size(); ++k) {
      const Value other = value(candidates[k]);
      const Place place{other.base - level.base, level.slope - other.slope};
      if (k != lowest && place.denominator != 0 && excess_over(place, here) == 0 && crossings_.empty())
        return false;
      if (place.denominator == 0 && place.numerator == 0 && k != lowest) return false;
      if (place.denominator <= 0) continue;
      const __int128_t excess = excess_over(place, next.place);
      if (excess < 0) next = {place, {0, static_cast<std::uint16_t>(k)}};
      if (excess == 0) next.tied = true;
    }
    if (next.tied) return false;
    if (next.end.point == lowest) return true;
    const auto left = static_cast<std::uint16_t>(lowest);
    crossings_.push_back(
        {std::min(left, next.end.point), std::max(left, next.end.point), next.place.denominator});
    lowest = next.end.point;
    here = next.place;
  }
}

std::vector<double> TropicalLine::gaps(PointPairs cell) {
  left_out_ = supports_.size() - 1;
  ensure(solve(cell), "a mixed cell's line has been found before");
  const Value first = value(points(left_out_)[cell[2 * left_out_]]);
  const Value second = value(points(left_out_)[cell[2 * left_out_ + 1]]);
  const Place place{second.base - first.base, first.slope - second.slope};
  std::vector<double> gaps;
  for (std::size_t equation = 0; equation < supports_.size(); ++equation) {
    const Value level = value(points(equation)[cell[2 * equation]]);
    for (const LiftedSupports::Point& point : points(equation)) {
      const Value other = value(point);
      const __int128_t gap = __int128_t{other.base - level.base} * place.denominator +
                             __int128_t{other.slope - level.slope} * place.numerator;
      gaps.push_back(static_cast<double>(place.denominator > 0 ? gap : -gap));
    }
  }
  return gaps;
}

}  // namespace couplet
