#include "ui/run/event_buffer.h"

#include <algorithm>
#include <string>
#include <utility>

namespace couplet::ui {

void EventBuffer::push(const Event& event) {
  const std::lock_guard lock(mutex_);
  if (std::holds_alternative<LogEvent>(event.detail)) {
    if (++log_lines_ > max_log_lines) return;
  } else if (++samples_ > max_samples) {
    const auto same_kind = [&](const Event& held) { return held.detail.index() == event.detail.index(); };
    const auto last = std::find_if(events_.rbegin(), events_.rend(), same_kind);
    if (last != events_.rend()) events_.erase(std::next(last).base());
  }
  events_.push_back(event);
}

std::vector<Event> EventBuffer::take() {
  const std::lock_guard lock(mutex_);
  if (log_lines_ > max_log_lines) {
    Event notice = events_.back();
    notice.detail = LogEvent{1, "(" + std::to_string(log_lines_ - max_log_lines) + " lines left out)"};
    events_.push_back(std::move(notice));
  }
  samples_ = log_lines_ = 0;
  return std::exchange(events_, {});
}

}  // namespace couplet::ui
