// Field by field, in both directions.
#include "ui/document/project_contents.h"

#include <QBuffer>
#include <QImageReader>

#include "ui/document/task_edits.h"

namespace couplet::ui {

Contents contents_of(const Project& project) {
  Contents contents;
  contents.task = without_places(project.task);
  contents.sort = row_sort(contents.task, project.rows);
  contents.settings = settings_of(project.synthesis);
  contents.unit = QString::fromStdString(project.unit);
  contents.pins = project.pins;
  contents.answer = {contents.task, contents.settings, project.synthesis_result};
  if (const auto& picture = project.background) {
    contents.backdrop = read_backdrop(QByteArray::fromStdString(picture->bytes));
    contents.backdrop.corner = picture->corner;
    contents.backdrop.width = picture->width;
    contents.backdrop.opacity = picture->opacity;
  }
  return contents;
}

Project project_of(const Document& document) {
  const Contents& contents = document.contents();
  Project project;
  project.task = contents.task;
  project.rows = contents.sort;
  project.unit = contents.unit.toStdString();
  project.synthesis = options_for(contents.task, contents.settings);
  project.pins = contents.pins;
  if (document.answer_is_current() && !contents.answer.provisional)
    project.synthesis_result = contents.answer.result;
  if (const Backdrop& picture = contents.backdrop; !picture.image.isNull()) {
    project.background = {picture.file.toStdString(), picture.corner, picture.width, picture.opacity};
  }
  return project;
}

Backdrop read_backdrop(const QByteArray& file) {
  constexpr int longest_side = 2400;  // More would slow every frame, and show nothing more.
  QBuffer buffer;
  buffer.setData(file);
  QImageReader reader(&buffer);
  reader.setAutoTransform(true);
  QImage image = reader.read();
  if (image.isNull())
    throw InputError("the background picture cannot be read: " + reader.errorString().toStdString());
  if (std::max(image.width(), image.height()) > longest_side) {
    image = image.scaled(longest_side, longest_side, Qt::KeepAspectRatio, Qt::SmoothTransformation);
  }
  return {file, image.convertToFormat(QImage::Format_ARGB32_Premultiplied), {}};
}

}  // namespace couplet::ui
