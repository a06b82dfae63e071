#include "numbers/prime_field.h"

#include <string>

#include "numbers/flint.h"
#include "run/errors.h"

namespace couplet {

PrimeField::PrimeField(std::uint32_t prime)
    : prime_(prime), reciprocal_(prime == 0 ? 0 : ~std::uint64_t{0} / prime) {
  // This test is exact for one word, and unlike n_is_prime it builds no table first.
  if (prime >= 1U << 31 || mpz_probab_prime_p(mpz_class(prime).get_mpz_t(), 1) == 0) {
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

void PrimeField::subtract_multiple(std::span<Element> target, Element factor, std::span<const Element> values,
                                   std::span<const std::uint32_t> columns) const {
  const PrimeField field = *this;  // A copy cannot alias the target, so it stays in registers.
  const std::uint64_t negated = negate(factor);
  for (std::size_t k = 0; k < values.size(); ++k) {
    target[columns[k]] = field.reduce(target[columns[k]] + negated * values[k]);
  }
}

std::uint32_t random_prime(Random& random) {
  for (;;) {
    const auto candidate =
        static_cast<std::uint32_t>(random.integer(1 << 30, (std::int64_t{1} << 31) - 1)) | 1U;
    if (mpz_probab_prime_p(mpz_class(candidate).get_mpz_t(), 1) != 0) return candidate;
  }
}

}  // namespace couplet
