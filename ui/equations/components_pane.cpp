#include "ui/equations/components_pane.h"

#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

#include "ui/equations/answer_text.h"
#include "ui/equations/listing_view.h"

namespace couplet::ui {

ComponentsPane::ComponentsPane(QWidget* parent)
    : QWidget(parent),
      list_(new QListWidget),
      basis_(new ListingView(ListingView::Content::polynomials,
                             tr("Press Decompose to split the solution set."))),
      solve_(new QPushButton(tr("Solve this component"))) {
  list_->setObjectName("components");
  list_->setWordWrap(true);
  list_->setSpacing(2);
  solve_->setObjectName("solve-component");
  solve_->setToolTip(tr("For a component of finitely many solutions, without parameters"));
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(4, 4, 4, 4);
  layout->addWidget(list_, 0, 0);
  layout->addWidget(solve_, 1, 0);
  layout->addWidget(basis_, 0, 1, 2, 1);
  layout->setColumnStretch(0, 2);
  layout->setColumnStretch(1, 3);

  connect(list_, &QListWidget::currentRowChanged, this, &ComponentsPane::show_selected);
  connect(list_, &QListWidget::itemDoubleClicked, solve_, &QPushButton::click);
  connect(solve_, &QPushButton::clicked, this, [this] { emit solve_requested(list_->currentRow()); });
  show_selected(-1);
}

void ComponentsPane::show_components(std::shared_ptr<const DecomposeResult> result) {
  list_->clear();
  result_ = std::move(result);
  if (!result_) return show_selected(-1);
  for (const Component& component : result_->components) {
    list_->addItem(QString("%1: %2").arg(list_->count() + 1).arg(describe(component)));
  }
  list_->setCurrentRow(0);
}

void ComponentsPane::show_selected(int row) {
  const Component* component = result_ && row >= 0 ? &result_->components[row] : nullptr;
  basis_->setPlainText(component ? listing(component->basis) : QString());
  solve_->setEnabled(component && component->dimension == 0 && result_->parameters.empty());
}

}  // namespace couplet::ui
