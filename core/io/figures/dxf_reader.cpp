// The entities of a DXF file's model space, seen from above, with its unit and its blocks.
#include <algorithm>
#include <cmath>
#include <set>

#include "io/figures/dxf_entities.h"
#include "io/figures/names.h"
#include "io/text/text.h"

namespace couplet {
namespace {

struct DxfUnit {
  int code;
  const char* task_unit;
  double scale;
};

constexpr DxfUnit dxf_units[] = {{1, "in", 1},  {2, "ft", 1},     {4, "mm", 1},    {5, "cm", 1},
                                 {6, "m", 1},   {7, "km", 1},     {8, "in", 1e-6}, {9, "in", 1e-3},
                                 {10, "ft", 3}, {12, "µm", 1e-3}, {13, "µm", 1},   {14, "cm", 10}};

class DxfReader {
 public:
  DxfReader(std::string_view text, const std::string& file_name)
      : text_(text), file_name_(file_name), contents_(split_dxf(text, file_name)) {}

  Figures read() {
    Figures read;
    Affine map;
    if (const auto* unit = std::ranges::find(dxf_units, contents_.unit_code, &DxfUnit::code);
        unit != std::end(dxf_units)) {
      read.unit = unit->task_unit;
      map = Affine::scale(unit->scale, unit->scale);
    }
    try {
      for (const DxfEntity& entity : contents_.entities) draw(entity, map, {}, 0);
    } catch (const InputError& error) {
      throw InputError(error.cause(), place_at(text_, offset_, file_name_));
    }
    read.figures = pen_.finish();
    if (!left_out_.empty())
      read.notes.push_back(
          "These kinds of entity were left out: " + joined({left_out_.begin(), left_out_.end()}, ", ") + ".");
    if (has_depth_) read.notes.emplace_back("The drawing is not flat: it was taken as seen from above.");
    return read;
  }

 private:
  /// Circles, arcs, flat polylines and blocks lie in a plane of their own, which a mirror turns over.
  static Affine own_plane(const DxfEntity& entity) {
    if (std::abs(entity.point(210)) > 1e-6)
      throw InputError("this entity does not lie in the xy plane; turn the drawing into it");
    return Affine::scale(entity.number(230, 1) < 0 ? -1 : 1, 1);
  }

  void draw(const DxfEntity& entity, const Affine& map, std::vector<std::string> names, int depth) {
    offset_ = entity.type.data() - text_.data();
    pen_.visit(depth);
    // Each insertion reads its block again, so a few lines could ask for hours of work.
    groups_read_ += entity.groups.size();
    if (groups_read_ > input_limits::text_bytes / 2)
      throw InputError("the drawing repeats its parts too often");
    const std::string_view layer = entity.text(8).substr(0, 255);
    // What lies on Defpoints is never printed.
    if (entity.flags(67) == 1 || entity.flags(60) == 1 || contents_.layer_is_hidden[lower_case(layer)] ||
        lower_case(layer) == "defpoints")
      return;
    if (!layer.empty() && layer != "0") names.insert(names.begin(), with_codes_as_letters(layer, "\\U+"));
    const std::string_view type = entity.type;
    if (type == "INSERT") return draw_block(entity, map * own_plane(entity), std::move(names), depth);
    const bool in_space = type == "POLYLINE" && (entity.flags(70) & 8) != 0;
    const bool in_own_plane = type == "CIRCLE" || type == "ARC" || type == "LWPOLYLINE" || type == "HATCH" ||
                              (type == "POLYLINE" && !in_space);
    pen_.set(in_own_plane ? map * own_plane(entity) : map, std::move(names));
    if (in_space || type == "SPLINE") {
      const std::vector<double> heights = entity.numbers(30);
      has_depth_ = has_depth_ || std::any_of(heights.begin() + (in_space && !heights.empty()), heights.end(),
                                             [&](double z) { return std::abs(z - heights.back()) > 1e-6; });
    }
    draw_shape(entity);
  }

  void draw_shape(const DxfEntity& entity) {
    const std::string_view type = entity.type;
    if (type == "LINE") {
      has_depth_ = has_depth_ || std::abs(entity.number(30) - entity.number(31)) > 1e-6;
      pen_.move_to(entity.point(10));
      pen_.line_to(entity.point(11));
    } else if (type == "POINT") {
      pen_.mark(entity.point(10));
    } else if (type == "CIRCLE" || type == "ARC") {
      const double from = radians(entity.number(50));
      pen_.ellipse(entity.point(10), entity.number(40), {0, entity.number(40)}, from,
                   sweep_between(from, radians(entity.number(51))));
    } else if (type == "ELLIPSE") {
      const Point minor = entity.point(11) * Point(0, entity.number(40, 1) * own_plane(entity).x.real());
      pen_.ellipse(entity.point(10), entity.point(11), minor, entity.number(41),
                   sweep_between(entity.number(41), entity.number(42)));
    } else if (type == "LWPOLYLINE" || (type == "POLYLINE" && (entity.flags(70) & (16 | 64)) == 0)) {
      draw_dxf_polyline(entity, (entity.flags(70) & 1) != 0, pen_);
    } else if (type == "HATCH") {
      draw_dxf_hatch(entity, pen_);
    } else if (type == "SPLINE") {
      draw_dxf_spline(entity, pen_);
    } else if (left_out_.size() < 10) {
      left_out_.insert(in_quotes(type));
    }
  }

  void draw_block(const DxfEntity& insert, const Affine& map, std::vector<std::string> names, int depth) {
    const std::string_view name = insert.text(2).substr(0, 255);
    const auto block = contents_.blocks.find(lower_case(name));
    if (block == contents_.blocks.end())
      throw InputError("the block " + in_quotes(name) + " is inserted here, but is not in this file");
    names.insert(names.begin(), with_codes_as_letters(name, "\\U+"));
    const Affine placed = map * Affine::shift(insert.point(10)) * Affine::turn(radians(insert.number(50)));
    const Affine scaled =
        Affine::scale(insert.number(41, 1), insert.number(42, 1)) * Affine::shift(-block->second.base);
    const Affine spacing = Affine::scale(insert.number(44), insert.number(45));
    const int rows = std::max(insert.flags(71), 1);
    const int columns = std::max(insert.flags(70), 1);
    for (int row = 0; row < rows; ++row) {
      for (int column = 0; column < columns; ++column) {
        pen_.visit(depth);
        const Affine copy = placed * Affine::shift(spacing(Point(column, row))) * scaled;
        for (const DxfEntity& entity : block->second.entities) draw(entity, copy, names, depth + 1);
      }
    }
  }

  std::string_view text_;
  const std::string& file_name_;
  DxfContents contents_;
  Pen pen_;
  std::size_t offset_ = 0;  ///< Of the entity that is being drawn.
  std::size_t groups_read_ = 0;
  std::set<std::string> left_out_;
  bool has_depth_ = false;
};

}  // namespace

Figures read_dxf(std::string_view text, const std::string& file_name) {
  return DxfReader(text, file_name).read();
}

}  // namespace couplet
