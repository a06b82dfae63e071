#include "ui/equations/answer_tabs.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTabWidget>

#include "io/systems/sweep_job.h"
#include "ui/equations/components_pane.h"
#include "ui/equations/listing_view.h"
#include "ui/equations/notice.h"
#include "ui/equations/roots_pane.h"
#include "ui/equations/sweep_pane.h"
#include "ui/export/save_dialog.h"

namespace couplet::ui {

AnswerTabs::AnswerTabs(SweepPane* sweep, QWidget* settings, QWidget* parent)
    : QWidget(parent),
      notice_(new Notice),
      offer_(notice_->add_button(tr("Split into components"))),
      tabs_(new QTabWidget),
      roots_pane_(new RootsPane),
      sweep_pane_(sweep),
      basis_pane_(
          new ListingView(ListingView::Content::polynomials, tr("Press Basis for an exact Gröbner basis."))),
      components_pane_(new ComponentsPane),
      log_(new ListingView(ListingView::Content::log,
                           tr("The output level under Settings says how much a run logs."))) {
  notice_->setObjectName("verdict");
  offer_->setObjectName("offer");
  basis_pane_->setObjectName("basis-listing");
  log_->setObjectName("log");
  tabs_->setObjectName("answers");
  tabs_->setDocumentMode(true);
  tabs_->addTab(roots_pane_, tr("Roots"));
  tabs_->addTab(sweep_pane_, tr("Sweep"));
  tabs_->addTab(basis_pane_, tr("Basis"));
  tabs_->addTab(components_pane_, tr("Components"));
  tabs_->addTab(log_, tr("Log"));
  tabs_->addTab(settings, tr("Settings"));
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(4);
  layout->addWidget(notice_);
  layout->addWidget(tabs_, 1);

  connect(tabs_, &QTabWidget::currentChanged, this, [this](int tab) {
    if (tab <= components_tab) shown_ = static_cast<Tab>(tab);
    refresh_notice();
  });
  connect(sweep_pane_, &SweepPane::changed, this, &AnswerTabs::refresh_notice);
  connect(offer_, &QPushButton::clicked, this, &AnswerTabs::decomposition_wanted);
  connect(components_pane_, &ComponentsPane::solve_requested, this, &AnswerTabs::component_wanted);
  refresh_notice();
}

void AnswerTabs::show_answer(std::shared_ptr<const SolveResult> roots, bool all_digits, int component) {
  roots_ = std::move(roots);
  component_ = component;
  roots_pane_->show_roots(roots_, all_digits);
  present(roots_tab);
}

void AnswerTabs::show_answer(std::shared_ptr<const BasisResult> basis) {
  basis_ = std::move(basis);
  basis_pane_->setPlainText(basis_ ? listing(basis_->basis) : QString());
  present(basis_tab);
}

void AnswerTabs::show_answer(std::shared_ptr<const DecomposeResult> components) {
  components_ = std::move(components);
  components_pane_->show_components(components_);
  present(components_tab);
}

void AnswerTabs::show_moving(const std::shared_ptr<const SolveResult>& roots, const Adjustable& value) {
  roots_.reset();
  roots_pane_->move_roots(roots);
  if (tabs_->currentIndex() != sweep_tab) tabs_->setCurrentIndex(roots_tab);
  show_message(verdict_on(*roots, value));
}

void AnswerTabs::clear() {
  outdated_ = false;
  show_answer(std::shared_ptr<const DecomposeResult>());
  show_answer(std::shared_ptr<const BasisResult>());
  show_answer(nullptr, false);
}

void AnswerTabs::present(Tab tab) {
  if (!keeps_sweep_ || shown_ != sweep_tab) tabs_->setCurrentIndex(shown_ = tab);
  show_message({});
}

void AnswerTabs::show_message(const Verdict& message) {
  message_ = message;
  refresh_notice();
}

void AnswerTabs::set_outdated(bool outdated) {
  outdated_ = outdated;
  roots_pane_->set_outdated(outdated || !roots_);
  refresh_notice();
}

Verdict AnswerTabs::verdict() const {
  if (!message_.headline.isEmpty()) return message_;
  if (shown_ == sweep_tab) return sweep_pane_->verdict();
  if (!has_answer()) return {tr("Write equations, then press Solve to find every solution.")};
  if (outdated_) return {tr("The equations have changed since this answer."), {}, Verdict::Tone::warning};
  if (shown_ == basis_tab) return verdict_on(*basis_);
  if (shown_ == components_tab) return verdict_on(*components_);
  Verdict on_roots = verdict_on(*roots_);
  if (component_ > 0) on_roots.headline.prepend(tr("Component %1 only. ").arg(component_));
  return on_roots;
}

void AnswerTabs::refresh_notice() {
  notice_->show_verdict(verdict());
  offer_->setVisible(message_.headline.isEmpty() && !outdated_ && shown_ == roots_tab && roots_ &&
                     roots_->dimension > 0);
}

void AnswerTabs::clear_log() { log_->clear(); }
void AnswerTabs::log(const QString& lines) { log_->appendPlainText(lines); }

Plot* AnswerTabs::plane() const { return shown_ == sweep_tab ? sweep_pane_->plot() : roots_pane_->plane(); }

bool AnswerTabs::has_answer() const {
  return shown_ == roots_tab   ? roots_ != nullptr
         : shown_ == sweep_tab ? sweep_pane_->result() != nullptr
         : shown_ == basis_tab ? basis_ != nullptr
                               : components_ != nullptr;
}

void AnswerTabs::export_answer(const QString& name) {
  if (!has_answer()) return;
  // The answer is held by value: a run may end, and replace it, while the dialog is open.
  const auto save = [&](const QString& what, auto answer) {
    save_with_dialog(
        this, tr("Export the %1").arg(what), name + '-' + what, table_file_types(),
        [answer](const QString& path, const Context&) { return couplet::render(*answer, format_for(path)); });
  };
  if (shown_ == roots_tab) return save(tr("roots"), roots_);
  if (shown_ == sweep_tab) return save(tr("sweep"), sweep_pane_->result());
  if (shown_ == basis_tab) return save(tr("basis"), basis_);
  save(tr("components"), components_);
}

}  // namespace couplet::ui
