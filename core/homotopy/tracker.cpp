// Feeds paths to the lanes of each thread's batch, and follows lost ones a second time.
#include "homotopy/tracker.h"

#include <atomic>
#include <cmath>
#include <mutex>

#include "homotopy/step_control.h"
#include "homotopy/stepper.h"

namespace couplet {
namespace {

/// Hands out paths to the threads, and counts those that come back.
class PathQueue {
 public:
  PathQueue(std::span<PathEnd> paths, const TrackOptions& options) : paths_(paths), options_(options) {}

  PathEnd* take() {
    const std::size_t index = next_++;
    return index < paths_.size() ? &paths_[index] : nullptr;
  }

  std::size_t index_of(const PathEnd& path) const { return &path - paths_.data(); }

  void finish(const PathEnd& path) {
    if (!options_.progress) return;
    const std::lock_guard lock(mutex_);
    arrived_ += path.status == PathStatus::arrived ? 1 : 0;
    if (++finished_ % (paths_.size() / 64 + 1) == 0) options_.progress(finished_, arrived_);
  }

 private:
  std::span<PathEnd> paths_;
  const TrackOptions& options_;
  std::atomic<std::size_t> next_ = 0;
  std::mutex mutex_;
  std::size_t finished_ = 0;
  std::size_t arrived_ = 0;
};

/// One thread's lanes. Each advances a PathEnd in place, from its x and t, and then takes another.
class LaneTracker {
 public:
  LaneTracker(const Homotopy& homotopy, const TrackOptions& options, PathQueue& queue)
      : homotopy_(homotopy),
        options_(options),
        queue_(queue),
        history_(homotopy.unknown_count()),
        x_(history_.size()),
        correction_(history_.size()),
        drift_(history_.size()),
        scratch_(homotopy.scratch_size()) {}

  void run(const Context& context) {
    for (std::size_t lane = 0; lane < lane_count; ++lane) refill(lane);
    while (std::ranges::any_of(lanes_, [](const Lane& lane) { return lane.path != nullptr; })) {
      context.check();
      step();
    }
  }

 private:
  struct Lane {
    PathEnd* path = nullptr;
    StepControl control;
    int points_known = 0;
  };

  void refill(std::size_t lane) {
    PathEnd* const path = queue_.take();
    lanes_[lane].path = path;
    if (path == nullptr) return;
    lanes_[lane] = {path, StepControl(options_, path->t), 0};
    indices_[lane] = queue_.index_of(*path);
    for (RealLanes& time : times_) time.lane[lane] = path->t;
    for (std::size_t i = 0; i < history_.size(); ++i) {
      for (ComplexLanes& difference : history_[i]) difference.set(lane, 0);
      history_[i][0].set(lane, path->x[i]);
    }
  }

  void step() {
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
      if (lanes_[lane].path != nullptr) t_.lane[lane] = lanes_[lane].control.next_t();
    }
    predict_lanes(history_, times_, t_, x_.data());
    std::array<RealLanes, 2> errors;
    for (RealLanes& error : errors) {
      homotopy_.evaluate({x_.data(), &t_, correction_.data(), drift_.data(), scratch_.data(),
                          options_.precise, indices_.data()});
      correct_lanes(x_, correction_.data(), error);
    }
    HistoryUpdate update = {};
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
      if (lanes_[lane].path != nullptr &&
          lanes_[lane].control.judge(errors[0].lane[lane], errors[1].lane[lane])) {
        accept(lane, update);
      }
    }
    RealLanes squared_size;
    record_lanes(history_, update, x_.data(), drift_.data(), squared_size);
    const double squared_bound = options_.divergence_bound * options_.divergence_bound;
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
      if (lanes_[lane].path == nullptr) continue;
      if (const auto outcome = lanes_[lane].control.outcome()) {
        finish(lane, *outcome, errors[1].lane[lane]);
      } else if (update.accepted.lane[lane] > 0 && squared_size.lane[lane] > squared_bound) {
        finish(lane, PathStatus::diverged, errors[1].lane[lane]);
      }
    }
  }

  void accept(std::size_t lane, HistoryUpdate& update) {
    const double t = t_.lane[lane];
    int& known = lanes_[lane].points_known;
    if (t == times_[0].lane[lane]) known = 0;  // A refined point replaces the past.
    update.accepted.lane[lane] = 1;
    for (int k = 0; k < std::min(known, 2); ++k)
      update.inverse_gap[k].lane[lane] = 1 / (times_[k].lane[lane] - t);
    times_[2].lane[lane] = times_[1].lane[lane];
    times_[1].lane[lane] = times_[0].lane[lane];
    times_[0].lane[lane] = t;
    ++known;
  }

  void finish(std::size_t lane, PathStatus status, double squared_error) {
    PathEnd& path = *lanes_[lane].path;
    for (std::size_t i = 0; i < history_.size(); ++i) path.x[i] = history_[i][0].get(lane);
    path.status = status;
    path.t = lanes_[lane].control.t();
    path.error = std::sqrt(squared_error);
    path.evaluations += lanes_[lane].control.evaluations();
    queue_.finish(path);
    refill(lane);
  }

  HistoryTimes times_ = {};
  RealLanes t_ = {};
  const Homotopy& homotopy_;
  const TrackOptions& options_;
  PathQueue& queue_;
  std::array<Lane, lane_count> lanes_;
  std::array<std::size_t, lane_count> indices_ = {};
  std::vector<PathHistory> history_;
  std::vector<ComplexLanes> x_;
  std::vector<ComplexLanes> correction_;
  std::vector<ComplexLanes> drift_;
  std::vector<ComplexLanes> scratch_;
};

void advance_paths(const Homotopy& homotopy, std::span<PathEnd> paths, const TrackOptions& options,
                   const Context& context) {
  PathQueue queue(paths, options);
  std::vector<int> spent(paths.size());
  std::ranges::transform(paths, spent.begin(), &PathEnd::evaluations);
  const std::size_t batches = (paths.size() + lane_count - 1) / lane_count;
  context.parallel_for(std::min<std::size_t>(options.one_thread ? 1 : context.threads(), batches),
                       [&](std::size_t) { LaneTracker(homotopy, options, queue).run(context); });
  if (!options.account) return;
  std::size_t total = 0;
  std::size_t longest = 0;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    total += paths[i].evaluations - spent[i];
    longest = std::max<std::size_t>(longest, paths[i].evaluations - spent[i]);
  }
  options.account(std::max(total / lane_count, longest), options.precise);
}

/// Resumes each lost path where it stopped.
void retry_lost_paths(const Homotopy& homotopy, std::vector<PathEnd>& paths, TrackOptions options,
                      const Context& context) {
  options.precise = true;
  options.tolerance /= 4;
  options.first_step = 1e-3;
  options.progress = nullptr;
  std::vector<std::size_t> indices;
  std::vector<PathEnd> lost;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const bool out_of_reach = paths[i].t > 0 && paths[i].t < options.smallest_t;
    if (paths[i].status != PathStatus::lost || out_of_reach) continue;
    indices.push_back(i);
    lost.push_back(std::move(paths[i]));
  }
  advance_paths(homotopy, lost, options, context);
  for (std::size_t k = 0; k < lost.size(); ++k) paths[indices[k]] = std::move(lost[k]);
}

}  // namespace

std::vector<PathEnd> track_paths(const Homotopy& homotopy, std::span<const ComplexPoint> starts,
                                 const TrackOptions& options, const Context& context) {
  std::vector<PathEnd> paths(starts.size());
  for (std::size_t i = 0; i < starts.size(); ++i) {
    ensure(starts[i].size() == homotopy.unknown_count(), "a start has one value for each unknown");
    paths[i].x = starts[i];
  }
  return resume_paths(homotopy, std::move(paths), options, context);
}

std::vector<PathEnd> resume_paths(const Homotopy& homotopy, std::vector<PathEnd> paths,
                                  const TrackOptions& options, const Context& context) {
  advance_paths(homotopy, paths, options, context);
  if (options.retry_lost) retry_lost_paths(homotopy, paths, options, context);
  if (options.progress) {
    options.progress(paths.size(), std::ranges::count(paths, PathStatus::arrived, &PathEnd::status));
  }
  return paths;
}

}  // namespace couplet
