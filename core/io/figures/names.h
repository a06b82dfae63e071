// Letters beyond ASCII in the names that drawings give their parts.
#pragma once

#include <string>
#include <string_view>

namespace couplet {

/// UTF-8 for a DXF from before 2007, which is in the code page that its header names. Any other bytes stay.
std::string from_dxf_code_page(std::string_view bytes);

/// With each code of four or two hexadecimal digits between these marks as its letter, as in "\U+84CB" or
/// "_x2D_".
std::string with_codes_as_letters(std::string_view name, std::string_view before,
                                  std::string_view after = {});

}  // namespace couplet
