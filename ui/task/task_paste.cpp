// Tells a block of cells from a whole table with a header.
#include "ui/task/task_paste.h"

#include <QStringList>

#include "ui/document/task_edits.h"
#include "ui/theme/number_text.h"

namespace couplet::ui {
namespace {

// Empty unless the text is numbers between tabs, as spreadsheets copy them.
QList<QStringList> block_of_numbers(const QString& text) {
  QList<QStringList> block;
  for (const QString& line : text.split(u'\n')) {
    if (line.trimmed().isEmpty()) continue;
    block.append(line.split(u'\t'));
    for (const QString& cell : block.back()) {
      if (!cell.trimmed().isEmpty() && !read_number(cell)) return {};
    }
  }
  return block;
}

}  // namespace

TaskFile paste_into(const Task& task, const QString& text, const PasteTarget& target) {
  const QList<QStringList> block = block_of_numbers(text);
  // Lines such as "3,4" are a column with decimal commas only where the user has pointed at a cell.
  if (block.isEmpty() || (!target.row && !text.contains(u'\t'))) {
    TaskFile file = read_task_file(text.toStdString());
    file.task = without_places(file.task);
    return file;
  }

  Task pasted = task;
  const bool into_pivots = target.row && is_pivot_row(task, *target.row);
  if (!into_pivots) pasted.pivots.clear();  // So that rows past the last position are new positions.
  int row = into_pivots ? *target.row : std::min(target.row.value_or(0), row_count(pasted));
  if (!target.row && !pasted.positions.empty()) {
    pasted.positions = {task.is_function() ? task.positions.front() : TaskPosition{}};
  }
  for (const QStringList& cells : block) {
    if (cells.size() > std::ssize(target.columns)) {
      throw InputError(QObject::tr("the text has %1 columns, but the table has room for %2 here; copy a "
                                   "header row too, such as x, y, angle")
                           .arg(cells.size())
                           .arg(target.columns.size())
                           .toStdString());
    }
    if (into_pivots && row >= row_count(pasted))
      throw InputError("the text has more rows than the task has pivots");
    for (qsizetype i = 0; i < cells.size(); ++i) write_cell(pasted, row, target.columns[i], cells[i]);
    ++row;
  }
  if (!into_pivots) pasted.pivots = task.pivots;
  return {pasted, {}, {}};
}

}  // namespace couplet::ui
