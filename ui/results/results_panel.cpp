// Lays out the results, and says how complete they are.
#include "ui/results/results_panel.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>
#include <algorithm>

#include "synthesis/views/design_views.h"
#include "ui/results/advice_list.h"
#include "ui/results/details_card.h"
#include "ui/results/folded_note.h"
#include "ui/results/gallery.h"
#include "ui/results/motor_dialog.h"
#include "ui/theme/icons.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

auto is_same_linkage(const Design& design) {
  return [drawn = mechanism_of(design).points](const Design& other) {
    return mechanism_of(other).points == drawn;
  };
}

}  // namespace

ResultsPanel::ResultsPanel(Workbench& bench)
    : bench_(bench),
      heading_(make_heading({})),
      summary_(make_note()),
      notes_(new FoldedNote),
      advice_(new AdviceList(bench)),
      edit_(new QAction(icon(Glyph::edit), tr("&Edit"), this)),
      motor_(new QAction(icon(Glyph::motor), tr("Add a &Motor…"), this)),
      repin_(new QAction(tr("&Restore Last Pin"), this)),
      pin_(new QAction(icon(Glyph::pin), tr("P&in"), this)),
      cognates_(new QAction(icon(Glyph::cognates), tr("&Cognates"), this)),
      next_cognate_(new QAction(icon(Glyph::step), tr("&Select Next Cognate"), this)) {
  summary_->setObjectName("summary");
  summary_->setForegroundRole(QPalette::WindowText);
  summary_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(4, 10, 8, 4);
  layout->setSpacing(4);
  for (QWidget* widget : std::initializer_list<QWidget*>{heading_, summary_, notes_, advice_})
    layout->addWidget(widget);
  layout->addWidget(new Gallery(bench), 1);
  layout->addWidget(new DetailsCard(bench));
  layout->addLayout(make_buttons());

  connect(&bench.solver, &LiveSolver::state_changed, this, &ResultsPanel::follow_answer);
  connect(&bench.check, &IndependentCheck::state_changed, this, &ResultsPanel::follow_answer);
  connect(&bench.listing, &Listing::figure_changed, this, &ResultsPanel::follow_selection);
  connect(&bench.document, &Document::replaced, this, [this] {
    known_pins_.clear();
    unpinned_.reset();
    follow_pins();
  });
  connect(&bench.document, &Document::changed, this, [this](Part part) {
    if (part == Part::pins) follow_pins();
    if (part == Part::answer || part == Part::unit) follow_answer();
  });
  follow_answer();
  follow_pins();
}

QLayout* ResultsPanel::make_buttons() {
  edit_->setObjectName("edit_linkage");
  edit_->setShortcut(Qt::CTRL | Qt::Key_E);
  edit_->setToolTip(tr("Open this linkage in the Mechanism view, to change it or round its lengths"));
  motor_->setObjectName("add_motor");
  motor_->setToolTip(tr("Add a crank and a rod that drive this linkage to and fro"));
  repin_->setObjectName("repin");
  pin_->setObjectName("pin");
  pin_->setCheckable(true);
  pin_->setShortcut(Qt::CTRL | Qt::Key_D);
  pin_->setToolTip(tr("Keep this linkage on the canvas, to compare others with it"));
  cognates_->setObjectName("cognates");
  cognates_->setCheckable(true);
  cognates_->setToolTip(tr("Cognates: show the two other four-bars that trace the same curve"));
  next_cognate_->setObjectName("next_cognate");
  connect(motor_, &QAction::triggered, this, [this] { add_motor_with_dialog(this, bench_); });
  connect(pin_, &QAction::triggered, this, &ResultsPanel::toggle_pin);
  connect(repin_, &QAction::triggered, this, [this] {
    std::vector<Design> pins = known_pins_;
    if (unpinned_) pins.push_back(*unpinned_);
    bench_.document.set_pins(pins);
  });
  connect(next_cognate_, &QAction::triggered, this, [this] { bench_.listing.select(next_cognate_row()); });

  auto* buttons = new QHBoxLayout;
  buttons->setSpacing(2);
  for (QAction* action : {edit_, motor_, pin_})
    buttons->addWidget(make_button(action, Qt::ToolButtonTextBesideIcon));
  buttons->addStretch();
  for (QAction* action : {cognates_, next_cognate_}) buttons->addWidget(make_button(action));
  return buttons;
}

QString ResultsPanel::summary_text() const {
  const TaskAnswer& answer = bench_.document.answer();
  const LiveSolver& solver = bench_.solver;
  if (solver.problem()) return tr("The task cannot be solved as it stands.");
  if (answer.result && !solver.answer_is_stale()) {
    if (!answer.unfinished)
      return QString::fromStdString(summary(*answer.result, bench_.document.contents().unit.toStdString()));
    return solver.busy() ? tr("Solving… These have been found so far.")
                         : tr("The run did not finish. Press Solve.");
  }
  if (solver.busy()) return tr("Solving…");
  return answer.result ? tr("These belong to an earlier task. Press Solve.")
                       : tr("Place a task, and its linkages appear here.");
}

void ResultsPanel::follow_answer() {
  const int count = bench_.listing.size();
  heading_->setText(count == 0   ? tr("Linkages")
                    : count == 1 ? tr("1 linkage")
                                 : tr("%1 linkages").arg(count));
  summary_->setText(summary_text());
  if (bench_.document.dragging()) return;  // The gallery must not jump while the user watches it.

  QStringList notes;
  const std::optional<CrossCheck>& check = bench_.check.outcome();
  if (check && check->verdict == CrossCheck::Verdict::differs)
    notes.append(QString::fromStdString(check->text));
  if (bench_.document.answer_is_current()) {
    for (const std::string& note : bench_.document.answer().result->notes)
      notes.append(QString::fromStdString(note));
  }
  notes_->set_text(notes.join(u' '), count == 0);
  advice_->refresh();
  motor_->setEnabled(bench_.document.answer_is_current() && can_add_motor_to_selection(bench_));
}

void ResultsPanel::follow_pins() {
  const std::vector<Design>& pins = bench_.document.contents().pins;
  const auto is_pinned = [&](const Design& design) {
    return std::ranges::any_of(pins, is_same_linkage(design));
  };
  if (const auto gone = std::ranges::find_if_not(known_pins_, is_pinned); gone != known_pins_.end())
    unpinned_ = *gone;
  known_pins_ = pins;
  repin_->setEnabled(unpinned_ && !is_pinned(*unpinned_));
  follow_selection();
}

void ResultsPanel::follow_selection() {
  const auto& figure = bench_.listing.figure();
  const std::vector<Design>& pins = bench_.document.contents().pins;
  edit_->setEnabled(figure != nullptr);
  motor_->setEnabled(bench_.document.answer_is_current() && can_add_motor_to_selection(bench_));
  pin_->setEnabled(figure != nullptr);
  pin_->setChecked(figure && !pins.empty() && std::ranges::any_of(pins, is_same_linkage(figure->design())));
  cognates_->setEnabled(figure && figure->design().kind == MechanismKind::four_bar && figure->traced_point());
  next_cognate_->setEnabled(next_cognate_row() >= 0);
}

void ResultsPanel::toggle_pin() {
  const auto figure = bench_.listing.figure();
  if (!figure) return;
  std::vector<Design> pins = bench_.document.contents().pins;
  const bool was_pinned = std::erase_if(pins, is_same_linkage(figure->design())) > 0;
  if (!was_pinned) pins.push_back(figure->design());
  bench_.document.set_pins(pins);
}

int ResultsPanel::next_cognate_row() const {
  const Listing& listing = bench_.listing;
  if (!listing.figure()) return -1;
  const auto& ids = listing.figure()->design().cognate_ids;
  const int first = listing.row_of(ids[0]);
  const int second = listing.row_of(ids[1]);
  const auto [low, high] = std::minmax(first, second);
  if (low > listing.selected_row()) return low;
  return high > listing.selected_row() || low < 0 ? high : low;
}

}  // namespace couplet::ui
