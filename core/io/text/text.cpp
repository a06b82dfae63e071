#include "io/text/text.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>

namespace couplet {
namespace {

void append_utf8(std::string& text, char32_t code) {
  const int followers = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> lead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead[followers] | code >> 6 * followers);
  for (int i = followers - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

bool is_scalar_value(char32_t code) { return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF); }

struct WideEncoding {
  std::size_t unit_bytes = 2;
  bool big_endian = false;
};

/// Without a mark, UTF-16 gives itself away by the zero half of each ASCII character.
std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  const std::size_t sample = std::min<std::size_t>(bytes.size(), 512);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == 0;
  if (zeros[1] * 4 > sample && zeros[0] * 8 < sample) return WideEncoding{2, false};
  if (zeros[0] * 4 > sample && zeros[1] * 8 < sample) return WideEncoding{2, true};
  return std::nullopt;
}

std::string from_wide(std::string_view bytes, WideEncoding encoding, const std::string& file_name) {
  const std::size_t width = encoding.unit_bytes;
  std::string text;
  const auto fail = [&] {
    throw InputError(
        std::string("the ") + (width == 2 ? "UTF-16" : "UTF-32") + " text is damaged or cut short",
        place_at(text, text.size(), file_name));
  };
  const auto take_unit = [&] {
    if (bytes.size() < width) fail();
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i) {
      unit = unit << 8 | static_cast<unsigned char>(bytes[encoding.big_endian ? i : width - 1 - i]);
    }
    bytes.remove_prefix(width);
    return unit;
  };
  while (!bytes.empty()) {
    char32_t code = take_unit();
    if (width == 2 && code >> 10 == 0x36) {
      const char32_t low = take_unit();
      if (low >> 10 != 0x37) fail();
      code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
    }
    if (!is_scalar_value(code)) fail();
    append_utf8(text, code);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  constexpr std::u16string_view from_0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  static_assert(from_0x80.size() == 32);
  std::string text;
  for (const unsigned char byte : bytes) append_utf8(text, byte >> 5 == 4 ? from_0x80[byte - 0x80] : byte);
  return text;
}

void unify_line_ends(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t i = kept; i < text.size(); ++i) {
    const bool before_line_end = text[i + 1] == '\n' || (text[i + 1] == '\r' && text[i + 2] == '\n');
    if (text[i] == '\r' && before_line_end) continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  constexpr std::uint64_t high_bits = 0x8080808080808080;
  for (std::uint64_t word = 0; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
    std::memcpy(&word, bytes.data(), sizeof word);
    if ((word & high_bits) != 0) break;
  }
  while (!bytes.empty()) {
    const std::size_t length = first_character(bytes).bytes;
    if (length == 0) return false;
    bytes.remove_prefix(length);
  }
  return true;
}

std::string decode_text(std::string_view bytes, const std::string& file_name, std::size_t limit) {
  if (bytes.size() > limit) {
    throw InputError("the text is larger than the limit of " + std::to_string(limit >> 20) + " MB",
                     {file_name});
  }
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError("this is a workbook or an archive, not text; save the sheet as CSV", {file_name});
  }
  if (bytes.starts_with("\x1F\x8B\x08"))
    throw InputError("this file is compressed, as .svgz and .gz are; unpack it, or save it plain",
                     {file_name});
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  std::string text;
  if (const auto wide = wide_encoding(bytes)) {
    text = from_wide(bytes, *wide, file_name);
  } else {
    if (bytes.starts_with(mark)) bytes.remove_prefix(mark.size());
    text = is_utf8(bytes) ? std::string(bytes) : from_windows_1252(bytes);
  }
  if (text.starts_with(mark)) text.erase(0, mark.size());
  if (text.ends_with('\x1A')) text.pop_back();  // The end-of-file mark of DOS.
  unify_line_ends(text);
  if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
    throw InputError("this is binary data, not text", place_at(text, zero, file_name));
  }
  return text;
}

std::string as_utf8(char32_t code) {
  std::string text;
  append_utf8(text, code);
  return text;
}

Character first_character(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t length = lead >= 0xF8 ? 0 : lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 0;
  if (length == 0 || text.size() < length) return {};
  char32_t code = lead & (0x7F >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if ((text[i] & 0xC0) != 0x80) return {};
    code = code << 6 | (text[i] & 0x3F);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  return code >= least[length] && is_scalar_value(code) ? Character{code, length} : Character{};
}

std::size_t character_count(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

Place place_at(std::string_view text, std::size_t offset, const std::string& file_name) {
  const std::string_view before = text.substr(0, offset);
  const std::size_t line_start = before.rfind('\n') + 1;
  return {file_name, static_cast<int>(std::ranges::count(before, '\n')) + 1,
          static_cast<int>(character_count(before.substr(line_start))) + 1};
}

bool is_blank(char32_t code) {
  if (code < 0x80) return code == ' ' || code == '\t' || code == '\f' || code == '\v';
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200F) || code == 0x202F || code == 0x205F ||
         code == 0x2060 || code == 0x3000 || code == 0xFEFF;
}

std::string_view trimmed(std::string_view text) {
  std::size_t begin = text.size();
  std::size_t end = text.size();
  for (std::size_t at = 0; at < text.size();) {
    const Character next = first_character(text.substr(at));
    const std::size_t after = at + std::max<std::size_t>(next.bytes, 1);
    if (!is_blank(next.code) && next.code != '\n') {
      begin = std::min(begin, at);
      end = after;
    }
    at = after;
  }
  return text.substr(begin, end - begin);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) text.append(i == 0 ? "" : separator).append(parts[i]);
  return text;
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const Character next = first_character(text);
    const bool spaces = next.code == '\n' || next.code == '\r' || next.code == '\t';
    const bool control =
        next.code < ' ' || (next.code >= 0x7F && next.code < 0xA0) || (next.code | 1) == 0xFFFF;
    append_utf8(shown, spaces ? U' ' : control ? U'\uFFFD' : next.code);
    text.remove_prefix(std::max<std::size_t>(next.bytes, 1));
  }
  return shown;
}

std::string in_quotes(std::string_view text) {
  std::size_t shown = std::min<std::size_t>(text.size(), 40);
  while (shown < text.size() && (text[shown] & 0xC0) == 0x80) ++shown;
  return '\'' + printable(text.substr(0, shown)) + (shown == text.size() ? "'" : "...'");
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

}  // namespace couplet
