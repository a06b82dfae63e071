// A page of plain shapes on layers, and that page as SVG, DXF and PDF.
#pragma once

#include <string>
#include <vector>

#include "analysis/parts.h"
#include "io/export.h"
#include "mechanism/drawing.h"
#include "synthesis/design.h"

namespace couplet {

struct Polyline {
  std::vector<Point> points;
  bool closed = false;
};

struct Circle {
  Point centre;
  double radius = 0;
};

struct Label {
  Point place;        ///< Of the left end of its baseline.
  double height = 0;  ///< Of its capitals.
  std::string text;

  double font_size() const { return 1.39 * height; }
};

struct Layer {
  std::string name;
  unsigned rgb = 0;
  int cad_colour = 7;     ///< The nearest of CAD's indexed colours.
  double line_width = 1;  ///< In pens: see Sheet::pen.
  bool dashed = false;
  bool shaded = false;  ///< Its closed polylines are filled faintly, and its circles with white.
  std::vector<Polyline> lines = {};
  std::vector<Circle> circles = {};
  std::vector<Label> labels = {};
};

/// In the task's own coordinates.
struct Sheet {
  std::string title;
  std::string unit;
  Region bounds;   ///< Holds everything, with a margin.
  double pen = 1;  ///< The width of a thin line.
  std::vector<Layer> layers;
};

/// With symbols of one size, and the title and the lines of the caption below.
Sheet sheet_of(const Drawing& drawing, const std::string& unit, const std::string& title,
               std::vector<std::string> caption = {});

/// Writes the title and the caption below all else, on the last layer, and sets the bounds.
void finish_sheet(Sheet& sheet, std::vector<std::string> caption);

/// As drawn, with its curves: over the travel, or else a cylinder's range or a crank's whole circuit.
Sheet draw_simulation(const Simulator& simulator, const std::string& title = {},
                      std::optional<InputInterval> travel = {});
/// As drawn, with its lengths written on it and the ground's coordinates below.
Sheet draw_dimensions(const Mechanism& mechanism, const std::string& title = {});
/// Laid out for a cutter, with the kerf allowed for.
Sheet draw_parts(const Mechanism& mechanism, const PartSet& set, const std::string& title = {});
/// The layers seen from the side, with a column for each pin. Not to scale.
Sheet draw_stack(const Mechanism& mechanism, const PartSet& set, const std::string& title = {});
/// The linkage stands in its first position.
Sheet draw_linkage(const Task& task, const Design& design, const std::string& unit = {},
                   const std::string& title = {});

/// A group for each layer. At full size where the unit is mm, cm, m, in or ft.
std::string write_svg(const Sheet& drawing);
/// AutoCAD 2000 text, one drawing unit to one unit of the task.
std::string write_dxf(const Sheet& drawing);
/// One page that just holds it, at full size as the SVG is.
std::string write_pdf(const Sheet& sheet);

inline bool is_drawing(Format format) {
  return format == Format::svg || format == Format::dxf || format == Format::pdf;
}
/// The format must be a drawing's.
inline std::string render(const Sheet& sheet, Format format) {
  return format == Format::svg   ? write_svg(sheet)
         : format == Format::dxf ? write_dxf(sheet)
                                 : write_pdf(sheet);
}

}  // namespace couplet
