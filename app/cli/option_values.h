// Strict readers for the values of options: no octal, no "nan", nothing left over. They throw InputError.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "synthesis/design.h"

namespace couplet::cli {

std::uint64_t whole_value(const std::string& text, std::uint64_t least, std::uint64_t most);
double finite_value(const std::string& text);
double positive_value(const std::string& text);
/// The index of the text among the words.
std::size_t choice_value(const std::string& text, const std::vector<std::string>& words);
/// Two opposite corners, as "x1,y1,x2,y2".
Region region_value(const std::string& text);

}  // namespace couplet::cli
