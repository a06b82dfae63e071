#include "io/project/input_file.h"

#include <algorithm>
#include <filesystem>

#include "io/mechanism_file.h"
#include "io/tasks/pasted_list.h"
#include "io/tasks/task_layout.h"
#include "io/tasks/workbook.h"
#include "io/text/text.h"

namespace couplet {

namespace {

/// Equations may begin with a bracket and numbers too, but are no list to their end.
bool is_list_of_points(std::string_view text) {
  return starts_like_list(text) && std::ranges::count(list_as_table(text, {}), '\n') > 1;
}

/// A line of counts, then a sum or product up to a ';' that ends its line. This spares the search for a
/// table.
bool is_counted_polynomials(std::string_view text) {
  const std::size_t count = text.find_first_not_of(" \t\n");
  const std::size_t line_end = text.find_first_not_of("0123456789 \t", count);
  const std::size_t end = text.find(';');
  if (end == std::string_view::npos || line_end == count || text[line_end] != '\n') return false;
  return text.substr(0, end).find_first_of("*^+") != std::string_view::npos &&
         trimmed(text.substr(end + 1, text.find('\n', end) - end - 1)).empty();
}

FileKind kind_of_json(std::string_view text) {
  const auto has = [&](std::string_view word) { return text.find(word) != std::string_view::npos; };
  return !has("\"couplet-project\"") && (has("\"couplet-mechanism\"") || has("\"links\""))
             ? FileKind::mechanism
             : FileKind::project;
}

}  // namespace

FileKind detect_file_kind(std::string_view bytes, const std::string& file_name) {
  const std::string extension = lower_case(std::filesystem::path(file_name).extension().string());
  if (extension == ".couplet") return FileKind::project;
  if (extension == ".inp" || extension == ".ms" || extension == ".phc") return FileKind::equations;
  if (extension == ".csv" || extension == ".tsv" || extension == ".xlsx" || extension == ".xls" ||
      extension == ".ods" || extension == ".svg" || extension == ".dxf" || is_zip(bytes)) {
    return FileKind::task;
  }
  try {
    const std::string text = decode_text(bytes, file_name, input_limits::project_bytes);
    if (extension != ".json" && is_counted_polynomials(text)) return FileKind::equations;
    const std::string_view start = trimmed(std::string_view(text).substr(0, 1 << 16));
    if (extension == ".json" || (start.starts_with('{') && trimmed(start.substr(1)).starts_with('"')))
      return kind_of_json(text);
    return looks_like_svg(start) || looks_like_dxf(start) || looks_like_task(start) || is_list_of_points(text)
               ? FileKind::task
               : FileKind::equations;
  } catch (const InputError&) {
    return FileKind::equations;
  }
}

InputFile read_input(std::string_view bytes, const std::string& file_name, const TaskChoice& choice) {
  return read_input_as(detect_file_kind(bytes, file_name), bytes, file_name, choice);
}

InputFile read_input_as(FileKind kind, std::string_view bytes, const std::string& file_name,
                        const TaskChoice& choice) {
  InputFile input{kind, {}, {}};
  if (kind == FileKind::project) {
    input.project = read_project(bytes, file_name);
  } else if (kind == FileKind::task) {
    TaskFile file = read_task_file(bytes, file_name, choice);
    input.project.task = std::move(file.task);
    input.project.unit = std::move(file.unit);
    input.notes = std::move(file.notes);
  } else if (kind == FileKind::mechanism) {
    MechanismFile file = read_mechanism_file(bytes, file_name);
    input.project.subject = Subject::mechanism;
    input.project.unit = file.mechanism.unit;
    input.project.mechanism = std::move(file.mechanism);
    input.notes = std::move(file.notes);
  } else {
    input.project.subject = Subject::equations;
    input.project.equations = decode_text(bytes, file_name);
  }
  return input;
}

}  // namespace couplet
