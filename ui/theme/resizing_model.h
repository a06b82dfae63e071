// The base of a table model whose rows are all replaced at once, many times a second.
#pragma once

#include <QAbstractTableModel>

namespace couplet::ui {

class ResizingModel : public QAbstractTableModel {
 public:
  using QAbstractTableModel::QAbstractTableModel;
  int rowCount(const QModelIndex& parent = {}) const final { return parent.isValid() ? 0 : rows_; }

  /// Announces that there are now so many rows, and that all have changed. Rows come and go at the end, as a
  /// reset would cost the user the scroll position, the selection and an open editor. Meanwhile views may ask
  /// for rows that are gone.
  void replace_rows(int rows) {
    if (rows > rows_) {
      beginInsertRows({}, rows_, rows - 1);
      rows_ = rows;
      endInsertRows();
    } else if (rows < rows_) {
      beginRemoveRows({}, rows, rows_ - 1);
      rows_ = rows;
      endRemoveRows();
    }
    if (rows > 0) emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
  }

 private:
  int rows_ = 0;
};

}  // namespace couplet::ui
