#include "ui/export/save_dialog.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>
#include <algorithm>

#include "io/files.h"
#include "ui/run/outcome.h"
#include "ui/run/waiting.h"

namespace couplet::ui {
namespace {

bool may_replace(QWidget* parent, const QString& path) {
  QMessageBox question(QMessageBox::Question, QObject::tr("Replace the file?"),
                       QObject::tr("%1 already exists. Replace it?").arg(path),
                       QMessageBox::Yes | QMessageBox::No, parent);
  question.setTextFormat(Qt::PlainText);
  return question.exec() == QMessageBox::Yes;
}

QString ask_for_path(QWidget* parent, const QString& title, const QString& suggested_name,
                     const QList<FileType>& types) {
  QStringList filters;
  for (const FileType& type : types)
    filters.push_back(QString("%1 (*.%2)").arg(type.description, type.extension));
  const QString folder_key = "export/folder";
  QFileDialog dialog(parent, title, QSettings().value(folder_key).toString());
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setNameFilters(filters);
  dialog.selectFile(suggested_name + '.' + types.front().extension);
  if (dialog.exec() != QDialog::Accepted) return {};
  QString path = dialog.selectedFiles().constFirst();
  QSettings().setValue(folder_key, QFileInfo(path).absolutePath());
  if (std::ranges::count(types, QFileInfo(path).suffix().toLower(), &FileType::extension) > 0) return path;
  // The dialog asked about replacing the name as typed, not this one.
  path += '.' + types.value(filters.indexOf(dialog.selectedNameFilter()), types.front()).extension;
  return !QFileInfo::exists(path) || may_replace(parent, path) ? path : QString();
}

}  // namespace

QList<FileType> table_file_types() {
  return {{QObject::tr("Comma-separated values"), "csv"},
          {QObject::tr("Excel workbook"), "xlsx"},
          {QObject::tr("JSON"), "json"},
          {QObject::tr("LaTeX table"), "tex"}};
}

Format format_for(const QString& path) {
  const std::optional<Format> format = format_of(path.toStdString());
  if (!format) throw InputError("the extension names no format that suits this export", {path.toStdString()});
  return *format;
}

QString save_with_dialog(QWidget* parent, const QString& title, const QString& suggested_name,
                         const QList<FileType>& types, const RenderFile& render) {
  QString path = ask_for_path(parent, title, suggested_name, types);
  if (path.isEmpty()) return {};
  try {
    const auto bytes = wait_for(parent, QObject::tr("Exporting…"),
                                [render, path](const Context& context) { return render(path, context); });
    if (!bytes) return {};
    write_file(path.toStdU16String(), *bytes);
    return path;
  } catch (const std::exception&) {
    show_failure(parent, QObject::tr("Nothing was exported"),
                 describe_failure(std::current_exception()).message);
    return {};
  }
}

void show_failure(QWidget* parent, const QString& title, const QString& message) {
  QMessageBox box(QMessageBox::Warning, title, message, QMessageBox::Ok, parent);
  box.setTextFormat(Qt::PlainText);
  box.exec();
}

}  // namespace couplet::ui
