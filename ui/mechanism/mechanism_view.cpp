// Lays the page out, and makes its commands.
#include "ui/mechanism/mechanism_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

#include "synthesis/design_mechanism.h"
#include "ui/mechanism/analysis/loads_aspect.h"
#include "ui/mechanism/analysis/parts_aspect.h"
#include "ui/mechanism/analysis/tolerances_aspect.h"
#include "ui/mechanism/canvas/mechanism_canvas.h"
#include "ui/mechanism/canvas/tools.h"
#include "ui/mechanism/exports/mechanism_exports.h"
#include "ui/mechanism/panels/dialogs.h"
#include "ui/mechanism/panels/dimensions_panel.h"
#include "ui/mechanism/panels/motion_aspect.h"
#include "ui/mechanism/panels/play_bar.h"
#include "ui/motion/motion_view.h"
#include "ui/plot/plot.h"
#include "ui/theme/icons.h"

namespace couplet::ui {
namespace {

QAction* make_separator(QObject* parent) {
  auto* separator = new QAction(parent);
  separator->setSeparator(true);
  return separator;
}

}  // namespace

MechanismView::MechanismView(QWidget* parent)
    : QWidget(parent),
      canvas_(new MechanismCanvas(session_)),
      below_(new QStackedWidget),
      rows_(new QSplitter(Qt::Vertical)) {
  using enum MechanismTool;
  for (const MechanismTool tool : {select, link, plate, pivot, slide, drive, trace})
    tools_.append(make_tool(tool));
  make_exports();
  QAction* fit_to_task = make_command(
      "fit_to_task", tr("&Fit to Task…"), "M3 18C6 6 12 4 21 7M6 10h.5M11 4h.5M18 9.5h.5M4 21h16",
      [this] { ask_to_fit(this, session_, fitter_); },
      [this] { return session_.sweep() && !session_.task().positions.empty(); });

  auto* columns = new QSplitter(Qt::Horizontal);
  columns->addWidget(make_side(fit_to_task));
  columns->addWidget(make_middle());
  columns->addWidget(make_aspects(fit_to_task));
  columns->setCollapsible(1, false);
  columns->setStretchFactor(1, 1);
  const int em = fontMetrics().height();
  columns->setSizes({18 * em, 50 * em, 21 * em});
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(columns);
  setFocusProxy(canvas_);

  connect(&session_, &MechanismSession::edited, this, &MechanismView::edited);
  connect(&session_, &MechanismSession::pointer_moved, this, &MechanismView::pointer_moved);
}

// The panels refer to the session, so they must go first.
MechanismView::~MechanismView() {
  fitter_.discard();
  session_.disconnect();
  qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

QAction* MechanismView::make_tool(MechanismTool tool) {
  const ToolWords words = words_of(tool);
  auto* action = new QAction(outline_icon(words.outline), words.text, this);
  action->setObjectName(words.name);
  action->setCheckable(true);
  action->setChecked(tool == session_.tool());
  if (words.key != Qt::Key_unknown) action->setShortcut(words.key);
  action->setToolTip(words.key == Qt::Key_unknown
                         ? words.hint
                         : QString("%1 (%2)").arg(words.hint, action->shortcut().toString()));
  connect(action, &QAction::triggered, this, [this, tool] {
    session_.set_tool(tool);
    canvas_->setFocus();
  });
  connect(&session_, &MechanismSession::tool_changed, action,
          [this, action, tool] { action->setChecked(tool == session_.tool()); });
  return action;
}

QAction* MechanismView::make_command(const char* name, const QString& text, const char* outline,
                                     const std::function<void()>& run, const std::function<bool()>& allowed) {
  auto* action = new QAction(outline ? outline_icon(outline) : QIcon(), text, this);
  action->setObjectName(name);
  connect(action, &QAction::triggered, this, run);
  if (!allowed) return action;
  action->setEnabled(allowed());
  connect(&session_, &MechanismSession::changed, action,
          [action, allowed] { action->setEnabled(allowed()); });
  return action;
}

QAction* MechanismView::make_export(const MechanismExport& what) {
  const auto run = [this, what] {
    MechanismSubject subject{session_, session_.draft(), {}, name_, canvas_->overlay()};
    if (session_.sweep()) subject.sweep = *session_.sweep();
    if (auto* plots = qobject_cast<MotionView*>(below_->currentWidget())) {
      for (const Plot* plot : plots->plots()) subject.charts.append(plot->chart());
    }
    const QString path = save_with_dialog(this, tr("Export: %1").arg(what.title),
                                          name_.isEmpty() ? what.name : name_ + '-' + what.name, what.types,
                                          [what, subject](const QString& chosen, const Context& context) {
                                            return what.render(subject, chosen, context);
                                          });
    if (!path.isEmpty()) emit noted(tr("Exported %1").arg(path));
  };
  QAction* action =
      make_command("", what.menu_text(), nullptr, run, [this, what] { return what.suits(session_); });
  action->setObjectName(QString("export_mechanism_") + what.name);
  return action;
}

void MechanismView::make_exports() {
  for (const MechanismExport& what : picture_exports()) exports_.append(make_export(what));
  auto* tables = new QMenu(tr("Tables"), this);
  for (const MechanismExport& what : table_exports()) tables->addAction(make_export(what));
  exports_.append(tables->menuAction());
}

QWidget* MechanismView::make_side(QAction* fit_to_task) {
  const auto runs = [this] { return session_.sweep() != nullptr; };
  const QList<QAction*> starts = {
      make_command("four_bar", tr("Four-&Bar from Lengths…"), "M4 19l3-9 11-3 2 12M2 20h5M17 20h5",
                   [this] { ask_for_four_bar(this, session_); }),
      make_command("slider_crank", tr("Slider-&Crank from Lengths…"), "M3 15l5-9 9 8M14 12h7v5h-7zM11 20h12",
                   [this] { ask_for_slider_crank(this, session_); })};
  QAction* round = make_command(
      "round", tr("&Round…"), "M3 8h18v8H3zM7.5 8v4M12 8v4M16.5 8v4",
      [this] { ask_to_round(this, session_); }, runs);
  QAction* assembly = make_command(
      "other_assembly", tr("&Other Assembly"), "M4 9h15l-4-4M20 15H5l4 4",
      [this] { ask_for_assembly(this, session_); }, runs);
  QAction* redraw = make_command(
      "redraw", tr("&Make This the Drawn Position"), nullptr,
      [this] {
        session_.set_playing(false);
        session_.edit_as_shown(tr("Redraw"), [](editing::Draft&) {});
      },
      runs);
  round->setToolTip(tr("Take every length and pivot to a step, such as 0.5"));
  assembly->setToolTip(tr("Put the same links together another way"));
  commands_ =
      starts + QList{make_separator(this), round, fit_to_task, assembly, redraw, make_separator(this)};
  return new DimensionsPanel(session_, starts, {round, assembly});
}

QWidget* MechanismView::make_middle() {
  auto* bar = new PlayBar(session_);
  const QList<QAction*> playing = {bar->play_action(), bar->rewind_action(), bar->to_and_fro_action()};
  canvas_->addActions(playing);
  commands_ += playing;
  auto* page = new QFrame;
  page->setFrameShape(QFrame::StyledPanel);
  auto* layout = new QVBoxLayout(page);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  layout->addWidget(canvas_, 1);
  layout->addWidget(bar);
  below_->setFrameShape(QFrame::StyledPanel);

  rows_->addWidget(page);
  rows_->addWidget(below_);
  rows_->setCollapsible(0, false);
  rows_->setStretchFactor(0, 1);
  rows_->setSizes({32 * fontMetrics().height(), 12 * fontMetrics().height()});
  return rows_;
}

QTabWidget* MechanismView::make_aspects(QAction* fit_to_task) {
  using enum MechanismTool;
  QAction* parts = findChild<QAction*>("export_mechanism_parts");
  parts->setIcon(icon(Glyph::download));
  parts->setIconText(tr("Export the Parts…"));
  parts->setIconVisibleInMenu(false);
  const std::vector<std::pair<Aspect*, QString>> aspects = {
      {new MotionAspect(session_, fit_to_task), tr("Motion")},
      {new LoadsAspect(session_, {make_tool(mass), make_tool(force), make_tool(torque), make_tool(spring)},
                       make_tool(hand)),
       tr("Loads")},
      {new TolerancesAspect(session_), tr("Tolerances")},
      {new PartsAspect(session_, parts), tr("Parts")}};
  auto* tabs = new QTabWidget;
  tabs->setObjectName("aspects");
  tabs->tabBar()->setExpanding(true);
  for (const auto& [aspect, title] : aspects) {
    aspect->setAutoFillBackground(true);
    tabs->addTab(aspect, title);
    below_->addWidget(aspect->below());
  }
  connect(tabs, &QTabWidget::currentChanged, this, [this, aspects](int index) {
    if (index < 0) return;
    // A sheet needs more height than plots do.
    const auto extra = [&](int tab) {
      return tab + 1 == std::ssize(aspects) ? 6 * fontMetrics().height() : 0;
    };
    const int growth = extra(index) - extra(below_->currentIndex());
    rows_->setSizes({rows_->sizes()[0] - growth, rows_->sizes()[1] + growth});
    below_->setCurrentIndex(index);
    canvas_->set_overlay(aspects[index].first->overlay());
    if (session_.tool() >= mass) session_.set_tool(select);
  });
  return tabs;
}

void MechanismView::show_project(const Project& project) {
  fitter_.discard();
  session_.reset({project.mechanism, project.mechanism_settings});
}

void MechanismView::write_into(Project& project) const {
  const bool blank = session_.mechanism().points.empty();
  project.mechanism = blank ? Mechanism() : session_.mechanism();
  project.mechanism_settings = blank ? MechanismSettings() : session_.settings();
}

void MechanismView::set_task(const Task& task, const SynthesisOptions& requirements, const QString& unit) {
  task_unit_ = unit;
  session_.set_task(task, requirements);
}

void MechanismView::edit(const Design& design) {
  editing::Draft draft{placed_mechanism(design).mechanism, {.shows_task = true}};
  draft.mechanism.unit = task_unit_.toStdString();
  for (const GivenPivot& given : session_.task().pivots) {
    for (const PointIndex point : draft.mechanism.links[Mechanism::ground].points) {
      if (std::abs(draft.mechanism.points[point].place - given.point) < 1e-9 * draft.mechanism.size())
        draft.settings.locks.places.push_back(point);
    }
  }
  session_.rewind();
  session_.replace(tr("Edit Linkage"), draft);
}

void MechanismView::fit() { canvas_->fit(); }

void MechanismView::zoom(double factor) { canvas_->zoom(factor); }

void MechanismView::set_grid(bool shown) { canvas_->set_grid(shown); }

void MechanismView::set_snapping(bool on) { canvas_->set_snapping(on); }

}  // namespace couplet::ui
