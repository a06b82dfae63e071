// A DXF file as entities of coded values. dxflib writes DXF here, but its reader gives no places, takes a bad
// number for 0, and allocates what a file claims to need.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "io/figures/pen.h"

namespace couplet {

struct DxfGroup {
  int code = 0;
  std::string_view value;  ///< Within the file's text.

  /// Throws InputError without a place.
  double number() const;
};

struct DxfEntity {
  std::string_view type;              ///< Within the file's text.
  std::vector<DxfGroup> groups = {};  ///< A POLYLINE's are followed by those of each VERTEX, from its code 0.

  /// The first value of this code that is the entity's own.
  const DxfGroup* find(int code) const;
  std::string_view text(int code) const;
  double number(int code, double otherwise = 0) const;
  int flags(int code) const;
  /// From the codes of x and, ten above it, of y.
  Point point(int code) const { return {number(code), number(code + 10)}; }
  std::vector<double> numbers(int code) const;
  std::vector<Point> points(int code) const;
};

struct DxfBlock {
  Point base;
  std::vector<DxfEntity> entities = {};
};

struct DxfContents {
  int unit_code = 0;
  std::vector<DxfEntity> entities;
  std::map<std::string, DxfBlock> blocks;  ///< By their names in lower case, as is the next.
  std::map<std::string, bool> layer_is_hidden;
};

/// Throws InputError, with the place.
DxfContents split_dxf(std::string_view text, const std::string& file_name);

/// Counter-clockwise from one angle to the other; a whole turn where they are the same.
double sweep_between(double from, double to);

// These throw InputError without a place.
void draw_dxf_polyline(const DxfEntity& entity, bool closed, Pen& pen);
void draw_dxf_spline(const DxfEntity& spline, Pen& pen);
void draw_dxf_hatch(const DxfEntity& hatch, Pen& pen);

}  // namespace couplet
