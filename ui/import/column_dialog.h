// Asks which sheet of a workbook, and which columns of a wide table, hold the task.
#pragma once

#include <optional>
#include <string>

#include "io/project/input_file.h"

class QString;
class QWidget;

namespace couplet::ui {

/// As read_input(), but asks where there are several sheets or the columns are unclear. Empty if the user
/// backed out.
std::optional<InputFile> read_asking_for_columns(QWidget* parent, const std::string& bytes,
                                                 const QString& file_name);

}  // namespace couplet::ui
