// Changes to a task that the canvas and the table share. A row is a position or, after those, a pivot.
#pragma once

#include <QString>
#include <vector>

#include "ui/document/contents.h"

namespace couplet::ui {

int row_count(const Task& task);
bool is_pivot_row(const Task& task, int row);
/// "1", "2", ... for positions, "G" and "H" for pivots.
QString row_name(const Task& task, int row);
Point& point_of_row(Task& task, int row);
Point point_of_row(const Task& task, int row);

/// A position to follow the last, of the same sort, which carries its steps on.
TaskPosition next_position(const Task& task);
Task without_rows(Task task, std::vector<int> rows);

/// With each row's number, from 1, as its line, so that an InputError points into the table.
Task with_row_numbers(Task task);
/// Without file name and lines, as a Document holds it.
Task without_places(Task task);

/// Whether the two differ only in their numbers.
bool same_kind(const Task& left, const Task& right);

/// The method that the settings ask for, where the task allows it.
Method method_for(const Task& task, const TaskSettings& settings);

}  // namespace couplet::ui
