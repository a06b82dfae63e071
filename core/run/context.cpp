#include "run/context.h"

#include <sched.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <mutex>
#include <utility>

#include "run/memory.h"
#include "run/worker_spreader.h"

namespace couplet {
namespace {

// TBB would say the same, after a search for its optional libraries.
int usable_cores() {
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return tbb::info::default_concurrency();
}

}  // namespace

struct Context::State {
  static constexpr int running = -1;
  static constexpr double memory_poll_seconds = 0.002;

  explicit State(RunOptions given) : options(std::move(given)) {
    if (options.observer) observers.push_back(std::move(options.observer));
    renew_memory_reserve();
  }

  int threads() {
    std::call_once(threads_chosen, [this] {
      const int cores = usable_cores();
      thread_count = options.threads > 0 ? std::min(options.threads, cores) : cores;
      // A thread maps a stack and a heap of its own, and TBB ends the process if it cannot start one.
      constexpr double mb_for_each_thread = 256;
      if (const auto limit = address_space_limit_mb())
        thread_count = static_cast<int>(std::clamp<double>(*limit / mb_for_each_thread, 1, thread_count));
      if (thread_count < cores) arena.emplace(thread_count);
    });
    return thread_count;
  }

  void stop(StopReason reason) {
    int expected = running;
    stopped.compare_exchange_strong(expected, static_cast<int>(reason));
  }

  // Asking the system takes microseconds, too long for an inner loop.
  double recent_memory_mb(double now) {
    if (now >= next_memory_poll.load(std::memory_order_relaxed)) {
      next_memory_poll = now + memory_poll_seconds;
      memory_mb = resident_memory_mb();
    }
    return memory_mb;
  }

  RunOptions options;
  std::once_flag threads_chosen;
  int thread_count = 1;
  unsigned earlier_shortages = memory_shortages();
  // Only to hold a run to fewer threads: TBB keeps a few kilobytes of every arena, which a drag would pile
  // up.
  std::optional<tbb::task_arena> arena;
  std::once_flag spreader_made;
  std::optional<WorkerSpreader> spreader;
  std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
  std::atomic<int> stopped = running;
  std::atomic<double> next_memory_poll = 0;
  std::atomic<double> memory_mb = 0;
  std::mutex observer_mutex;
  std::vector<std::function<void(const Event&)>> observers;
  std::mutex stage_mutex;
  std::vector<StageTime> stage_starts;
};

Context::Context(RunOptions options) : state_(std::make_unique<State>(std::move(options))) {}
Context::~Context() = default;

void Context::cancel() const noexcept { state_->stop(StopReason::cancelled); }

std::optional<StopReason> Context::stop_reason() const {
  const RunOptions& options = state_->options;
  if (options.time_limit_seconds || options.memory_limit_mb) {
    const double now = seconds();
    if (options.time_limit_seconds && now > *options.time_limit_seconds) state_->stop(StopReason::time_limit);
    if (options.memory_limit_mb && state_->recent_memory_mb(now) > *options.memory_limit_mb) {
      state_->stop(StopReason::memory_limit);
    }
  }
  if (memory_shortages() != state_->earlier_shortages) state_->stop(StopReason::memory_limit);
  const int stopped = state_->stopped.load(std::memory_order_relaxed);
  if (stopped == State::running) return std::nullopt;
  return static_cast<StopReason>(stopped);
}

void Context::check() const {
  if (const auto reason = stop_reason()) throw Stopped(*reason);
}

void Context::check_room(std::size_t bytes) const {
  const auto& limit = state_->options.memory_limit_mb;
  if (limit && state_->recent_memory_mb(seconds()) + static_cast<double>(bytes) / bytes_per_mb > *limit) {
    state_->stop(StopReason::memory_limit);
  }
  check();
}

void Context::begin(Stage stage) const {
  {
    const std::lock_guard lock(state_->stage_mutex);
    if (!state_->stage_starts.empty() && state_->stage_starts.back().stage == stage) return;
    state_->stage_starts.push_back({stage, seconds()});
  }
  report(StageEvent{stage});
}

void Context::add_observer(std::function<void(const Event&)> observer) const {
  const std::lock_guard lock(state_->observer_mutex);
  state_->observers.push_back(std::move(observer));
}

void Context::report(Event::Detail detail) const {
  const std::lock_guard lock(state_->observer_mutex);
  if (state_->observers.empty()) return;
  const double now = seconds();
  const Event event{std::move(detail), now, state_->recent_memory_mb(now)};
  for (const auto& observer : state_->observers) observer(event);
}

bool Context::logs(int level) const { return level <= state_->options.verbosity; }

void Context::log(int level, std::string text) const {
  if (logs(level)) report(LogEvent{level, std::move(text)});
}

void Context::parallel_for(std::size_t count, const std::function<void(std::size_t)>& body) const {
  const auto checked_body = [&](std::size_t index) {
    check();
    body(index);
  };
  // Starting TBB's threads takes longer than a small system does, so a run's first moments are spent on one.
  constexpr double solitary_seconds = 0.002;
  std::size_t first = 0;
  if (count > 2 * static_cast<std::size_t>(threads())) {
    while (first < count && seconds() < solitary_seconds) checked_body(first++);
  }
  if (count - first <= 1 || threads() == 1) {
    while (first < count) checked_body(first++);
    return;
  }
#ifdef __SANITIZE_THREAD__
  // TSan cannot see how an uninstrumented TBB hands work over, so it is given plain threads.
  std::atomic<std::size_t> next = first;
  const auto work = [&] {
    for (std::size_t index = next++; index < count; index = next++) checked_body(index);
  };
  std::future<void> other = std::async(std::launch::async, work);
  work();
  other.get();
#else
  // Isolated: otherwise a failure in an outer loop would silently cut this one short.
  tbb::task_group_context group(tbb::task_group_context::isolated);
  const auto loop = [&] {
    std::call_once(state_->spreader_made, [&] { state_->spreader.emplace(); });
    if (state_->spreader) state_->spreader->avoid_this_core();
    tbb::parallel_for(first, count, checked_body, group);
  };
  state_->arena ? state_->arena->execute(loop) : loop();
#endif
}

int Context::threads() const { return state_->threads(); }
std::uint64_t Context::seed() const { return state_->options.seed; }

double Context::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - state_->start).count();
}

std::vector<StageTime> Context::stage_times() const {
  const std::lock_guard lock(state_->stage_mutex);
  const auto& starts = state_->stage_starts;
  std::vector<StageTime> times;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    auto entry = std::ranges::find(times, starts[i].stage, &StageTime::stage);
    if (entry == times.end()) entry = times.insert(entry, {starts[i].stage, 0});
    entry->seconds += (i + 1 < starts.size() ? starts[i + 1].seconds : seconds()) - starts[i].seconds;
  }
  return times;
}

}  // namespace couplet
