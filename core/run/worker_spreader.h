// Keeps TBB's workers off the core of the thread that calls for them.
#pragma once

#include <tbb/task_scheduler_observer.h>

#include <atomic>

namespace couplet {

/// Linux often starts a thread on its parent's core, and moves it only after ten milliseconds, which is all
/// of a small run. This moves it at once, and leaves it free to run anywhere. It serves the arena in which it
/// is made.
class WorkerSpreader final : public tbb::task_scheduler_observer {
 public:
  WorkerSpreader();
  ~WorkerSpreader() override;

  /// Notes the calling thread's core.
  void avoid_this_core();
  void on_scheduler_entry(bool is_worker) override;

 private:
  std::atomic<int> busy_core_ = -1;
};

}  // namespace couplet
