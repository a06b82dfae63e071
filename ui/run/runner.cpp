#include "ui/run/runner.h"

#include <QThreadPool>
#include <QTimer>
#include <algorithm>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

#include "numbers/thread_caches.h"
#include "run/memory.h"
#include "ui/run/event_buffer.h"

namespace couplet::ui {

double default_memory_limit_mb() {
  constexpr double most = 4096;
#ifdef _SC_PHYS_PAGES
  const double machine =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  if (machine > 0) return std::min(most, machine / bytes_per_mb / 2);
#endif
  return most;
}

struct Runner::Job {
  // On the worker thread.
  void run() {
    try {
      work(*context);
    } catch (...) {
      failure = describe_failure(std::current_exception());
    }
    summary = {context->seconds(), resident_memory_mb(), context->stage_times(), context->stop_reason(),
               failure && failure->kind != Failure::Kind::stopped};
  }

  std::function<void(const Context&)> work;
  std::function<void(const std::optional<Failure>&)> done;
  RunOptions options;
  std::optional<Context> context;  // Made at launch, when the run's clock should start.
  EventBuffer events;
  std::optional<Failure> failure;
  RunSummary summary;
  bool cancelled = false;
  bool dropped = false;
};

struct Runner::State {
  QThreadPool worker;
  QTimer batches;
  std::unique_ptr<Job> current;  // Lives until collect(), which the worker posts as its last act.
  std::unique_ptr<Job> waiting;
  bool was_busy = false;
};

Runner::Runner(QObject* parent) : QObject(parent), state_(std::make_unique<State>()) {
  state_->worker.setMaxThreadCount(1);
  state_->worker.setExpiryTimeout(-1);
  state_->worker.setStackSize(8U << 20U);  // As a main thread has; some platforms give a thread far less.
  state_->batches.setInterval(40);
  connect(&state_->batches, &QTimer::timeout, this, &Runner::flush_events);
}

Runner::~Runner() {
  if (state_->current) state_->current->context->cancel();
  state_->worker.start(release_thread_caches);
  state_->worker.waitForDone();
}

void Runner::submit(std::function<void(const Context&)> work,
                    std::function<void(const std::optional<Failure>&)> done, RunOptions options,
                    Takeover takeover) {
  auto job = std::make_unique<Job>();
  job->work = std::move(work);
  job->done = std::move(done);
  job->options = std::move(options);
  state_->waiting = std::move(job);
  if (state_->current && takeover == Takeover::cancel_current) {
    state_->current->dropped = true;
    state_->current->context->cancel();
  }
  update_busy();
  launch_waiting();
}

void Runner::launch_waiting() {
  if (state_->current || !state_->waiting) return;
  state_->current = std::move(state_->waiting);
  Job* job = state_->current.get();
  RunOptions options = job->options;
  if (!options.memory_limit_mb) options.memory_limit_mb = default_memory_limit_mb();
  options.observer = [job](const Event& event) {
    if (job->options.observer) job->options.observer(event);
    job->events.push(event);
  };
  job->context.emplace(std::move(options));
  if (job->cancelled) job->context->cancel();
  state_->worker.start([this, job] {
    job->run();
    QMetaObject::invokeMethod(this, &Runner::collect, Qt::QueuedConnection);
  });
  state_->batches.start();
  emit started();
}

void Runner::flush_events() {
  if (!state_->current || state_->current->dropped) return;
  const std::vector<Event> events = state_->current->events.take();
  if (!events.empty()) emit progressed(events);
}

void Runner::collect() {
  state_->batches.stop();
  flush_events();
  const std::unique_ptr<Job> job = std::move(state_->current);
  if (!job->dropped) emit finished(job->summary);
  launch_waiting();  // Before the callback, so that the next run overlaps the painting of this one.
  update_busy();
  if (!job->dropped) job->done(job->failure);
}

void Runner::cancel() {
  if (state_->waiting) state_->waiting->cancelled = true;
  if (!state_->current) return;
  if (state_->waiting) state_->current->dropped = true;
  state_->current->context->cancel();
}

void Runner::discard() {
  const bool was_running = busy();
  state_->waiting.reset();
  if (Job* job = state_->current.get(); job && was_running) {
    job->dropped = true;
    job->context->cancel();
    emit finished(
        {job->context->seconds(), resident_memory_mb(), job->context->stage_times(), StopReason::cancelled});
  }
  update_busy();
}

bool Runner::busy() const { return state_->waiting || (state_->current && !state_->current->dropped); }

void Runner::update_busy() {
  if (std::exchange(state_->was_busy, busy()) != busy()) emit busy_changed(busy());
}

}  // namespace couplet::ui
