#include "io/figures/names.h"

#include <iconv.h>

#include <charconv>
#include <cstdint>

#include "io/text/text.h"

namespace couplet {
namespace {

/// The value of a variable of the header: the second line after its name.
std::string_view header_value(std::string_view bytes, std::string_view variable) {
  std::string_view rest = bytes.substr(0, 1 << 14);
  const std::size_t found = rest.find(variable);
  if (found == std::string_view::npos) return {};
  rest.remove_prefix(found);
  for (int line = 0; line < 2; ++line) rest.remove_prefix(rest.find('\n') + 1);
  return trimmed(rest.substr(0, rest.find('\n')));
}

}  // namespace

std::string from_dxf_code_page(std::string_view bytes) {
  std::string source(bytes);
  const std::string page = lower_case(header_value(bytes, "$DWGCODEPAGE"));
  // Some programs name a page and write UTF-8 all the same.
  if (bytes.size() > input_limits::text_bytes || !page.starts_with("ansi_") || page.size() > 9 ||
      page.find_first_not_of("0123456789", 5) != std::string::npos || is_utf8(bytes)) {
    return source;
  }
  auto* const converter = iconv_open("UTF-8", ("CP" + page.substr(5)).c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return source;
  std::string text(3 * source.size(), '\0');
  char* from = source.data();
  char* to = text.data();
  std::size_t left = source.size();
  std::size_t room = text.size();
  iconv(converter, &from, &left, &to, &room);
  iconv_close(converter);
  text.resize(text.size() - room);
  return left == 0 ? text : source;
}

std::string with_codes_as_letters(std::string_view name, std::string_view before, std::string_view after) {
  std::string text;
  while (!name.empty()) {
    const std::string_view digits = name.starts_with(before) ? name.substr(before.size(), 4) : "";
    unsigned code = 0;
    const auto count = static_cast<std::size_t>(
        std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr - digits.data());
    const bool is_code = (count == 4 || (count == 2 && !after.empty())) && code >= ' ' &&
                         code >> 11 != 0x1B && name.substr(before.size() + count).starts_with(after);
    text += is_code ? as_utf8(code) : std::string(1, name[0]);
    name.remove_prefix(is_code ? before.size() + count + after.size() : 1);
  }
  return text;
}

}  // namespace couplet
