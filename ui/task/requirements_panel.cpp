// A field for each setting, which edits the document and follows it.
#include "ui/task/requirements_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QToolTip>
#include <limits>

#include "synthesis/exact/five_point.h"
#include "ui/theme/number_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {

RequirementsPanel::RequirementsPanel(Document& document) : document_(document), form_(new QFormLayout(this)) {
  constexpr double unbounded = std::numeric_limits<double>::max();
  form_->setContentsMargins({});
  form_->setVerticalSpacing(4);
  form_->addRow(make_heading(tr("Requirements")));
  add_switch(
      "usable", tr("Usable: no defect"),
      tr("It moves through the positions in order, without a dead point and without being taken apart."),
      &Constraints::usable);
  add_switch("full_crank", tr("Input link turns fully"), tr("So that a motor can drive it."),
             &Constraints::full_crank);
  add_switch("any_order", tr("Positions in any order"), tr("Meeting them out of order is then no defect."),
             &Constraints::any_order);
  add_region();
  add_limit({"min_transmission", tr("Transmission ° ≥"), tr("The least transmission angle over the task, below 90 degrees."),
             [](TaskSettings& settings) -> auto& { return settings.constraints.min_transmission;
}
, 90
}  // namespace couplet::ui
);
  add_limit({"max_length", tr("Link length ≤"), tr("A positive bound on the three links and the ground."),
             [](TaskSettings& settings) -> auto& { return settings.constraints.max_length;
  }
  , unbounded
  });
  add_limit({"tolerance", tr("Tolerance ±"),
             tr("A positive distance by which the nearest usable design may miss a position that has no tolerance of its own."),
             [](TaskSettings& settings) -> auto& { return settings.tolerance;
  }
  , unbounded
  });
  add_method();

  connect(&document, &Document::replaced, this, &RequirementsPanel::refresh);
  connect(&document, &Document::changed, this, [this](Part part) {
    if (part == Part::settings || part == Part::task) refresh();
  });
  refresh();
  }

  void RequirementsPanel::add_switch(const QString& name, const QString& label, const QString& help,
                                     bool Constraints::*member) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setToolTip(help);
    form_->addRow(box);
    readers_.emplace_back(
        [=](const TaskSettings& settings) { box->setChecked(settings.constraints.*member); });
    connect(box, &QCheckBox::clicked, this, [this, member](bool on) {
      edit([&](TaskSettings& settings) { settings.constraints.*member = on; });
    });
  }

  void RequirementsPanel::add_limit(const Limit& limit) {
    auto* field = new QLineEdit;
    field->setObjectName(limit.name);
    field->setToolTip(limit.help);
    field->setPlaceholderText(tr("none"));
    form_->addRow(limit.label, field);
    readers_.emplace_back([=](TaskSettings settings) {
      const std::optional<double>& value = limit.of(settings);
      const QString text = value ? exact_text(*value) : QString();
      if (field->text() != text) field->setText(text);
    });
    connect(field, &QLineEdit::editingFinished, this, [this, field, limit] {
      const std::optional<double> value = read_number(field->text());
      if (field->text().trimmed().isEmpty() || (value && *value > 0 && *value < limit.below)) {
        edit([&](TaskSettings& settings) { limit.of(settings) = value; });
      } else {
        QToolTip::showText(field->mapToGlobal(QPoint()), tr("That value was not taken. %1").arg(limit.help),
                           field);
      }
      refresh();
    });
  }

  void RequirementsPanel::add_region() {
    auto* box = new QCheckBox(tr("Pivots within a region"));
    box->setObjectName("pivot_region");
    box->setToolTip(tr("Draw a rectangle that must hold both ground pivots."));
    form_->addRow(box);
    readers_.emplace_back([box](const TaskSettings& settings) {
      box->setChecked(settings.constraints.pivot_region.has_value());
    });
    connect(box, &QCheckBox::clicked, this, [this](bool on) {
      if (on) {
        emit region_wanted();
      } else {
        edit([](TaskSettings& settings) { settings.constraints.pivot_region.reset(); });
      }
      refresh();
    });
  }

  void RequirementsPanel::add_method() {
    auto* choice = new QComboBox;
    choice->setObjectName("task_method");
    choice->addItems({tr("Continuation"), tr("Gröbner trace")});
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setToolTip(tr("Five points with two pivots can also be solved from their Gröbner basis."));
    form_->addRow(tr("Method"), choice);
    readers_.emplace_back([this, choice](const TaskSettings& settings) {
      const bool offered = is_five_point(document_.task());
      if (offered == choice->isHidden()) form_->setRowVisible(choice, offered);
      choice->setCurrentIndex(settings.method == Method::trace ? 1 : 0);
    });
    connect(choice, &QComboBox::activated, this, [this](int index) {
      edit([&](TaskSettings& settings) { settings.method = index == 1 ? Method::trace : Method::automatic; });
    });
  }

  void RequirementsPanel::edit(const std::function<void(TaskSettings&)>& change) {
    TaskSettings settings = document_.settings();
    change(settings);
    document_.set_settings(settings, tr("Change Requirements"));
  }

  void RequirementsPanel::refresh() {
    for (const auto& read : readers_) read(document_.settings());
  }

  }  // namespace couplet::ui
