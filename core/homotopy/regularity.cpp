// The displacement test, a batch at a time and with double-double residuals.
#include "homotopy/regularity.h"

#include <algorithm>
#include <cmath>

#include "homotopy/stepper.h"
#include "run/sharing.h"

namespace couplet {
namespace {

// Small enough for an ill-conditioned root's basin, and still hundreds of rounding errors.
constexpr double regularity_displacement = 1e-13;
// Three steps bring a point only eight times nearer to a double root.
constexpr int regularity_steps = 3;
constexpr double regularity_return = regularity_displacement / 50;

void test_regularity(const Homotopy& homotopy, std::span<PathEnd* const> batch,
                     const ComplexPoint& direction) {
  const std::size_t size = direction.size();
  std::vector<ComplexLanes> x(size), correction(size), drift(size), scratch(homotopy.scratch_size());
  const auto newton_step = [&] {
    const RealLanes t = {};
    RealLanes squared_error;
    homotopy.evaluate({x.data(), &t, correction.data(), drift.data(), scratch.data(), true});
    correct_lanes(x, correction.data(), squared_error);
  };
  for (std::size_t lane = 0; lane < batch.size(); ++lane) {
    for (std::size_t i = 0; i < size; ++i) x[i].set(lane, batch[lane]->x[i]);
  }
  newton_step();
  const std::vector<ComplexLanes> roots = x;
  for (std::size_t lane = 0; lane < batch.size(); ++lane) {
    batch[lane]->status = PathStatus::lost;
    for (std::size_t i = 0; i < size; ++i) {
      const std::complex<double> root = roots[i].get(lane);
      x[i].set(lane, root + regularity_displacement * std::sqrt(1 + std::norm(root)) * direction[i]);
    }
  }
  const auto has_returned = [&](std::size_t lane) {
    return std::ranges::equal(x, roots, [&](const ComplexLanes& now, const ComplexLanes& root) {
      const double allowed = regularity_return * regularity_return * (1 + std::norm(root.get(lane)));
      return std::norm(now.get(lane) - root.get(lane)) < allowed;
    });
  };
  const auto is_lost = [](const PathEnd* end) { return end->status == PathStatus::lost; };
  for (int step = 0; step < regularity_steps && std::ranges::any_of(batch, is_lost); ++step) {
    newton_step();
    for (std::size_t lane = 0; lane < batch.size(); ++lane) {
      if (!is_lost(batch[lane]) || !has_returned(lane)) continue;
      batch[lane]->status = PathStatus::arrived;
      for (std::size_t i = 0; i < size; ++i) batch[lane]->x[i] = roots[i].get(lane);
    }
  }
}

}  // namespace

void reject_singular_arrivals(const Homotopy& homotopy, std::span<PathEnd* const> arrivals,
                              const ComplexPoint& direction, const Context& context) {
  share_if(arrivals.size() > 4 * lane_count, context, (arrivals.size() + lane_count - 1) / lane_count,
           [&](std::size_t batch) {
             const std::size_t first = batch * lane_count;
             test_regularity(homotopy, arrivals.subspan(first, std::min(lane_count, arrivals.size() - first)),
                             direction);
           });
}

}  // namespace couplet
