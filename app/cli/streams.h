// Results go to standard output, and everything else to standard error.
#pragma once

#include <string_view>

namespace couplet::cli {

/// Throws WriteError, as on a full disk.
void write_output(std::string_view bytes);

/// One line, after the program's name.
void tell(std::string_view message);

}  // namespace couplet::cli
