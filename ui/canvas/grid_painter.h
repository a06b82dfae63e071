// Draws the grid and its numbers.
#pragma once

#include "ui/canvas/pen.h"

namespace couplet::ui {

void draw_grid(DraftingPen& pen, const QString& unit);

}  // namespace couplet::ui
