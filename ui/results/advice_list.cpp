#include "ui/results/advice_list.h"

#include <QBoxLayout>
#include <QLabel>
#include <algorithm>

#include "synthesis/jobs/describe.h"
#include "synthesis/views/design_views.h"
#include "ui/document/task_edits.h"
#include "ui/theme/number_text.h"

namespace couplet::ui {

AdviceList::AdviceList(Workbench& bench) : bench_(bench) {
  constexpr std::size_t most = 3;
  setObjectName("task_advice");
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 2);
  layout->setSpacing(3);
  for (std::size_t index = 0; index < most; ++index) {
    auto* label = labels_.emplace_back(new QLabel);
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(
        label, &QLabel::linkActivated, this,
        [this, index](const QString& link) { link == "pin" ? pin(index) : take(index); },
        Qt::QueuedConnection);
    layout->addWidget(label);
  }
  hide();
}

std::vector<AdviceList::Offer> AdviceList::offers() const {
  const Document& document = bench_.document;
  if (!document.answer_is_current() || document.answer().result->stopped) return {};
  const SynthesisResult& result = *document.answer().result;
  const TaskSettings& settings = document.settings();
  const SynthesisOptions options = options_for(document.task(), settings);
  std::vector<Offer> offers;
  const auto family =
      std::ranges::find_if(result.families, [](const SolutionFamily& one) { return one.design.has_value(); });
  if (family != result.families.end())
    offers.push_back(
        {tr("A whole family of linkages also meets the task, and one was found."), {}, family->design});
  for (const Advice& advice : result.advice) {
    const std::string text = describe(advice, document.contents().unit.toStdString());
    Offer& offer = offers.emplace_back(Offer{as_sentence(QString::fromStdString(text)), {}});
    if (is_about_a_place(advice)) offer.design = advice.design;
    if (changes_options(advice, options)) offer.settings = settings_of(with_advice(options, advice));
  }
  const auto is_offered = [&](bool Constraints::*member) {
    return std::ranges::any_of(
        offers, [&](const Offer& offer) { return offer.settings && offer.settings->constraints.*member; });
  };
  if (!settings.constraints.buildable && !is_offered(&Constraints::buildable) &&
      std::ranges::none_of(result.linkages, &Design::buildable)) {
    TaskSettings strict = settings;
    strict.constraints.buildable = true;
    offers.resize(std::min(offers.size(), labels_.size() - 1));
    offers.push_back({tr("Find the nearest design that can be built."), strict});
  }
  return offers;
}

void AdviceList::refresh() {
  shown_ = offers();
  for (std::size_t i = 0; i < labels_.size(); ++i) {
    labels_[i]->setHidden(i >= shown_.size());
    if (i >= shown_.size()) continue;
    const QString text = shown_[i].text.toHtmlEscaped();
    const QString pin_link = shown_[i].design ? " <a href='pin'>" + tr("Pin&nbsp;it") + "</a>" : QString();
    labels_[i]->setText((shown_[i].settings ? "<a href='take'>" + text + "</a>" : text) + pin_link);
  }
  setHidden(shown_.empty());
}

void AdviceList::pin(std::size_t index) {
  if (index >= shown_.size() || !shown_[index].design) return;
  std::vector<Design> pins = bench_.document.contents().pins;
  const auto is_it = [drawn = mechanism_of(*shown_[index].design).points](const Design& pinned) {
    return mechanism_of(pinned).points == drawn;
  };
  if (std::ranges::any_of(pins, is_it)) return;
  pins.push_back(*shown_[index].design);
  bench_.document.set_pins(pins);
}

void AdviceList::take(std::size_t index) {
  if (index >= shown_.size() || !shown_[index].settings) return;
  bench_.document.set_settings(TaskSettings(*shown_[index].settings), tr("Take Advice"));
  if (!bench_.solver.busy()) bench_.solver.solve();
}

}  // namespace couplet::ui
