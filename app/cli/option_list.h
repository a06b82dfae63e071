// The commands and their options, as plain data that no argument library shows through.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "app/cli/arguments.h"

namespace couplet::cli {

struct Option {
  std::string names;       ///< As "-o,--output".
  std::string value_name;  ///< As "FILE"; empty for a flag.
  std::string help;
  /// Called for each time that the option is given. Throws InputError for a bad value.
  std::function<void(Arguments&, const std::string& value)> apply;
};

struct CommandOptions {
  Command command;
  std::string name;
  std::string help;
  std::string input_help;
  std::vector<Option> options;
};

std::vector<Option> common_options();
std::vector<CommandOptions> command_options();

}  // namespace couplet::cli
