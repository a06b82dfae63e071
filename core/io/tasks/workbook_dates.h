// A workbook saves a date or a time as a number, and only the cell's style tells which it is.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <vector>

namespace couplet {

/// For each style of a cell in a workbook's part of styles, whether it shows a date or a time.
std::vector<bool> date_styles(pugi::xml_node style_sheet);

/// As "2024-03-01" or "5:04". Days count from 1900, or else from 1904.
std::string date_text(double days, bool from_1904);

}  // namespace couplet
