// Draws the shapes of a task: its surroundings, and its body wherever that is.
#pragma once

#include "synthesis/judge/surroundings.h"
#include "ui/canvas/pen.h"
#include "ui/document/figure.h"

namespace couplet::ui {

QColor shape_color(ShapeKind kind, const Theme& theme);
void draw_shape(DraftingPen& pen, ShapeKind kind, std::vector<Point> corners);
/// With a grip at each corner; that of `corner` is ringed.
void draw_selected_shape(DraftingPen& pen, const TaskShape& shape, int corner);

/// The body in position 1, and in each pose that the task gives.
std::vector<std::vector<Point>> posed_bodies(const Task& task);
/// Obstacles, zones and regions, and the outline of the body in each pose.
void draw_shapes(DraftingPen& pen, const Task& task);
/// The body as the linkage carries it.
void draw_carried_body(DraftingPen& pen, const Task& task, const Figure& figure, const Stance& stance);
/// Rings the place of a flaw that has one, and crosses it if it is a collision. The label may be empty.
void mark_flaw(DraftingPen& pen, const Flaw& flaw, const QString& label, const QColor& color);
/// Marks each, and names the deepest.
void draw_blocked_poses(DraftingPen& pen, std::span<const BlockedPose> poses, const QString& unit);
/// Marks and names each collision and each pin outside its region, with the body as it then lies.
void draw_flaws(DraftingPen& pen, const Task& task, const Figure& figure, const QString& unit);

}  // namespace couplet::ui
