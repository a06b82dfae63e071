// Reading and writing the cells of a task.
#include "ui/task/task_model.h"

#include <QApplication>

#include "ui/document/task_edits.h"
#include "ui/theme/number_text.h"
#include "ui/theme/theme.h"

namespace couplet::ui {
namespace {

bool is_place(TaskColumn column) { return column == TaskColumn::x || column == TaskColumn::y; }

std::optional<double> TaskPosition::*member_of(TaskColumn column) {
  if (column == TaskColumn::angle) return &TaskPosition::coupler_angle;
  if (column == TaskColumn::input) return &TaskPosition::input_angle;
  return column == TaskColumn::output ? &TaskPosition::output_angle : &TaskPosition::tolerance;
}

std::optional<double> read_cell(const Task& task, int row, TaskColumn column) {
  if (row >= row_count(task)) return std::nullopt;
  if (is_place(column))
    return column == TaskColumn::x ? point_of_row(task, row).real() : point_of_row(task, row).imag();
  return is_pivot_row(task, row) ? std::nullopt : task.positions[row].*member_of(column);
}

QString column_help(TaskColumn column) {
  switch (column) {
    case TaskColumn::angle:
      return QObject::tr("The coupler's angle, in degrees. It makes the point a pose.");
    case TaskColumn::input:
      return QObject::tr("The input link's angle, in degrees. Only differences count.");
    case TaskColumn::output:
      return QObject::tr("The output link's angle, in degrees. Only differences count.");
    case TaskColumn::tolerance:
      return QObject::tr("How far the nearest usable design may miss this position.");
    default:
      return {};
  }
}

}  // namespace

void write_cell(Task& task, int row, TaskColumn column, const QString& text) {
  const auto refuse = [](const QString& cause) { throw InputError(cause.toStdString()); };
  const bool blank = text.trimmed().isEmpty();
  const std::optional<double> value = read_number(text);
  if (!blank && !value) refuse(QObject::tr("“%1” is not a number.").arg(text.trimmed().left(40)));
  if (row >= row_count(task)) {
    if (blank) return;
    if (task.positions.size() >= Task::max_positions)
      refuse(QObject::tr("A task has at most %1 positions.").arg(Task::max_positions));
    row = static_cast<int>(task.positions.size());
    task.positions.push_back(next_position(task));
  }
  const bool needed = is_place(column) || (task.is_function() && column != TaskColumn::tolerance);
  if (blank && needed) refuse(QObject::tr("Row %1 needs a number in this cell.").arg(row_name(task, row)));
  if (is_place(column)) {
    Point& place = point_of_row(task, row);
    place = column == TaskColumn::x ? Point(*value, place.imag()) : Point(place.real(), *value);
  } else if (!is_pivot_row(task, row)) {
    task.positions[row].*member_of(column) = value;
  }
}

TaskModel::TaskModel(Workbench& bench, QObject* parent) : ResizingModel(parent), bench_(bench) {
  connect(&bench.document, &Document::replaced, this, &TaskModel::follow_task);
  connect(&bench.document, &Document::changed, this, [this](Part part) {
    if (part == Part::task || part == Part::unit) follow_task();
  });
  connect(&bench.solver, &LiveSolver::state_changed, this, &TaskModel::follow_problem);
  follow_task();
}

QVariant TaskModel::data(const QModelIndex& index, int role) const {
  const Task& task = bench_.document.task();
  const auto column = static_cast<TaskColumn>(index.column());
  const std::optional<double> value = read_cell(task, index.row(), column);
  const bool invites =
      index.row() == row_count(task) && column == (task.is_function() ? TaskColumn::input : TaskColumn::x);
  const Theme& theme = Theme::of(QApplication::palette());
  switch (role) {
    case Qt::DisplayRole:
      return value ? number_text(*value, 6) : invites ? tr("add…") : QString();
    case Qt::EditRole:
      return value ? exact_text(*value) : QString();
    case Qt::TextAlignmentRole:
      return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::ForegroundRole:
      return invites ? theme.faint_ink : QVariant();
    case Qt::BackgroundRole:
      return index.row() == faulty_row_ ? faded(theme.bad, 0.2) : QVariant();
    default:
      return {};
  }
}

QString TaskModel::column_title(TaskColumn column) const {
  const QString& unit = bench_.document.contents().unit;
  const QString suffix = unit.isEmpty() ? QString() : " (" + unit + ")";
  switch (column) {
    case TaskColumn::x:
      return "x" + suffix;
    case TaskColumn::y:
      return "y" + suffix;
    case TaskColumn::angle:
      return tr("Pose °");
    case TaskColumn::input:
      return bench_.document.task().is_function() ? tr("Input °") : tr("Crank °");
    case TaskColumn::output:
      return tr("Output °");
    case TaskColumn::tolerance:
      return "±";
  }
  return {};
}

QVariant TaskModel::headerData(int section, Qt::Orientation orientation, int role) const {
  const Task& task = bench_.document.task();
  if (orientation == Qt::Horizontal) {
    const auto column = static_cast<TaskColumn>(section);
    if (role == Qt::ToolTipRole) return column_help(column);
    return role == Qt::DisplayRole ? column_title(column) : QVariant();
  }
  if (role == Qt::DisplayRole) return section < row_count(task) ? row_name(task, section) : QString("+");
  if (role != Qt::ToolTipRole || !is_pivot_row(task, section)) return {};
  return section == std::ssize(task.positions) ? tr("The input link's ground pivot")
                                               : tr("The output link's ground pivot");
}

Qt::ItemFlags TaskModel::flags(const QModelIndex& index) const {
  const bool fixed =
      is_pivot_row(bench_.document.task(), index.row()) && !is_place(static_cast<TaskColumn>(index.column()));
  return QAbstractTableModel::flags(index) | (fixed ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

bool TaskModel::setData(const QModelIndex& index, const QVariant& value, int role) {
  if (role != Qt::EditRole) return false;
  Task task = bench_.document.task();
  const std::size_t positions = task.positions.size();
  try {
    write_cell(task, index.row(), static_cast<TaskColumn>(index.column()), value.toString());
  } catch (const InputError& error) {
    emit refused(QString::fromStdString(error.cause()));
    return false;
  }
  const bool added = task.positions.size() > positions;
  bench_.document.set_task(task, added ? tr("Add Position") : tr("Type Value"));
  if (added) emit position_added(static_cast<int>(positions));
  return true;
}

void TaskModel::follow_task() {
  const Task& task = bench_.document.task();
  const int rows = row_count(task) + 1;
  replace_rows(rows);
  const QString state = QString("%1 %2 %3 %4")
                            .arg(rows)
                            .arg(task.pivots.size())
                            .arg(column_title(TaskColumn::x), column_title(TaskColumn::input));
  if (state == header_state_) return;
  header_state_ = state;
  emit headerDataChanged(Qt::Vertical, 0, rows - 1);
  emit headerDataChanged(Qt::Horizontal, 0, task_column_count - 1);
}

void TaskModel::follow_problem() {
  const auto& problem = bench_.solver.problem();
  const int row = problem ? problem->row : -1;
  if (row == faulty_row_) return;
  faulty_row_ = row;
  replace_rows(rowCount());
}

}  // namespace couplet::ui
