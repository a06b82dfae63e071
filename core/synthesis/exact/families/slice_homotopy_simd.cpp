// Newton's step and the drift on moving planes, one path to each SIMD lane.
#include "numbers/simd_targets.h"
#include "synthesis/exact/families/slice_homotopy.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "synthesis/exact/families/slice_homotopy_simd.cpp"
#include <hwy/foreach_target.h>

#include "numbers/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {

HWY_INLINE ComplexVector apply_form(const ComplexPoint& form, const ComplexLanes* x, std::size_t part) {
  ComplexVector sum = splat({0.0, 0.0});
  for (std::size_t i = 0; i < form.size(); ++i) sum = mul_add(splat(form[i]), load(x[i], part), sum);
  return sum;
}

/// The scratch holds the routes' drifts, and then room for the matrix.
void bend_onto_planes(const SliceMotion& motion, const PathBatch& batch) {
  const std::size_t planes = motion.forms.size();
  const std::size_t size = motion.forms[0].size();
  const std::size_t width = planes + 2;
  ComplexVector* const matrix = as_vectors(batch.scratch + planes * size);
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    // The loop is t·(1 − t)·(4 + 5i·(1 − 2t)), which is nearly a circle from 0 to 1 and back.
    const RealVector t = load(*batch.t, part);
    const RealVector arch = t - t * t;
    const RealVector slope = splat(1.0) - t - t;
    const ComplexVector lean = {splat(4.0), splat(5.0) * slope};
    const ComplexVector loop_rate = slope * lean - ComplexVector{splat(0.0), splat(10.0) * arch};
    for (std::size_t k = 0; k < planes; ++k) {
      ComplexLanes spans, ends, loops;
      for (std::size_t lane = part; lane < part + vector_lanes; ++lane) {
        const LevelMove& move = motion.moves[batch.paths[lane] * planes + k];
        spans.set(lane, move.start - move.end);
        ends.set(lane, move.end);
        loops.set(lane, move.loop);
      }
      const ComplexVector span = load(spans, part);
      const ComplexVector loop = load(loops, part);
      const ComplexVector level = mul_add(arch * lean, loop, mul_add(t, span, load(ends, part)));
      ComplexVector* const row = matrix + k * width;
      const ComplexPoint& form = motion.forms[k];
      for (std::size_t j = 0; j < planes; ++j) row[j] = apply_form(form, batch.scratch + j * size, part);
      row[planes] = apply_form(form, batch.x, part) - level - apply_form(form, batch.correction, part);
      row[planes + 1] = -mul_add(loop_rate, loop, span);
    }
    solve_lanes(matrix, planes, width);
    for (std::size_t i = 0; i < size; ++i) {
      ComplexVector correction = load(batch.correction[i], part);
      ComplexVector drift = splat({0.0, 0.0});
      for (std::size_t j = 0; j < planes; ++j) {
        const ComplexVector along = load(batch.scratch[j * size + i], part);
        correction = mul_add(matrix[j * width + planes], along, correction);
        drift = mul_add(matrix[j * width + planes + 1], along, drift);
      }
      store(correction, batch.correction[i], part);
      store(drift, batch.drift[i], part);
    }
  }
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace couplet {

HWY_EXPORT(bend_onto_planes);

void SliceHomotopy::evaluate(const PathBatch& batch) const {
  const RealLanes at_the_task = {};
  ComplexLanes* const spare = batch.scratch + scratch_size() - routes_[0]->scratch_size();
  for (std::size_t j = 0; j < routes_.size(); ++j)
    routes_[j]->evaluate(
        {batch.x, &at_the_task, batch.correction, batch.scratch + j * unknown_count(), spare});
  HWY_DYNAMIC_DISPATCH(bend_onto_planes)(motion_, batch);
}

}  // namespace couplet
#endif
