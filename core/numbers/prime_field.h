// Arithmetic modulo a prime below 2^31.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <span>
#include <stdexcept>

#include "run/random.h"

namespace couplet {

/// A prime divides a number that the computation needs to be non-zero. Another prime will do.
class UnluckyPrime : public std::runtime_error {
 public:
  UnluckyPrime() : std::runtime_error("the modulus divides a coefficient") {}
};

/// The trace's replay, the quotient ring and FGLM are written once over this interface, which PairField
/// shares. A default-made Element is zero.
class PrimeField {
 public:
  using Element = std::uint32_t;

  /// Throws InputError unless it is a prime below 2^31.
  explicit PrimeField(std::uint32_t prime);

  std::uint32_t prime() const { return prime_; }

  Element reduce(std::uint64_t value) const {
    const auto quotient = static_cast<std::uint64_t>((__uint128_t{value} * reciprocal_) >> 64);
    const std::uint64_t rest = value - quotient * prime_;
    return static_cast<Element>(rest >= prime_ ? rest - prime_ : rest);
  }
  /// Throws UnluckyPrime where the prime divides the denominator.
  Element image(const mpq_class& value) const;
  Element add(Element a, Element b) const { return a + b >= prime_ ? a + b - prime_ : a + b; }
  Element negate(Element a) const { return a == 0 ? 0 : prime_ - a; }
  Element multiply(Element a, Element b) const { return reduce(std::uint64_t{a} * b); }
  /// Throws UnluckyPrime for zero.
  Element inverse(Element a) const;
  static bool is_zero(Element a) { return a == 0; }

  /// target[columns[k]] -= factor * values[k], for each k.
  void subtract_multiple(std::span<Element> target, Element factor, std::span<const Element> values,
                         std::span<const std::uint32_t> columns) const;
  /// Finishes a sum before it is used. Residues are exact, so there is nothing to do.
  static void settle(Element& /*sum*/) {}
  /// Whether a is a safer divisor than b, where neither is zero.
  static bool better_pivot(Element /*a*/, Element /*b*/) { return false; }

 private:
  std::uint32_t prime_;
  std::uint64_t reciprocal_;
};

/// A prime between 2^30 and 2^31.
std::uint32_t random_prime(Random& random);

}  // namespace couplet
