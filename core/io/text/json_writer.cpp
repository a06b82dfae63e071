#include "io/text/json_writer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "io/text/text.h"

namespace couplet {

JsonWriter& JsonWriter::expanded() {
  expand_next_ = true;
  return *this;
}

void JsonWriter::separate() {
  if (std::exchange(after_key_, false) || levels_.empty()) return;
  const bool first = std::exchange(levels_.back().empty, false);
  if (!first) text_ += ',';
  if (levels_.back().expanded) {
    text_.append("\n").append(2 * levels_.size(), ' ');
  } else if (!first) {
    text_ += ' ';
  }
}

void JsonWriter::open(char opener, char closer) {
  separate();
  text_ += opener;
  levels_.push_back({closer, std::exchange(expand_next_, false)});
}

void JsonWriter::end() {
  const Level level = levels_.back();
  levels_.pop_back();
  if (!level.empty && level.expanded) text_.append("\n").append(2 * levels_.size(), ' ');
  text_ += level.closer;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  text_ += ": ";
  after_key_ = true;
  return *this;
}

void JsonWriter::atom(std::string_view text) {
  separate();
  text_ += text;
}

void JsonWriter::value(double number) {
  if (!std::isfinite(number)) return null();
  std::array<char, 32> digits;
  atom({digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number + 0.0).ptr});
}

void JsonWriter::value(std::complex<double> number) {
  begin_list();
  value(number.real());
  value(number.imag());
  end();
}

void JsonWriter::value(std::string_view text) {
  atom("\"");
  const auto is_plain = [](char byte) { return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'; };
  const auto plain_bytes = static_cast<std::size_t>(std::ranges::find_if_not(text, is_plain) - text.begin());
  text_ += text.substr(0, plain_bytes);
  for (text.remove_prefix(plain_bytes); !text.empty();) {
    const Character next = first_character(text);
    if (next.bytes == 0) {
      text_ += "\\ufffd";
    } else if (next.code == '\n') {
      text_ += "\\n";
    } else if (next.code < ' ') {
      text_.append(next.code < 16 ? "\\u000" : "\\u001").push_back("0123456789abcdef"[next.code % 16]);
    } else {
      if (next.code == '"' || next.code == '\\') text_ += '\\';
      text_.append(text.data(), next.bytes);
    }
    text.remove_prefix(std::max<std::size_t>(next.bytes, 1));
  }
  text_ += '"';
}

std::string JsonWriter::finish() {
  while (!levels_.empty()) end();
  text_ += '\n';
  return std::move(text_);
}

}  // namespace couplet
