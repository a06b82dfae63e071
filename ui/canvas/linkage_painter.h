// Draws a linkage and its coupler curve, as a textbook would.
#pragma once

#include "ui/canvas/pen.h"
#include "ui/document/figure.h"

namespace couplet::ui {

/// The circuit that it moves on solid, the other dashed.
void draw_curve(DraftingPen& pen, const Figure& figure, const QColor& color, double width);

/// Ground symbols, links and joints.
void draw_linkage(DraftingPen& pen, const FourBar& linkage, const Configuration& stance);
/// The coupler's shaded triangle, to lie under the curve and the links. `see_through` is slower.
void draw_plate(DraftingPen& pen, const Configuration& stance, bool see_through);
/// In thin lines of one colour, for a linkage shown beside the selected one.
void draw_outline(DraftingPen& pen, const FourBar& linkage, const Configuration& stance, const QColor& color);

/// An arrow round the pivot of the driven link.
void draw_drive(DraftingPen& pen, const Design& design);

}  // namespace couplet::ui
