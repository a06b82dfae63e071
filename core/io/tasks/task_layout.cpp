#include "io/tasks/task_layout.h"

#include <algorithm>
#include <limits>
#include <map>

#include "io/tasks/task_columns.h"
#include "io/text/sheet_numbers.h"
#include "io/text/text.h"

namespace couplet {
namespace {

constexpr const char* header_advice =
    "name the columns in a header: x, y and optionally kind, angle, crank, tolerance; or input, output";

bool is_header(const Record& record) {
  std::array<bool, task_column_count> seen{};
  for (const Field& field : record.fields) {
    if (const auto heading = read_heading(field.text)) seen[static_cast<int>(heading->column)] = true;
  }
  return makes_a_form(seen);
}

bool is_data(const Record& record) {
  const auto numbers = std::ranges::count_if(record.fields, holds_number);
  return numbers >= 2 &&
         numbers + read_row_kind(record.fields[0].text).has_value() == std::ssize(record.fields);
}

/// As a swing of "60" and "5:4".
bool holds_number_and_ratio(const Record& row) {
  const auto is_ratio = [](const Field& field) {
    return field.text.find(':') != std::string::npos &&
           field.text.find_first_not_of("0123456789.: ") == std::string::npos;
  };
  return std::ranges::any_of(row.fields, holds_number) && std::ranges::any_of(row.fields, is_ratio);
}

/// Excel's "sep=;" line. One that runs on into the header must stay, since the layout was found from it.
bool is_separator_hint(const Record& row) {
  return lower_case(row.fields[0].text).starts_with("sep=") && !is_header(row);
}

class LayoutFinder {
 public:
  LayoutFinder(std::string_view text, const std::string& file_name) : text_(text), file_name_(file_name) {}

  TaskLayout find() {
    const auto header_separator = find_header_separator();
    const auto data_separator = separator_for(text_, is_data);
    layout_.separator = header_separator.value_or(data_separator.value_or(','));
    layout_.rows =
        split_records(text_, layout_.separator, std::numeric_limits<std::size_t>::max(), file_name_);
    if (!layout_.rows.empty() && is_separator_hint(layout_.rows[0])) take_rows(1);
    if (layout_.rows.empty()) fail(0, "there are no positions");
    if (header_separator) {
      read_with_header();
    } else if (data_separator) {
      read_without_header();
    } else {
      const std::size_t start = layout_.rows[0].fields[0].offset;
      if (separator_for(text_, holds_two_numbers))
        fail_unclear(start,
                     std::string("it is not clear which columns hold the positions; ") + header_advice);
      fail(start, std::string("this is no table of positions; ") + header_advice);
    }
    return std::move(layout_);
  }

 private:
  /// The words of "Heel X;Heel Y" are no header of columns between blanks.
  std::optional<char> find_header_separator() const {
    const auto separator = separator_for(text_, is_header);
    const auto of_numbers = separator == ' ' ? separator_for(text_, holds_two_numbers) : std::nullopt;
    if (of_numbers.value_or(' ') == ' ') return separator;
    for (const Record& row : split_records(text_, ' ', most_title_rows, {})) {
      const std::string_view line = text_.substr(0, row.end).substr(row.fields[0].offset);
      const bool fills_line = std::ranges::all_of(
          row.fields, [](const Field& field) { return read_heading(field.text).has_value(); });
      if (is_header(row) && (fills_line || line.find(*of_numbers) == std::string_view::npos))
        return separator;
    }
    return std::nullopt;
  }

  std::vector<Record> take_rows(std::ptrdiff_t count) {
    std::vector<Record> taken(layout_.rows.begin(), layout_.rows.begin() + count);
    layout_.rows.erase(layout_.rows.begin(), layout_.rows.begin() + count);
    return taken;
  }

  void read_with_header() {
    // With blanks between the fields, a title such as "Points x and y" passes for a header too: take the
    // last.
    const auto data = std::ranges::find_if(layout_.rows, holds_two_numbers);
    auto found = std::ranges::find_if(layout_.rows, is_header);
    for (auto later = found; later < data; ++later) found = is_header(*later) ? later : found;
    const std::vector<Record> top = take_rows(found - layout_.rows.begin() + 1);
    for (const Record& row : top) {
      if (is_data(row))
        fail(row.fields[0].offset, "these numbers stand above the header; move the header to the top");
    }
    const Record& header = top.back();
    std::erase_if(layout_.rows, [&](const Record& row) {
      return std::ranges::equal(row.fields, header.fields, {}, &Field::text, &Field::text);
    });
    for (const Field& field : header.fields) assign_heading(field);
    take_row_of_units();
    settle_form(layout_, text_, file_name_);
    check_other_columns(header);
    if (layout_.rows.empty()) fail(header.end, "there are no positions below the header");
  }

  void assign_heading(const Field& field) {
    const auto heading = read_heading(field.text);
    if (!heading) return;
    auto& column = layout_[heading->column];
    if (column)
      fail_unclear(field.offset,
                   "there are two columns for " + in_quotes(name(heading->column)) + "; remove one");
    column = {field.column, heading->unit, field.offset};
  }

  void take_row_of_units() {
    if (layout_.rows.empty() || !holds_units(layout_.rows[0])) return;
    const Record units = take_rows(1)[0];
    for (auto& column : layout_.columns) {
      const Field* field = column ? units.at(column->index) : nullptr;
      if (field != nullptr && !unit_in_cell(*field).empty()) column->unit = unit_in_cell(*field);
    }
  }

  /// A column that is not understood may be left out only if it cannot hold part of the task.
  void check_other_columns(const Record& header) {
    std::map<std::size_t, std::vector<const Field*>> others;
    for (const Record& row : layout_.rows) {
      for (const Field& field : row.fields) {
        const auto holds = [&](const auto& column) { return column && column->index == field.column; };
        if (std::ranges::none_of(layout_.columns, holds)) others[field.column].push_back(&field);
      }
    }
    const auto names_pivot = [](const Field* cell) { return read_row_kind(cell->text) == RowKind::pivot; };
    std::vector<std::string> unused;
    for (const auto& [index, cells] : others) {
      const Field* heading = header.at(index);
      const bool has_numbers =
          std::ranges::any_of(cells, [](const Field* cell) { return holds_number(*cell); });
      const bool has_kinds = !layout_[TaskColumn::kind] && std::ranges::any_of(cells, [](const Field* cell) {
        const auto kind = read_row_kind(cell->text);
        return kind && !is_position(*kind) && kind != RowKind::closed && kind != RowKind::straight;
      });
      if (heading == nullptr && has_numbers && (index > header.fields.back().column || !counts_rows(cells))) {
        fail(cells[0]->offset,
             in_quotes(cells[0]->text) + " stands in a column without a name" +
                 (layout_.separator == ',' ? "; with decimal commas, separate the columns by ';'" : ""));
      }
      if (has_kinds &&
          (heading == nullptr || !heads_remarks(heading->text) || std::ranges::any_of(cells, names_pivot))) {
        fail((heading ? heading : cells[0])->offset,
             "this column names pivots, joints or shapes; call it 'kind'");
      }
      if (heading == nullptr || heads_remarks(heading->text)) continue;
      if (has_numbers && !counts_rows(cells)) {
        fail_unclear(heading->offset, "the column " + in_quotes(heading->text) +
                                          " holds numbers, but is none of x, y, angle, "
                                          "crank, input, output, travel, weight and tolerance; rename it, or "
                                          "call it 'note' to leave it out");
      }
      unused.push_back(in_quotes(heading->text));
    }
    if (!unused.empty())
      layout_.notes.push_back("These columns were not used: " + joined(unused, ", ") + ".");
  }

  bool counts_rows(const std::vector<const Field*>& cells) const {
    std::size_t next = cells[0]->text == "0" ? 0 : 1;
    return cells.size() == layout_.rows.size() && std::ranges::all_of(cells, [&](const Field* cell) {
             return cell->text == std::to_string(next++);
           });
  }

  void read_without_header() {
    const auto data = std::ranges::find_if(layout_.rows, is_data);
    if (data == layout_.rows.end()) fail(0, header_advice);
    const Record first = *data;
    // A row with any number in it is no title: it is left for the reader to find fault with.
    const auto is_title = [](const Record& row) {
      const auto kind = row.fields.size() == 1 ? read_row_kind(row.fields[0].text) : std::nullopt;
      return std::ranges::none_of(row.fields, holds_number) && kind != RowKind::closed &&
             kind != RowKind::straight;
    };
    const std::vector<Record> titles =
        take_rows(std::ranges::find_if_not(layout_.rows, is_title) - layout_.rows.begin());
    if (!titles.empty() && titles.back().fields.size() > 1 &&
        titles.back().fields.size() == first.fields.size()) {
      fail_unclear(titles.back().fields[0].offset,
                   std::string("these names of columns are not known; ") + header_advice);
    }
    for (const Record& title : titles) {
      layout_.notes.push_back("Line " + std::to_string(title.line) +
                              " was taken for a title, and the columns for x and y.");
    }
    const bool has_kind = read_row_kind(first.fields[0].text).has_value();
    const std::size_t left = first.fields[0].column;
    const std::size_t x = left + has_kind;
    if (has_kind) layout_[TaskColumn::kind] = {left};
    layout_[TaskColumn::x] = {x};
    layout_[TaskColumn::y] = {x + 1};
    for (const Record& row : layout_.rows) {
      const bool is_pose = has_kind && read_row_kind(row.fields[0].text) == RowKind::pose;
      if (is_pose) layout_[TaskColumn::angle] = {x + 2};
      for (const Field& field : row.fields) {
        if (field.column >= left && field.column <= x + 1 + is_pose) continue;
        fail_unclear(field.offset, std::string("it is not clear what this column holds; ") + header_advice);
      }
    }
  }

  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const {
    throw InputError(cause, place_at(text_, offset, file_name_));
  }

  [[noreturn]] void fail_unclear(std::size_t offset, const std::string& cause) const {
    throw UnclearColumns(cause, place_at(text_, offset, file_name_));
  }

  std::string_view text_;
  const std::string& file_name_;
  TaskLayout layout_;
};

}  // namespace

bool holds_number(const Field& field) { return SheetNumber::read(field.text).has_value(); }

bool holds_two_numbers(const Record& row) { return std::ranges::count_if(row.fields, holds_number) >= 2; }

std::optional<char> separator_for(std::string_view text, bool (*test)(const Record&)) {
  for (const char separator : task_separators) {
    try {
      if (std::ranges::any_of(split_records(text, separator, most_title_rows, {}), test)) return separator;
    } catch (const InputError&) {
      continue;  // Quotes that are open under this separator may be text under the next.
    }
  }
  return std::nullopt;
}

std::string unit_in_cell(const Field& field) {
  const bool bracketed = field.text.size() > 2 && (field.text[0] == '(' || field.text[0] == '[');
  const std::string unit = bracketed ? field.text.substr(1, field.text.size() - 2) : field.text;
  return millimetres_in(unit) + degrees_in(unit) > 0 ? unit : "";
}

bool holds_units(const Record& row) {
  return std::ranges::all_of(row.fields, [](const Field& field) {
    return !unit_in_cell(field).empty() || field.text == "-" || field.text == "[-]";
  });
}

bool looks_like_task(std::string_view text) {
  // Equations may begin with "x,y" or "2 3" too, but do not go on with a row of numbers alone.
  for (const char separator : task_separators) {
    try {
      const std::vector<Record> rows = split_records(text, separator, most_title_rows, {});
      const auto header = std::ranges::find_if(rows, is_header);
      if (header != rows.end() && header + 1 != rows.end() &&
          (holds_two_numbers(header[1]) || holds_number_and_ratio(header[1]))) {
        return true;
      }
      if (!rows.empty() && std::ranges::count_if(rows, is_data) * 2 > std::ssize(rows)) return true;
    } catch (const InputError&) {
      continue;
    }
  }
  return false;
}

TaskLayout find_task_layout(std::string_view text, const std::string& file_name) {
  return LayoutFinder(text, file_name).find();
}

}  // namespace couplet
