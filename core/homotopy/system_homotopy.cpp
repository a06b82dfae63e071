// Turns a route into the motion of each coefficient. The evaluation is in system_homotopy_simd.cpp.
#include "homotopy/system_homotopy.h"

#include <utility>

#include "homotopy/starts/shared_sums.h"
#include "numbers/limbs.h"

namespace couplet {

SystemHomotopy::SystemHomotopy(const ScaledSystem& system, Route route)
    : system_(system), route_(std::move(route)) {
  const ComplexPoint& from = route_.from_member.empty() ? system.coefficients() : route_.from_member;
  const ComplexPoint& to = route_.to_member.empty() ? system.coefficients() : route_.to_member;
  const std::vector<std::uint32_t>& first = system.program().first_sums;
  for (std::uint32_t row = 0; row < system.size(); ++row) {
    if (route_.start == Start::powers)
      route_.factors.push_back({{{row}, {1.0}, system.degrees()[row], route_.from[row]}});
    for (std::uint32_t k = first[row]; k < first[row + 1]; ++k) {
      const bool constant = k == first[row];
      const std::complex<double> end = to[k] - (constant ? route_.to[row] : 0.0);
      const std::complex<double> start =
          route_.start == Start::same_system
              ? route_.gamma[row] * (from[k] - (constant ? route_.from[row] : 0.0))
              : 0.0;
      coefficients_.push_back({end, start - end});
    }
  }
}

// A matrix, the slots and two numbers for each factor; for double-double residuals, the last two twice more.
std::size_t SystemHomotopy::scratch_size() const {
  const std::size_t size = system_.size();
  return size * (size + 2) + 3 * (system_.program().slot_count + 3 * size);
}

auto SystemHomotopy::wide_coefficients() const -> const std::vector<Coefficient<Limbs>>& {
  std::call_once(wide_->made, [this] {
    constexpr long bits = SharedSum::bits;
    const std::vector<std::uint32_t>& first = system_.program().first_sums;
    const auto coefficient = [&](const ComplexPoint& member, const ComplexPoint& offsets, std::size_t row,
                                 std::size_t k) {
      ComplexBall value = member.empty() ? system_.precise_coefficients()[k] : to_ball(member[k]);
      if (k == first[row]) acb_sub(value.get(), value.get(), to_ball(offsets[row]).get(), bits);
      return value;
    };
    for (std::size_t row = 0; row < system_.size(); ++row) {
      for (std::size_t k = first[row]; k < first[row + 1]; ++k) {
        const ComplexBall end = coefficient(route_.to_member, route_.to, row, k);
        ComplexBall change;
        if (route_.start == Start::same_system) {
          acb_mul(change.get(), coefficient(route_.from_member, route_.from, row, k).get(),
                  to_ball(route_.gamma[row]).get(), bits);
        }
        acb_sub(change.get(), change.get(), end.get(), bits);
        wide_->coefficients.push_back({to_limbs(end), to_limbs(change)});
      }
    }
  });
  return wide_->coefficients;
}

}  // namespace couplet
