// Asks what each line of a drawing is: the path, an outline of some kind, or nothing.
#pragma once

#include <optional>

#include "io/figures/figure.h"
#include "io/task_file.h"
#include "ui/document/document.h"

class QWidget;

namespace couplet::ui {

/// The task that the drawing's own names spell out, such as "path" and "obstacle"; empty where they do not.
std::optional<TaskFile> task_named_in(const Figures& drawing, const std::string& file_name);

/// The likeliest_path() starts as `first_use`, or as the path where that is empty. Returns only the positions
/// and the shapes that were chosen; nothing if the user backed out. Throws InputError where there is no line.
std::optional<TaskFile> choose_from_drawing(QWidget* parent, const Figures& drawing,
                                            std::optional<ShapeKind> first_use);

/// Adds its shapes to the task, in the task's unit, and puts its positions, if any, in place of the task's.
/// One step of undo.
void merge_into(Document& document, TaskFile imported);

}  // namespace couplet::ui
