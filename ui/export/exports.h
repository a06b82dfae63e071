// What can be exported from a linkage task, and the dialog that asks where to.
#pragma once

#include <QList>
#include <QRectF>
#include <QString>
#include <functional>
#include <memory>
#include <optional>

#include "synthesis/synthesize.h"

class QPainter;
class QWidget;

namespace couplet::ui {

class Plot;

enum class Export {
  linkages,   ///< The table of linkages: CSV, XLSX, JSON or LaTeX.
  solutions,  ///< The table of all solutions, real and complex, in the same formats.
  drawing,    ///< The selected linkage and its curve: DXF or SVG.
  curve,      ///< Its whole coupler curve: CSV or XLSX.
  motion,     ///< Its motion: CSV or XLSX.
  image,      ///< The drawing as PNG.
  plots,      ///< PNG, SVG or PDF.
  report,     ///< PDF: task, drawing, dimensions and plots.
};

struct ExportSubject {
  QString name;  ///< The document's, without an extension: the report's title and the file name offered.
  QString unit;  ///< Of length; may be empty.
  Task task;
  std::shared_ptr<const SynthesisResult> result;  ///< With the linkages that are to be listed.
  std::optional<Design> design;                   ///< The selected linkage.
  /// Paints the task and the selected linkage into a rectangle, in the light theme, as on a screen. Call it
  /// on the UI thread.
  std::function<void(QPainter&, const QRectF&)> paint_drawing;
  QList<Plot*> plots;  ///< For Export::plots: those on show. The report makes its own.
};

/// For a menu, such as "Drawing for CAD (DXF, SVG)…".
QString menu_text(Export what);
/// Whether the subject holds what this export needs.
bool can_export(Export what, const ExportSubject& subject);

/// The path's extension picks the format. Throws std::exception, and then leaves an earlier file whole.
void write_export(Export what, const ExportSubject& subject, const QString& path);

/// Asks for a file in a QFileDialog and writes it; a failure is shown in a message box. Returns the path that
/// was written, or an empty string.
QString export_with_dialog(QWidget* parent, Export what, const ExportSubject& subject);

}  // namespace couplet::ui
