// Paints a Drawing as a textbook would: on a canvas, in the gallery and in exported pictures.
#pragma once

#include <span>

#include "mechanism/drawing.h"
#include "ui/canvas/pen.h"

namespace couplet::ui {

enum class DrawingStyle {
  full,
  thumbnail,  ///< With opaque fills, which are quicker, and no arrow on the drive. For a light pen.
  outline,    ///< In thin lines of one colour, for a mechanism shown beside the selected one.
  faint,      ///< Only links and curves, in hairlines of one colour.
};

/// `tint` is the colour of an outline or a faint drawing.
void paint_drawing(DraftingPen& pen, const Drawing& drawing, DrawingStyle style = DrawingStyle::full,
                   const QColor& tint = {});
void paint_area(DraftingPen& pen, const Drawing::Area& area);

/// No later label will cover a ground pivot's stand.
void keep_labels_off(DraftingPen& pen, const Drawing& drawing);
/// For a still picture. In a moving one the labels would hop about.
void keep_labels_off_links(DraftingPen& pen, const Drawing& drawing);
/// The fixed pins come first, so that their labels hold still. Pins at the places `unnamed` get none.
void label_pins(DraftingPen& pen, const Drawing& drawing, std::span<const Point> unnamed = {});
void label_targets(DraftingPen& pen, const Drawing& drawing);

QColor color_of(LinkRole role, const Theme& theme);
QColor color_of(Drawing::Area::Sort sort, const Theme& theme);

}  // namespace couplet::ui
