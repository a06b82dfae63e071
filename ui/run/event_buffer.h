// Holds a run's events between the solver's threads and the window's, in bounded memory.
#pragma once

#include <mutex>
#include <vector>

#include "run/events.h"

namespace couplet::ui {

/// Safe to use from any thread.
class EventBuffer {
 public:
  static constexpr std::size_t max_samples = 256;
  static constexpr std::size_t max_log_lines = 400;

  /// Past `max_samples`, a sample replaces the last of its kind, so the newest state always arrives. Past
  /// `max_log_lines`, lines are only counted.
  void push(const Event& event);
  /// Empties the buffer. A last log line says how many were left out, if any were.
  std::vector<Event> take();

 private:
  std::mutex mutex_;
  std::vector<Event> events_;
  std::size_t samples_ = 0;
  std::size_t log_lines_ = 0;
};

}  // namespace couplet::ui
