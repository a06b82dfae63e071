// The model behind a sorted table, and the view's selection and column widths.
#include "ui/results/sorted_table.h"

#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <algorithm>
#include <numeric>
#include <utility>

#include "ui/theme/number_text.h"
#include "ui/theme/quick_text.h"
#include "ui/theme/resizing_model.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {

TableCell TableCell::number(double value, int digits) {
  return {number_text(value, digits), value, exact_text(value)};
}

TableCell TableCell::words(const QString& text, double key, const QColor& color) {
  return {text, key, {}, color, Qt::AlignHCenter};
}

class SortedTable::Model : public ResizingModel {
 public:
  Model(std::vector<TableColumn> columns, std::function<int()> count, QObject* parent)
      : ResizingModel(parent), columns_(std::move(columns)), count_(std::move(count)) {}

  const std::vector<TableColumn>& columns() const { return columns_; }
  void set_title(int column, const QString& title) {
    if (std::exchange(columns_[column].title, title) != title)
      emit headerDataChanged(Qt::Horizontal, column, column);
  }
  int item_at(int row) const {
    return row >= 0 && row < std::ssize(order_) && order_[row] < count_() ? order_[row] : -1;
  }
  int row_of(int item) const {
    const auto found = std::find(order_.begin(), order_.end(), item);
    return found == order_.end() ? -1 : static_cast<int>(found - order_.begin());
  }

  int columnCount(const QModelIndex& parent = {}) const override {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
  }

  QVariant data(const QModelIndex& index, int role) const override {
    const int item = item_at(index.row());
    const bool known = role == Qt::DisplayRole || role == Qt::EditRole || role == Qt::ForegroundRole ||
                       role == Qt::TextAlignmentRole;
    if (item < 0 || !known) return {};
    // A view asks for a cell's alignment and colour, and then for its text.
    if (index != asked_) last_cell_ = columns_[index.column()].cell(item);
    asked_ = role == Qt::DisplayRole || role == Qt::EditRole ? QModelIndex() : index;
    const TableCell& cell = last_cell_;
    if (role == Qt::TextAlignmentRole) return static_cast<int>(cell.alignment | Qt::AlignVCenter);
    if (role == Qt::ForegroundRole) return cell.color.isValid() ? cell.color : QVariant();
    return role == Qt::EditRole && !cell.exact.isEmpty() ? cell.exact : cell.text;
  }

  QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
    if (orientation != Qt::Horizontal) return {};
    if (role == Qt::TextAlignmentRole) return data(index(0, section), role);
    if (role == Qt::ToolTipRole) return columns_[section].help;
    return role == Qt::DisplayRole ? columns_[section].title : QVariant();
  }

  void sort(int column, Qt::SortOrder direction) override {
    column_ = column;
    direction_ = direction;
    rearrange();
  }

  void rearrange() {
    asked_ = {};
    order_.resize(count_());
    std::iota(order_.begin(), order_.end(), 0);
    if (column_ >= 0) {
      std::vector<double> keys;
      keys.reserve(order_.size());
      for (const int item : order_)
        keys.push_back(columns_[column_].cell(item).key * (direction_ == Qt::AscendingOrder ? 1 : -1));
      std::stable_sort(order_.begin(), order_.end(), [&](int a, int b) { return keys[a] < keys[b]; });
    }
    replace_rows(static_cast<int>(order_.size()));
  }

 private:
  std::vector<TableColumn> columns_;
  std::function<int()> count_;
  std::vector<int> order_;
  int column_ = -1;
  Qt::SortOrder direction_ = Qt::AscendingOrder;
  mutable QModelIndex asked_;
  mutable TableCell last_cell_;
};

SortedTable::SortedTable(std::vector<TableColumn> columns, std::function<int()> count)
    : model_(new Model(std::move(columns), std::move(count), this)) {
  setModel(model_);
  make_compact(*this, 24);
  setItemDelegate(new QuickCellPainter(this));
  setFrameShape(QFrame::NoFrame);
  setSelectionBehavior(SelectRows);
  setSelectionMode(SingleSelection);
  setTabKeyNavigation(false);
  verticalHeader()->hide();
  horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
  horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
  setSortingEnabled(true);
  connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &SortedTable::show_selection);
}

void SortedTable::refresh() {
  if (!isVisible()) return;
  const QScopedValueRollback following(following_, true);
  model_->rearrange();
  hide_blank_columns();
  show_selection();
}

void SortedTable::select_item(int item) {
  selected_ = item;
  if (isVisible()) show_selection();
}

void SortedTable::set_title(int column, const QString& title) { model_->set_title(column, title); }

void SortedTable::hide_blank_columns() {
  constexpr int items_looked_at = 20;
  for (int column = 0; column < model_->columnCount(); ++column) {
    bool blank = model_->rowCount() > 0 && !model_->columns()[column].never_blank;
    for (int item = 0; blank && item < std::min(model_->rowCount(), items_looked_at); ++item)
      blank = model_->columns()[column].cell(item).text.isEmpty();
    if (blank == isColumnHidden(column)) continue;
    setColumnHidden(column, blank);
    share_width();
  }
}

void SortedTable::set_empty_text(const QString& text) {
  empty_text_ = text;
  viewport()->update();
}

void SortedTable::show_selection() {
  const QScopedValueRollback following(following_, true);
  const int row = model_->row_of(selected_);
  if (row < 0) return selectionModel()->clear();
  const QModelIndex cell = model_->index(row, std::max(currentIndex().column(), 0));
  selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void SortedTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
  QTableView::currentChanged(current, previous);
  if (following_ || model_->item_at(current.row()) < 0) return;
  selected_ = model_->item_at(current.row());
  emit item_picked(selected_);
}

void SortedTable::paintEvent(QPaintEvent* event) {
  QTableView::paintEvent(event);
  if (model_->rowCount() > 0) return;
  QPainter painter(viewport());
  painter.setPen(palette().color(QPalette::PlaceholderText));
  painter.drawText(viewport()->rect().adjusted(24, 0, -24, 0),
                   static_cast<int>(Qt::AlignCenter) | Qt::TextWordWrap, empty_text_);
}

void SortedTable::resizeEvent(QResizeEvent* event) {
  QTableView::resizeEvent(event);
  share_width();
}

// Columns are as wide as their contents need, and share what is left over.
void SortedTable::share_width() {
  const auto needed = [this](int index) {
    const TableColumn& column = model_->columns()[index];
    return std::max(column.width * fontMetrics().horizontalAdvance(u'0') + 8,
                    fontMetrics().horizontalAdvance(column.title) + 20);
  };
  std::vector<int> shown;
  int spare = viewport()->width();
  for (int column = 0; column < model_->columnCount(); ++column) {
    if (isColumnHidden(column)) continue;
    shown.push_back(column);
    spare -= needed(column);
  }
  for (const int column : shown)
    setColumnWidth(column, needed(column) + std::max(spare, 0) / static_cast<int>(shown.size()));
}

void SortedTable::showEvent(QShowEvent* event) {
  QTableView::showEvent(event);
  refresh();
}

}  // namespace couplet::ui
