// The lines and curves of a drawing that was made elsewhere, as paths to follow or as outlines.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "linkage/four_bar.h"

namespace couplet {

/// One connected run of lines and curves, with y running up.
struct Figure {
  /// Each begins where the last ends: two points for a line, and many close ones for a curve. A mark has one
  /// point.
  std::vector<std::vector<Point>> pieces;
  /// Its own label and id, then those of its groups or layers, from the inside out.
  std::vector<std::string> names = {};

  Point start() const { return pieces.front().front(); }
  Point end() const { return pieces.back().back(); }
  bool is_mark() const { return pieces.front().size() == 1; }
  bool closed() const;
  double length() const;
  /// The middle of the box round it.
  Point centre() const;
  /// Its corners, and a point for each 10° of a curve. The first does not come again.
  std::vector<Point> outline() const;
  /// A polyline's corners; where there are curves, some 60 points spread along all of it too.
  std::vector<Point> path() const;
};

struct Figures {
  std::vector<Figure> figures;  ///< Those of one name that meet end to end are joined.
  std::string unit = {};        ///< Empty where the file gives none.
  std::vector<std::string> notes = {};
};

/// Of these figures the longest, but not an upright rectangle that frames another, as a page's or a chart's
/// does. There must be one.
std::size_t likeliest_path(const std::vector<Figure>& figures, const std::vector<std::size_t>& among);

/// Whether decoded text begins as such a file does.
bool looks_like_svg(std::string_view text);
bool looks_like_dxf(std::string_view text);

/// Reads SVG or DXF, whichever the bytes are. Throws InputError, with the place.
Figures read_figures(std::string_view bytes, const std::string& file_name = {});

}  // namespace couplet
