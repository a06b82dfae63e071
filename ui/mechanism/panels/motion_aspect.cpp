#include "ui/mechanism/panels/motion_aspect.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QToolButton>
#include <algorithm>
#include <cmath>

#include "editing/loading.h"
#include "mechanism/if_runs.h"
#include "mechanism/judgement.h"
#include "ui/mechanism/fields/number_field.h"
#include "ui/mechanism/fields/value_table.h"
#include "ui/mechanism/panels/motion_facts.h"
#include "ui/motion/motion_charts.h"
#include "ui/motion/motion_view.h"
#include "ui/theme/number_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

// The overview, then each moving point, then each moving link.
std::vector<MechanismPart> plottable_parts(const Mechanism& mechanism) {
  std::vector<MechanismPart> parts(1);
  for (PointIndex point = 0; point < mechanism.points.size(); ++point) {
    if (!editing::is_grounded(mechanism, point)) parts.push_back({point});
  }
  for (LinkIndex link = 1; link < mechanism.links.size(); ++link) parts.push_back({{}, link});
  return parts;
}

QString plot_title(const Mechanism& mechanism, const MechanismPart& part) {
  if (part.point)
    return QObject::tr("point %1").arg(QString::fromStdString(mechanism.points[*part.point].name));
  return part.link ? QString::fromStdString(mechanism.links[*part.link].name) : QObject::tr("overview");
}

QString order_remark(const MechanismSession& session) {
  const std::vector<Stance> stances = session.positions();
  const bool any_order = session.requirements().constraints.any_order;
  const std::optional<Simulator> first = simulator_if_runs(redrawn(session.mechanism(), stances[0]));
  const Defect defect = first ? judge(*first, stances, any_order).drive.defect : Defect::branch;
  if (defect == Defect::none) return {};
  return defect == Defect::order ? QObject::tr(" It passes them out of order.")
                                 : QObject::tr(" It must pass a dead point between them.");
}

}  // namespace

MotionAspect::MotionAspect(MechanismSession& session, QAction* fit_to_task)
    : Aspect(session),
      plots_(make_plots("motion_plots")),
      waiting_(make_note(tr("Its range, transmission angle and stroke appear here as soon as it runs."))),
      facts_(new FactList("motion_facts")),
      form_(new QFormLayout),
      plotted_(new QComboBox),
      travel_{make_travel_field("travel_from", 0), make_travel_field("travel_to", 1)},
      task_(new QWidget),
      shows_task_(new QCheckBox(tr("Compare with the task"))),
      verdict_(make_note()),
      flaws_(make_note()),
      misses_(new ValueTable(session, "misses", {tr("Position"), tr("Miss"), tr("Angle")})) {
  plotted_->setObjectName("plotted");
  plotted_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  shows_task_->setObjectName("shows_task");
  verdict_->setObjectName("task_verdict");
  verdict_->setForegroundRole(QPalette::WindowText);
  flaws_->setObjectName("task_flaws");
  flaws_->setForegroundRole(QPalette::WindowText);
  form_->addRow(tr("Travel from"), travel_[0]);
  form_->addRow(tr("to"), travel_[1]);
  form_->addRow(tr("Plot"), plotted_);
  auto* task = new QVBoxLayout(task_);
  task->setContentsMargins(0, 10, 0, 0);
  for (QWidget* part : std::initializer_list<QWidget*>{shows_task_, verdict_, flaws_, misses_})
    task->addWidget(part);
  task->addWidget(make_button(fit_to_task, Qt::ToolButtonTextBesideIcon));
  column().addWidget(waiting_);
  column().addWidget(facts_);
  column().addLayout(form_);
  column().addWidget(task_);
  column().addStretch();

  connect(plotted_, &QComboBox::activated, this,
          [this](int index) { session_.plot(plottable_parts(session_.mechanism()).at(index)); });
  connect(shows_task_, &QCheckBox::clicked, this, [this](bool on) {
    session_.edit(on ? tr("Show Task") : tr("Hide Task"),
                  [on](editing::Draft& draft) { draft.settings.shows_task = on; });
    emit session_.replaced();
  });
  connect(misses_, &QTableView::clicked, this, [this](const QModelIndex& index) {
    if (!session_.misses()) return;
    if (const auto share = session_.sweep()->share_of(session_.misses()->each.at(index.row()).stance))
      session_.show_share(*share);
  });
}

QWidget* MotionAspect::below() { return plots_; }

NumberField* MotionAspect::make_travel_field(const char* name, int end) {
  const auto set = [this, end](editing::Draft& draft, std::optional<double> value) {
    draft.settings.travel.reset();
    if (!value || !session_.sweep()) return;
    editing::set_travel(draft, *value, reading_at(draft.mechanism, session_.sweep()->input_at(1 - end)));
  };
  return new NumberField(session_, name, tr("Change Travel"), Quantity::number, set);
}

void MotionAspect::refresh() {
  waiting_->setVisible(!session_.sweep());
  facts_->set_facts(session_.sweep() ? motion_facts(*session_.sweep()) : std::vector<Fact>());
  show_travel();
  show_plots();
  show_misses();
}

void MotionAspect::show_travel() {
  const editing::Sweep* sweep = session_.sweep();
  const QString unit = session_.mechanism().crank() ? "°" : session_.unit();
  for (const int end : {0, 1}) {
    form_->setRowVisible(end, sweep && sweep->travel());
    if (!sweep) continue;
    label_field(*form_, travel_[end], titled(end == 0 ? tr("Travel from") : tr("Travel to"), unit));
    const double reading = reading_at(session_.mechanism(), sweep->input_at(end));
    travel_[end]->show_value(session_.settings().travel ? std::optional(reading) : std::nullopt,
                             number_text(reading));
  }
}

void MotionAspect::show_plots() {
  const std::vector<MechanismPart> parts = plottable_parts(session_.mechanism());
  const MechanismPart part = session_.plotted();
  if (!session_.dragging()) {
    plotted_->clear();
    for (const MechanismPart& each : parts) plotted_->addItem(plot_title(session_.mechanism(), each));
    plotted_->setCurrentIndex(static_cast<int>(std::ranges::find(parts, part) - parts.begin()));
  }
  form_->setRowVisible(plotted_, session_.sweep() != nullptr);
  plots_->set_hint(tr("Its motion is plotted here as soon as it runs."));
  if (!session_.sweep()) return plots_->clear();
  plots_->set_charts(
      [sweep = *session_.sweep(), positions = session_.positions(), part, unit = session_.unit()] {
        if (part.point) return point_charts(sweep, *part.point, positions);
        if (part.link) return link_charts(sweep, *part.link, positions);
        const QList<Chart> overview = motion_charts(sweep, positions, unit);
        return overview.isEmpty() ? link_charts(sweep, 1, positions) : overview;
      });
}

void MotionAspect::show_misses() {
  const Task& task = session_.task();
  const editing::Misses* misses = session_.misses();
  task_->setVisible(!task.positions.empty());
  shows_task_->setChecked(session_.settings().shows_task);
  verdict_->setVisible(session_.settings().shows_task && session_.sweep());
  misses_->setVisible(misses != nullptr);
  QPalette colors;
  colors.setColor(QPalette::WindowText, Theme::of(palette()).warning);
  flaws_->setPalette(colors);
  flaws_->setText(session_.flaw_sentence());
  flaws_->setVisible(!session_.flaw_sentence().isEmpty());
  if (!misses) {
    return verdict_->setText(task.is_function() ? tr("This task needs a crank and an output link.")
                             : session_.mechanism().trace.empty()
                                 ? tr("Trace a point, to see how near it comes.")
                                 : tr("This task needs another kind of drive or output."));
  }
  const std::size_t stride = session_.task_stride();
  const double scale = task.is_function() ? 100 : 100 * session_.mechanism().size();
  const auto miss_text = [&](double miss) {
    const double shown = miss < 1e-9 * scale ? 0 : miss;
    return task.is_function() ? number_text(shown, 3) + u'°' : length_text(shown, 3);
  };
  verdict_->setText(tr("Worst miss %1, RMS %2.").arg(miss_text(misses->worst), miss_text(misses->rms)) +
                    (stride > 1 ? tr(" One position in %1 is measured.").arg(stride) : QString()) +
                    order_remark(session_));
  std::vector<ValueRow> rows;
  for (const editing::Miss& miss : misses->each) {
    const std::optional<double> own = task.positions[rows.size()].tolerance;
    const bool too_far = miss.amount > own.value_or(session_.requirements().tolerance.value_or(HUGE_VAL));
    rows.push_back({{{QString::number(rows.size() * stride + 1), &Theme::task},
                     number_cell(miss_text(miss.amount), too_far ? &Theme::bad : &Theme::ink),
                     number_cell(miss.angle ? tidy_text(*miss.angle, 1e4, 3) + u'°' : QString())}});
  }
  misses_->set_rows(rows);
  misses_->setColumnHidden(2, task.count_with(&TaskPosition::coupler_angle) < 2);
}

}  // namespace couplet::ui
