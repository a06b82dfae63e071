// Brings the input file, the options file and the flags together as one project.
#pragma once

#include "app/cli/arguments.h"

namespace couplet::cli {

/// The input's name in messages and reports.
std::string input_name(const Arguments& arguments);

/// Tells the reader's notes. Throws InputError, also for an input of the wrong kind for the command.
Project load_project(const Arguments& arguments);

}  // namespace couplet::cli
