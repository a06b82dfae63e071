// Text as people save it, brought to one form: UTF-8 with "\n" at the ends of lines.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/input_limits.h"
#include "run/errors.h"

namespace couplet {

/// Takes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and else Windows-1252; and any kind of
/// line end. Throws InputError for binary data and for more than `limit` bytes.
std::string decode_text(std::string_view bytes, const std::string& file_name = {},
                        std::size_t limit = input_limits::text_bytes);

bool is_utf8(std::string_view bytes);

struct Character {
  char32_t code = 0;
  std::size_t bytes = 0;  ///< 0 where the text is empty or does not begin with valid UTF-8.
};
Character first_character(std::string_view text);

/// The code must be that of a character.
std::string as_utf8(char32_t code);

/// How many characters the UTF-8 text holds.
std::size_t character_count(std::string_view text);

/// The line and column of a byte offset in decoded text.
Place place_at(std::string_view text, std::size_t offset, const std::string& file_name);

/// A blank of any kind other than a line end, the no-break and zero-width ones too.
bool is_blank(char32_t code);
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Without blanks and line ends at either end.
std::string_view trimmed(std::string_view text);
/// With the letters A to Z in lower case.
std::string lower_case(std::string_view text);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// Valid UTF-8 on one line: line ends and tabs become spaces, and other control characters U+FFFD.
std::string printable(std::string_view text);
/// A user's text for a message: in single quotes, on one line, and cut short if it is long.
std::string in_quotes(std::string_view text);
/// As "1 root" or "3 roots".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace couplet
