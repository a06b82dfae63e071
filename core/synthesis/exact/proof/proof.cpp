#include "synthesis/exact/proof/proof.h"

#include <algorithm>
#include <type_traits>
#include <utility>

#include "synthesis/exact/proof/candidate.h"

namespace couplet {
namespace {

std::vector<WideDisc> widened_point(const ComplexPoint& point) { return {point.begin(), point.end()}; }

bool is_within(const ProvenSolution& proven, double error) {
  return std::ranges::all_of(
      proven.enclosure, [&](const Disc& disc) { return disc.radius < error * (1 + taxicab(disc.centre)); });
}

bool has_ten_digits(const ProvenSolution& proven) { return is_within(proven, 1e-10); }

template <typename Number>
std::optional<ProvenSolution> pass_test(const Candidate<Number>& candidate) {
  auto enclosure = candidate.enclose();
  const std::optional<bool> real = enclosure ? candidate.is_real(*enclosure) : std::nullopt;
  if (!real) return std::nullopt;
  ProvenSolution proven{{}, *real};
  proven.enclosure.reserve(enclosure->discs.size());
  for (const Number& disc : enclosure->discs) proven.enclosure.push_back(to_disc(disc));
  if constexpr (std::is_same_v<Number, WideDisc>) proven.wide_enclosure = std::move(enclosure->discs);
  return proven;
}

}  // namespace

ComplexPoint ProvenSolution::centre() const {
  ComplexPoint point;
  point.reserve(enclosure.size());
  for (const Disc& disc : enclosure) point.push_back(disc.centre);
  return point;
}

Prover::Prover(const TaskEquations& equations, std::vector<WideDisc> parameters)
    : equations_(equations), wide_parameters_(std::move(parameters)) {
  fine_parameters_.reserve(wide_parameters_.size());
  parameters_.reserve(wide_parameters_.size());
  for (const WideDisc& parameter : wide_parameters_) {
    fine_parameters_.push_back(to_fine_disc(parameter.ball));
    parameters_.push_back(to_disc(fine_parameters_.back()));
  }
}

std::optional<ProvenSolution> Prover::prove(const ComplexPoint& guess, bool may_use_wide) const {
  Candidate<Disc> narrow(equations_, parameters_, std::vector<Disc>(guess.begin(), guess.end()));
  const bool looks_real = relative_distance(guess, conjugate_solution(equations_, guess)) < 1e-6;
  if (!looks_real && narrow.converge([&] { return narrow.residuals(); }, 1e-9, 2)) {
    auto proven = pass_test(narrow);
    if (proven && !proven->real && has_ten_digits(*proven)) return proven;
  }

  // Rounding in the residuals is what limits doubles, so only they are computed to more digits.
  const auto accurate_residuals = [&] {
    std::vector<FineDisc> x(guess.size());
    for (std::size_t i = 0; i < x.size(); ++i) x[i].high = narrow.x()[i].centre;
    const std::vector<FineDisc> fine = equations_.residuals(fine_parameters_, x);
    std::vector<Disc> residuals(fine.size());
    for (std::size_t i = 0; i < fine.size(); ++i) residuals[i] = to_disc(fine[i]);
    return residuals;
  };
  for (const double tolerance : {1e-11, 1e-14}) {
    if (!narrow.converge(accurate_residuals, tolerance, 8)) break;
    auto proven = pass_test(narrow);
    if (proven && (proven->real ? is_within(*proven, 1e-15) : has_ten_digits(*proven))) return proven;
    narrow.take_step();
  }
  return may_use_wide ? prove_wide(widened_point(guess)) : std::nullopt;
}

std::optional<ProvenSolution> Prover::prove_wide(std::vector<WideDisc> guess) const {
  Candidate<WideDisc> wide(equations_, wide_parameters_, std::move(guess));
  // The discs must be narrower than the distance to the nearest singular point.
  for (const double tolerance : {1e-32, 1e-70}) {
    if (!wide.converge([&] { return wide.residuals(); }, tolerance, 9)) break;
    if (auto proven = pass_test(wide)) return proven;
  }
  return std::nullopt;
}

std::optional<std::vector<WideDisc>> Prover::sharpen(const ComplexPoint& guess) const {
  Candidate<WideDisc> wide(equations_, wide_parameters_, widened_point(guess));
  if (!wide.converge([&] { return wide.residuals(); }, 1e-45, 10)) return std::nullopt;
  auto enclosure = wide.enclose();
  if (!enclosure) return std::nullopt;
  // Balls are squares, whose corners must not reach out of the discs in which the solution is alone.
  for (std::size_t i = 0; i < guess.size(); ++i) {
    if (!(upper_modulus(enclosure->discs[i] - wide.x()[i]) < enclosure->radii[i])) return std::nullopt;
  }
  return std::move(enclosure->discs);
}

// The difference of the residuals at two points is a mean of the Jacobian times theirs, and that is regular.
bool Prover::has_at_most_one(const std::vector<Disc>& region) const {
  const std::size_t size = region.size();
  const auto jacobian = equations_.jacobian(parameters_, region);
  const std::vector<double> stretch = Inverse<Disc>(jacobian, size).stretch(jacobian);
  for (std::size_t i = 0; i < size; ++i) {
    double row = 0;
    for (std::size_t j = 0; j < size; ++j) row += stretch[j * size + i];
    if (!(rounded_up(row) < 1)) return false;
  }
  return true;
}

std::optional<ProvenSolution> Prover::prove_cognate(const ProvenSolution& solution,
                                                    std::size_t member) const {
  // A map that is one-to-one and real keeps a solution simple, and keeps it from being real.
  if (!solution.real) {
    if (auto discs = equations_.cognate(parameters_, solution.enclosure, member)) {
      ProvenSolution image{std::move(*discs), false};
      if (has_ten_digits(image)) return image;
    }
  }
  std::optional<std::vector<WideDisc>> sharp = solution.wide_enclosure;
  if (sharp->empty()) {
    ComplexPoint parameters;
    for (const Disc& parameter : parameters_) parameters.push_back(parameter.centre);
    const ComplexPoint guess = equations_.orbit(parameters, solution.centre())[member];
    auto proven = prove(guess, false);
    if (proven && relative_distance(guess, proven->centre()) < 1e-9) return proven;
    // The map divides by something that is small, or zero.
    sharp = sharpen(solution.centre());
  }
  const auto wide = sharp ? equations_.cognate(wide_parameters_, *sharp, member) : std::nullopt;
  if (!wide) return std::nullopt;
  ProvenSolution image{{}, solution.real};
  for (const WideDisc& value : *wide) image.enclosure.push_back(to_disc(value));
  if (!has_ten_digits(image)) return std::nullopt;
  return image;
}

ProvenSolution Prover::conjugate_of(const ProvenSolution& solution) const {
  ProvenSolution image{{}, solution.real};
  for (std::size_t i = 0; i < solution.enclosure.size(); ++i) {
    const auto partner = equations_.partner(i);
    image.enclosure.push_back(
        conjugate(partner ? solution.enclosure[*partner] : reciprocal(solution.enclosure[i])));
  }
  return image;
}

}  // namespace couplet
