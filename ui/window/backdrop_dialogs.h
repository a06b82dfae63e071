// Choosing and sizing the picture to trace over.
#pragma once

#include "ui/canvas/canvas.h"

namespace couplet::ui {

/// Lays the picture in this file across the middle of the canvas. A failure is shown in a message box.
void load_backdrop(Canvas& canvas, Document& document, const QString& path);
/// Asks for the file first.
void choose_backdrop(Canvas& canvas, Document& document);
/// Asks for the exact corner, width and opacity.
void edit_backdrop(Canvas& canvas, Document& document);

}  // namespace couplet::ui
