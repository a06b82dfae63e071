#include "synthesis/exact/paths/path_fate.h"

#include <algorithm>
#include <cmath>

namespace couplet {
namespace {

/// What goes as a lower power of t than this, either way, is taken to tend to a finite limit.
constexpr double least_order = 0.04;

std::vector<FineDisc> sampled_point(const std::vector<Limbs>& point) {
  std::vector<FineDisc> x(point.size());
  std::ranges::transform(point, x.begin(), [](const Limbs& value) {
    return FineDisc(value[0], widened(Disc(value[1]), 2 * taxicab(value[2])));
  });
  return x;
}

std::vector<FineDisc> parameters_at(const ParameterRoute& route, double t) {
  std::vector<FineDisc> parameters = sampled_point(route.exact_constant);
  const FineDisc time(t);
  for (std::size_t i = 0; t > 0 && i < parameters.size(); ++i)
    parameters[i] = parameters[i] + time * (FineDisc(route.linear[i]) + time * FineDisc(route.quadratic[i]));
  return parameters;
}

double order_between(const PathLimit& limit, const Disc& earlier, const Disc& last) {
  return std::log(std::abs(last.centre) / std::abs(earlier.centre)) /
         std::log(limit.last.t / limit.earlier.t);
}

bool may_turn_really(const TaskEquations& equations, const std::vector<FineDisc>& x) {
  constexpr double slack = 0.02;
  const auto may_be_unit = [](const FineDisc& turn) {
    return !(lower_modulus(turn) > 1 + slack || upper_modulus(turn) < 1 - slack);
  };
  return std::all_of(x.begin() + static_cast<std::ptrdiff_t>(equations.dimension_count()), x.end(),
                     may_be_unit);
}

}  // namespace

bool FateReader::degenerates(const PathLimit& limit) const {
  const auto gaps_at = [&](const PathSample& sample) {
    return equations_.gaps(parameters_at(route_, sample.t), sampled_point(sample.x));
  };
  const auto earlier = gaps_at(limit.earlier);
  const auto last = gaps_at(limit.last);
  for (std::size_t i = 0; i < last.size(); ++i) {
    constexpr double below_the_samples_digits = 1e-26;
    if (upper_modulus(last[i]) < below_the_samples_digits ||
        order_between(limit, to_disc(earlier[i]), to_disc(last[i])) > least_order)
      return true;
  }
  return false;
}

bool FateReader::cognate_diverges(const PathLimit& limit, std::size_t member, double depth) const {
  const auto cognate_at = [&](const PathSample& sample) {
    return equations_.cognate(parameters_at(route_, sample.t), sampled_point(sample.x), member);
  };
  const auto earlier = cognate_at(limit.earlier);
  const auto last = cognate_at(limit.last);
  if (!earlier || !last) return false;
  bool diverges = false;
  std::size_t growing = 0;
  for (std::size_t i = 0; i < last->size(); ++i) {
    const Disc value = to_disc((*last)[i]);
    const double order = order_between(limit, to_disc((*earlier)[i]), value);
    const double rounding = value.radius / std::abs(value.centre) + 1e-8;
    // A change of course at some lower t would already have moved the order off its fraction, by their ratio.
    const double unseen = std::min(1.0, 100 * (std::abs(std::remainder(order, 1.0 / 12)) + rounding));
    if (!(lower_modulus(value) > 1 && rounding < 1e-3 && order < -least_order)) continue;
    ++growing;
    diverges = diverges || unseen * limit.last.t < 1.01 * depth;
  }
  constexpr std::size_t one_pin = 2;
  return diverges && !(growing == one_pin && may_turn_really(equations_, *last));
}

std::optional<ComplexPoint> FateReader::cognate_end(const PathLimit& limit, std::size_t member) const {
  std::vector<FineDisc> end = sampled_point(limit.precise);
  for (FineDisc& value : end) value.low = widened(value.low, 1e-12 * (1 + upper_modulus(value)));
  const auto image = equations_.cognate(parameters_at(route_, 0), end, member);
  if (!image) return std::nullopt;
  ComplexPoint x;
  for (const FineDisc& value : *image) x.push_back(to_disc(value).centre);
  return x;
}

std::optional<ComplexPoint> FateReader::slider_end(const PathLimit& limit, double tolerance) const {
  const ComplexPoint& denominators = limit.homogeneous.denominators;
  if (std::ranges::count(denominators, 0.0) != 1) return std::nullopt;
  const std::vector<std::size_t>& pin = groups_[std::ranges::find(denominators, 0.0) - denominators.begin()];
  if (pin.size() != 2) return std::nullopt;
  return with_pin_at_infinity(equations_, limit.homogeneous.numerators, pin[0], tolerance);
}

}  // namespace couplet
