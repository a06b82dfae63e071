// The surroundings of one run: its threads, seed, limits, cancellation and observer.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "run/errors.h"
#include "run/events.h"

namespace couplet {

struct RunOptions {
  int threads = 0;  ///< 0 uses every core. Results never depend on it.
  std::uint64_t seed = 1;
  std::optional<double> time_limit_seconds = {};
  std::optional<double> memory_limit_mb = {};  ///< On the resident memory of the whole process.
  int verbosity = 0;                           ///< LogEvents above this level are not sent.
  /// Called from any of the run's threads, one call at a time. It should return quickly.
  std::function<void(const Event&)> observer = {};
};

/// One for each run; its clock starts when it is made. Every method is safe to call from any thread.
class Context {
 public:
  explicit Context(RunOptions options = {});
  ~Context();
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  /// Asks the run to stop. Safe in a signal handler.
  void cancel() const noexcept;

  /// Throws Stopped once the run is cancelled or past a limit. Costs about 30 ns: call it at least every 10
  /// ms.
  void check() const;
  /// As check(), but answers instead of throwing.
  std::optional<StopReason> stop_reason() const;
  /// Throws Stopped if allocating this much more would pass the memory limit.
  void check_room(std::size_t bytes) const;

  /// A further observer, on the terms of RunOptions::observer, for as long as the context lives.
  void add_observer(std::function<void(const Event&)> observer) const;
  void begin(Stage stage) const;
  void report(Event::Detail detail) const;
  /// Whether a log line of this level would be sent; ask before building a costly one.
  bool logs(int level) const;
  void log(int level, std::string text) const;

  /// Calls body(0) to body(count - 1) on the run's threads, with check() before each. May be nested.
  void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body) const;

  int threads() const;
  std::uint64_t seed() const;
  double seconds() const;
  /// The time spent so far in each stage, in order of first appearance.
  std::vector<StageTime> stage_times() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace couplet
