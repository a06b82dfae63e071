#include "synthesis/exact/four_bar/variants.h"

#include <algorithm>

#include "synthesis/exact/four_bar/equations.h"

namespace couplet {
namespace {

/// A solution has ten digits, so anything this far from zero is not zero.
constexpr double clearly_apart = 1e-6;

/// Lower bounds of what must not vanish: a link's distance from the ground, or a cognate's divisors.
template <typename Number>
double least_divisor(const Reduction& reduction, const std::vector<Number>& x, std::size_t variant) {
  const std::size_t joint = TaskKind::joint_unknown(variant);
  const std::size_t other = TaskKind::joint_unknown(1 - variant);
  if (reduction.reading() == Reading::function) {
    const std::size_t pivot = TaskKind::pivot_unknown(0);
    const Number one(1.0);
    return std::max({lower_modulus(x[joint]), lower_modulus(x[joint + 1]), lower_modulus(x[pivot] + one),
                     lower_modulus(x[pivot + 1] + one)});
  }
  return std::min({lower_modulus(x[joint]), lower_modulus(x[joint + 1]), lower_modulus(x[joint] - x[other]),
                   lower_modulus(x[joint + 1] - x[other + 1])});
}

/// A function generator's ground solves its equations exactly. So it is the certified solution, if both lie
/// in discs that have room for one only.
bool is_proven_ground(const Prover& prover, const FoundSolution& solution) {
  constexpr double ten_digits = 3e-10;
  std::vector<Disc> region;
  for (const std::complex<double>& value : solution.x) {
    const double ground = region.size() < TaskKind::pivot_unknown(1) ? 0 : -1;
    const double error = ten_digits * (1 + taxicab(value));
    region.push_back(widened(Disc(ground), taxicab(value - ground) + error));
  }
  return solution.certified && prover.has_at_most_one(region);
}

}  // namespace

Standing standing_of(const Reduction& reduction, const Prover& prover, FoundSolution& solution,
                     std::size_t variant) {
  const bool function = reduction.reading() == Reading::function;
  if (!function && reduction.reading() != Reading::timed) return Standing::linkage;
  const auto within = [&](double error) {
    std::vector<Disc> discs;
    for (const auto& value : solution.x) discs.emplace_back(value, error * (1 + taxicab(value)));
    return discs;
  };
  if (least_divisor(reduction, within(clearly_apart), variant) > 0) return Standing::linkage;
  if (function && is_proven_ground(prover, solution)) return Standing::proven_none;

  const auto sharp = solution.certified ? prover.sharpen(solution.x) : std::nullopt;
  if (!sharp) {
    // A multiple solution has the digits of a double, and no more.
    constexpr int digits_well_within_doubles = 8;
    if (solution.certified) return Standing::undecided;
    if (least_divisor(reduction, within(1e-13), variant) > 0) return Standing::linkage;
    return reduction.digits() <= digits_well_within_doubles ? Standing::seems_none : Standing::undecided;
  }
  for (std::size_t i = 0; i < sharp->size(); ++i) solution.x[i] = to_disc((*sharp)[i]).centre;
  if (least_divisor(reduction, *sharp, variant) > 0) return Standing::linkage;
  // The discs hold one solution only, and the ground is one.
  if (function) return Standing::proven_none;
  constexpr int digits_well_within_balls = 20;
  return reduction.digits() <= digits_well_within_balls ? Standing::seems_none : Standing::undecided;
}

}  // namespace couplet
