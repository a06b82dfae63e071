// The derivatives are by the logarithms of the unknowns, which makes each a multiple of a term.
#include "homotopy/polyhedral/cell_homotopy.h"
#include "numbers/simd_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "homotopy/polyhedral/cell_homotopy_simd.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>

#include "numbers/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace couplet::HWY_NAMESPACE {

void evaluate_cells_kernel(const CellHomotopy::Tables& tables, const PathBatch& batch) {
  const std::size_t size = tables.ends_of_equations.size();
  const std::size_t width = size + 2;
  ComplexVector* const matrix = as_vectors(batch.scratch);
  ComplexVector* const slots = matrix + size * width;
  const LaneTag tag;
  std::array<std::int64_t, lane_count> first_gaps = {};
  for (std::size_t lane = 0; lane < lane_count; ++lane)
    first_gaps[lane] = tables.first_gap_of_path[batch.paths[lane]];
  for (std::size_t part = 0; part < lane_count; part += vector_lanes) {
    slots[0] = to_complex(splat(1.0));
    for (std::size_t i = 0; i < size; ++i) slots[i + 1] = load(batch.x[i], part);
    ComplexVector* next = slots + size + 1;
    for (const auto& product : tables.products) *next++ = slots[product.left] * slots[product.right];
    const auto offsets = hn::LoadU(hn::RebindToSigned<LaneTag>(), first_gaps.data() + part);
    const RealVector span = hn::GatherIndex(tag, tables.gaps.data() + tables.terms.size(), offsets);
    const RealVector t = load(*batch.t, part);
    const RealVector grown = hn::Exp(tag, span * t);
    const RealVector minus_tau = splat(1.0) - grown;
    std::size_t k = 0;
    const CellHomotopy::Power* power = tables.powers.data();
    for (std::size_t i = 0; i < size; ++i) {
      ComplexVector* const row = matrix + i * width;
      ComplexVector value = to_complex(splat(0.0));
      ComplexVector drift = value;
      ComplexVector bend = value;
      for (std::size_t j = 0; j < size; ++j) row[j] = value;
      for (; k < tables.ends_of_equations[i]; ++k) {
        const CellHomotopy::Term& source = tables.terms[k];
        const RealVector gap = hn::GatherIndex(tag, tables.gaps.data() + k, offsets);
        // The floor keeps subnormal numbers, which are slow, out of the elimination.
        const RealVector damping = hn::Exp(tag, hn::Max(minus_tau * gap, splat(-100.0)));
        ComplexVector term = (damping * splat(source.coefficient)) * slots[source.slot];
        if (tables.has_detour) {
          const ComplexVector aside = (damping * splat(source.detour)) * slots[source.slot];
          term = mul_add(t - t * t, aside, term);
          bend = mul_add(splat(1.0) - t - t, aside, bend);
        }
        value = value + term;
        drift = mul_add(gap, term, drift);
        for (; power != tables.powers.data() + source.end_of_powers; ++power)
          row[power->variable] = mul_add(splat(power->exponent), term, row[power->variable]);
      }
      row[size] = value;
      row[size + 1] = mul_add(hn::Neg(span * grown), drift, bend);
    }
    solve_lanes(matrix, size, width);
    for (std::size_t i = 0; i < size; ++i) {
      store(slots[i + 1] * matrix[i * width + size], batch.correction[i], part);
      store(slots[i + 1] * matrix[i * width + size + 1], batch.drift[i], part);
    }
  }
}

}  // namespace couplet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace couplet {

HWY_EXPORT(evaluate_cells_kernel);

void CellHomotopy::evaluate(const PathBatch& batch) const {
  HWY_DYNAMIC_DISPATCH(evaluate_cells_kernel)(tables_, batch);
}

}  // namespace couplet
#endif
