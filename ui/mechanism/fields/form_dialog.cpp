#include "ui/mechanism/fields/form_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <utility>

#include "run/errors.h"
#include "ui/mechanism/session.h"
#include "ui/run/outcome.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& explanation,
                       const QString& button)
    : QDialog(parent), form_(new QFormLayout), refusal_(make_note()) {
  setWindowTitle(title);
  setAttribute(Qt::WA_DeleteOnClose);
  setMinimumWidth(24 * fontMetrics().height());
  QPalette colors;
  colors.setColor(QPalette::PlaceholderText, Theme::of(palette()).bad);
  refusal_->setObjectName("refusal");
  refusal_->setPalette(colors);
  refusal_->hide();
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);

  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

  auto* layout = new QVBoxLayout(this);
  layout->setSpacing(10);
  layout->addWidget(make_note(explanation));
  layout->addLayout(form_);
  layout->addWidget(refusal_);
  layout->addWidget(buttons);
  // Only a button that is already in the dialog becomes the one that Enter presses.
  buttons->addButton(button, QDialogButtonBox::AcceptRole)->setDefault(true);
}

QLineEdit* FormDialog::add_field(const char* name, const QString& label, const QString& text) {
  auto* field = new QLineEdit(text);
  field->setObjectName(name);
  form_->addRow(label, field);
  if (form_->rowCount() == 1) {
    field->setFocus();
    field->selectAll();
  }
  return field;
}

void FormDialog::ask(std::function<void()> apply) {
  apply_ = std::move(apply);
  open();
}

void FormDialog::accept() {
  try {
    apply_();
    QDialog::accept();
  } catch (const std::exception& error) {
    const auto* refused = dynamic_cast<const InputError*>(&error);
    refusal_->setText(refused ? as_sentence(refused->cause())
                              : describe_failure(std::current_exception()).message);
    refusal_->show();
    adjustSize();
  }
}

}  // namespace couplet::ui
