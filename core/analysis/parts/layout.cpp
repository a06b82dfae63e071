// Parts in rows on a sheet, the tallest first.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/parts/polygons.h"
#include "run/errors.h"

namespace couplet {
namespace {

struct Extent {
  Point low = {HUGE_VAL, HUGE_VAL};
  Point high = {-HUGE_VAL, -HUGE_VAL};
  double width() const { return high.real() - low.real(); }
  double height() const { return high.imag() - low.imag(); }
};

Extent extent_of(const Polygon& outline) {
  Extent extent;
  for (const Point corner : outline) {
    extent.low = {std::min(extent.low.real(), corner.real()), std::min(extent.low.imag(), corner.imag())};
    extent.high = {std::max(extent.high.real(), corner.real()), std::max(extent.high.imag(), corner.imag())};
  }
  return extent;
}

void move_part(FlatPart& part, Point turn, Point shift) {
  for (Point& corner : part.outline) corner = turn * corner + shift;
  for (PartHole& hole : part.holes) hole.centre = turn * hole.centre + shift;
  for (Polygon& slot : part.slot_outlines) {
    for (Point& corner : slot) corner = turn * corner + shift;
  }
}

/// The turn that lays it on its longest edge.
Point flattest_turn(const Polygon& outline) {
  Point longest = outline[0] - outline.back();
  for (std::size_t i = 1; i < outline.size(); ++i) {
    if (std::norm(outline[i] - outline[i - 1]) > std::norm(longest)) longest = outline[i] - outline[i - 1];
  }
  return std::conj(longest) / std::abs(longest);
}

void allow_for_kerf(FlatPart& part, double kerf) {
  part.outline = offset(part.outline, kerf / 2);
  for (PartHole& hole : part.holes) hole.diameter -= kerf;
  for (Polygon& slot : part.slot_outlines) slot = offset(slot, -kerf / 2);
}

}  // namespace

std::vector<FlatPart> lay_out(const PartSet& set, double kerf, double label_height) {
  const double gap = set.width / 4 + kerf;
  const double below = 1.8 * label_height;
  std::vector<FlatPart> parts = set.parts;
  const auto room_across = [&](const FlatPart& part) {
    return std::max(extent_of(part.outline).width(),
                    0.8 * label_height * static_cast<double>(part.name.size()));
  };
  double area = 0;
  double widest = 0;
  for (FlatPart& part : parts) {
    allow_for_kerf(part, kerf);
    move_part(part, flattest_turn(part.outline), 0);
    if (set.sheet_width && extent_of(part.outline).width() > *set.sheet_width) move_part(part, {0, 1}, 0);
    const Extent extent = extent_of(part.outline);
    if (set.sheet_width && extent.width() > *set.sheet_width)
      throw InputError(fmt::format("'{}' is {:.4g} across, more than the sheet's width of {:g}", part.name,
                                   extent.width(), *set.sheet_width));
    area += (room_across(part) + gap) * (extent.height() + below + gap);
    widest = std::max(widest, room_across(part));
  }
  std::ranges::stable_sort(parts, std::greater(), [&](const FlatPart& part) {
    return std::round(extent_of(part.outline).height() / set.hole);
  });

  const double sheet_width = set.sheet_width.value_or(std::max(widest, 1.5 * std::sqrt(area)));
  Point corner;
  double row_height = 0;
  for (FlatPart& part : parts) {
    if (corner.real() > 0 && corner.real() + room_across(part) > sheet_width)
      corner = {0, corner.imag() + std::exchange(row_height, 0) + below + gap};
    const Extent extent = extent_of(part.outline);
    move_part(part, 1, corner + Point(0, below) - extent.low);
    row_height = std::max(row_height, extent.height());
    corner += room_across(part) + gap;
  }
  return parts;
}

}  // namespace couplet
