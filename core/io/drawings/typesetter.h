// Sets text of any script in the system's fonts, as outlines.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "linkage/four_bar.h"

namespace couplet {

/// Lengths are in thousandths of the font's size, with y upwards.
struct SetGlyph {
  /// A line to one point, or a cubic through three. One that opens a contour moves to its point.
  struct Stroke {
    std::vector<Point> points;
    bool opens = false;
  };

  Point place;  ///< From the left end of the baseline.
  double advance = 0;
  std::vector<Stroke> outline = {};
  std::string text = {};  ///< That it stands for; empty for a further glyph of the same letter.
};

/// Pango does the work. It is loaded only now, since it would slow every start.
class Typesetter {
 public:
  /// Throws std::runtime_error where Pango is not installed.
  Typesetter();
  ~Typesetter();

  /// One line of valid UTF-8, from left to right as it is shown. A letter that no font has becomes a box with
  /// its code.
  std::vector<SetGlyph> set(std::string_view text) const;

 private:
  struct Pango;
  std::unique_ptr<Pango> pango_;
};

}  // namespace couplet
