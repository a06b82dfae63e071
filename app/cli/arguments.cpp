// The one file that includes CLI11.
#include "app/cli/arguments.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <span>

#include "app/cli/option_list.h"
#include "app/cli/streams.h"
#include "io/text/text.h"
#include "run/version.h"

namespace couplet::cli {
namespace {

constexpr const char* help_footer =
    "Exit status: 0 answered, 2 bad input, usage or output file, 3 stopped or not shown complete.\n"
    "See 'couplet-cli COMMAND --help' and the manual page couplet-cli(1).";

void add_to_parser(CLI::App& command, const Option& option, const std::string& group, Arguments& arguments) {
  const bool is_flag = option.value_name.empty();
  const auto apply = [&arguments, &option, is_flag](const CLI::results_t& values) {
    const std::string name = option.names.substr(option.names.find("--"));
    for (const std::string& value : values) {
      if (is_flag && value != "true") throw InputError(name + " takes no value");
      if (!is_flag && (value.empty() || value.starts_with("--")))
        throw InputError(name + " needs a value: " + option.value_name);
      try {
        option.apply(arguments, value);
      } catch (const InputError& error) {
        throw InputError(name + ": " + error.cause());
      }
    }
    return true;
  };
  CLI::Option* added = command.add_option(option.names, apply, option.help)->group(group);
  added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
      ->expected(is_flag ? 0 : 1)
      ->type_name(option.value_name);
}

std::string usage_cause(const CLI::App& app, const CLI::ParseError& error,
                        const std::vector<CommandOptions>& commands) {
  const std::vector<std::string> unknown = app.remaining(true);
  if (app.get_subcommands().empty()) {
    std::vector<std::string> names;
    names.reserve(commands.size());
    for (const CommandOptions& command : commands) names.push_back(command.name);
    return (unknown.empty() ? "a command is missing" : in_quotes(unknown[0]) + " is no command") +
           "; begin with one of " + joined(names, ", ") + ", or --help";
  }
  const std::string command = app.get_subcommands()[0]->get_name();
  const std::string cause = unknown.empty() ? error.what()
                            : unknown[0].starts_with('-')
                                ? in_quotes(unknown[0]) + " is no option of " + command
                                : command + " takes one file, so " + in_quotes(unknown[0]) + " is too many";
  return cause + "; see 'couplet-cli " + command + " --help'";
}

}  // namespace

std::optional<Arguments> parse_arguments(int count, const char* const* words) {
  const std::vector<CommandOptions> commands = command_options();
  const std::vector<Option> common = common_options();
  const std::string release = std::string("couplet-cli ") + version();
  Arguments arguments;

  CLI::App app("Finds the linkages for a task, runs any planar mechanism, and solves equations.",
               "couplet-cli");
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.require_subcommand(1)->footer(help_footer)->set_version_flag("--version", release);
  // Declaring every command and its options would be a tenth of a small run.
  const auto named = std::ranges::find(commands, count > 1 ? words[1] : "", &CommandOptions::name);
  for (const CommandOptions& command : named == commands.end() ? std::span(commands) : std::span(named, 1)) {
    CLI::App& parser = *app.add_subcommand(command.name, command.help)->group("Commands");
    parser.set_version_flag("--version", release);
    parser.callback([&] { arguments.command = command.command; });
    const auto take_input = [&](const CLI::results_t& values) {
      arguments.input = values.at(0);
      return true;
    };
    parser.add_option("FILE", take_input, command.input_help)->required();
    for (const Option& option : command.options) add_to_parser(parser, option, "Options", arguments);
    for (const Option& option : common) add_to_parser(parser, option, "Options of every command", arguments);
  }

  try {
    app.parse(count, words);
    return arguments;
  } catch (const CLI::CallForHelp&) {
    write_output(app.help());
  } catch (const CLI::CallForVersion&) {
    write_output(release + '\n');
  } catch (const CLI::ParseError& error) {
    throw InputError(usage_cause(app, error, commands));
  }
  return std::nullopt;
}

}  // namespace couplet::cli
