// The task's table, which takes typing as a spreadsheet does.
#pragma once

#include <QTableView>

#include "ui/task/task_model.h"

namespace couplet::ui {

/// Tab moves along a row and Enter moves down. From a position that was just typed, Enter goes to the start
/// of the row that adds the next one. After a refused entry it stays.
class TaskTable : public QTableView {
 public:
  explicit TaskTable(TaskModel& model);

 protected:
  void commitData(QWidget* editor) override;
  void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

 private:
  void stay_on_added_position();
  void move_down();

  int added_row_ = -1;
  bool refused_ = false;
};

}  // namespace couplet::ui
