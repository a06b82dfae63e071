#include "ui/mechanism/panels/dimensions_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>
#include <algorithm>

#include "editing/building.h"
#include "editing/dimensions.h"
#include "editing/placing.h"
#include "ui/mechanism/fields/number_field.h"
#include "ui/mechanism/fields/value_table.h"
#include "ui/theme/number_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

std::vector<ValueRow> length_rows(const editing::Draft& shown) {
  const Mechanism& mechanism = shown.mechanism;
  std::vector<ValueRow> rows;
  for (const editing::Dimension& dimension : editing::dimensions_of(mechanism)) {
    const LinkIndex link = dimension.link;
    const bool first = rows.empty() || rows.back().part.link != link;
    ValueCell name{.color = link_color(mechanism, link), .action = QObject::tr("Rename Link")};
    if (first) name.text = QString::fromStdString(mechanism.links[link].name);
    if (first && link != Mechanism::ground) {
      name.type = [link](editing::Draft& draft, const QString& text) {
        editing::rename_link(draft, link, text.toStdString());
      };
    }
    ValueCell length = number_cell(number_text(dimension.length, 5));
    length.exact = number_text(dimension.length, 10);
    length.action = QObject::tr("Change Length");
    length.type = [dimension](editing::Draft& draft, const QString& text) {
      editing::set_length(draft, dimension, typed_value(text, Quantity::length, draft.mechanism));
    };
    const ValueCell lock = lock_cell(
        editing::is_locked(shown.settings.locks, dimension.ends),
        [ends = dimension.ends](editing::Draft& draft) { editing::toggle_lock(draft.settings.locks, ends); });
    rows.push_back(
        {{name, {QString::fromStdString(editing::name_of(mechanism, dimension.ends))}, length, lock},
         {{}, link}});
  }
  return rows;
}

ValueCell coordinate_cell(const Mechanism& mechanism, double size, PointIndex point, bool upwards) {
  const Point place = mechanism.points[point].place;
  ValueCell cell = number_cell(tidy_text(upwards ? place.imag() : place.real(), size));
  cell.exact = tidy_text(upwards ? place.imag() : place.real(), size, 10);
  cell.action = QObject::tr("Move Point");
  cell.type = [point, upwards](editing::Draft& draft, const QString& text) {
    const double value = typed_value(text, Quantity::length, draft.mechanism);
    const Point old = draft.mechanism.points[point].place;
    editing::set_place(draft, point, upwards ? Point(old.real(), value) : Point(value, old.imag()));
  };
  return cell;
}

std::vector<ValueRow> point_rows(const editing::Draft& shown) {
  const Mechanism& mechanism = shown.mechanism;
  const double size = mechanism.size();
  std::vector<ValueRow> rows;
  for (PointIndex point = 0; point < mechanism.points.size(); ++point) {
    const bool fixed = editing::is_grounded(mechanism, point);
    ValueCell name{QString::fromStdString(mechanism.points[point].name)};
    if (std::ranges::count(mechanism.trace, point) > 0) name.color = &Theme::curve;
    name.action = QObject::tr("Rename Point");
    name.type = [point](editing::Draft& draft, const QString& text) {
      editing::rename_point(draft, point, text.toStdString());
    };
    if (fixed) name.outline = "M12 5L6 16h12zM3 16h18M8 17l-2 3M13 17l-2 3M18 17l-2 3";
    const ValueCell lock =
        lock_cell(editing::is_locked(shown.settings.locks, point),
                  [point](editing::Draft& draft) { editing::toggle_lock(draft.settings.locks, point); });
    rows.push_back({{name, coordinate_cell(mechanism, size, point, false),
                     coordinate_cell(mechanism, size, point, true), lock},
                    {point}});
  }
  std::stable_partition(rows.begin(), rows.end(),
                        [](const ValueRow& row) { return row.cells[0].outline != nullptr; });
  return rows;
}

QWidget* button_box(const QList<QAction*>& actions, QBoxLayout::Direction direction) {
  auto* box = new QWidget;
  auto* layout = new QBoxLayout(direction, box);
  layout->setContentsMargins({});
  layout->setSpacing(2);
  for (QAction* action : actions) layout->addWidget(make_button(action, Qt::ToolButtonTextBesideIcon));
  layout->addStretch();
  return box;
}

}  // namespace

DimensionsPanel::DimensionsPanel(MechanismSession& session, const QList<QAction*>& starts,
                                 const QList<QAction*>& commands)
    : SessionPanel(session),
      unit_(new QComboBox),
      verdict_(make_heading({})),
      advice_(make_note()),
      starts_(button_box(starts, QBoxLayout::TopToBottom)),
      commands_(button_box(commands, QBoxLayout::LeftToRight)),
      lengths_(new ValueTable(session, "lengths", {tr("Link"), tr("Ends"), tr("Length"), {}})),
      points_(new ValueTable(session, "points", {tr("Point"), "x", "y", {}})) {
  unit_->setObjectName("mechanism_unit");
  unit_->setToolTip(tr("The unit of the mechanism's lengths. Changing it converts nothing."));
  unit_->addItem(tr("no unit"), QString());
  for (const char* unit : {"mm", "cm", "m", "in", "ft"}) unit_->addItem(unit, unit);
  connect(unit_, &QComboBox::activated, this, [this] {
    const std::string unit = unit_->currentData().toString().toStdString();
    session_.edit(tr("Change Unit"), [&](editing::Draft& draft) { draft.mechanism.unit = unit; });
  });
  verdict_->setObjectName("verdict");
  advice_->setObjectName("advice");
  lengths_->setToolTip(
      tr("Type a length, and the others stay as they are. A locked one also holds while you drag."));
  points_->setToolTip(tr("The coordinates in the drawn position."));

  auto* title = new QHBoxLayout;
  title->addWidget(verdict_, 1);
  title->addWidget(unit_);
  column().setContentsMargins(8, 6, 4, 4);
  column().addLayout(title);
  for (QWidget* part : std::initializer_list<QWidget*>{advice_, starts_, lengths_, points_})
    column().addWidget(part);
  column().addStretch();
  column().addWidget(commands_);
}

void DimensionsPanel::refresh() {
  const bool blank = session_.mechanism().points.empty();
  if (unit_->findData(session_.unit()) < 0) unit_->addItem(session_.unit(), session_.unit());
  unit_->setCurrentIndex(unit_->findData(session_.unit()));
  show_verdict();
  starts_->setVisible(blank);
  for (QWidget* part : std::initializer_list<QWidget*>{lengths_, points_, commands_})
    part->setVisible(!blank);
  lengths_->set_rows(length_rows(session_.draft()));
  points_->set_rows(point_rows(session_.draft()));
}

void DimensionsPanel::show_verdict() {
  const Mechanism& mechanism = session_.mechanism();
  const Theme& theme = Theme::of(palette());
  const auto say = [this](const QString& verdict, const QColor& color, const QString& advice) {
    QPalette colors;
    colors.setColor(QPalette::WindowText, color);
    verdict_->setPalette(colors);
    verdict_->setText(verdict);
    advice_->setText(advice);
    advice_->setVisible(!advice.isEmpty());
  };
  const Diagnosis& diagnosis = session_.diagnosis();
  if (!session_.flaw_sentence().isEmpty()) return say(tr("It runs, with flaws"), theme.warning, {});
  if (diagnosis.runs()) return say(tr("It runs"), theme.good, {});
  if (mechanism.points.empty())
    return say(tr("Mechanism"), theme.ink,
               tr("Draw its links on the canvas, or start from the lengths of one of these."));
  if (mechanism.links.size() == 1)
    return say(tr("No links yet"), theme.warning, tr("Draw a link from a pivot."));
  if (mechanism.links[Mechanism::ground].points.empty())
    return say(tr("Nothing holds it"), theme.warning,
               tr("Choose Pivot, and click each point that is pinned to the ground."));
  const QString advice = as_sentence(diagnosis.message);
  switch (diagnosis.fault) {
    case MechanismFault::loose:
      return say(tr("Still loose"), theme.warning, advice);
    case MechanismFault::no_drive:
      return say(tr("No drive yet"), theme.warning, advice);
    case MechanismFault::locked:
      return say(tr("Locked"), theme.bad, advice);
    default:
      return say(tr("It cannot run"), theme.bad, advice);
  }
}

}  // namespace couplet::ui
