#include "run/thread_pool.h"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <list>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "run/cores.h"

namespace couplet {
namespace {

using PoolLock = std::unique_lock<std::mutex>;

// Waking a thread takes a tenth of a millisecond, and a solve's next loop is seldom further off than this.
constexpr std::chrono::milliseconds watching_time{1};

/// Leaves the core to a thread that shares it, whether in hardware or by turns.
void rest_a_moment() {
#ifdef __x86_64__
  for (int k = 0; k < 16; ++k) __builtin_ia32_pause();
#endif
  std::this_thread::yield();
}

class SharedLoop {
 public:
  SharedLoop(std::size_t count, const std::function<void(std::size_t)>& body, WorkerQuota& quota, int threads)
      : quota(quota), count_(count), chunk_(1 + count / 64 / threads), body_(body) {}

  /// How many more threads could find work in it.
  std::size_t open_places() const { return (count_ - std::min(count_, next_.load()) + chunk_ - 1) / chunk_; }
  bool is_within(const SharedLoop& outer) const {
    return parent_ != nullptr && (parent_ == &outer || parent_->is_within(outer));
  }

  void work() noexcept {
    const SharedLoop* const outer = std::exchange(innermost, this);
    try {
      for (std::size_t first = 0; (first = next_.fetch_add(chunk_)) < count_;) {
        for (std::size_t index = first; index < std::min(first + chunk_, count_) && !has_failed_; ++index)
          body_(index);
      }
    } catch (...) {
      next_ = count_;
      if (!has_failed_.exchange(true)) failure_ = std::current_exception();
    }
    innermost = outer;
  }

  void throw_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

  WorkerQuota& quota;
  const int core = current_core();  // The caller's.
  int helpers = 0;                  // Under the pool's mutex.

 private:
  static inline thread_local const SharedLoop* innermost = nullptr;

  const SharedLoop* parent_ = innermost;
  std::size_t count_;
  std::size_t chunk_;
  const std::function<void(std::size_t)>& body_;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
};

}  // namespace

class ThreadPool {
 public:
  void run(SharedLoop& loop) {
    // A forked process has none of the workers, and its copy of the mutex may be held.
    if (getpid() != process_) return loop.work();
    PoolLock lock = acquire();
    open_.push_back(&loop);
    call_workers(loop);
    ++openings_;
    announce(lock);
    loop.work();
    lock = acquire();
    std::erase(open_, &loop);
    while (loop.helpers > 0) {
      // Only the helpers' own loops: any other might need a lock that this thread holds.
      SharedLoop* const inner =
          find([&](const SharedLoop& other) { return &other.quota == &loop.quota && other.is_within(loop); });
      if (inner != nullptr) {
        help(*inner, lock);
        announce(lock);
        lock = acquire();
      } else if (!watch(news_, lock)) {
        ++sleeping_callers_;
        news_for_callers_.wait(lock);
        --sleeping_callers_;
      }
    }
  }

 private:
  struct Worker {
    pthread_t thread = {};
    bool is_asleep = false;
    std::condition_variable alarm;
  };

  // The mutex is held for moments, and to sleep on it would cost a wake-up.
  PoolLock acquire() {
    for (int attempt = 0; attempt < 64; ++attempt) {
      if (PoolLock lock(mutex_, std::try_to_lock); lock) return lock;
      rest_a_moment();
    }
    return PoolLock(mutex_);
  }

  /// Unlocks.
  void announce(PoolLock& lock) {
    ++news_;
    const bool has_sleepers = sleeping_callers_ > 0;
    lock.unlock();
    if (has_sleepers) news_for_callers_.notify_all();
  }

  /// Waits awake and unlocked. False if nothing has changed by the time that it holds the lock again.
  bool watch(const std::atomic<unsigned>& events, PoolLock& lock) {
    const unsigned seen = events;
    lock.unlock();
    const auto end = std::chrono::steady_clock::now() + watching_time;
    while (events == seen && std::chrono::steady_clock::now() < end) rest_a_moment();
    lock = acquire();
    return events != seen;
  }

  template <typename Condition>
  SharedLoop* find(Condition suits) const {
    const auto found = std::ranges::find_if(
        open_, [&](const SharedLoop* loop) { return loop->open_places() > 0 && suits(*loop); });
    return found == open_.end() ? nullptr : *found;
  }

  void help(SharedLoop& loop, PoolLock& lock) {
    ++loop.helpers;
    lock.unlock();
    leave_core(loop.core);
    loop.work();
    lock = acquire();
    --loop.helpers;
  }

  /// For a loop in which this thread is about to work. It calls two at most, and they call others.
  void call_workers(const SharedLoop& loop) {
    const auto wanted = std::min<std::size_t>(
        {2, std::max<std::size_t>(loop.open_places(), 1) - 1, static_cast<std::size_t>(loop.quota.free_)});
    for (auto worker = workers_.begin(); watchers_ < wanted && worker != workers_.end(); ++worker) {
      if (!std::exchange(worker->is_asleep, false)) continue;
      keep_off_this_core(worker->thread);
      worker->alarm.notify_one();
      ++watchers_;
    }
    while (watchers_ < wanted && std::ssize(workers_) < loop.quota.total_ && start_worker()) ++watchers_;
  }

  bool start_worker() {
    std::list<Worker> added;
    try {
      Worker& worker = added.emplace_back();
      worker.thread = start_on_another_core([this, &worker] { serve(worker); });
    } catch (const std::exception&) {
      return false;  // The caller does the work.
    }
    workers_.splice(workers_.end(), added);
    return true;
  }

  [[noreturn]] void serve(Worker& worker) {
    PoolLock lock = acquire();
    for (allow_cores(cores_);;) {
      if (SharedLoop* const loop = find([](const SharedLoop& open) { return open.quota.free_ > 0; })) {
        WorkerQuota& quota = loop->quota;
        --watchers_;
        --quota.free_;
        call_workers(*loop);
        help(*loop, lock);
        ++quota.free_;
        ++watchers_;
        announce(lock);
        lock = acquire();
      } else if (!watch(openings_, lock)) {
        --watchers_;
        worker.is_asleep = true;
        worker.alarm.wait(lock, [&] { return !worker.is_asleep; });
        allow_cores(cores_);
      }
    }
  }

  const pid_t process_ = getpid();
  const CoreSet cores_ = allowed_cores();
  std::mutex mutex_;
  std::vector<SharedLoop*> open_;
  std::list<Worker> workers_;
  std::size_t watchers_ = 0;  // Workers that are awake and have no loop.
  std::atomic<unsigned> openings_ = 0;
  std::atomic<unsigned> news_ = 0;  // Openings, and helpers that leave a loop.
  int sleeping_callers_ = 0;
  std::condition_variable news_for_callers_;
};

void WorkerQuota::share(std::size_t count, const std::function<void(std::size_t)>& body) {
  // Never destroyed, since its threads last as long as the process.
  static auto* const pool = new ThreadPool;
  SharedLoop loop(count, body, *this, total_ + 1);
  pool->run(loop);
  loop.throw_failure();
}

}  // namespace couplet
