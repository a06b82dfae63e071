// A small gallery of the other assemblies.
#include <QFormLayout>
#include <QListWidget>
#include <QPainter>

#include "mechanism/if_runs.h"
#include "ui/drawing/drawing_painter.h"
#include "ui/mechanism/fields/form_dialog.h"
#include "ui/mechanism/panels/dialogs.h"

namespace couplet::ui {
namespace {

constexpr QSize assembly_tile(170, 140);

QListWidgetItem* assembly_item(const Mechanism& mechanism, const QWidget& list) {
  Drawing drawing = draw_mechanism(mechanism, mechanism.drawn());
  QString caption = QObject::tr("cannot move");
  if (const auto simulator = simulator_if_runs(mechanism)) {
    for (const PointIndex point : mechanism.trace) drawing.curves.push_back({simulator->path(point, 90)});
    caption = simulator->range() ? QObject::tr("goes to and fro") : QObject::tr("turns fully");
  }
  Bounds bounds;
  bounds.add_all(drawing.places());
  const Theme& theme = Theme::of(list.palette());
  QPixmap picture(assembly_tile * list.devicePixelRatio());
  picture.setDevicePixelRatio(list.devicePixelRatio());
  picture.fill(theme.paper);
  {
    QPainter painter(&picture);
    const Viewport view = Viewport::around(bounds.region().value_or(Region()), QRect({}, assembly_tile), 12);
    DraftingPen pen(painter, view, theme, 0.42);
    paint_drawing(pen, drawing, DrawingStyle::thumbnail);
  }
  return new QListWidgetItem(picture, caption);
}

}  // namespace

void ask_for_assembly(QWidget* parent, MechanismSession& session) {
  const std::vector<Stance> others = session.sweep()->simulator().other_assemblies();
  const auto take = [&session, others](std::size_t index) {
    editing::Draft draft{redrawn(session.mechanism(), others.at(index)), session.settings()};
    session.replace(QObject::tr("Change Assembly"), draft);
  };
  if (others.empty())
    return emit session.told(QObject::tr("No other way was found to put these links together."), false);
  if (others.size() == 1) return take(0);

  auto* dialog =
      new FormDialog(parent, QObject::tr("Other Assemblies"),
                     QObject::tr("The same links on the same pivots, with the drive where it is drawn."),
                     QObject::tr("Assemble"));
  auto* list = new QListWidget;
  list->setViewMode(QListView::IconMode);
  list->setMovement(QListView::Static);
  list->setResizeMode(QListView::Adjust);
  list->setIconSize(assembly_tile);
  list->setSpacing(4);
  list->setMinimumSize(4 * (assembly_tile.width() + 20),
                       (others.size() > 4 ? 2 : 1) * (assembly_tile.height() + 44));
  for (const Stance& stance : others)
    list->addItem(assembly_item(redrawn(session.mechanism(), stance), *list));
  list->setCurrentRow(0);
  dialog->form().addRow(list);
  QObject::connect(list, &QListWidget::itemDoubleClicked, dialog, &QDialog::accept);
  dialog->ask([take, list] { take(static_cast<std::size_t>(list->currentRow())); });
}

}  // namespace couplet::ui
