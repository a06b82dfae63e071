#include "io/drawings/pdf_text.h"

#include <fmt/core.h>

#include <algorithm>

#include "io/text/text.h"

namespace couplet {
namespace {

constexpr std::size_t glyphs_in_a_font = 100;  // As many as one list of a character map may hold.

std::string utf16_hex(std::string_view text) {
  std::string hex;
  for (Character next = first_character(text); next.bytes > 0; next = first_character(text)) {
    const auto code = static_cast<unsigned>(next.code);
    hex += code < 0x10000 ? fmt::format("{:04X}", code)
                          : fmt::format("{:04X}{:04X}", 0xD7C0 + (code >> 10), 0xDC00 + (code & 0x3FF));
    text.remove_prefix(next.bytes);
  }
  return hex;
}

/// Empty where it has another letter.
std::optional<std::string> latin1_hex(std::string_view text) {
  std::string hex;
  for (Character next = first_character(text); next.bytes > 0; next = first_character(text)) {
    const auto code = static_cast<unsigned>(next.code);
    if (code > 0xFF || (code >= 0x7F && code < 0xA0)) return std::nullopt;
    hex += fmt::format("{:02X}", code);
    text.remove_prefix(next.bytes);
  }
  return hex;
}

std::string glyph_drawing(const SetGlyph& glyph) {
  std::string path;
  Point low;
  Point high;
  for (const SetGlyph::Stroke& stroke : glyph.outline) {
    for (const Point point : stroke.points) {
      path += fmt::format("{:.1f} {:.1f} ", point.real(), point.imag());
      low = {std::min(low.real(), point.real()), std::min(low.imag(), point.imag())};
      high = {std::max(high.real(), point.real()), std::max(high.imag(), point.imag())};
    }
    path += stroke.opens ? "m\n" : stroke.points.size() == 1 ? "l\n" : "c\n";
  }
  return fmt::format("{:.1f} 0 {:.0f} {:.0f} {:.0f} {:.0f} d1\n{}{}", glyph.advance, low.real() - 1,
                     low.imag() - 1, high.real() + 1, high.imag() + 1, path, path.empty() ? "" : "f");
}

}  // namespace

std::string pdf_string(std::string_view text) { return "<FEFF" + utf16_hex(text) + '>'; }

std::string pdf_stream(std::string_view content) {
  return fmt::format("<< /Length {} >>\nstream\n{}\nendstream", content.size(), content);
}

std::string PdfFonts::show(std::string_view text, Point place, double size) {
  std::string commands = fmt::format("BT /Span << /ActualText {} >> BDC\n", pdf_string(text));
  const auto add = [&](const std::string& font, Point at, const std::string& codes) {
    commands += fmt::format("/{} {:.4f} Tf 1 0 0 1 {:.4f} {:.4f} Tm <{}> Tj\n", font, size, at.real(),
                            at.imag(), codes);
  };
  if (const std::optional<std::string> codes = latin1_hex(text)) {
    add("Sans", place, *codes);
  } else {
    if (!typesetter_) typesetter_.emplace();
    for (const SetGlyph& glyph : typesetter_->set(text)) {
      const std::size_t number = number_of(glyph);
      add(fmt::format("Set{}", number / glyphs_in_a_font), place + size / 1000 * glyph.place,
          fmt::format("{:02X}", number % glyphs_in_a_font));
    }
  }
  return commands + "EMC ET\n";
}

std::size_t PdfFonts::number_of(const SetGlyph& glyph) {
  const auto [known, is_new] = numbers_.try_emplace({glyph_drawing(glyph), glyph.text}, glyphs_.size());
  if (is_new) glyphs_.push_back({known->first.first, glyph.text, glyph.advance});
  return known->second;
}

std::string PdfFonts::add_objects(std::vector<std::string>& objects) const {
  objects.emplace_back("<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>");
  std::string entries = fmt::format("/Sans {} 0 R", objects.size());
  for (std::size_t first = 0; first < glyphs_.size(); first += glyphs_in_a_font) {
    std::string font = outline_font(first, objects);
    objects.push_back(std::move(font));
    entries += fmt::format(" /Set{} {} 0 R", first / glyphs_in_a_font, objects.size());
  }
  return entries;
}

// A font of Type 3, whose glyphs are drawings.
std::string PdfFonts::outline_font(std::size_t first, std::vector<std::string>& objects) const {
  const std::size_t count = std::min(glyphs_in_a_font, glyphs_.size() - first);
  std::string names;
  std::string drawings;
  std::string widths;
  std::vector<std::string> letters;
  for (std::size_t code = 0; code < count; ++code) {
    const Glyph& glyph = glyphs_[first + code];
    objects.push_back(pdf_stream(glyph.drawing));
    names += fmt::format(" /g{}", code);
    drawings += fmt::format(" /g{} {} 0 R", code, objects.size());
    widths += fmt::format(" {:.1f}", glyph.advance);
    if (!glyph.text.empty()) letters.push_back(fmt::format("<{:02X}> <{}>", code, utf16_hex(glyph.text)));
  }
  objects.push_back(pdf_stream(fmt::format(
      "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
      "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
      "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <00> <FF> endcodespacerange\n"
      "{} beginbfchar\n{}\nendbfchar\nendcmap CMapName currentdict /CMap defineresource pop end end",
      letters.size(), joined(letters, "\n"))));
  return fmt::format(
      "<< /Type /Font /Subtype /Type3 /FontBBox [-1500 -1000 3000 1500] /FontMatrix [0.001 0 0 0.001 0 0] "
      "/FirstChar 0 /LastChar {} /Widths [{}] /Encoding << /Differences [0{}] >> /CharProcs <<{} >> "
      "/ToUnicode {} 0 R >>",
      count - 1, widths, names, drawings, objects.size());
}

}  // namespace couplet
