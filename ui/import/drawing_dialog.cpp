#include "ui/import/drawing_dialog.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QListWidget>
#include <QMouseEvent>
#include <QPushButton>
#include <algorithm>

#include "io/tasks/task_source.h"
#include "io/text/sheet_numbers.h"
#include "ui/canvas/handles.h"
#include "ui/canvas/shape_painter.h"
#include "ui/document/task_edits.h"
#include "ui/document/task_words.h"
#include "ui/theme/number_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

/// The kinds of shape follow, in their order.
enum class LineUse { none, path, first_shape };

LineUse use_as(ShapeKind kind) {
  return LineUse{static_cast<int>(LineUse::first_shape) + static_cast<int>(kind)};
}
ShapeKind shape_kind_of(LineUse use) {
  return ShapeKind{static_cast<int>(use) - static_cast<int>(LineUse::first_shape)};
}

struct DrawnLine {
  const couplet::Figure* figure;
  std::vector<Point> points;
  LineUse use = LineUse::none;
};

class LinePreview : public QWidget {
 public:
  LinePreview(const std::vector<DrawnLine>& lines, QListWidget& list) : lines_(lines), list_(list) {
    setMinimumSize(460, 340);
    for (const DrawnLine& line : lines) bounds_.add_all(line.points);
  }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter painter(this);
    const Theme& theme = Theme::of(palette());
    painter.fillRect(rect(), theme.paper);
    const Viewport shown = view();
    DraftingPen pen(painter, shown, theme);
    for (int row = 0; row < std::ssize(lines_); ++row) {
      const DrawnLine& line = lines_[row];
      if (row == list_.currentRow()) pen.path(line.points, faded(theme.accent, 0.3), 7);
      if (line.use >= LineUse::first_shape) {
        draw_shape(pen, shape_kind_of(line.use), line.points);
      } else {
        pen.path(line.points, line.use == LineUse::path ? theme.task : theme.faint_ink,
                 line.use == LineUse::path ? 2 : 1);
      }
    }
  }

  void mousePressEvent(QMouseEvent* event) override {
    Task task;
    for (const DrawnLine& line : lines_) task.shapes.push_back({ShapeKind::body, line.points});
    const auto hit = shape_at(task, view(), view().to_plane(event->position()), -1);
    if (hit) list_.setCurrentRow(hit->corner.shape);
  }

 private:
  Viewport view() const { return Viewport::around(bounds_.region().value_or(Region{}), rect(), 16); }

  const std::vector<DrawnLine>& lines_;
  QListWidget& list_;
  Bounds bounds_;
};

class DrawingDialog : public QDialog {
 public:
  DrawingDialog(QWidget* parent, std::vector<DrawnLine>& lines, const QString& unit)
      : QDialog(parent), lines_(lines), unit_(unit), preview_(new LinePreview(lines, *list_)) {
    setWindowTitle(tr("Use a Drawing"));
    list_->setObjectName("drawn_lines");
    use_->setObjectName("line_use");
    use_->addItems({tr("Not used"), tr("Path")});
    for (const ShapeKind kind : shape_kinds) use_->addItem(shape_title(kind));
    for (const DrawnLine& line : lines) list_->addItem(title_of(line));
    auto* grid = new QGridLayout(this);
    grid->addWidget(make_note(tr("Click a line, and say what it is. Outlines are added to the task.")), 0, 0,
                    1, 3);
    grid->addWidget(preview_, 1, 0, 2, 1);
    grid->addWidget(list_, 1, 1, 1, 2);
    grid->addWidget(new QLabel(tr("Use it as")), 2, 1);
    grid->addWidget(use_, 2, 2);
    grid->addWidget(buttons_, 3, 0, 1, 3);
    grid->setColumnStretch(0, 1);
    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
      if (row >= 0) use_->setCurrentIndex(static_cast<int>(lines_[row].use));
      preview_->update();
    });
    connect(use_, &QComboBox::activated, this, [this](int index) { set_use(LineUse{index}); });
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto used =
        std::ranges::find_if(lines, [](const DrawnLine& line) { return line.use != LineUse::none; });
    list_->setCurrentRow(static_cast<int>(used - lines.begin()));
  }

 private:
  QString title_of(const DrawnLine& line) const {
    const std::vector<std::string>& names = line.figure->names;
    const QString name =
        names.empty()
            ? QString("%1 %2").arg(number_text(line.figure->length(), 3), unit_).trimmed() + tr(" long")
            : QString::fromStdString(names.front()).left(40);
    return line.use == LineUse::none ? name : name + ": " + use_->itemText(static_cast<int>(line.use));
  }

  void set_use(LineUse use) {
    for (int row = 0; row < list_->count(); ++row) {
      DrawnLine& line = lines_[row];
      const LineUse before = line.use;
      if (use == LineUse::path && line.use == LineUse::path) line.use = LineUse::none;
      if (row == list_->currentRow()) line.use = use;
      if (line.use != before) list_->item(row)->setText(title_of(line));
    }
    buttons_->button(QDialogButtonBox::Ok)
        ->setEnabled(std::ranges::count(lines_, LineUse::none, &DrawnLine::use) < std::ssize(lines_));
    preview_->update();
  }

  std::vector<DrawnLine>& lines_;
  QString unit_;
  QListWidget* list_ = new QListWidget;
  QComboBox* use_ = new QComboBox;
  QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  LinePreview* preview_;
};

std::vector<DrawnLine> longest_first(const Figures& drawing) {
  std::vector<std::pair<double, DrawnLine>> measured;
  for (const couplet::Figure& figure : drawing.figures) {
    if (figure.is_mark()) continue;
    std::vector<Point> points = figure.outline();
    if (figure.closed()) points.push_back(points.front());
    measured.emplace_back(figure.length(), DrawnLine{&figure, std::move(points)});
  }
  std::stable_sort(measured.begin(), measured.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<DrawnLine> lines;
  lines.reserve(measured.size());
  for (auto& [length, line] : measured) lines.push_back(std::move(line));
  return lines;
}

}  // namespace

std::optional<TaskFile> task_named_in(const Figures& drawing, const std::string& file_name) {
  try {
    TaskFile file = task_from_figures(drawing, file_name);
    const bool only_points = std::ranges::all_of(drawing.figures, &couplet::Figure::is_mark);
    if (only_points || !file.task.shapes.empty() || !file.task.pivots.empty() || !file.task.joints.empty())
      return file;
  } catch (const InputError&) {
    return std::nullopt;  // The user can still say what its lines are.
  }
  return std::nullopt;
}

std::optional<TaskFile> choose_from_drawing(QWidget* parent, const Figures& drawing,
                                            std::optional<ShapeKind> first_use) {
  std::vector<DrawnLine> lines = longest_first(drawing);
  if (lines.empty()) throw InputError("the drawing has no lines or curves");
  std::vector<std::size_t> offered;
  offered.reserve(lines.size());
  for (const DrawnLine& line : lines) offered.push_back(line.figure - drawing.figures.data());
  const couplet::Figure* likeliest = &drawing.figures[likeliest_path(drawing.figures, offered)];
  std::ranges::find(lines, likeliest, &DrawnLine::figure)->use =
      first_use ? use_as(*first_use) : LineUse::path;
  if (DrawingDialog(parent, lines, QString::fromStdString(drawing.unit)).exec() != QDialog::Accepted)
    return std::nullopt;

  TaskFile file{{}, drawing.unit, drawing.notes};
  if (const auto path = std::ranges::find(lines, LineUse::path, &DrawnLine::use); path != lines.end()) {
    couplet::Figure alone = *path->figure;
    alone.names.clear();
    file.task = task_from_figures({{alone}, drawing.unit}, {}).task;
  }
  for (const DrawnLine& line : lines) {
    if (line.use >= LineUse::first_shape)
      file.task.shapes.push_back({shape_kind_of(line.use), line.figure->outline()});
  }
  return file;
}

void merge_into(Document& document, TaskFile imported) {
  const double from = millimetres_in(imported.unit);
  const double to = millimetres_in(document.contents().unit.toStdString());
  const double scale = from > 0 && to > 0 ? from / to : 1;
  Task task = document.sort() == RowSort::places ? document.task() : Task();
  if (!imported.task.positions.empty()) {
    task.positions = std::move(imported.task.positions);
    for (TaskPosition& position : task.positions) position.point *= scale;
    task.closed = imported.task.closed;
    task.straight = imported.task.straight;
  }
  for (TaskShape& shape : imported.task.shapes) {
    for (Point& corner : shape.corners) corner *= scale;
    task.shapes.push_back(std::move(shape));
  }
  document.history().beginMacro(QObject::tr("Import Drawing"));
  document.set_task(without_places(std::move(task)), {});
  if (document.contents().unit.isEmpty()) document.set_unit(QString::fromStdString(imported.unit));
  document.history().endMacro();
}

}  // namespace couplet::ui
