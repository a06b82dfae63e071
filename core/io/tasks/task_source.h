// A task from any file that holds one: a table, a workbook, a list from a program, or a drawing.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/figures/figure.h"
#include "io/task_file.h"
#include "io/tasks/task_columns.h"

namespace couplet {

/// What the user has said of a file that holds more than one task.
struct TaskChoice {
  std::vector<PickedColumn> columns = {};  ///< Of a table or workbook. Every other column is left out.
  std::string sheet = {};                  ///< Of a workbook: its name, or else its number from 1.
  std::string figure = {};                 ///< Of a drawing: the path's name, or else its number from 1.
};

/// Throws InputError, and UnclearColumns where picking columns would help.
TaskFile read_task_file(std::string_view bytes, const std::string& file_name, const TaskChoice& choice);

/// The columns that hold numbers, to pick from. Empty for what is no table. Throws InputError.
std::vector<NumberColumn> number_columns(std::string_view bytes, const std::string& file_name = {},
                                         const std::string& sheet = {});

/// Figures named as kinds of row, such as "obstacle" or "pivot", become those. The path is the `chosen`
/// figure, or one named "path" or "curve", or else the likeliest_path(). Throws InputError.
TaskFile task_from_figures(const Figures& drawing, const std::string& file_name,
                           const std::string& chosen = {});

}  // namespace couplet
