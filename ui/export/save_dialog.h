// Asks for a file, writes it, and reports a failure.
#pragma once

#include <QList>
#include <QString>
#include <functional>
#include <string>

#include "io/export.h"
#include "run/context.h"

class QWidget;

namespace couplet::ui {

struct FileType {
  QString description;
  QString extension;  ///< Without its dot.
};

/// CSV, XLSX, JSON and LaTeX.
QList<FileType> table_file_types();

/// By the path's extension. Throws InputError where that names no format of core's.
Format format_for(const QString& path);

/// Gives a file's bytes on a worker thread, on the terms of wait_for(). The path's extension picks the
/// format.
using RenderFile = std::function<std::string(const QString& path, const Context& context)>;

/// Writes the bytes that `render` gives for the chosen path, atomically. The path ends in one of the types'
/// extensions. Returns it, or an empty string if the user gave up or a message box said what failed.
QString save_with_dialog(QWidget* parent, const QString& title, const QString& suggested_name,
                         const QList<FileType>& types, const RenderFile& render);

/// A message box whose text is never taken for markup.
void show_failure(QWidget* parent, const QString& title, const QString& message);

}  // namespace couplet::ui
