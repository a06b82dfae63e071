// The dialogs and the steps of each file command.
#include "ui/window/file_keeper.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

#include "io/files.h"
#include "io/task_file.h"
#include "ui/export/save_dialog.h"
#include "ui/import/column_dialog.h"
#include "ui/import/drawing_dialog.h"
#include "ui/starters/starters.h"

namespace couplet::ui {
namespace {

const QString recent_key = QStringLiteral("recent_files");

bool is_resource(const QString& path) { return path.startsWith(":/"); }

std::string bytes_at(const QString& path) {
  if (QFile example(path); is_resource(path) && example.open(QIODevice::ReadOnly))
    return example.readAll().toStdString();
  return read_file(QFileInfo(path).filesystemFilePath());
}

void remember_file(const QString& path) {
  constexpr qsizetype most = 10;
  QStringList files = FileKeeper::recent_files();
  files.prepend(QFileInfo(path).absoluteFilePath());
  files.removeDuplicates();
  QSettings().setValue(recent_key, files.mid(0, most));
}

// Other answers can be had again, and may be large enough to make the window stutter.
bool is_worth_keeping(const TaskAnswer& answer) {
  constexpr std::size_t most_positions = 500;
  return answer.result && (answer.by_hand || (answer.result->mode != SynthesisMode::exact &&
                                              answer.task.positions.size() <= most_positions));
}

// A value that is still being typed belongs to the work.
void finish_typing() {
  if (auto* field = qobject_cast<QLineEdit*>(QApplication::focusWidget())) field->clearFocus();
}

}  // namespace

bool is_drawing_file(const QString& path) {
  return path.endsWith(".svg", Qt::CaseInsensitive) || path.endsWith(".dxf", Qt::CaseInsensitive);
}

QString last_folder() {
  const QStringList files = FileKeeper::recent_files();
  return files.isEmpty() ? QDir::currentPath() : QFileInfo(files.front()).path();
}

FileKeeper::FileKeeper(Workspace& workspace)
    : workspace_(workspace),
      autosave_([this] {
        Project project = workspace_.project();
        if (!is_worth_keeping(workspace_.bench().document.answer())) project.synthesis_result.reset();
        project.solve_result.reset();
        return Autosave::Copy{name_, write_project(project)};
      }),
      name_(tr("Untitled")) {
  const Document& document = workspace.bench().document;
  connect(&document, &Document::touched, this,
          [this, &document] { document.modified() ? autosave_.schedule() : autosave_.drop(); });
  connect(&autosave_, &Autosave::failed, this,
          [this](const QString& why) { emit noted(tr("No autosave: %1").arg(why)); });
}

QStringList FileKeeper::recent_files() { return QSettings().value(recent_key).toStringList(); }

void FileKeeper::forget_recent_files() { QSettings().remove(recent_key); }

bool FileKeeper::start_new(const Project& project) {
  if (!may_replace_work()) return false;
  workspace_.show_project(project, tr("Untitled"));
  adopt(tr("Untitled"), {});
  return true;
}

bool FileKeeper::open(const QString& path) {
  if (is_drawing_file(path)) return open_drawing(path);
  if (!may_replace_work()) return false;
  const QString name = QFileInfo(path).fileName();
  bool opened = false;
  attempt(tr("%1 was not opened.").arg(name), [&] {
    const std::optional<InputFile> input = read_asking_for_columns(&workspace_, bytes_at(path), name);
    if (input) show_input(*input, path);
    opened = input.has_value();
  });
  return opened;
}

bool FileKeeper::open_drawing(const QString& path) {
  const std::string name = QFileInfo(path).fileName().toStdString();
  bool opened = false;
  attempt(tr("%1 was not opened.").arg(QFileInfo(path).fileName()), [&] {
    const Figures drawing = read_figures(bytes_at(path), name);
    std::optional<TaskFile> file = task_named_in(drawing, name);
    if (!file) file = choose_from_drawing(&workspace_, drawing, std::nullopt);
    if (!file) return;
    opened = file->task.positions.empty() || may_replace_work();
    if (file->task.positions.empty()) {
      merge(*file);
    } else if (opened) {
      InputFile input{FileKind::task, {}, file->notes};
      input.project.task = file->task;
      input.project.unit = file->unit;
      show_input(input, path);
    }
  });
  return opened;
}

bool FileKeeper::import_drawing(const QString& path) {
  bool imported = false;
  attempt(tr("%1 was not imported.").arg(QFileInfo(path).fileName()), [&] {
    const bool has_body = workspace_.bench().document.task().has_shape(ShapeKind::body);
    const auto file = choose_from_drawing(
        &workspace_, read_figures(bytes_at(path), QFileInfo(path).fileName().toStdString()),
        has_body ? ShapeKind::obstacle : ShapeKind::body);
    if (file) merge(*file);
    imported = file.has_value();
  });
  return imported;
}

void FileKeeper::merge(const TaskFile& file) {
  workspace_.set_subject(Subject::task);
  merge_into(workspace_.bench().document, file);
  note(file.notes);
}

void FileKeeper::show_input(const InputFile& input, const QString& path) {
  const QFileInfo file(path);
  Project project = input.project;
  if (input.kind != FileKind::project)
    project.synthesis = first_options(
        project.task, is_resource(path) && input.kind == FileKind::task ? file.fileName() : QString());
  workspace_.show_project(project, file.completeBaseName());
  adopt(file.completeBaseName(),
        input.kind == FileKind::project && !is_resource(path) ? file.absoluteFilePath() : QString());
  if (!is_resource(path)) remember_file(path);
  note(input.notes);
}

void FileKeeper::note(const std::vector<std::string>& notes) {
  QStringList sentences;
  for (const std::string& sentence : notes) sentences.append(QString::fromStdString(sentence));
  emit noted(sentences.join(u' '));
}

bool FileKeeper::choose_and_open() {
  const QString path = QFileDialog::getOpenFileName(
      &workspace_, tr("Open"), last_folder(),
      tr("Projects, tasks, drawings, mechanisms and equations "
         "(*.couplet *.csv *.tsv *.txt *.xlsx *.svg *.dxf *.json *.inp *.ms *.phc);;All files (*)"));
  return !path.isEmpty() && open(path);
}

bool FileKeeper::choose_and_import() {
  const QString path = QFileDialog::getOpenFileName(&workspace_, tr("Import Drawing"), last_folder(),
                                                    tr("Drawings (*.svg *.dxf)"));
  return !path.isEmpty() && import_drawing(path);
}

bool FileKeeper::save() { return project_path_.isEmpty() ? save_as() : save_to(project_path_); }

bool FileKeeper::save_as() {
  const QString folder = project_path_.isEmpty() ? last_folder() : QFileInfo(project_path_).path();
  QFileDialog dialog(&workspace_, tr("Save Project"), folder, tr("Couplet project (*.couplet)"));
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setDefaultSuffix("couplet");
  dialog.selectFile(name_ + ".couplet");
  return dialog.exec() == QDialog::Accepted && save_to(dialog.selectedFiles().value(0));
}

bool FileKeeper::save_to(const QString& path) {
  finish_typing();
  const QFileInfo file(path);
  return attempt(tr("The project was not saved. Any earlier file is unchanged."), [&] {
    write_file(file.filesystemFilePath(), write_project(workspace_.project()));
    workspace_.bench().document.mark_saved();
    adopt(file.completeBaseName(), file.absoluteFilePath());
    remember_file(path);
    emit noted(tr("Saved %1").arg(QDir::toNativeSeparators(project_path_)));
  });
}

void FileKeeper::export_input() {
  const bool task = workspace_.subject() == Subject::task;
  const FileType type = task ? FileType{tr("Task"), "csv"} : FileType{tr("Equations"), "inp"};
  note_export(save_with_dialog(&workspace_, tr("Export"), name_, {type},
                               [task, project = workspace_.project()](const QString&, const Context&) {
                                 return task ? write_task(project.task, project.unit) : project.equations;
                               }));
}

void FileKeeper::export_result(Export what) {
  note_export(export_with_dialog(&workspace_, what, workspace_.export_subject(name_)));
}

void FileKeeper::note_export(const QString& path) {
  if (!path.isEmpty()) emit noted(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
}

bool FileKeeper::may_replace_work() {
  finish_typing();
  if (!workspace_.bench().document.modified()) return true;
  QMessageBox box(QMessageBox::Question, tr("Unsaved Work"), tr("Save the changes to “%1”?").arg(name_),
                  QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &workspace_);
  box.setTextFormat(Qt::PlainText);
  box.setDefaultButton(QMessageBox::Save);
  const int choice = box.exec();
  return choice == QMessageBox::Discard || (choice == QMessageBox::Save && save());
}

bool FileKeeper::offer_recovery() {
  const std::optional<Orphan> orphan = Autosave::find_orphan();
  if (!orphan) return false;
  QMessageBox box(QMessageBox::Question, tr("Unsaved Work"),
                  tr("Couplet ended without saving “%1”. Restore it as it was on %2?")
                      .arg(orphan->name, orphan->written.toString(tr("d MMMM 'at' HH:mm"))),
                  QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, &workspace_);
  box.setTextFormat(Qt::PlainText);
  box.button(QMessageBox::Yes)->setText(tr("Restore"));
  box.button(QMessageBox::Discard)->setText(tr("Discard"));
  box.button(QMessageBox::Cancel)->setText(tr("Not Now"));
  box.setDefaultButton(QMessageBox::Yes);
  const int choice = box.exec();
  if (choice == QMessageBox::Discard) QFile::remove(orphan->path);
  return choice == QMessageBox::Yes && may_replace_work() &&
         attempt(tr("The work could not be restored."), [&] {
           workspace_.show_project(read_project(bytes_at(orphan->path), orphan->path.toStdString()),
                                   orphan->name);
           adopt(orphan->name, {});
           workspace_.bench().document.mark_modified();
           if (autosave_.write_now()) QFile::remove(orphan->path);
         });
}

bool FileKeeper::attempt(const QString& failure, const std::function<void()>& step) {
  try {
    step();
    return true;
  } catch (...) {
    show_failure(&workspace_, QApplication::applicationName(),
                 failure + "\n\n" + describe_failure(std::current_exception()).message);
    return false;
  }
}

void FileKeeper::adopt(const QString& name, const QString& project_path) {
  name_ = name;
  project_path_ = project_path;
  emit name_changed();
}

}  // namespace couplet::ui
