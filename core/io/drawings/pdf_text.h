// The text of a PDF: in the built-in Helvetica where that has the letters, and else in fonts made of the
// outlines of the system's. Either way it can be searched and copied.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/drawings/typesetter.h"

namespace couplet {

/// A text string, in hexadecimal, so that no text can pass for a command.
std::string pdf_string(std::string_view text);
std::string pdf_stream(std::string_view content);

class PdfFonts {
 public:
  /// The commands that show one line, from the left end of its baseline.
  std::string show(std::string_view text, Point place, double size);

  /// Appends the fonts of all that was shown to the file's objects, which count from 1. Gives the entries of
  /// the page's dictionary of fonts.
  std::string add_objects(std::vector<std::string>& objects) const;

 private:
  struct Glyph {
    std::string drawing;
    std::string text;
    double advance = 0;
  };

  std::size_t number_of(const SetGlyph& glyph);
  std::string outline_font(std::size_t first, std::vector<std::string>& objects) const;

  std::optional<Typesetter> typesetter_;
  std::vector<Glyph> glyphs_;
  std::map<std::pair<std::string, std::string>, std::size_t> numbers_;  ///< By drawing and text.
};

}  // namespace couplet
