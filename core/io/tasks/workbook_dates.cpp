#include "io/tasks/workbook_dates.h"

#include <fmt/core.h>

#include <chrono>
#include <cmath>
#include <map>

#include "io/text/xml.h"

namespace couplet {
namespace {

/// By a letter for a part of a date, outside quotes, brackets and escapes.
bool shows_date(std::string_view format) {
  for (std::size_t i = 0; i < format.size(); ++i) {
    if (format[i] == '"' || format[i] == '[') {
      i = std::min(format.find(format[i] == '"' ? '"' : ']', i + 1), format.size());
    } else if (format[i] == '\\' || format[i] == '_' || format[i] == '*') {
      ++i;
    } else if (format[i] == '0' || format[i] == '#' || format[i] == '?') {
      return false;  // Gnumeric leaves the unit of "0.0 mm" unquoted.
    } else if (std::string_view("ymdhs").find(format[i]) != std::string_view::npos) {
      return true;
    }
  }
  return false;
}

bool is_built_in_date(unsigned id) {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

}  // namespace

std::vector<bool> date_styles(pugi::xml_node style_sheet) {
  std::map<unsigned, bool> own_formats;
  for (const pugi::xml_node format : xml_child(style_sheet, "numFmts").children()) {
    const std::string code = lower_case(format.attribute("formatCode").value());
    own_formats[format.attribute("numFmtId").as_uint()] =
        !code.starts_with("general") && !code.starts_with("standard") && shows_date(code);
  }
  std::vector<bool> dates;
  for (const pugi::xml_node style : xml_child(style_sheet, "cellXfs").children()) {
    const unsigned id = style.attribute("numFmtId").as_uint();
    const auto own = own_formats.find(id);
    dates.push_back(own == own_formats.end() ? is_built_in_date(id) : own->second);
  }
  return dates;
}

std::string date_text(double days, bool from_1904) {
  constexpr double last_day = 2'958'465;
  constexpr long seconds_of_a_day = 86'400;
  if (!(days >= 0 && days <= last_day)) return "(a date)";
  if (days < 1) {
    const long seconds = std::lround(days * seconds_of_a_day);
    return fmt::format("{}:{:02}", seconds / 3600, seconds / 60 % 60) +
           (seconds % 60 == 0 ? "" : fmt::format(":{:02}", seconds % 60));
  }
  using std::chrono::year;
  const std::chrono::sys_days first = from_1904 ? year(1904) / 1 / 1 : year(1899) / 12 / 30;
  const std::chrono::year_month_day date = first + std::chrono::days(static_cast<int>(days));
  return fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                     static_cast<unsigned>(date.day()));
}

}  // namespace couplet
