// Everything that the Mechanism view can write to a file.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ui/export/save_dialog.h"
#include "ui/mechanism/canvas/mechanism_scene.h"
#include "ui/plot/chart.h"

namespace couplet::ui {

/// What is on show. An export is made on a worker thread, so the session and the overlay may be used only
/// within on_ui_thread().
struct MechanismSubject {
  const MechanismSession& session;
  editing::Draft draft;
  std::optional<editing::Sweep> sweep;
  QString name;
  SceneOverlay overlay = {};
  QList<Chart> charts = {};
};

struct MechanismExport {
  enum class Needs { nothing, motion, curve, loads };

  const char* name;  ///< The end of the file name that is offered.
  QString title;
  QList<FileType> types;
  Needs needs = Needs::motion;
  /// The path's extension picks the format. Throws std::exception.
  std::function<std::string(const MechanismSubject&, const QString& path, const Context&)> render;

  QString menu_text() const;
  bool suits(const MechanismSession& session) const;
};

std::vector<MechanismExport> picture_exports();
std::vector<MechanismExport> table_exports();

/// A4 pages: the drawing, the dimensions, the motion, the loads, the tolerances and the parts.
std::string render_report(const MechanismSubject& subject, const Context& context);

}  // namespace couplet::ui
