// The file dialog and the form for a background picture.
#include "ui/window/backdrop_dialogs.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

#include "io/files.h"
#include "ui/document/project_contents.h"
#include "ui/export/save_dialog.h"
#include "ui/theme/number_text.h"
#include "ui/window/file_keeper.h"

namespace couplet::ui {

void load_backdrop(Canvas& canvas, Document& document, const QString& path) {
  try {
    // It must fit into a project, as text, with room for the rest.
    const std::string bytes =
        read_file(QFileInfo(path).filesystemFilePath(), input_limits::project_bytes / 2);
    Backdrop backdrop = read_backdrop(QByteArray::fromStdString(bytes));
    const Viewport& view = canvas.view();
    backdrop.width =
        QSizeF(backdrop.image.size()).scaled(view.frame.size() * 0.8, Qt::KeepAspectRatio).width() /
        view.scale;
    backdrop.corner = view.rounded(view.centre - backdrop.area().high / 2.0);
    document.set_backdrop(backdrop, QObject::tr("Load Background"));
    canvas.set_tool(Tool::backdrop);
  } catch (const InputError& error) {
    show_failure(&canvas, QObject::tr("The picture was not loaded"), QString::fromUtf8(error.what()));
  }
}

void choose_backdrop(Canvas& canvas, Document& document) {
  const QString path = QFileDialog::getOpenFileName(&canvas, QObject::tr("Background Picture"), last_folder(),
                                                    QObject::tr("Pictures (*.png *.jpg *.jpeg *.bmp)"));
  if (!path.isEmpty()) load_backdrop(canvas, document, path);
}

void edit_backdrop(Canvas& canvas, Document& document) {
  Backdrop backdrop = document.contents().backdrop;
  QDialog dialog(&canvas);
  dialog.setWindowTitle(QObject::tr("Background Picture"));
  auto* form = new QFormLayout(&dialog);
  const auto add_field = [form](const QString& label, double value) {
    auto* field = new QLineEdit(number_text(value, 7));
    form->addRow(label, field);
    return field;
  };
  QLineEdit* width = add_field(QObject::tr("Width"), backdrop.width);
  QLineEdit* left = add_field(QObject::tr("Left edge at x"), backdrop.corner.real());
  QLineEdit* bottom = add_field(QObject::tr("Lower edge at y"), backdrop.corner.imag());
  auto* opacity = new QSlider(Qt::Horizontal);
  opacity->setRange(5, 100);
  opacity->setValue(qRound(backdrop.opacity * 100));
  form->addRow(QObject::tr("Opacity"), opacity);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  form->addRow(buttons);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  for (QLineEdit* field : {width, left, bottom}) {
    QObject::connect(field, &QLineEdit::textChanged, &dialog, [=] {
      buttons->button(QDialogButtonBox::Ok)
          ->setEnabled(read_number(width->text()) > 0.0 && read_number(left->text()) &&
                       read_number(bottom->text()));
    });
  }
  if (dialog.exec() != QDialog::Accepted) return;
  backdrop.width = read_number(width->text()).value_or(backdrop.width);
  backdrop.corner = {read_number(left->text()).value_or(0), read_number(bottom->text()).value_or(0)};
  backdrop.opacity = opacity->value() / 100.0;
  document.set_backdrop(backdrop, QObject::tr("Place Background"));
}

}  // namespace couplet::ui
