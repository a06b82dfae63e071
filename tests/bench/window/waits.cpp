// Commands that the user waits for: how long each takes, and the longest that the window stands still
// meanwhile. The baseline is the 100 ms within which an answer feels immediate. Run it in the source root.
#include <benchmark/benchmark.h>

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTimer>
#include <algorithm>

#include "tests/support/walker.h"
#include "ui/mechanism/mechanism_view.h"
#include "ui/window/main_window.h"

namespace couplet::ui {
namespace {

/// Accepts the command's dialog as it stands, with `file` where it asks for one, and times what follows.
void time_command(benchmark::State& state, MainWindow& window, const char* action, const QString& file) {
  const QTemporaryDir folder;
  QElapsedTimer since_accept;
  QElapsedTimer since_tick;
  qint64 longest_stall = 0;
  bool refused = false;
  QTimer ticks;
  QObject::connect(&ticks, &QTimer::timeout, [&] {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (since_tick.isValid()) longest_stall = std::max(longest_stall, since_tick.restart());
    if (qobject_cast<QMessageBox*>(dialog)) {
      refused = true;
      dialog->reject();
    }
    if (!dialog || since_tick.isValid()) return;
    if (auto* name = dialog->findChild<QLineEdit*>("fileNameEdit")) name->setText(folder.filePath(file));
    QMetaObject::invokeMethod(dialog, "accept", Qt::QueuedConnection);
    since_accept.start();
    since_tick.start();
  });
  for ([[maybe_unused]] auto round : state) {
    ticks.start(2);
    window.findChild<QAction*>(action)->trigger();
    while (!since_accept.isValid() && QApplication::activeModalWidget())
      QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    if (!since_accept.isValid()) return state.SkipWithError("the command is not offered");
    QApplication::processEvents();
    state.SetIterationTime(static_cast<double>(since_accept.elapsed()) / 1000);
  }
  if (refused || QApplication::activeModalWidget()) return state.SkipWithError("the command was refused");
  state.counters["longest_stall_ms"] = static_cast<double>(std::max(longest_stall, since_tick.elapsed()));
}

void show_paused(MainWindow& window, const Project& project) {
  window.setWindowState(Qt::WindowNoState);
  window.resize(1366, 768);
  window.show();
  window.workspace().bench().playback.set_playing(false);
  window.workspace().show_project(project, "bench");
  window.workspace().mechanism().session().rewind();
  while (window.workspace().busy()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void on_jansen_legs(benchmark::State& state, const char* action, const char* file) {
  Project project;
  project.subject = Subject::mechanism;
  project.mechanism = testing_support::walker(state.range(0));
  MainWindow window;
  show_paused(window, project);
  // Balance is offered beside the loads.
  if (action == std::string_view("balance")) window.findChild<QTabWidget*>("aspects")->setCurrentIndex(1);
  QApplication::processEvents();
  time_command(state, window, action, file);
}

void on_long_path(benchmark::State& state, const char* action, const char* file) {
  Project project;
  for (std::size_t i = 0; i < Task::max_positions; ++i) {
    const Point round = std::polar(1.0, radians(340.0 * static_cast<double>(i) / Task::max_positions));
    project.task.positions.push_back({{50 * round.real(), 20 * round.imag()}});
  }
  MainWindow window;
  show_paused(window, project);
  time_command(state, window, action, file);
}

void once(benchmark::internal::Benchmark* run) {
  run->Iterations(1)->UseManualTime()->Unit(benchmark::kMillisecond);
}
void once_for_legs(benchmark::internal::Benchmark* run) { once(run->ArgName("legs")->Arg(1)->Arg(13)); }

BENCHMARK_CAPTURE(on_jansen_legs, round, "round", "")->Apply(once_for_legs);
BENCHMARK_CAPTURE(on_jansen_legs, balance, "balance", "")->Apply(once_for_legs);
BENCHMARK_CAPTURE(on_jansen_legs, animation, "export_mechanism_animation", "a.gif")->Apply(once_for_legs);
BENCHMARK_CAPTURE(on_jansen_legs, report, "export_mechanism_report", "a.pdf")->Apply(once_for_legs);
BENCHMARK_CAPTURE(on_jansen_legs, workbook, "export_mechanism_study", "a.xlsx")->Apply(once_for_legs);
BENCHMARK_CAPTURE(on_long_path, report, "export_report", "a.pdf")->Apply(once);
BENCHMARK_CAPTURE(on_long_path, workbook, "export_linkages", "a.xlsx")->Apply(once);

}  // namespace
}  // namespace couplet::ui
