// Each step asks for a null vector of the Jacobian. Its entries at the pivots are the new unknowns, which go
// first, and the others are random numbers.
#include "solve/multiple/deflation.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "poly/ball_evaluator.h"

namespace couplet {
namespace {

constexpr std::uint64_t deflation_stream = 0x6465666c;
constexpr long rank_bits = 128;
constexpr double least_pivot = 1e-8;
constexpr std::size_t most_deflated_equations = 200;
constexpr std::size_t most_deflated_terms = 200'000;

/// The Jacobian in reduced echelon form.
struct Echelon {
  std::vector<std::size_t> pivots;
  std::vector<ComplexPoint> rows;  ///< One for each pivot.
};

/// Rows are measured against their terms, since a whole row may vanish.
std::vector<ComplexPoint> scaled_jacobian(const System& system, const BallPoint& point) {
  const BallEvaluator evaluator(system.equations, point.size(), rank_bits, system.constants.get());
  BallMatrix jacobian(system.equations.size(), point.size());
  evaluator.jacobian(point, jacobian);
  BallPoint floored = point;
  for (ComplexBall& value : floored) mag_one(arb_radref(acb_realref(value.get())));
  const std::vector<Magnitude> sizes = evaluator.term_sizes(floored);
  std::vector<ComplexPoint> rows(sizes.size());
  ComplexBall entry;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < point.size(); ++j) {
      acb_mul_2exp_si(entry.get(), jacobian.at(i, j), -MAG_EXP(sizes[i].get()));
      rows[i].push_back(midpoint(entry));
    }
  }
  return rows;
}

Echelon echelon_form(std::vector<ComplexPoint> rows, const ComplexPoint& point) {
  Echelon echelon;
  for (std::size_t rank = 0; rank < point.size(); ++rank) {
    double largest = least_pivot;
    std::optional<std::pair<std::size_t, std::size_t>> place;
    for (std::size_t i = rank; i < rows.size(); ++i) {
      for (std::size_t j = 0; j < point.size(); ++j) {
        const double size = std::abs(rows[i][j]) * (1 + std::abs(point[j]));
        if (size > largest) place = {i, j};
        largest = std::max(largest, size);
      }
    }
    if (!place) break;
    const auto [row, column] = *place;
    std::swap(rows[rank], rows[row]);
    for (const std::complex<double> pivot = rows[rank][column]; auto& entry : rows[rank]) entry /= pivot;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const std::complex<double> factor = rows[i][column];
      for (std::size_t j = 0; i != rank && j < point.size(); ++j) rows[i][j] -= factor * rows[rank][j];
    }
    echelon.pivots.push_back(column);
  }
  rows.resize(echelon.pivots.size());
  echelon.rows = std::move(rows);
  return echelon;
}

Polynomial after_new_variables(const Polynomial& polynomial, std::size_t count) {
  std::vector<Term> terms = polynomial.terms();
  for (Term& term : terms) term.exponents.insert(term.exponents.begin(), count, 0);
  return Polynomial(std::move(terms));
}

void deflate(System& system, BallPoint& point, const Echelon& echelon, Random& random) {
  const std::size_t rank = echelon.pivots.size();
  const std::size_t width = rank + system.width();
  std::vector<double> weights(point.size());
  for (double& weight : weights) weight = static_cast<double>(random.integer(512, 2048)) / 1024;
  for (const std::size_t pivot : echelon.pivots) weights[pivot] = 0;
  std::vector<Polynomial> direction;
  direction.reserve(weights.size());
  for (const double weight : weights) direction.push_back(Polynomial::constant(width, weight));
  BallPoint added;
  for (std::size_t k = 0; k < rank; ++k) {
    direction[echelon.pivots[k]] = Polynomial::variable(width, k);
    added.push_back(to_ball(-std::inner_product(weights.begin(), weights.end(), echelon.rows[k].begin(),
                                                std::complex<double>())));
  }
  const auto slope = [&](const Polynomial& part) {
    Polynomial sum;
    for (std::size_t j = 0; j < direction.size(); ++j) sum = sum + direction[j] * part.derivative(rank + j);
    return sum;
  };
  for (std::size_t i = 0, count = system.equations.size(); i < count; ++i) {
    ComplexPolynomial& equation = system.equations[i];
    equation = {after_new_variables(equation.real, rank), after_new_variables(equation.imaginary, rank)};
    ComplexPolynomial derived{slope(equation.real), slope(equation.imaginary)};
    if (!derived.is_zero()) system.equations.push_back(std::move(derived));
  }
  system.variables.insert(system.variables.begin(), rank, "");
  point.insert(point.begin(), added.begin(), added.end());
}

bool is_too_large(const System& system) {
  std::size_t terms = 0;
  for (const ComplexPolynomial& equation : system.equations)
    terms += equation.real.terms().size() + equation.imaginary.terms().size();
  return system.equations.size() > most_deflated_equations || terms > most_deflated_terms;
}

}  // namespace

std::optional<FoundRoot> deflated_root(const System& system, BallPoint start, int digits,
                                       const Context& context) {
  Random random(context.seed(), deflation_stream);
  System deflated = system;
  BallPoint point = std::move(start);
  constexpr int most_steps = 24;
  for (int step = 0;; ++step) {
    context.check();
    const Echelon echelon = echelon_form(scaled_jacobian(deflated, point), midpoints(point));
    if (echelon.pivots.size() == point.size()) break;
    if (step == most_steps || is_too_large(deflated)) return std::nullopt;
    deflate(deflated, point, echelon, random);
  }
  const int fine_digits =
      2 * digits + 20 + static_cast<int>(0.6 * static_cast<double>(longest_coefficient_bits(system)));
  EnclosedRoot root = certify_roots(squared_up(deflated, random, context), std::vector<BallPoint>{point},
                                    {fine_digits, false}, context)[0];
  if (!root.certified) return std::nullopt;
  const BallEvaluator equations(deflated.equations, point.size(), bits_for_digits(fine_digits) + 64,
                                system.constants.get());
  const auto may_vanish = [](const ComplexBall& value) { return acb_contains_zero(value.get()) != 0; };
  if (!std::ranges::all_of(equations.values(root.enclosure), may_vanish)) return std::nullopt;
  root.enclosure.erase(root.enclosure.begin(), root.enclosure.end() - std::ssize(system.variables));
  const bool real = may_be_real(root.enclosure);
  return FoundRoot{std::move(root.enclosure), real};
}

}  // namespace couplet
