// Both searches sort by a projection onto a line and compare only neighbours.
#include "roots/distinct.h"

#include "numbers/disc.h"
#include "run/random.h"

namespace couplet {
namespace {

/// Any direction is correct; an irregular one keeps symmetric roots apart.
std::vector<double> projection_weights(std::size_t count) {
  Random random(count);
  std::vector<double> weights(count);
  for (double& weight : weights) weight = random.uniform(0.25, 1);
  return weights;
}

struct Shadow {
  double low = 0;
  double high = 0;
  std::size_t index = 0;
};

Shadow shadow_of(const BallPoint& enclosure, const std::vector<double>& weights, std::size_t index) {
  double centre = 0;
  double radius = 0;
  for (std::size_t i = 0; i < enclosure.size(); ++i) {
    const Disc disc = to_disc(enclosure[i]);
    centre += weights[2 * i] * disc.centre.real() + weights[2 * i + 1] * disc.centre.imag();
    radius += 2 * (disc.radius + dot_error(weights.size()) * taxicab(disc.centre));
  }
  if (!std::isfinite(centre + radius)) return {-HUGE_VAL, HUGE_VAL, index};
  return {centre - rounded_up(radius), centre + rounded_up(radius), index};
}

}  // namespace

std::vector<std::pair<std::size_t, std::size_t>> meeting_enclosures(const std::vector<EnclosedRoot>& roots,
                                                                    const Context& context) {
  if (roots.empty()) return {};
  const std::vector<double> weights = projection_weights(2 * roots[0].enclosure.size());
  std::vector<Shadow> shadows;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (roots[i].certified) shadows.push_back(shadow_of(roots[i].enclosure, weights, i));
  }
  std::ranges::stable_sort(shadows, {}, &Shadow::low);
  std::vector<std::pair<std::size_t, std::size_t>> meetings;
  std::vector<bool> repeated(roots.size());
  for (std::size_t a = 0; a < shadows.size(); ++a) {
    context.check();
    for (std::size_t b = a + 1; b < shadows.size() && shadows[b].low <= shadows[a].high; ++b) {
      const auto [first, second] = std::minmax(shadows[a].index, shadows[b].index);
      if (repeated[first] || repeated[second]) continue;
      repeated[second] = overlap(roots[first].enclosure, roots[second].enclosure);
      if (repeated[second]) meetings.emplace_back(first, second);
    }
  }
  return meetings;
}

void remove_repeated_roots(std::vector<EnclosedRoot>& roots, const Context& context) {
  std::vector<bool> repeated(roots.size());
  for (const auto& meeting : meeting_enclosures(roots, context)) repeated[meeting.second] = true;
  std::vector<EnclosedRoot> kept;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (!repeated[i]) kept.push_back(std::move(roots[i]));
  }
  roots = std::move(kept);
}

std::vector<std::optional<std::size_t>> pair_conjugates(const std::vector<ComplexPoint>& points) {
  constexpr double clearly_apart = 1e-6;
  constexpr double nearly_equal = 1e-10;
  std::vector<std::optional<std::size_t>> partners(points.size());
  if (points.empty()) return partners;
  const std::vector<double> weights = projection_weights(2 * points[0].size());
  std::vector<Shadow> shadows;
  for (std::size_t index = 0; index < points.size(); ++index) {
    double centre = 0;
    double size = 0;
    double height = 0;
    for (std::size_t i = 0; i < points[index].size(); ++i) {
      const std::complex<double> value = points[index][i];
      centre += weights[2 * i] * value.real() + weights[2 * i + 1] * std::abs(value.imag());
      size += taxicab(value);
      height += std::abs(value.imag());
    }
    if (height > clearly_apart * size) shadows.push_back({centre, centre + nearly_equal * size, index});
  }
  std::ranges::stable_sort(shadows, {}, &Shadow::low);
  for (std::size_t a = 0; a < shadows.size(); ++a) {
    const std::size_t first = shadows[a].index;
    const double tolerance = shadows[a].high - shadows[a].low;
    for (std::size_t b = a + 1; !partners[first] && b < shadows.size() && shadows[b].low <= shadows[a].high;
         ++b) {
      const std::size_t second = shadows[b].index;
      const auto mirrored = [&](auto x, auto y) { return taxicab(x - std::conj(y)) <= tolerance; };
      if (partners[second] || !std::ranges::equal(points[first], points[second], mirrored)) continue;
      partners[first] = second;
      partners[second] = first;
    }
  }
  return partners;
}

}  // namespace couplet
