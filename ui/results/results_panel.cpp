// Lays out the results, and says how complete they are.
#include "ui/results/results_panel.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>
#include <algorithm>

#include "ui/results/details_card.h"
#include "ui/results/gallery.h"
#include "ui/theme/icons.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

auto is_same_linkage(const Design& design) {
  return [&design](const Design& other) { return other.four_bar == design.four_bar; };
}

}  // namespace

ResultsPanel::ResultsPanel(Workbench& bench)
    : bench_(bench),
      heading_(make_heading({})),
      summary_(make_note()),
      notes_(make_note()),
      nearest_(new QPushButton(tr("Find the Nearest Usable Design"))),
      pin_(new QAction(icon(Glyph::pin), tr("P&in"), this)),
      cognates_(new QAction(icon(Glyph::cognates), tr("&Cognates"), this)),
      next_cognate_(new QAction(icon(Glyph::step), tr("&Select Next Cognate"), this)) {
  summary_->setObjectName("summary");
  summary_->setForegroundRole(QPalette::WindowText);
  summary_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
  notes_->setMaximumHeight(6 * fontMetrics().lineSpacing());
  nearest_->setObjectName("nearest");
  nearest_->setToolTip(tr("Search for a linkage that moves through the positions and misses them least"));
  pin_->setObjectName("pin");
  pin_->setCheckable(true);
  pin_->setShortcut(Qt::CTRL | Qt::Key_D);
  pin_->setToolTip(tr("Keep this linkage on the canvas, to compare others with it"));
  cognates_->setObjectName("cognates");
  cognates_->setCheckable(true);
  cognates_->setToolTip(tr("Show the two other four-bars that trace the same curve"));
  next_cognate_->setObjectName("next_cognate");

  auto* buttons = new QHBoxLayout;
  buttons->setSpacing(2);
  for (QAction* action : {pin_, cognates_})
    buttons->addWidget(make_button(action, Qt::ToolButtonTextBesideIcon));
  buttons->addWidget(make_button(next_cognate_));
  buttons->addStretch();
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(4, 10, 8, 4);
  layout->setSpacing(4);
  for (QWidget* widget : std::initializer_list<QWidget*>{heading_, summary_, notes_, nearest_})
    layout->addWidget(widget);
  layout->addWidget(new Gallery(bench), 1);
  layout->addWidget(new DetailsCard(bench));
  layout->addLayout(buttons);

  connect(pin_, &QAction::triggered, this, &ResultsPanel::toggle_pin);
  connect(next_cognate_, &QAction::triggered, this, [this] { bench_.listing.select(next_cognate_row()); });
  connect(nearest_, &QPushButton::clicked, this, [this] {
    TaskSettings settings = bench_.document.settings();
    settings.constraints.usable = true;
    bench_.document.set_settings(settings, tr("Change Requirements"));
    if (!bench_.solver.busy()) bench_.solver.solve();
  });
  connect(&bench.solver, &LiveSolver::state_changed, this, &ResultsPanel::follow_answer);
  connect(&bench.listing, &Listing::figure_changed, this, &ResultsPanel::follow_selection);
  connect(&bench.document, &Document::changed, this, [this](Part part) {
    if (part == Part::pins) follow_selection();
    if (part == Part::answer) follow_answer();
  });
  follow_answer();
  follow_selection();
}

void ResultsPanel::follow_answer() {
  const auto& result = bench_.document.answer().result;
  const LiveSolver& solver = bench_.solver;
  const bool fresh = result && !solver.answer_is_stale();
  const int count = bench_.listing.size();
  heading_->setText(count == 0   ? tr("Linkages")
                    : count == 1 ? tr("1 linkage")
                                 : tr("%1 linkages").arg(count));
  if (fresh) {
    summary_->setText(QString::fromStdString(summary(*result)));
  } else if (solver.problem()) {
    summary_->setText(tr("The task cannot be solved as it stands."));
  } else if (solver.busy()) {
    summary_->setText(tr("Solving…"));
  } else {
    summary_->setText(result ? tr("These belong to an earlier task. Press Solve.")
                             : tr("Place a task, and its linkages appear here."));
  }
  if (bench_.document.dragging()) return;  // The gallery must not jump while the user watches it.

  QStringList notes;
  for (std::size_t i = 0; fresh && i < result->notes.size(); ++i)
    notes.append(QString::fromStdString(result->notes[i]));
  notes_->setText(notes.join(u' '));
  notes_->setToolTip(notes.isEmpty() ? QString() : "<p>" + notes_->text().toHtmlEscaped() + "</p>");
  notes_->setVisible(!notes.isEmpty());
  nearest_->setVisible(
      fresh && result->mode == SynthesisMode::exact && !result->stopped &&
      !bench_.document.settings().constraints.usable &&
      std::none_of(result->linkages.begin(), result->linkages.end(), std::mem_fn(&Design::usable)));
}

void ResultsPanel::follow_selection() {
  const auto& figure = bench_.listing.figure();
  const std::vector<Design>& pins = bench_.document.contents().pins;
  pin_->setEnabled(figure != nullptr);
  pin_->setChecked(figure && std::any_of(pins.begin(), pins.end(), is_same_linkage(figure->design())));
  cognates_->setEnabled(figure && !bench_.listing.answer().task.is_function());
  next_cognate_->setEnabled(next_cognate_row() >= 0);
}

void ResultsPanel::toggle_pin() {
  const auto figure = bench_.listing.figure();
  if (!figure) return;
  std::vector<Design> pins = bench_.document.contents().pins;
  const bool was_pinned = std::erase_if(pins, is_same_linkage(figure->design())) > 0;
  if (!was_pinned) pins.push_back(figure->design());
  bench_.document.set_pins(pins, was_pinned ? tr("Unpin") : tr("Pin"));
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
