#include "ui/task/task_table.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <algorithm>
#include <utility>

#include "ui/theme/quick_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {

TaskTable::TaskTable(TaskModel& model) : rows_(model) {
  setObjectName("task_table");
  setAccessibleName(tr("Task"));
  setModel(&model);
  make_compact(*this, 46);
  setItemDelegate(new QuickCellPainter(this));
  setTabKeyNavigation(false);
  setEditTriggers(DoubleClicked | AnyKeyPressed | EditKeyPressed | SelectedClicked);
  connect(&model, &TaskModel::refused, this, [this] { refused_ = true; });
  connect(&model, &TaskModel::position_added, this, [this](int row) { added_row_ = row; });
  const auto fit_header = [this] {
    const QString widest = QString::number(std::max(rows_.rowCount(), 500));
    verticalHeader()->setFixedWidth(fontMetrics().horizontalAdvance(widest) + 8);
  };
  connect(&model, &TaskModel::refreshed, this, fit_header);
  fit_header();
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
  const bool nothing_to_add = currentIndex().row() == rows_.rowCount() - 1 && !rows_.has_draft();
  const bool leaves = hint == QAbstractItemDelegate::EditNextItem && nothing_to_add;
  QTableView::closeEditor(editor, leaves ? QAbstractItemDelegate::NoHint : hint);
  if (leaves) focusNextChild();
  if (hint == QAbstractItemDelegate::SubmitModelCache && !refused_) move_down();
}

bool TaskTable::event(QEvent* event) {
  // A letter begins an entry such as "pi/2" here, and does not pick a tool.
  const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
  if (key && key->key() >= Qt::Key_A && key->key() <= Qt::Key_Z && !(key->modifiers() & ~Qt::ShiftModifier)) {
    event->accept();
    return true;
  }
  return QTableView::event(event);
}

void TaskTable::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Escape) return rows_.forget_entries();
  QTableView::keyPressEvent(event);
}

void TaskTable::move_down() {
  const int adding_row = model()->rowCount() - 1;
  const int row =
      currentIndex().row() == added_row_ ? adding_row : std::min(currentIndex().row() + 1, adding_row);
  int column = currentIndex().column();
  if (row == adding_row) {
    // To the first of its numbers that it still lacks.
    const auto [first, second] = needed_columns(rows_.row_sort());
    const bool begun = !model()->index(row, static_cast<int>(first)).data(Qt::EditRole).toString().isEmpty();
    column = static_cast<int>(begun ? second : first);
  }
  setCurrentIndex(model()->index(row, column));
}

}  // namespace couplet::ui
