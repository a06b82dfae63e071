#include "ui/task/task_table.h"

#include <QHeaderView>
#include <utility>

#include "ui/theme/widgets.h"

namespace couplet::ui {

TaskTable::TaskTable(TaskModel& model) {
  setObjectName("task_table");
  setAccessibleName(tr("Task"));
  setModel(&model);
  make_compact(*this, 46);
  verticalHeader()->setFixedWidth(fontMetrics().horizontalAdvance("500") + 8);
  setEditTriggers(DoubleClicked | AnyKeyPressed | EditKeyPressed | SelectedClicked);
  connect(&model, &TaskModel::refused, this, [this] { refused_ = true; });
  connect(&model, &TaskModel::position_added, this, [this](int row) { added_row_ = row; });
}

void TaskTable::commitData(QWidget* editor) {
  refused_ = false;
  const int added_before = std::exchange(added_row_, -1);
  QTableView::commitData(editor);
  if (added_row_ >= 0) {
    stay_on_added_position();
  } else if (added_before == currentIndex().row()) {
    added_row_ = added_before;
  }
}

// A new position stands before the pivots, and not where it was typed.
void TaskTable::stay_on_added_position() {
  const QSignalBlocker quiet(selectionModel());
  setCurrentIndex(model()->index(added_row_, currentIndex().column()));
}

void TaskTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
  QTableView::closeEditor(editor, hint);
  if (hint == QAbstractItemDelegate::SubmitModelCache && !refused_) move_down();
}

void TaskTable::move_down() {
  const int adding_row = model()->rowCount() - 1;
  const int row =
      currentIndex().row() == added_row_ ? adding_row : std::min(currentIndex().row() + 1, adding_row);
  int column = currentIndex().column();
  if (row == adding_row) {
    column = 0;
    while (isColumnHidden(column)) ++column;
  }
  setCurrentIndex(model()->index(row, column));
}

}  // namespace couplet::ui
