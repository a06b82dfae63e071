#include "app/cli/progress_line.h"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <utility>

#include "run/memory.h"

namespace couplet::cli {
namespace {

constexpr std::chrono::milliseconds redraw_period(125);

std::string describe_step(const Event::Detail& detail) {
  if (const auto* basis = std::get_if<BasisEvent>(&detail)) {
    return fmt::format(": degree {}, {} pairs waiting, basis of {}", basis->degree, basis->pairs_waiting,
                       basis->basis_size);
  }
  if (const auto* paths = std::get_if<PathEvent>(&detail)) {
    return fmt::format(": {} of {} paths, {} found", paths->paths_finished, paths->paths_total,
                       paths->solutions_found);
  }
  if (const auto* fit = std::get_if<FitEvent>(&detail)) {
    return fmt::format(": {:.0f}%, best squared error {:.4g}", 100 * fit->fraction_done, fit->best_error);
  }
  return {};
}

std::size_t terminal_columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

bool ProgressLine::is_possible() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

ProgressLine::ProgressLine(bool shows_log) : shows_log_(shows_log) {
  if (is_possible()) painter_ = std::thread(&ProgressLine::keep_drawing, this);
}

void ProgressLine::observe(const Event& event) {
  const std::lock_guard lock(mutex_);
  if (const auto* line = std::get_if<LogEvent>(&event.detail)) {
    if (!shows_log_) return;
    erase();
    std::fprintf(stderr, "%s\n", line->text.c_str());
    return;
  }
  if (const auto* stage = std::get_if<StageEvent>(&event.detail)) stage_ = name(stage->stage);
  latest_ = event.detail;
}

void ProgressLine::finish() {
  {
    const std::lock_guard lock(mutex_);
    finished_ = true;
    erase();
  }
  finishing_.notify_one();
  if (painter_.joinable()) painter_.join();
}

void ProgressLine::keep_drawing() {
  std::unique_lock lock(mutex_);
  while (!finishing_.wait_for(lock, redraw_period, [this] { return finished_; })) draw();
}

void ProgressLine::draw() {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  const std::string line = fmt::format("{:5.1f} s {:5.0f} MB  {}{}", elapsed.count(), resident_memory_mb(),
                                       stage_, describe_step(latest_));
  std::fprintf(stderr, "\r%s\x1b[K", line.substr(0, terminal_columns() - 1).c_str());
  drawn_ = true;
}

void ProgressLine::erase() {
  if (std::exchange(drawn_, false)) std::fputs("\r\x1b[K", stderr);
}

}  // namespace couplet::cli
