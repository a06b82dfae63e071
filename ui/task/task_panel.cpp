// Lays out the task table and carries out its commands.
#include "ui/task/task_panel.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>
#include <algorithm>

#include "ui/document/task_edits.h"
#include "ui/task/task_paste.h"
#include "ui/task/task_table.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {

TaskPanel::TaskPanel(Workbench& bench)
    : bench_(bench),
      model_(new TaskModel(bench, this)),
      table_(new TaskTable(*model_)),
      unit_(new QComboBox),
      complaint_(make_note()),
      add_position_(new QAction(icon(Glyph::add), tr("&Add Position"), this)),
      add_pivot_(new QAction(icon(Glyph::pivot), tr("Add &Ground Pivot"), this)),
      remove_(new QAction(icon(Glyph::remove), tr("&Remove"), this)),
      move_up_(new QAction(icon(Glyph::up), tr("Move &Earlier"), this)),
      move_down_(new QAction(icon(Glyph::down), tr("Move &Later"), this)),
      show_crank_(new QAction(tr("Crank Angles, for a Timed Path"), this)),
      show_tolerance_(new QAction(tr("Tolerances"), this)) {
  unit_->setObjectName("unit");
  unit_->setToolTip(
      tr("The unit of the task's numbers, for drawings and exports. Changing it converts nothing."));
  unit_->addItem(tr("no unit"), QString());
  for (const char* unit : {"mm", "cm", "m", "in", "ft"}) unit_->addItem(unit, unit);
  complaint_->setObjectName("task_complaint");

  auto* title = new QHBoxLayout;
  title->addWidget(make_heading(tr("Task")), 1);
  title->addWidget(unit_);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(4);
  layout->addLayout(title);
  layout->addWidget(table_, 1);
  layout->addWidget(complaint_);
  layout->addLayout(make_buttons());

  Document& document = bench.document;
  connect(unit_, &QComboBox::activated, this,
          [this] { bench_.document.set_unit(unit_->currentData().toString()); });
  connect(model_, &TaskModel::refused, this, &TaskPanel::complain);
  connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
          &TaskPanel::follow_selection);
  connect(&document, &Document::changed, this, [this](Part part) {
    if (part == Part::task || part == Part::unit) follow_document();
  });
  connect(&document, &Document::replaced, this, [this] {
    table_->reset();
    follow_document();
  });
  follow_document();
}

QLayout* TaskPanel::make_buttons() {
  add_position_->setObjectName("add_position");
  add_pivot_->setObjectName("add_pivot");
  remove_->setObjectName("remove");
  remove_->setShortcut(QKeySequence::Delete);
  remove_->setShortcutContext(Qt::WidgetShortcut);
  table_->addAction(remove_);
  move_up_->setObjectName("move_up");
  move_up_->setShortcut(Qt::ALT | Qt::Key_Up);
  move_down_->setObjectName("move_down");
  move_down_->setShortcut(Qt::ALT | Qt::Key_Down);
  connect(add_position_, &QAction::triggered, this, &TaskPanel::add_position);
  connect(add_pivot_, &QAction::triggered, this, &TaskPanel::add_pivot);
  connect(remove_, &QAction::triggered, this, [this] {
    bench_.document.set_task(without_rows(bench_.document.task(), selected_rows()), tr("Remove"));
    select_row(-1);
  });
  connect(move_up_, &QAction::triggered, this, [this] { move_row(-1); });
  connect(move_down_, &QAction::triggered, this, [this] { move_row(1); });

  auto* columns = new QAction(icon(Glyph::more), tr("Columns"), this);
  QToolButton* columns_button = make_button(columns, Qt::ToolButtonTextBesideIcon);
  columns_button->setPopupMode(QToolButton::InstantPopup);
  columns_button->setMenu(new QMenu(columns_button));
  for (QAction* action : {show_crank_, show_tolerance_}) {
    action->setCheckable(true);
    columns_button->menu()->addAction(action);
    connect(action, &QAction::triggered, this, &TaskPanel::follow_document);
  }

  auto* buttons = new QHBoxLayout;
  buttons->setSpacing(0);
  for (QAction* action : row_actions()) buttons->addWidget(make_button(action));
  buttons->addStretch();
  buttons->addWidget(columns_button);
  return buttons;
}

void TaskPanel::follow_document() {
  const Task& task = bench_.document.task();
  const bool pairs = task.is_function();
  const auto show = [this](TaskColumn column, bool shown) {
    table_->setColumnHidden(static_cast<int>(column), !shown);
  };
  for (const auto column : {TaskColumn::x, TaskColumn::y, TaskColumn::angle}) show(column, !pairs);
  show(TaskColumn::input, show_crank_->isChecked() || task.count_with(&TaskPosition::input_angle) > 0);
  show(TaskColumn::output, pairs);
  show(TaskColumn::tolerance, show_tolerance_->isChecked() || task.count_with(&TaskPosition::tolerance) > 0);

  const QString& unit = bench_.document.contents().unit;
  if (!unit.isEmpty() && unit_->findData(unit) < 0) unit_->addItem(unit, unit);
  unit_->setCurrentIndex(unit.isEmpty() ? 0 : unit_->findData(unit));
  add_position_->setEnabled(task.positions.size() < Task::max_positions);
  add_pivot_->setEnabled(!pairs && task.pivots.size() < 2);
  complaint_->hide();
  follow_selection();
}

void TaskPanel::follow_selection() {
  const Task& task = bench_.document.task();
  const std::vector<int> rows = selected_rows();
  const int row = rows.size() == 1 ? rows.front() : -1;
  const auto can_swap_with = [&](int other) {
    return row >= 0 && other >= 0 && other < row_count(task) &&
           is_pivot_row(task, other) == is_pivot_row(task, row);
  };
  remove_->setEnabled(!rows.empty());
  move_up_->setEnabled(can_swap_with(row - 1));
  move_down_->setEnabled(can_swap_with(row + 1));
  emit current_row_changed(row);
}

void TaskPanel::complain(const QString& message) {
  QPalette colors = complaint_->palette();
  colors.setColor(complaint_->foregroundRole(), Theme::of(palette()).bad);
  complaint_->setPalette(colors);
  complaint_->setText(message);
  complaint_->show();
}

std::vector<int> TaskPanel::selected_rows() const {
  std::vector<int> rows;
  for (int row = 0; row < row_count(bench_.document.task()); ++row) {
    if (table_->selectionModel()->rowIntersectsSelection(row)) rows.push_back(row);
  }
  return rows;
}

void TaskPanel::select_row(int row) {
  if (row < 0) return table_->selectionModel()->clear();
  const auto column = bench_.document.task().is_function() ? TaskColumn::input : TaskColumn::x;
  const QModelIndex first = model_->index(row, static_cast<int>(column));
  table_->selectionModel()->setCurrentIndex(first,
                                            QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void TaskPanel::add_position() {
  Task task = bench_.document.task();
  task.positions.push_back(next_position(task));
  bench_.document.set_task(task, tr("Add Position"));
  select_row(static_cast<int>(task.positions.size()) - 1);
  table_->setFocus();
}

void TaskPanel::add_pivot() {
  Task task = bench_.document.task();
  task.pivots.push_back(
      {task.pivots.empty() ? 0.0 : task.pivots[0].point + (task.size() > 0 ? task.size() : 1)});
  bench_.document.set_task(task, tr("Add Pivot"));
  select_row(row_count(task) - 1);
  table_->setFocus();
}

void TaskPanel::move_row(int step) {
  Task task = bench_.document.task();
  const int row = selected_rows().at(0);
  if (is_pivot_row(task, row)) {
    std::swap(point_of_row(task, row), point_of_row(task, row + step));
  } else {
    std::swap(task.positions.at(row), task.positions.at(row + step));
  }
  bench_.document.set_task(task, tr("Reorder"));
  select_row(row + step);
}

void TaskPanel::copy() const {
  const Contents& contents = bench_.document.contents();
  QApplication::clipboard()->setText(
      QString::fromStdString(write_task(contents.task, contents.unit.toStdString(), '\t')));
}

void TaskPanel::paste() {
  const QModelIndex cell =
      table_->hasFocus() && table_->selectionModel()->hasSelection() ? table_->currentIndex() : QModelIndex();
  PasteTarget target;
  if (cell.isValid()) target.row = cell.row();
  for (int column = std::max(cell.column(), 0); column < task_column_count; ++column) {
    if (!table_->isColumnHidden(column)) target.columns.push_back(static_cast<TaskColumn>(column));
  }
  Document& document = bench_.document;
  try {
    const TaskFile file = paste_into(document.task(), QApplication::clipboard()->text(), target);
    document.history().beginMacro(tr("Paste"));
    document.set_task(file.task, {});
    if (!file.unit.empty()) document.set_unit(QString::fromStdString(file.unit));
    document.history().endMacro();
    emit pasted();
    if (!file.notes.empty()) complain(QString::fromStdString(file.notes.front()));
  } catch (const InputError& error) {
    const QString place = error.place().line > 0 ? tr("Line %1: ").arg(error.place().line) : QString();
    complain(tr("Nothing was pasted. %1%2").arg(place, QString::fromStdString(error.cause())));
  }
}

}  // namespace couplet::ui
