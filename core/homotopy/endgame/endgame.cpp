// Takes paths as far as doubles go, and then through the SIMD lanes of each wider precision in turn.
#include "homotopy/endgame/endgame.h"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "homotopy/endgame/ending_path.h"

namespace couplet {
namespace {

/// One thread's lanes in one precision. A path leaves its lane when it ends or needs another precision.
class WideLanes {
 public:
  WideLanes(const WideHomotopy& homotopy, std::size_t limbs)
      : homotopy_(homotopy),
        limbs_(limbs),
        size_(homotopy.unknown_count()),
        x_(size_ * limbs),
        corrections_(size_),
        drifts_(size_),
        scratch_(homotopy.scratch_size() * limbs),
        correction_(size_),
        drift_(size_) {}

  void run(std::span<EndingPath* const> queue, std::atomic<std::size_t>& next, const Context& context) {
    std::array<EndingPath*, lane_count> lanes = {};
    while (true) {
      context.check();
      for (std::size_t lane = 0; lane < lane_count; ++lane) {
        EndingPath*& path = lanes[lane];
        if (path == nullptr || path->is_done() || path->stepper().limbs() != limbs_) {
          const std::size_t index = next++;
          path = index < queue.size() ? queue[index] : nullptr;
        }
        if (path != nullptr) fill(lane, path->stepper());
      }
      if (std::ranges::count(lanes, nullptr) == lane_count) return;
      homotopy_.evaluate_wide({limbs_, x_.data(), &t_, corrections_.data(), drifts_.data(), scratch_.data()});
      for (std::size_t lane = 0; lane < lane_count; ++lane) {
        if (lanes[lane] != nullptr) hand_back(lane, *lanes[lane]);
      }
    }
  }

 private:
  void fill(std::size_t lane, const WideStepper& stepper) {
    t_.set(lane, stepper.t());
    for (std::size_t i = 0; i < size_; ++i) {
      for (std::size_t k = 0; k < limbs_; ++k) x_[i * limbs_ + k].set(lane, stepper.trial()[i][k]);
    }
  }

  void hand_back(std::size_t lane, EndingPath& path) {
    for (std::size_t i = 0; i < size_; ++i) {
      correction_[i] = corrections_[i].get(lane);
      drift_[i] = drifts_[i].get(lane);
    }
    path.take(correction_, drift_);
  }

  ComplexLanes t_ = {};
  const WideHomotopy& homotopy_;
  std::size_t limbs_;
  std::size_t size_;
  std::vector<ComplexLanes> x_;
  std::vector<ComplexLanes> corrections_;
  std::vector<ComplexLanes> drifts_;
  std::vector<ComplexLanes> scratch_;
  ComplexPoint correction_;
  ComplexPoint drift_;
};

TrackOptions approach_options(int care) {
  TrackOptions options;
  options.tolerance = 1e-3 / std::pow(10, care);
  options.first_step = 0.005;
  options.last_t = care == 0 ? 1e-5 : care == 1 ? 1e-2 : 0.99;
  options.retry_lost = false;
  options.stop_at_rounding = true;
  return options;
}

}  // namespace

std::vector<PathLimit> follow_to_limits(const WideHomotopy& homotopy, std::span<const ComplexPoint> starts,
                                        const EndgameOptions& options, const Context& context) {
  const UnknownGroups groups = homotopy.groups();
  std::vector<EndingPath> paths;
  paths.reserve(starts.size());
  for (const PathEnd& end : track_paths(homotopy, starts, approach_options(options.care), context))
    paths.emplace_back(end, options, groups, homotopy.most_limbs());
  for (std::size_t limbs = 2; limbs <= homotopy.most_limbs(); limbs += 2) {
    std::vector<EndingPath*> queue;
    for (EndingPath& path : paths) {
      if (!path.is_done()) queue.push_back(&path);
    }
    std::atomic<std::size_t> next = 0;
    const std::size_t batches = (queue.size() + lane_count - 1) / lane_count;
    context.parallel_for(std::min<std::size_t>(context.threads(), batches),
                         [&](std::size_t) { WideLanes(homotopy, limbs).run(queue, next, context); });
  }
  std::vector<PathLimit> limits;
  limits.reserve(paths.size());
  for (EndingPath& path : paths) limits.push_back(path.take_limit());
  return limits;
}

}  // namespace couplet
