#include "ui/import/column_dialog.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <cmath>

#include "io/tasks/workbook.h"
#include "io/text/text.h"
#include "ui/document/figure.h"
#include "ui/plot/plot.h"
#include "ui/theme/number_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

using Role = couplet::TaskColumn;

struct ColumnUse {
  QString title;
  std::vector<std::pair<Role, QString>> roles;
};

std::vector<ColumnUse> column_uses() {
  const QString input = QObject::tr("Input angle");
  return {{QObject::tr("Path"), {{Role::x, "x"}, {Role::y, "y"}}},
          {QObject::tr("Poses"), {{Role::x, "x"}, {Role::y, "y"}, {Role::angle, QObject::tr("Pose angle")}}},
          {QObject::tr("Timed path"),
           {{Role::x, "x"}, {Role::y, "y"}, {Role::crank, QObject::tr("Crank angle")}}},
          {QObject::tr("Function"), {{Role::input, input}, {Role::output, QObject::tr("Output angle")}}},
          {QObject::tr("Slider's function"), {{Role::input, input}, {Role::travel, QObject::tr("Travel")}}}};
}

// One sheet of a workbook, or the whole of another table.
struct SheetReading {
  std::optional<TaskFile> task;  ///< Where its headings say what it holds.
  QString refusal;
  std::vector<NumberColumn> columns;
};

SheetReading read_sheet(const std::string& bytes, const std::string& file_name, const std::string& sheet) {
  SheetReading reading;
  try {
    reading.columns = number_columns(bytes, file_name, sheet);
    reading.task = read_task_file(bytes, file_name, {.sheet = sheet});
  } catch (const UnclearColumns&) {
    reading.refusal = QObject::tr("Its headings do not say which columns hold the task.");
  } catch (const InputError& error) {
    reading.refusal = as_sentence(QString::fromStdString(error.cause()));
  }
  return reading;
}

Chart chart_of(const Task& task) {
  constexpr std::size_t most_points = 500;
  const bool places = task.traces_point();
  Series points{{}, Series::Style::dots, &Theme::task};
  for (const std::size_t i : even_choice(task.positions.size(), most_points)) {
    const TaskPosition& at = task.positions[i];
    points.points.append(
        places ? QPointF(at.point.real(), at.point.imag())
               : QPointF(at.input_angle.value_or(0), at.output_angle.value_or(at.travel.value_or(0))));
  }
  return {.title = task.swing ? QObject::tr("A swing or a stroke")
                              : QString::fromStdString(counted(task.positions.size(), "position")),
          .kind = Chart::Kind::scatter,
          .series = {points},
          .x_title = places ? QString("x") : QObject::tr("input")};
}

class ColumnDialog : public QDialog {
 public:
  /// `sheets` is empty unless there are several to pick from.
  ColumnDialog(QWidget* parent, const std::string& bytes, const QString& file_name,
               const std::vector<std::string>& sheets)
      : QDialog(parent), bytes_(bytes), file_name_(file_name.toStdString()), form_(new QFormLayout(this)) {
    setWindowTitle(sheets.empty() ? tr("Pick Columns") : tr("Pick a Sheet"));
    form_->addRow(make_note((sheets.empty() ? tr("%1 does not say which of its columns hold the task.")
                                            : tr("%1 has numbers on several sheets."))
                                .arg(file_name)));
    sheet_->setObjectName("sheet");
    for (const std::string& sheet : sheets) sheet_->addItem(QString::fromStdString(sheet));
    if (!sheets.empty()) {
      const std::string usual = read_workbook_sheet(bytes, file_name_, {}).name;
      sheet_->setCurrentIndex(std::max(0, sheet_->findText(QString::fromStdString(usual))));
    }
    form_->addRow(tr("Sheet"), sheet_);
    form_->setRowVisible(sheet_, !sheets.empty());
    use_->setObjectName("column_use");
    form_->addRow(tr("Task"), use_);
    for (int index = 0; index < std::ssize(picks_); ++index) {
      QComboBox* pick = picks_[index] = new QComboBox;
      pick->setObjectName(QString("column_%1").arg(index + 1));
      form_->addRow(" ", pick);
      connect(pick, &QComboBox::activated, this, &ColumnDialog::refresh);
    }
    preview_->setMinimumSize(420, 260);
    form_->addRow(refusal_);
    form_->addRow(preview_);
    form_->addRow(buttons_);
    connect(sheet_, &QComboBox::activated, this, &ColumnDialog::follow_sheet);
    connect(use_, &QComboBox::activated, this, &ColumnDialog::refresh);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    follow_sheet();
  }

  TaskChoice choice() const {
    TaskChoice choice{.sheet = sheet_->currentText().toStdString()};
    for (const auto& [role, label] : roles())
      choice.columns.push_back({role, std::to_string(picked(choice.columns.size()).number)});
    return choice;
  }

 private:
  const NumberColumn& picked(std::size_t index) const {
    return reading_.columns[picks_[index]->currentIndex()];
  }
  std::vector<std::pair<Role, QString>> roles() const {
    return uses_.empty() ? ColumnUse().roles : uses_[use_->currentIndex()].roles;
  }

  void follow_sheet() {
    reading_ = read_sheet(bytes_, file_name_, sheet_->currentText().toStdString());
    uses_ = reading_.columns.size() < 2 ? std::vector<ColumnUse>() : column_uses();
    if (reading_.task) uses_.insert(uses_.begin(), {tr("As the sheet gives it"), {}});
    use_->clear();
    for (const ColumnUse& use : uses_) use_->addItem(use.title);
    for (int index = 0; index < std::ssize(picks_); ++index) {
      QComboBox& pick = *picks_[index];
      pick.clear();
      for (const NumberColumn& column : reading_.columns)
        pick.addItem(column.heading.empty() ? tr("Column %1").arg(column.number)
                                            : QString::fromStdString(column.heading).left(60));
      pick.setCurrentIndex(std::min(index, pick.count() - 1));
    }
    refusal_->setText(reading_.refusal);
    form_->setRowVisible(refusal_, sheet_->count() > 0 && !reading_.task);
    refresh();
  }

  void refresh() {
    const auto needed = roles();
    bool distinct = true;
    for (std::size_t i = 0; i < picks_.size(); ++i) {
      form_->setRowVisible(picks_[i], i < needed.size());
      if (i >= needed.size()) continue;
      qobject_cast<QLabel*>(form_->labelForField(picks_[i]))->setText(needed[i].second);
      for (std::size_t other = 0; other < i; ++other) distinct = distinct && &picked(other) != &picked(i);
    }
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(distinct && !uses_.empty());
    preview_->set_chart(!needed.empty() ? chart_of_picks()
                                        : chart_of(reading_.task ? reading_.task->task : Task()));
  }

  Chart chart_of_picks() const {
    Series points{{}, Series::Style::dots, &Theme::task};
    for (std::size_t row = 0; row < std::min(picked(0).sample.size(), picked(1).sample.size()); ++row) {
      const QPointF point(picked(0).sample[row], picked(1).sample[row]);
      if (std::isfinite(point.x()) && std::isfinite(point.y())) points.points.append(point);
    }
    return {.title = picks_[1]->currentText(),
            .kind = Chart::Kind::scatter,
            .series = {points},
            .x_title = picks_[0]->currentText()};
  }

  const std::string& bytes_;
  std::string file_name_;
  SheetReading reading_;
  std::vector<ColumnUse> uses_;
  QFormLayout* form_;
  QComboBox* sheet_ = new QComboBox;
  QComboBox* use_ = new QComboBox;
  std::array<QComboBox*, 3> picks_ = {};
  QLabel* refusal_ = make_note();
  Plot* preview_ = new Plot;
  QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

}  // namespace

std::optional<InputFile> read_asking_for_columns(QWidget* parent, const std::string& bytes,
                                                 const QString& file_name) {
  const std::string name = file_name.toStdString();
  std::vector<std::string> sheets = is_zip(bytes) ? sheets_with_numbers(bytes) : std::vector<std::string>();
  if (sheets.size() < 2) {
    sheets.clear();
    try {
      return read_input(bytes, name);
    } catch (const UnclearColumns&) {
      if (number_columns(bytes, name).size() < 2) throw;
    }
  }
  ColumnDialog dialog(parent, bytes, file_name, sheets);
  if (dialog.exec() != QDialog::Accepted) return std::nullopt;
  return read_input_as(FileKind::task, bytes, name, dialog.choice());
}

}  // namespace couplet::ui
