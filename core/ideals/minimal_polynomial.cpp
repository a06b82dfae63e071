#include "ideals/minimal_polynomial.h"

#include <algorithm>

#include "convert/fglm.h"
#include "convert/quotient_ring.h"
#include "ideals/reconstruction.h"
#include "run/random.h"

namespace couplet {
namespace {

constexpr std::uint64_t minimal_stream = 0x6d696e69;

/// Empty where the prime divides a leading coefficient.
std::vector<ModularPolynomial> minimal_polynomial_modulo(
    const PrimeField& field, const std::vector<Polynomial>& basis, const std::vector<Exponents>& leads,
    const MonomialOrder& order, const std::vector<std::int64_t>& weights, const Context& context) {
  const ModularRing residue_ring(field);
  std::vector<ModularPolynomial> monic = from_exact(basis, order, residue_ring);
  // The basis is primitive, so no polynomial vanishes as a whole.
  if (leading_monomials(monic) != leads) return {};
  for (ModularPolynomial& polynomial : monic) residue_ring.normalise(polynomial.coefficients, context);
  QuotientRing ring(monic, order, field, context);
  std::vector<std::uint32_t> residues(weights.size());
  std::ranges::transform(weights, residues.begin(), [&](std::int64_t weight) { return field.image(weight); });
  const std::size_t form = ring.add_linear_form(residues);
  const auto times = [&](std::size_t, const auto& vector) { return ring.times(form, vector); };
  return annihilator<PrimeField>({ring.size(), 1, ring.one(), times}, {}, field, context);
}

}  // namespace

Polynomial minimal_polynomial(const std::vector<Polynomial>& basis, const MonomialOrder& order,
                              const std::vector<std::int64_t>& weights, std::size_t width,
                              const Context& context) {
  const std::vector<Exponents> leads = leading_monomials(from_exact(basis, order, IntegerRing()));
  Random random(context.seed(), minimal_stream);
  Reconstruction images({});
  std::uint32_t degree = 0;
  for (;;) {
    std::vector<std::uint32_t> primes(2 + images.prime_count() / 4);
    for (std::uint32_t& prime : primes) prime = random_prime(random);
    std::vector<std::vector<ModularPolynomial>> found(primes.size());
    context.parallel_for(primes.size(), [&](std::size_t i) {
      found[i] = minimal_polynomial_modulo(PrimeField(primes[i]), basis, leads, order, weights, context);
    });
    for (std::size_t i = 0; i < primes.size(); ++i) {
      // An unlucky prime can only lower the degree.
      if (found[i].empty() || found[i][0].monomials[0][0] < degree) continue;
      if (found[i][0].monomials[0][0] > degree) images = Reconstruction({});
      degree = found[i][0].monomials[0][0];
      images.add(primes[i], found[i]);
    }
    if (images.prime_count() < 2) continue;
    if (auto lifted = images.attempt(context)) {
      for (Exponents& monomial : lifted->front().monomials) monomial.resize(width);
      return IntegerRing::to_exact(lifted->front());
    }
  }
}

}  // namespace couplet
