// Newton's interpolation in sums of doubles, one unknown to each SIMD lane.
#include <algorithm>
#include <cmath>

#include "homotopy/endgame/series_predictor.h"
#include "numbers/simd_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "homotopy/endgame/series_fit_simd.cpp"
#include <hwy/foreach_target.h>

#include "numbers/multi_lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {

template <std::size_t N>
class SeriesKernel {
 public:
  HWY_INLINE SeriesKernel(std::complex<double> log_goal, const std::vector<double>& orders, int root)
      : log_goal_(log_goal),
        root_(root),
        size_(orders.size()),
        parts_((size_ + vector_lanes - 1) / vector_lanes) {
    for (std::size_t i = 0; i < size_; i += vector_lanes) {
      RealLanes powers = {};
      // Too low a power only wastes a term, while too high a one leaves a pole.
      for (std::size_t lane = 0; lane < std::min(vector_lanes, size_ - i); ++lane)
        powers.lane[lane] = std::floor(orders[i + lane] * root_ + 0.3);
      parts_[i / vector_lanes].power = load(powers, 0);
    }
  }

  HWY_INLINE SeriesFit fit(std::span<const SeriesNode> nodes) {
    constexpr std::size_t most_idle_terms = 3;
    places_.reserve(nodes.size());
    const double negligible = std::ldexp(1.0, -100 * static_cast<int>(N));
    double least = HUGE_VAL;
    for (std::size_t k = 0, best = 0; k < nodes.size() && k <= best + most_idle_terms && least > negligible;
         ++k) {
      const double square = add_term(nodes[k], k);
      if (k > 0 && !(square < least)) continue;
      if (k > 0) least = square;
      best = k;
      for (Part& part : parts_) part.best = part.sum;
    }
    SeriesFit fit{std::vector<Limbs>(size_), std::sqrt(least)};
    ComplexLanes lanes;
    for (std::size_t i = 0; i < size_; i += vector_lanes) {
      for (std::size_t limb = 0; limb < N; ++limb) {
        store(parts_[i / vector_lanes].best.limb(limb), lanes, 0);
        for (std::size_t lane = 0; lane < std::min(vector_lanes, size_ - i); ++lane)
          fit.x[i + lane][limb] = lanes.get(lane);
      }
    }
    return fit;
  }

 private:
  using Number = MultiVector<N>;

  /// The unknowns of one vector.
  struct alignas(64) Part {
    RealVector power;
    RealVector weight;
    Number sum;
    Number best;
    Number differences[most_series_nodes];  ///< The divided ones that end at the latest node.
  };

  static HWY_INLINE Number exactly(std::complex<double> value) { return extend<N>(splat(value)); }

  /// The exponents are whole, and not negative.
  static HWY_NOINLINE Number times_power(Number value, Number base, RealVector exponent) {
    while (true) {
      const RealVector half = hn::Floor(splat(0.5) * exponent);
      const LaneMask odd = exponent > half + half;
      if (!hn::AllFalse(LaneTag(), odd)) value = select(odd, value * base, value);
      if (hn::AllFalse(LaneTag(), half > splat(0.0))) return value;
      base = base * base;
      exponent = half;
    }
  }

  /// The root of t over the goal's, on the path's branch, for the very numbers at which H is evaluated.
  HWY_NOINLINE Number place_of(std::complex<double> log_t) const {
    Number place = exactly(std::exp((log_t - log_goal_) / root_));
    for (std::size_t good = 1; good < N; ++good) {
      const Number image = times_power(exactly(std::exp(log_goal_)), place, splat(root_));
      const ComplexVector miss = narrow(exactly(std::exp(log_t)) - image) * reciprocal(narrow(image));
      const ComplexVector share = splat(1 / root_) * mul_add(splat((1 / root_ - 1) / 2), miss * miss, miss);
      place = mul_add(place, extend<N>(share), place);
    }
    return place;
  }

  static HWY_INLINE Number gather(const std::vector<Limbs>& values, std::size_t first) {
    ComplexLanes limbs[N] = {};
    for (std::size_t lane = 0; lane < std::min(vector_lanes, values.size() - first); ++lane) {
      for (std::size_t limb = 0; limb < N; ++limb) limbs[limb].set(lane, values[first + lane][limb]);
    }
    return load<N>(limbs, 0);
  }

  static HWY_INLINE Limbs lane_of(const ComplexLanes* limbs, std::size_t lane) {
    Limbs value = {};
    for (std::size_t limb = 0; limb < N; ++limb) value[limb] = limbs[limb].get(lane);
    return value;
  }

  /// Adds term k of Newton's form at the goal, whose place is 1, and gives its squared relative size.
  HWY_NOINLINE double add_term(const SeriesNode& node, std::size_t k) {
    const Number place = place_of(node.log_t);
    const Number inverse = reciprocal(place);
    if (k == 0) product_ = exactly(1.0);
    // The gaps to the earlier places are inverted side by side, one to a lane.
    Number inverse_gaps[most_series_nodes];
    ComplexLanes lanes[N];
    for (std::size_t j = 0; j < k; j += vector_lanes) {
      const Number inverses = reciprocal(place - gather(places_, j));
      for (std::size_t limb = 0; limb < N; ++limb) store(inverses.limb(limb), lanes[limb], 0);
      for (std::size_t lane = 0; lane < std::min(vector_lanes, k - j); ++lane)
        inverse_gaps[k - 1 - j - lane] = splat<N>(lane_of(lanes, lane));
    }
    for (std::size_t limb = 0; limb < N; ++limb) store(place.limb(limb), lanes[limb], 0);
    places_.push_back(lane_of(lanes, 0));

    double square = 0;
    for (std::size_t i = 0; i < size_; i += vector_lanes) {
      Part& part = parts_[i / vector_lanes];
      Number value = times_power(gather(node.x, i), select(part.power > splat(0.0), inverse, place),
                                 hn::Abs(part.power));
      if (k == 0) part.weight = splat(1.0) / (norm(value) + splat(1e-100));
      for (std::size_t j = 0; j < k; ++j) {
        const Number next = (value - part.differences[j]) * inverse_gaps[j];
        part.differences[j] = value;
        value = next;
      }
      part.differences[k] = value;
      const Number term = value * product_;
      part.sum = k == 0 ? term : part.sum + term;
      square += hn::GetLane(hn::SumOfLanes(LaneTag(), part.weight * norm(term)));
    }
    product_ = product_ * (exactly(1.0) - place);
    return square;
  }

  Number product_;
  std::complex<double> log_goal_;
  double root_;
  std::size_t size_;
  std::vector<Part> parts_;
  std::vector<Limbs> places_;
};

SeriesFit fit_series_kernel(std::span<const SeriesNode> nodes, std::complex<double> log_t,
                            const std::vector<double>& orders, int root, std::size_t limbs) {
  if (limbs == deep_limbs) return SeriesKernel<deep_limbs / 2>(log_t, orders, root).fit(nodes);
  return SeriesKernel<2>(log_t, orders, root).fit(nodes);
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace couplet {

HWY_EXPORT(fit_series_kernel);

SeriesFit fit_series(std::span<const SeriesNode> nodes, std::complex<double> log_t,
                     const std::vector<double>& orders, int root, std::size_t limbs) {
  return HWY_DYNAMIC_DISPATCH(fit_series_kernel)(nodes, log_t, orders, root, limbs);
}

}  // namespace couplet
#endif
