// A table of typed cells, and its writers. Text stays text in each: never a formula or markup.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace couplet {

/// A number with more digits than a double holds, such as "1.2599210498948731648" or "2e-400".
struct Numeral {
  std::string digits;
  bool operator==(const Numeral&) const = default;
};

/// Empty, text, a truth value, or a number.
using Cell = std::variant<std::monostate, std::string, bool, std::int64_t, double, Numeral>;

struct Table {
  std::string name;  ///< Such as "Roots": the name of its sheet.
  std::vector<std::string> columns;
  std::vector<std::vector<Cell>> rows = {};  ///< Each has a cell for each column.
  std::vector<std::string> summary = {};     ///< Sentences on the whole. CSV and JSON leave them out.
  bool complete = true;                      ///< If not, CSV and JSON gain a column "complete" that says so.
};

/// A column's heading, as "x (mm)", or "x" where the unit is empty.
std::string with_unit(const std::string& heading, const std::string& unit);

/// For reading: on one line, with a double rounded to six digits.
std::string cell_text(const Cell& cell);
bool holds_numbers(const Table& table, std::size_t column);

/// The summary, then aligned columns with doubles rounded to six digits.
std::string write_text(const Table& table);
/// RFC 4180 with "\n" line ends. Text that a spreadsheet would run as a formula gets an apostrophe in front.
std::string write_csv(const Table& table, char separator = ',');
/// A list with an object for each row. Numerals are strings, so that no digit is lost.
std::string write_json(const Table& table);
/// A tabular that needs no package, under the summary.
std::string write_latex(const Table& table);
/// A workbook with a sheet for each table, and one for their summaries. Throws WriteError.
std::string write_xlsx(const std::vector<Table>& tables);

}  // namespace couplet
