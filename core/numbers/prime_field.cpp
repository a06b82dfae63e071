#include "numbers/prime_field.h"

#include <bit>
#include <string>

#include "numbers/flint.h"
#include "run/errors.h"

namespace couplet {

namespace {

/// Miller and Rabin's test, which these bases make exact in 32 bits. GMP's is far slower, and
/// FLINT's builds a table first.
bool is_small_prime(std::uint32_t number) {
  for (const std::uint32_t factor : {2, 3, 5, 7, 61}) {
    if (number % factor == 0) return number == factor;
  }
  if (number == 1) return false;
  const int twos = std::countr_zero(number - 1);
  const auto passes = [&](std::uint64_t base) {
    std::uint64_t power = 1;
    for (std::uint32_t rest = (number - 1) >> twos; rest > 0; rest /= 2, base = base * base % number) {
      if (rest % 2 == 1) power = power * base % number;
    }
    if (power == 1) return true;
    for (int k = 1; k < twos && power != number - 1; ++k) power = power * power % number;
    return power == number - 1;
  };
  return passes(2) && passes(7) && passes(61);
}

}  // namespace

PrimeField::PrimeField(std::uint32_t prime)
    : prime_(prime), reciprocal_(prime == 0 ? 0 : ~std::uint64_t{0} / prime) {
  if (prime >= 1U << 31 || !is_small_prime(prime)) {
    throw InputError("the modulus must be a prime below 2^31, and " + std::to_string(prime) + " is not");
  }
}

PrimeField::Element PrimeField::image(const mpq_class& value) const {
  const auto numerator = static_cast<Element>(mpz_fdiv_ui(value.get_num_mpz_t(), prime_));
  if (value.get_den() == 1) return numerator;
  return multiply(numerator, inverse(static_cast<Element>(mpz_fdiv_ui(value.get_den_mpz_t(), prime_))));
}

PrimeField::Element PrimeField::inverse(Element a) const {
  if (a == 0) throw UnluckyPrime();
  return static_cast<Element>(n_invmod(a, prime_));
}

std::uint32_t random_prime(Random& random) {
  for (;;) {
    const auto candidate =
        static_cast<std::uint32_t>(random.integer(1 << 30, (std::int64_t{1} << 31) - 1)) | 1U;
    if (is_small_prime(candidate)) return candidate;
  }
}

}  // namespace couplet
