#include "io/tasks/workbook.h"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <filesystem>
#include <map>
#include <memory>

#include "io/tasks/task_layout.h"
#include "io/tasks/workbook_dates.h"
#include "io/text/decimal.h"
#include "io/text/xml.h"

namespace couplet {
namespace {

constexpr std::size_t max_unpacked_bytes = 64 << 20;
constexpr std::size_t max_sheet_rows = 1 << 20;
constexpr std::size_t max_sheet_columns = 1 << 14;
constexpr std::size_t most_sheets_tried = 100;

/// Its methods throw InputError without a place.
class Archive {
 public:
  explicit Archive(std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (source != nullptr) zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (zip_) return;
    zip_source_free(source);
    throw InputError("this is a workbook or an archive that is damaged or cut short");
  }

  bool has(const std::string& part) const {
    return zip_name_locate(zip_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
  }

  /// Counts the bytes as they come, since the sizes that an archive states may be false.
  pugi::xml_document xml(const std::string& part) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(zip_.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    std::string text;
    std::array<char, 1 << 14> chunk{};
    zip_int64_t count = -1;
    while (file && (count = zip_fread(file.get(), chunk.data(), chunk.size())) > 0) {
      unpacked_ += count;
      if (unpacked_ > max_unpacked_bytes)
        throw InputError(
            fmt::format("the workbook unpacks to more than the limit of {} MB", max_unpacked_bytes >> 20));
      text.append(chunk.data(), count);
    }
    if (count < 0)
      throw InputError("the workbook is damaged: its part " + in_quotes(part) + " cannot be unpacked");
    return parse_xml(text, {});
  }

 private:
  std::unique_ptr<zip_t, void (*)(zip_t*)> zip_{nullptr, zip_discard};
  std::size_t unpacked_ = 0;
};

/// Of a string with runs of several styles, without its phonetic guides.
std::string rich_text(pugi::xml_node item) {
  std::string text = xml_child(item, "t").child_value();
  for (const pugi::xml_node run : item.children()) {
    if (without_prefix(run.name()) == "r") text += xml_child(run, "t").child_value();
  }
  return text;
}

std::size_t whole_number(std::string_view text) {
  std::size_t value = 0;
  const auto read = std::from_chars(text.data(), text.data() + text.size(), value);
  if (read.ec != std::errc())
    throw InputError("the workbook is damaged: " + in_quotes(text) + " is no index");
  return value;
}

/// From 1, for a reference such as "AB12"; 0 where it has no letters.
std::size_t column_number(std::string_view reference) {
  std::size_t column = 0;
  for (std::size_t i = 0; i < reference.size() && i < 4 && reference[i] >= 'A' && reference[i] <= 'Z'; ++i)
    column = 26 * column + (reference[i] - 'A' + 1);
  return column;
}

class Workbook {
 public:
  explicit Workbook(std::string_view bytes) : archive_(bytes) {
    if (!archive_.has("xl/workbook.xml"))
      throw InputError("this is a workbook or an archive of another kind; save the sheet as .xlsx or CSV");
    const std::map<std::string, std::string> parts = read_relations();
    const pugi::xml_document book = archive_.xml("xl/workbook.xml");
    from_1904_ = xml_child(book.document_element(), "workbookPr").attribute("date1904").as_bool();
    for (const pugi::xml_node sheet : xml_child(book.document_element(), "sheets").children()) {
      const auto part = parts.find(std::string(xml_attribute(sheet, "id")));
      if (part != parts.end())
        sheets_.push_back({sheet.attribute("name").value(), part->second,
                           lower_case(sheet.attribute("state").value()).ends_with("hidden")});
    }
  }

  WorkbookSheet choose(const std::string& chosen) {
    const std::string wanted = lower_case(chosen.empty() ? "task" : chosen);
    for (const Entry& sheet : sheets_) {
      if (lower_case(sheet.name) == wanted && !(chosen.empty() && sheet.hidden)) return read(sheet);
    }
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(sheets_.size(), most_sheets_tried); ++i) {
      if (chosen == std::to_string(i + 1)) return read(sheets_[i]);
      names.push_back(in_quotes(sheets_[i].name));
    }
    if (!chosen.empty())
      throw InputError("there is no sheet " + in_quotes(chosen) + ", only " + joined(names, ", "));
    std::optional<WorkbookSheet> with_numbers;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (sheets_[i].hidden) continue;
      WorkbookSheet sheet = read(sheets_[i]);
      if (looks_like_task(sheet.text)) return sheet;
      if (!with_numbers && separator_for(sheet.text, holds_two_numbers)) with_numbers = std::move(sheet);
    }
    if (!with_numbers) throw InputError("no sheet of the workbook holds a table of numbers");
    return *with_numbers;
  }

  std::vector<std::string> sheets_with_numbers() {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(sheets_.size(), most_sheets_tried); ++i) {
      if (sheets_[i].hidden) continue;
      const std::string text = read(sheets_[i]).text;
      if (looks_like_task(text) || separator_for(text, holds_two_numbers)) names.push_back(sheets_[i].name);
    }
    return names;
  }

 private:
  struct Entry {
    std::string name;
    std::string part;
    bool hidden = false;
  };

  /// Reads the shared strings and the styles, and gives the parts of the worksheets by their ids.
  std::map<std::string, std::string> read_relations() {
    std::map<std::string, std::string> parts;
    const pugi::xml_document relations = archive_.xml("xl/_rels/workbook.xml.rels");
    for (const pugi::xml_node relation : relations.document_element().children()) {
      const std::string_view type = relation.attribute("Type").value();
      const std::string_view target = std::string_view(relation.attribute("Target").value()).substr(0, 200);
      const std::string part =
          (std::filesystem::path("/xl") / target).lexically_normal().relative_path().string();
      if (type.ends_with("/worksheet")) parts[relation.attribute("Id").value()] = part;
      if (type.ends_with("/styles") && archive_.has(part))
        is_date_ = date_styles(archive_.xml(part).document_element());
      if (!type.ends_with("/sharedStrings") || !archive_.has(part)) continue;
      const pugi::xml_document strings = archive_.xml(part);
      for (const pugi::xml_node item : strings.document_element().children())
        strings_.push_back(rich_text(item));
    }
    return parts;
  }

  std::string shown(pugi::xml_node cell) const {
    const std::string_view type = cell.attribute("t").value();
    const std::string_view value = xml_child(cell, "v").child_value();
    if (type == "inlineStr") return rich_text(xml_child(cell, "is"));
    // A formula that was never calculated must be reported, not taken for an empty cell.
    if (value.empty())
      return type != "str" && xml_child(cell, "f") ? "=" + std::string(xml_child(cell, "f").child_value())
                                                   : "";
    if (type == "b") return value == "0" ? "FALSE" : "TRUE";
    if (type == "s") {
      const std::size_t index = whole_number(value);
      if (index >= strings_.size()) throw InputError("the workbook is damaged: a cell's text is missing");
      return strings_[index];
    }
    if ((!type.empty() && type != "n") || !is_decimal(value)) return std::string(value);
    // A spreadsheet takes "1.5" for the first of May in some countries. That must not come back as 45413.
    const std::size_t style = cell.attribute("s").as_uint();
    if (style < is_date_.size() && is_date_[style]) return date_text(rounded_decimal(value), from_1904_);
    // Excel writes 0.1 with 17 digits, which nobody typed.
    return fmt::format("{}", rounded_decimal(value));
  }

  void append_row(pugi::xml_node row, std::string& text) const {
    std::size_t column = 0;
    std::size_t written = 1;
    for (const pugi::xml_node cell : row.children()) {
      column = std::max(column + 1, column_number(cell.attribute("r").value()));
      std::string content = printable(shown(cell));
      if (content.empty()) continue;
      if (column > max_sheet_columns)
        throw InputError("the workbook is damaged: a cell lies past the last column");
      // An apostrophe keeps a cell from opening a quotation.
      if (trimmed(content).starts_with('"')) content.insert(0, "'");
      text.append(column - written, '\t').append(content);
      written = column;
      if (text.size() > input_limits::text_bytes)
        throw InputError(fmt::format("the sheet holds more than the limit of {} MB of text",
                                     input_limits::text_bytes >> 20));
    }
  }

  WorkbookSheet read(const Entry& entry) {
    WorkbookSheet sheet{entry.name,
                        {},
                        static_cast<std::size_t>(std::ranges::count(sheets_, false, &Entry::hidden)) -
                            (entry.hidden ? 0 : 1)};
    const pugi::xml_document document = archive_.xml(entry.part);
    std::size_t line = 0;
    for (const pugi::xml_node row : xml_child(document.document_element(), "sheetData").children()) {
      const std::size_t number = row.attribute("r") ? whole_number(row.attribute("r").value()) : line + 1;
      if (number <= line || number > max_sheet_rows)
        throw InputError("the workbook is damaged: its rows are out of order");
      sheet.text.append(number - std::max<std::size_t>(line, 1), '\n');
      line = number;
      append_row(row, sheet.text);
    }
    return sheet;
  }

  Archive archive_;
  std::vector<Entry> sheets_;
  std::vector<std::string> strings_;
  std::vector<bool> is_date_;  ///< For each style.
  bool from_1904_ = false;
};

}  // namespace

std::string WorkbookSheet::cause_with_cell(const InputError& error) const {
  const Place& place = error.place();
  if (place.line == 0) return "sheet " + in_quotes(name) + ": " + error.cause();
  std::string_view rest = text;
  for (int line = 1; line < place.line; ++line) rest.remove_prefix(rest.find('\n') + 1);
  std::size_t column = 1;
  for (int i = 1; i < place.column && !rest.empty(); ++i) {
    column += rest[0] == '\t';
    rest.remove_prefix(std::max<std::size_t>(first_character(rest).bytes, 1));
  }
  std::string letters;
  for (; column > 0; column = (column - 1) / 26)
    letters.insert(0, 1, static_cast<char>('A' + (column - 1) % 26));
  const bool at_cell = !rest.empty() && rest[0] != '\n';
  return fmt::format("sheet {}, {}{}: {}", in_quotes(name), at_cell ? "cell " + letters : "row ", place.line,
                     error.cause());
}

WorkbookSheet read_workbook_sheet(std::string_view bytes, const std::string& file_name,
                                  const std::string& chosen) {
  try {
    return Workbook(bytes).choose(chosen);
  } catch (const InputError& error) {
    throw InputError(error.cause(), {file_name});
  }
}

std::vector<std::string> sheets_with_numbers(std::string_view bytes) {
  try {
    return Workbook(bytes).sheets_with_numbers();
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace couplet
