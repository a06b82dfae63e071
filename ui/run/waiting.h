// Work that the user waits for. It runs on a worker thread, with a progress bar and Cancel once it takes
// long.
#pragma once

#include <QString>
#include <functional>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

#include "run/context.h"

class QWidget;

namespace couplet::ui {

/// As wait_for(), for work without a result. False if the user cancelled.
bool wait_until_done(QWidget* parent, const QString& doing, std::function<void(const Context&)> work);

/// What `work(const Context&)` gives, or nothing if the user cancelled; what it throws is thrown here.
/// Meanwhile the window paints but takes no input. The bar follows the work's FitEvents. `work` must own its
/// input, since it may outlive a cancel.
template <typename Work, typename Value = std::invoke_result_t<Work&, const Context&>>
std::optional<Value> wait_for(QWidget* parent, const QString& doing, Work work) {
  const auto value = std::make_shared<std::optional<Value>>();
  const auto keep = [value, work = std::move(work)](const Context& context) { *value = work(context); };
  return wait_until_done(parent, doing, keep) ? std::move(*value) : std::nullopt;
}

/// Moves the bar, from 0 to 1. Throws Stopped after a cancel.
void report_share(const Context& context, double share);

/// For a short step that needs a widget: runs it on the UI thread, and waits. After a cancel it throws
/// Stopped, and the step is not run.
void on_ui_thread(const Context& context, const std::function<void()>& step);

}  // namespace couplet::ui
