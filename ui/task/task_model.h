// The task as a table: its positions, then its pivots, then an empty row in which to type the next position.
#pragma once

#include "ui/document/workbench.h"
#include "ui/theme/resizing_model.h"

namespace couplet::ui {

enum class TaskColumn { x, y, angle, input, output, tolerance };
inline constexpr int task_column_count = 6;

/// Writes a cell of a task; an empty text clears an angle or a tolerance. Row row_count() adds a position.
/// Throws InputError for a text that does not belong there.
void write_cell(Task& task, int row, TaskColumn column, const QString& text);

class TaskModel : public ResizingModel {
  Q_OBJECT

 public:
  TaskModel(Workbench& bench, QObject* parent);

  int columnCount(const QModelIndex& parent = {}) const override {
    return parent.isValid() ? 0 : task_column_count;
  }
  QVariant data(const QModelIndex& index, int role) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
  Qt::ItemFlags flags(const QModelIndex& index) const override;
  bool setData(const QModelIndex& index, const QVariant& value, int role) override;

 signals:
  void refused(const QString& why);
  /// Typing in the empty row made a position, which now stands in another row if there are pivots.
  void position_added(int row);

 private:
  void follow_task();
  void follow_problem();
  QString column_title(TaskColumn column) const;

  Workbench& bench_;
  int faulty_row_ = -1;
  QString header_state_;  ///< Changes when the headers do.
};

}  // namespace couplet::ui
