// The table beside the canvas, with the buttons that add, remove and reorder its rows.
#pragma once

#include <QWidget>

#include "ui/task/task_model.h"

class QComboBox;
class QLabel;
class QTableView;

namespace couplet::ui {

class TaskPanel : public QWidget {
  Q_OBJECT

 public:
  explicit TaskPanel(Workbench& bench);

  /// -1 selects nothing.
  void select_row(int row);
  /// Add position, add pivot, remove, move up, move down.
  QList<QAction*> row_actions() const { return {add_position_, add_pivot_, remove_, move_up_, move_down_}; }

  /// The whole task, with its header.
  void copy() const;
  /// At the current cell while the table has the focus, else in place of the task.
  void paste();

 signals:
  void current_row_changed(int row);
  void pasted();

 private:
  QLayout* make_buttons();
  void follow_document();
  void follow_selection();
  void complain(const QString& message);
  std::vector<int> selected_rows() const;
  void add_position();
  void add_pivot();
  void move_row(int step);

  Workbench& bench_;
  TaskModel* model_;
  QTableView* table_;
  QComboBox* unit_;
  QLabel* complaint_;
  QAction* add_position_;
  QAction* add_pivot_;
  QAction* remove_;
  QAction* move_up_;
  QAction* move_down_;
  QAction* show_crank_;
  QAction* show_tolerance_;
};

}  // namespace couplet::ui
