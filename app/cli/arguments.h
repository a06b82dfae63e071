// What the command line asks for.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "io/export.h"
#include "io/project.h"

namespace couplet::cli {

enum class Command { solve, count, synth, basis, decompose };

struct Arguments {
  Command command = Command::solve;
  std::string input;   ///< "-" for standard input.
  std::string output;  ///< Empty for standard output.
  std::optional<Format> format;
  std::string options_file;
  int verbosity = 0;
  /// One for each setting that was given. They are applied after those of a project or an options file.
  std::vector<std::function<void(Project&)>> edits;

  SynthesisExport selection;
  bool show_equations = false;
};

/// Empty where help or the version was asked for, and has been printed. Throws InputError for bad usage.
std::optional<Arguments> parse_arguments(int count, const char* const* words);

}  // namespace couplet::cli
