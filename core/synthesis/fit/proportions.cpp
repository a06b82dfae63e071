#include "synthesis/fit/proportions.h"

#include <algorithm>
#include <cmath>

namespace couplet::fitting {
namespace {

FourBar draw_lengths(bool crank, Random& random) {
  FourBar linkage;
  linkage.ground = {0, 1};
  if (crank) {
    linkage.input = random.uniform() < 0.8 ? random.uniform(0.08, 0.9) : log_uniform(random, 1.1, 6);
    const double sum = (1 + linkage.input) * (1 + log_uniform(random, 0.02, 2));
    const double excess = random.uniform(-0.97, 0.97) * (1 - linkage.input);
    linkage.coupler = (sum + excess) / 2;
    linkage.output = (sum - excess) / 2;
    return linkage;
  }
  do {
    for (double* length : {&linkage.input, &linkage.coupler, &linkage.output})
      *length = log_uniform(random, 0.2, 4);
  } while (2.1 * linkage.longest() > 1 + linkage.input + linkage.coupler + linkage.output);
  return linkage;
}

/// By how much each link and the shortest fall short of the other two, and the shortest itself. Where one of
/// the former is small the linkage nearly folds flat, and its curve has a sharp bend. The closest fits
/// are often such, and are told apart by the ratios of these numbers, though hardly by those of their
/// lengths.
struct Leeways {
  std::size_t shortest = 0;
  std::array<double, 4> amounts = {};

  static Leeways of(const std::array<double, 4>& lengths) {
    Leeways leeways{static_cast<std::size_t>(std::ranges::min_element(lengths) - lengths.begin())};
    const double least = lengths[leeways.shortest];
    const double all = lengths[0] + lengths[1] + lengths[2] + lengths[3];
    for (std::size_t k = 0; k < 4; ++k)
      leeways.amounts[k] = k == leeways.shortest ? least : all - 2 * (least + lengths[k]);
    return leeways;
  }

  /// On a ground link from 0 to 1. The lengths are in the order ground, input, coupler, output.
  FourBar linkage() const {
    const double least = amounts[shortest];
    const double others = amounts[0] + amounts[1] + amounts[2] + amounts[3] - least;
    const auto length = [&](std::size_t k) {
      return k == shortest ? least : least + (others - amounts[k]) / 2;
    };
    return {{0, 1}, length(1) / length(0), length(2) / length(0), length(3) / length(0), {}};
  }
};

FourBar draw_leeways(bool crank, Random& random) {
  while (true) {
    Leeways leeways;
    leeways.shortest = crank ? random.uniform() < 0.8 ? 1 : 0 : random.integer(0, 3);
    for (double& amount : leeways.amounts) amount = log_uniform(random, 0.01, 20);
    leeways.amounts[leeways.shortest] = 1;
    if (!crank && (leeways.shortest < 2 || random.uniform() < 0.5))
      leeways.amounts[(leeways.shortest + random.integer(1, 3)) % 4] = -log_uniform(random, 0.01, 1.5);
    const FourBar linkage = leeways.linkage();
    if (can_be_assembled(linkage)) return linkage;
  }
}

}  // namespace

FourBar random_proportions(const Limits& limits, LinkageSort sort, Random& random) {
  // Those far outside the limits fit best at first, and would crowd out those that can keep them.
  for (int tries = 20;; --tries) {
    const FourBar linkage = (sort.extreme ? draw_leeways : draw_lengths)(sort.crank, random);
    const bool transmits = !limits.full_crank || limits.transmission <= least_transmission ||
                           transmission_over_turn(linkage) > 0.7 * limits.transmission;
    if (tries == 0 || (transmits && (limits.min_share == 0 ||
                                     linkage.shortest() > 0.8 * limits.min_share * linkage.longest())))
      return linkage;
  }
}

FourBar varied_proportions(const Trial& trial, double stride, Random& random) {
  std::array lengths = {length_of(trial.pivot(1) - trial.pivot(0)), trial.shape[input_length],
                        trial.shape[coupler_length], trial.shape[output_length]};
  if (random.uniform() < 0.5) {
    for (std::size_t k = 1; k < 4; ++k) lengths[k] *= std::exp(stride * random.uniform(-1, 1));
    return Leeways::of(lengths).linkage();
  }
  Leeways leeways = Leeways::of(lengths);
  for (double& amount : leeways.amounts) amount *= std::exp(3 * stride * random.uniform(-1, 1));
  return leeways.linkage();
}

}  // namespace couplet::fitting
