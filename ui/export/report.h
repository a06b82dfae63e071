// The PDF report on one linkage.
#pragma once

#include <string>

#include "ui/export/exports.h"

namespace couplet::ui {

/// A4 pages with the drawing, the dimensions, the task, the motion, the tolerances and the parts. The subject
/// must have a design.
std::string render_report(const ExportSubject& subject, const Context& context);

}  // namespace couplet::ui
