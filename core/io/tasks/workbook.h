// The sheets of an .xlsx workbook, as text with tabs between the cells.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "run/errors.h"

namespace couplet {

struct WorkbookSheet {
  std::string name;
  std::string text;        ///< A line for each row, from the first.
  std::size_t others = 0;  ///< How many more sheets the workbook shows.

  /// A message's cause, after the cell that stands at this place of the text.
  std::string cause_with_cell(const InputError& error) const;
};

inline bool is_zip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

/// The sheet of this name or number; without one, the sheet "Task", or else the first that holds a task, or
/// numbers. Formulas give their saved values. Throws InputError, also where the parts unpack to more than 64
/// MB.
WorkbookSheet read_workbook_sheet(std::string_view bytes, const std::string& file_name,
                                  const std::string& chosen);

/// The names of the visible sheets that could hold a task. None where the bytes cannot be read as a workbook.
std::vector<std::string> sheets_with_numbers(std::string_view bytes);

}  // namespace couplet
