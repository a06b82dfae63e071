// Shows a run on standard error: its log, and on a terminal one line that keeps up with it.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

#include "run/events.h"

namespace couplet::cli {

class ProgressLine {
 public:
  /// Whether standard error is a terminal that can redraw a line.
  static bool is_possible();

  explicit ProgressLine(bool shows_log);
  ~ProgressLine() { finish(); }

  void observe(const Event& event);
  /// Erases the line for good.
  void finish();

 private:
  void keep_drawing();
  void draw();
  void erase();

  bool shows_log_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::mutex mutex_;
  std::condition_variable finishing_;
  bool finished_ = false;
  bool drawn_ = false;
  const char* stage_ = "reading";
  Event::Detail latest_;
  std::thread painter_;  ///< Its own thread, so that the clock runs on through a long step.
};

}  // namespace couplet::cli
