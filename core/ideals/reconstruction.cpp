#include "ideals/reconstruction.h"

#include <algorithm>

#include "numbers/flint.h"

namespace couplet {
namespace {

/// Chinese remaindering along a tree of products, and reconstruction checked by one more prime.
class FractionFinder {
 public:
  explicit FractionFinder(const std::vector<std::uint32_t>& primes)
      : primes_(primes.begin(), primes.end() - 1), witness_(primes.back()), residues_(primes_.size()) {
    fmpz_comb_init(comb_, primes_.data(), static_cast<slong>(primes_.size()));
    fmpz_comb_temp_init(scratch_, comb_);
    fmpz_init(value_);
    fmpz_init_set_ui(modulus_, 1);
    fmpq_init(fraction_);
    for (const ulong prime : primes_) fmpz_mul_ui(modulus_, modulus_, prime);
  }
  ~FractionFinder() {
    fmpq_clear(fraction_);
    fmpz_clear(modulus_);
    fmpz_clear(value_);
    fmpz_comb_temp_clear(scratch_);
    fmpz_comb_clear(comb_);
  }
  FractionFinder(const FractionFinder&) = delete;
  FractionFinder& operator=(const FractionFinder&) = delete;

  /// Later fractions are sought as multiples of 1 / denominator, which mostly makes them integers.
  void expect(const mpz_class& denominator) {
    scales_.clear();
    for (const ulong prime : primes_) scales_.push_back(mpz_fdiv_ui(denominator.get_mpz_t(), prime));
    witness_scale_ = witness_.image(denominator);
  }

  /// The number with these residues, times the expected denominator.
  std::optional<mpq_class> find(const std::vector<std::uint32_t>& residues) {
    const auto residue = [&](std::size_t i) { return i < residues.size() ? residues[i] : 0; };
    for (std::size_t i = 0; i < primes_.size(); ++i) residues_[i] = residue(i) * scales_[i] % primes_[i];
    const std::uint32_t wanted = witness_.multiply(residue(primes_.size()), witness_scale_);
    fmpz_multi_CRT_ui(value_, residues_.data(), comb_, scratch_, 1);
    mpq_class result;
    if (fmpz_fdiv_ui(value_, witness_.prime()) == wanted) {
      fmpz_get_mpz(result.get_num_mpz_t(), value_);
      return result;
    }
    fmpz_mod(value_, value_, modulus_);
    if (!fmpq_reconstruct_fmpz(fraction_, value_, modulus_)) return {};
    fmpq_get_mpq(result.get_mpq_t(), fraction_);
    if (witness_.image(result.get_num()) != witness_.multiply(wanted, witness_.image(result.get_den())))
      return {};
    return result;
  }

 private:
  std::vector<ulong> primes_;
  PrimeField witness_;
  std::vector<ulong> residues_;
  std::vector<ulong> scales_;
  std::uint32_t witness_scale_ = 1;
  fmpz_comb_t comb_;
  fmpz_comb_temp_t scratch_;
  fmpz_t value_;
  fmpz_t modulus_;
  fmpq_t fraction_;
};

}  // namespace

void Reconstruction::add(std::uint32_t prime, const std::vector<ModularPolynomial>& basis) {
  if (std::ranges::find(primes_, prime) != primes_.end()) return;
  polynomials_.resize(basis.size());
  for (std::size_t i = 0; i < basis.size(); ++i) {
    if (polynomials_[i].found) continue;
    for (std::size_t term = 0; term < basis[i].monomials.size(); ++term) {
      auto& residues = polynomials_[i].residues[basis[i].monomials[term]];
      residues.resize(primes_.size());
      residues.push_back(basis[i].coefficients[term]);
    }
  }
  primes_.push_back(prime);
}

std::optional<RingBasis<IntegerRing>> Reconstruction::attempt(const Context& context) {
  if (primes_.size() < 2) return {};
  FractionFinder finder(primes_);
  // Neighbours in a basis share most of their denominators. With its neighbour's denominator, a polynomial
  // needs half as many primes as without.
  const auto rebuild = [&](Images& images, mpz_class denominator) {
    std::vector<Term> terms;
    finder.expect(denominator);
    for (const auto& [monomial, residues] : images.residues) {
      context.check();
      const auto fraction = finder.find(residues);
      if (!fraction) return false;
      if (fraction->get_den() != 1) {
        denominator *= fraction->get_den();
        finder.expect(denominator);
        for (Term& term : terms) term.coefficient.get_num() *= fraction->get_den();
      }
      terms.push_back({monomial, fraction->get_num()});
    }
    images = {{}, IntegerRing::from_exact(Polynomial(std::move(terms)), order_)};
    IntegerRing::normalise(images.found->coefficients, context);
    return true;
  };
  mpz_class neighbour = 1;
  for (Images& images : polynomials_) {
    if (!images.found && !rebuild(images, neighbour) && (neighbour == 1 || !rebuild(images, 1))) return {};
    neighbour = images.found->coefficients[0];
  }
  RingBasis<IntegerRing> basis;
  for (const Images& images : polynomials_) basis.push_back(*images.found);
  return basis;
}

}  // namespace couplet
