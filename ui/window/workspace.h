// The inside of the main window: the task, the canvas or the equations, the results, and the tabs below.
#pragma once

#include <QWidget>

#include "io/project.h"
#include "ui/document/workbench.h"
#include "ui/export/exports.h"

class QSplitter;
class QStackedWidget;
class QTabWidget;

namespace couplet::ui {

class Canvas;
class EquationsView;
class MotionView;
class ProgressView;
class ResultsPanel;
class TaskPanel;
class TransportBar;

class Workspace : public QWidget {
  Q_OBJECT

 public:
  explicit Workspace(Workbench& bench);

  Workbench& bench() const { return bench_; }
  Canvas& canvas() const { return *canvas_; }
  TransportBar& transport() const { return *transport_; }
  TaskPanel& task_panel() const { return *task_; }
  ResultsPanel& results() const { return *results_; }
  EquationsView& equations() const { return *equations_; }

  Subject subject() const { return subject_; }
  void set_subject(Subject subject);

  /// These three act on the subject that is on show.
  void solve();
  void cancel();
  bool busy() const;

  /// All that a save keeps.
  Project project() const;
  /// Replaces all the work, and solves what has no answer yet. Throws InputError, and then changes nothing.
  void show_project(const Project& project, const QString& name);
  /// Opens a five-point task's system among the equations. The editor can undo it.
  void show_task_equations();
  ExportSubject export_subject(const QString& name) const;

  /// The sizes of the panels and the tab on show.
  QVariantList save_layout() const;
  void restore_layout(const QVariantList& layout);
  void reset_layout();

 signals:
  void subject_changed();
  void busy_changed();

 private:
  QWidget* make_task_side();
  QWidget* make_drawing_page();
  void add_tabs();
  void tie_motion();

  Workbench& bench_;
  Subject subject_ = Subject::task;
  Canvas* canvas_;
  TransportBar* transport_;
  TaskPanel* task_;
  ResultsPanel* results_;
  EquationsView* equations_;
  ProgressView* progress_;
  MotionView* motion_;
  QStackedWidget* pages_;
  QTabWidget* tabs_;
  QSplitter* columns_;
  QSplitter* rows_;
  int task_tab_ = 0;  ///< To come back to after the equations, which show only the progress.
};

}  // namespace couplet::ui
