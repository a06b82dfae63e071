#include "run/context.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <mutex>
#include <thread>
#include <utility>

#include "run/cores.h"
#include "run/memory.h"
#include "run/thread_pool.h"

namespace couplet {
namespace {

int usable_cores() {
  const CoreSet cores = allowed_cores();
  return static_cast<int>(cores.empty() ? std::max(1U, std::thread::hardware_concurrency()) : cores.size());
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
      // A thread maps a stack and a heap of its own.
      constexpr double mb_for_each_thread = 256;
      if (const auto limit = address_space_limit_mb())
        thread_count = static_cast<int>(std::clamp<double>(*limit / mb_for_each_thread, 1, thread_count));
      workers.emplace(thread_count - 1);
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
  std::optional<WorkerQuota> workers;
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
  if (count > 1 && threads() > 1 && state_->workers) return state_->workers->share(count, checked_body);
  for (std::size_t index = 0; index < count; ++index) checked_body(index);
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
