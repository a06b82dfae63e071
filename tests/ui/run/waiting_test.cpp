// Work that the user waits for.
#include "ui/run/waiting.h"

#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QThread>
#include <atomic>

#include "tests/ui/panels/support.h"

namespace couplet::ui {
namespace {

TEST(Waiting, WorkRunsOffTheUiThreadAndItsStepsOnIt) {
  const auto threads = wait_for(nullptr, "Working…", [](const Context& context) {
    const QThread* of_step = nullptr;
    on_ui_thread(context, [&] { of_step = QThread::currentThread(); });
    return std::pair<const QThread*, const QThread*>(QThread::currentThread(), of_step);
  });
  ASSERT_TRUE(threads);
  EXPECT_NE(threads->first, QThread::currentThread());
  EXPECT_EQ(threads->second, QThread::currentThread());
}

TEST(Waiting, WhatAStepThrowsReachesTheCaller) {
  const auto refuse = [](const Context& context) {
    on_ui_thread(context, [] { throw InputError("too coarse"); });
    return 0;
  };
  EXPECT_THAT([&] { wait_for(nullptr, "Working…", refuse); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("too coarse")));
}

TEST(Waiting, LongWorkShowsItsProgressAndCancelStopsIt) {
  QTimer user;
  QObject::connect(&user, &QTimer::timeout, [] {
    auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
    if (dialog && child<QProgressBar>(*dialog).text() == "40%") child<QPushButton>(*dialog).click();
  });
  user.start(5);
  const auto stopped = std::make_shared<std::atomic<bool>>(false);
  const auto result = wait_for(nullptr, "Working…", [stopped](const Context& context) {
    try {
      for (;;) on_ui_thread(context, [&] { report_share(context, 0.4); });
    } catch (const Stopped&) {
      *stopped = true;
    }
    return 0;
  });
  EXPECT_FALSE(result);
  EXPECT_TRUE(eventually([&] { return stopped->load(); }));
  EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
}

}  // namespace
}  // namespace couplet::ui
