// The vector arithmetic of a step, compiled for each instruction set.
#include "homotopy/stepper.h"
#include "numbers/simd_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "homotopy/stepper_simd.cpp"
#include <hwy/foreach_target.h>

#include "numbers/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {

void predict_kernel(std::span<const PathHistory> history, const HistoryTimes& times, const RealLanes& t,
                    ComplexLanes* x) {
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    const RealVector newest = load(t, part) - load(times[0], part);
    const RealVector middle = load(t, part) - load(times[1], part);
    const RealVector oldest = load(t, part) - load(times[2], part);
    for (std::size_t i = 0; i < history.size(); ++i) {
      const PathHistory& past = history[i];
      // The last two terms are summed as a geometric series, which follows a nearby pole or branch point.
      const ComplexVector fourth = load(past[4], part);
      const ComplexVector fifth = oldest * load(past[5], part);
      const ComplexVector denominator = fourth - fifth;
      const LaneMask tame = splat(4.0) * norm(denominator) > norm(fourth);
      ComplexVector value = select(tame, fourth * (fourth * reciprocal(denominator)), fourth + fifth);
      value = mul_add(middle, value, load(past[3], part));
      value = mul_add(middle, value, load(past[2], part));
      value = mul_add(newest, value, load(past[1], part));
      store(mul_add(newest, value, load(past[0], part)), x[i], part);
    }
  }
}

void correct_kernel(std::span<ComplexLanes> x, const ComplexLanes* correction, RealLanes& squared_error) {
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    RealVector sum = splat(0.0);
    for (std::size_t i = 0; i < x.size(); ++i) {
      const ComplexVector before = load(x[i], part);
      const ComplexVector change = load(correction[i], part);
      sum = sum + norm(change) / (splat(1.0) + norm(before));
      store(before - change, x[i], part);
    }
    store(sum, squared_error, part);
  }
}

void record_kernel(std::span<PathHistory> history, const HistoryUpdate& update, const ComplexLanes* x,
                   const ComplexLanes* drift, RealLanes& squared_size) {
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    const LaneMask accepted = load(update.accepted, part) > splat(0.0);
    const RealVector near = load(update.inverse_gap[0], part);
    const RealVector far = load(update.inverse_gap[1], part);
    RealVector size = splat(0.0);
    for (std::size_t i = 0; i < history.size(); ++i) {
      PathHistory& past = history[i];
      const auto keep = [&](std::size_t k, const ComplexVector& value)
                            HWY_ATTR { store(select(accepted, value, load(past[k], part)), past[k], part); };
      // The new node enters twice: once with the point, and again with the tangent.
      const ComplexVector point = load(x[i], part);
      const ComplexVector once1 = near * (load(past[0], part) - point);
      const ComplexVector once2 = near * (load(past[1], part) - once1);
      const ComplexVector once3 = far * (load(past[2], part) - once2);
      const ComplexVector once4 = far * (load(past[3], part) - once3);
      const ComplexVector twice1 = -load(drift[i], part);
      const ComplexVector twice2 = near * (once1 - twice1);
      const ComplexVector twice3 = near * (once2 - twice2);
      const ComplexVector twice4 = far * (once3 - twice3);
      keep(0, point);
      keep(1, twice1);
      keep(2, twice2);
      keep(3, twice3);
      keep(4, twice4);
      keep(5, far * (once4 - twice4));
      size = hn::Max(size, norm(point));
    }
    store(size, squared_size, part);
  }
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace couplet {

HWY_EXPORT(predict_kernel);
HWY_EXPORT(correct_kernel);
HWY_EXPORT(record_kernel);

void predict_lanes(std::span<const PathHistory> history, const HistoryTimes& times, const RealLanes& t,
                   ComplexLanes* x) {
  HWY_DYNAMIC_DISPATCH(predict_kernel)(history, times, t, x);
}

void correct_lanes(std::span<ComplexLanes> x, const ComplexLanes* correction, RealLanes& squared_error) {
  HWY_DYNAMIC_DISPATCH(correct_kernel)(x, correction, squared_error);
}

void record_lanes(std::span<PathHistory> history, const HistoryUpdate& update, const ComplexLanes* x,
                  const ComplexLanes* drift, RealLanes& squared_size) {
  HWY_DYNAMIC_DISPATCH(record_kernel)(history, update, x, drift, squared_size);
}

}  // namespace couplet
#endif
