// The process's worker threads. A loop of a tenth of a millisecond already gains by them, which is what a
// solve of a few milliseconds needs: TBB took one to start, and then shared a core with the caller.
#pragma once

#include <cstddef>
#include <functional>

namespace couplet {

/// Holds all the loops of one run, nested or side by side, to a number of workers.
class WorkerQuota {
 public:
  explicit WorkerQuota(int workers) : total_(workers), free_(workers) {}

  /// Calls body(0) to body(count - 1), on this thread and on the workers that the quota and the system allow.
  /// After an exception no more calls begin, and the first is thrown once the others have ended.
  void share(std::size_t count, const std::function<void(std::size_t)>& body);

 private:
  friend class ThreadPool;
  int total_;
  int free_;  // Under the pool's mutex.
};

}  // namespace couplet
