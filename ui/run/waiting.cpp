#include "ui/run/waiting.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QProgressBar>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>
#include <atomic>
#include <chrono>
#include <future>
#include <stdexcept>

#include "ui/run/runner.h"

namespace couplet::ui {

bool wait_until_done(QWidget* parent, const QString& doing, std::function<void(const Context&)> work) {
  constexpr int ms_without_dialog = 250;
  constexpr int bar_steps = 1000;
  Runner runner;
  QEventLoop loop;
  std::optional<Outcome<std::exception_ptr>> outcome;
  runner.start(
      [work = std::move(work)](const Context& context) {
        try {
          work(context);
          return std::exception_ptr();
        } catch (...) {
          return std::current_exception();
        }
      },
      [&](Outcome<std::exception_ptr> ended) {
        outcome = std::move(ended);
        loop.quit();
      });
  QTimer patience;
  patience.setSingleShot(true);
  QObject::connect(&patience, &QTimer::timeout, &loop, &QEventLoop::quit);
  patience.start(ms_without_dialog);
  loop.exec(QEventLoop::ExcludeUserInputEvents);
  patience.stop();

  if (!outcome) {
    QProgressDialog dialog(doing, QObject::tr("Cancel"), 0, 0, parent);
    dialog.setObjectName("waiting");
    dialog.setAutoReset(false);
    dialog.setWindowModality(Qt::ApplicationModal);
    QObject::connect(&dialog, &QProgressDialog::canceled, &loop, &QEventLoop::quit);
    QObject::connect(&dialog, &QDialog::rejected, &loop, &QEventLoop::quit);
    // The dialog's own setValue() would spin the event loop from within a signal.
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    dialog.setBar(bar);
    QObject::connect(&runner, &Runner::progressed, bar, [bar](const std::vector<Event>& events) {
      for (const Event& event : events) {
        const auto* progress = std::get_if<FitEvent>(&event.detail);
        if (!progress) continue;
        bar->setMaximum(bar_steps);
        bar->setValue(qRound(progress->fraction_done * bar_steps));
      }
    });
    dialog.show();
    loop.exec();
  }
  if (!outcome) return false;  // The runner cancels the work as it goes.
  if (outcome->failure) throw std::runtime_error(outcome->failure->message.toStdString());
  if (*outcome->value) std::rethrow_exception(*outcome->value);
  return true;
}

void report_share(const Context& context, double share) {
  context.check();
  context.report(FitEvent{.fraction_done = share});
}

void on_ui_thread(const Context& context, const std::function<void()>& step) {
  context.check();
  if (QThread::currentThread() == QCoreApplication::instance()->thread()) return step();
  // Whichever thread claims the step first runs it or withdraws it.
  const auto claimed = std::make_shared<std::atomic<bool>>(false);
  const auto task = std::make_shared<std::packaged_task<void()>>([&] {
    context.check();
    step();
  });
  std::future<void> done = task->get_future();
  QMetaObject::invokeMethod(
      QCoreApplication::instance(),
      [claimed, task] {
        if (!claimed->exchange(true)) (*task)();
      },
      Qt::QueuedConnection);
  while (done.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
    if (const auto reason = context.stop_reason(); reason && !claimed->exchange(true)) throw Stopped(*reason);
  }
  done.get();
}

}  // namespace couplet::ui
