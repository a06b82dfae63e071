// The shapes of an SVG file, with its units, transforms and uses of symbols.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <optional>

#include "io/figures/names.h"
#include "io/figures/pen.h"
#include "io/figures/svg_numbers.h"
#include "io/figures/svg_styles.h"
#include "io/text/xml.h"

namespace couplet {
namespace {

struct SvgUnit {
  std::string_view name;
  double pixels;
  const char* task_unit;  ///< That of a task read from a page of this unit.
};

constexpr SvgUnit svg_units[] = {
    {"", 1, ""},      {"px", 1, ""},           {"mm", 96 / 25.4, "mm"}, {"cm", 96 / 2.54, "cm"},
    {"in", 96, "in"}, {"pt", 96.0 / 72, "mm"}, {"pc", 16, "mm"}};

const SvgUnit& svg_unit(std::string_view name) {
  const auto* unit = std::ranges::find(svg_units, lower_case(name), &SvgUnit::name);
  if (unit == std::end(svg_units))
    throw InputError(in_quotes(name) + " is no unit that can be read; use mm, cm, in, pt or px");
  return *unit;
}

Affine svg_transform(std::string_view name, const std::vector<double>& v) {
  const std::size_t count = v.size();
  if (name == "matrix" && count == 6) return {{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}};
  if (name == "translate" && (count == 1 || count == 2)) return Affine::shift({v[0], count == 2 ? v[1] : 0});
  if (name == "scale" && (count == 1 || count == 2)) return Affine::scale(v[0], v.back());
  if (name == "rotate" && (count == 1 || count == 3)) {
    const Point centre = count == 3 ? Point(v[1], v[2]) : 0;
    return Affine::shift(centre) * Affine::turn(radians(v[0])) * Affine::shift(-centre);
  }
  if (name == "skewX" && count == 1) return {1, {std::tan(radians(v[0])), 1}};
  if (name == "skewY" && count == 1) return {{1, std::tan(radians(v[0]))}};
  throw InputError("the transform " + in_quotes(name) + " with " + counted(count, "number") +
                   " is not known");
}

Affine svg_transforms(std::string_view text) {
  Affine map;
  for (SvgNumbers list(text); !list.rest().empty() && list.rest() != "none";) {
    const std::size_t open = list.rest().find('(');
    const std::string_view name = trimmed(list.rest().substr(0, open));
    list.skip(open);
    list.skip(1);
    std::vector<double> values;
    while (list.at_number()) values.push_back(list.number());
    if (!list.rest().starts_with(')'))
      throw InputError("the transform " + in_quotes(text) + " cannot be read");
    list.skip(1);
    map = map * svg_transform(name, values);
  }
  return map;
}

class SvgReader {
 public:
  SvgReader(std::string_view text, const std::string& file_name)
      : text_(text), file_name_(file_name), document_(parse_xml(text, file_name)), styles_(document_) {}

  Figures read() {
    const pugi::xml_node root = current_ = xml_child(document_, "svg");
    try {
      if (!root) throw InputError("this is XML, but no SVG");
      root.find_node([&](pugi::xml_node node) {
        if (const pugi::xml_attribute id = node.attribute("id")) by_id_.emplace(id.value(), node);
        return false;
      });
      Figures read{{}, page_unit(root)};
      const Affine to_pixels = viewport(root, root);
      const double scale = 1 / (read.unit.empty() ? to_pixels.x.real() : svg_unit(read.unit).pixels);
      // The drawing keeps its own origin, wherever the page lies.
      Affine page = Affine::scale(scale, -scale) * to_pixels;
      page.origin = 0;
      draw_children(root, page * svg_transforms(root.attribute("transform").value()), {}, 1);
      read.figures = pen_.finish();
      if (read.unit.empty())
        read.notes.emplace_back("The drawing gives no real size, so its lengths have no unit.");
      if (has_text_or_image_) read.notes.emplace_back("Text and images were left out.");
      return read;
    } catch (const InputError& error) {
      throw InputError(error.cause(),
                       place_at(text_, std::max<std::ptrdiff_t>(current_.offset_debug() - 1, 0), file_name_));
    }
  }

 private:
  static std::string page_unit(pugi::xml_node root) {
    SvgNumbers width(root.attribute(root.attribute("width") ? "width" : "height").value());
    if (!width.at_number()) return {};
    width.number();
    const std::string_view unit = trimmed(width.rest());
    return unit == "%" || unit == "em" ? "" : svg_unit(unit).task_unit;
  }

  /// In pixels; empty where it is not given, or is relative to what lies round the drawing.
  static std::optional<double> extent(pugi::xml_node node, const char* name) {
    const std::string_view text = trimmed(node.attribute(name).value());
    if (text.empty() || text == "auto" || text.ends_with('%') || text.ends_with("em")) return std::nullopt;
    SvgNumbers numbers(text);
    const double value = numbers.number();
    return value * svg_unit(numbers.rest()).pixels;
  }

  double length(pugi::xml_node node, const char* name) const {
    const std::string_view text = trimmed(node.attribute(name).value());
    if (text.ends_with("em")) throw InputError("a length in 'em' cannot be read");
    if (!text.ends_with('%')) return extent(node, name).value_or(0);
    const std::string_view which = name;
    const double whole = which == "r" ? std::abs(view_) / std::numbers::sqrt2
                         : which == "height" || which.find('y') != std::string_view::npos ? view_.imag()
                                                                                          : view_.real();
    return SvgNumbers(text).number() / 100 * whole;
  }
  Point place(pugi::xml_node node, const char* x, const char* y) const {
    return {length(node, x), length(node, y)};
  }

  /// From the node's viewBox to the width and height of `frame`.
  Affine viewport(pugi::xml_node node, pugi::xml_node frame) {
    auto width = extent(frame, "width");
    auto height = extent(frame, "height");
    SvgNumbers box(node.attribute("viewBox").value());
    const bool is_page = node.parent() == document_;
    if (is_page) view_ = {width.value_or(0), height.value_or(0)};
    if (box.rest().empty()) return {};
    const Point corner = box.point();
    const Point size = box.point();
    if (size.real() <= 0 || size.imag() <= 0) throw InputError("the viewBox has no width or no height");
    if (is_page) view_ = size;
    if (!is_page && !width) width = extent(node, "width").value_or(view_.real());
    if (!is_page && !height) height = extent(node, "height").value_or(view_.imag());
    double across = width ? *width / size.real() : height ? *height / size.imag() : 1;
    double up = height ? *height / size.imag() : across;
    const Point room(across * size.real(), up * size.imag());
    const std::string_view fit = node.attribute("preserveAspectRatio").value();
    const auto says = [&](std::string_view word) { return fit.find(word) != std::string_view::npos; };
    if (!says("none")) across = up = says("slice") ? std::max(across, up) : std::min(across, up);
    const Point spare((room.real() - across * size.real()) * (says("xMin")   ? 0
                                                              : says("xMax") ? 1
                                                                             : 0.5),
                      (room.imag() - up * size.imag()) * (says("YMin")   ? 0
                                                          : says("YMax") ? 1
                                                                         : 0.5));
    return Affine::shift(spare) * Affine::scale(across, up) * Affine::shift(-corner);
  }

  void draw_children(pugi::xml_node parent, const Affine& map, const std::vector<std::string>& names,
                     int depth) {
    for (const pugi::xml_node child : parent.children()) draw(child, map, names, depth, {});
  }

  /// `use` is the element that refers to this one, if any.
  void draw(pugi::xml_node node, Affine map, std::vector<std::string> names, int depth, pugi::xml_node use) {
    pen_.visit(depth);
    if (node.type() != pugi::node_element) return;
    current_ = node;
    // Each use reads the element again, so a few lines could ask for hours of work.
    for (const pugi::xml_attribute some : node.attributes())
      bytes_read_ += std::string_view(some.value()).size() + 1;
    if (bytes_read_ > 4 * input_limits::text_bytes)
      throw InputError("the drawing repeats its parts too often");
    if (styles_.is_hidden(node)) return;
    const std::string_view tag = without_prefix(node.name());
    if (tag == "text" || tag == "image") {
      has_text_or_image_ = true;
      return;
    }
    if (const std::string_view css = styles_.styled(node, "transform"); !css.empty() && css != "none")
      throw InputError("a transform in a style cannot be read; save the drawing as plain SVG");
    map = map * svg_transforms(node.attribute("transform").value());
    for (const char* attribute : {"id", "data-name", "label"}) {
      const std::string_view name = xml_attribute(node, attribute).substr(0, 60);
      if (!name.empty() && !(attribute == std::string_view("id") && is_made_up(name, tag)))
        names.insert(names.begin(), with_codes_as_letters(name, "_x", "_"));
    }
    if (tag == "use") return draw_use(node, map, std::move(names), depth);
    if (tag == "svg" || (tag == "symbol" && use))
      return draw_children(node,
                           map * Affine::shift(place(node, "x", "y")) * viewport(node, use ? use : node),
                           names, depth + 1);
    if (tag == "g" || tag == "a" || tag == "switch") return draw_children(node, map, names, depth + 1);
    pen_.set(map, std::move(names));
    draw_shape(node, tag);
  }

  /// As "path123", which an editor gave it. Inkscape calls circles so too, and keeps the id of a converted
  /// shape.
  static bool is_made_up(std::string_view name, std::string_view tag) {
    const std::string_view stem = name.substr(0, name.find_first_of("0123456789"));
    const std::array<std::string_view, 6> usual = {tag, "path", "rect", "circle", "ellipse", "text"};
    return stem.size() < name.size() && std::ranges::count(usual, stem) > 0;
  }

  void draw_use(pugi::xml_node node, const Affine& map, std::vector<std::string> names, int depth) {
    const std::string_view target = xml_attribute(node, "href");
    const auto found = target.starts_with('#') ? by_id_.find(target.substr(1)) : by_id_.end();
    if (found == by_id_.end()) throw InputError(in_quotes(target) + " is used here, but is not in this file");
    draw(found->second, map * Affine::shift(place(node, "x", "y")), std::move(names), depth + 1, node);
  }

  void draw_shape(pugi::xml_node node, std::string_view tag) {
    if (tag == "path") {
      draw_svg_path(node.attribute("d").value(), pen_);
    } else if (tag == "polyline" || tag == "polygon") {
      SvgNumbers corners(node.attribute("points").value());
      if (!corners.rest().empty()) pen_.move_to(corners.point());
      while (!corners.rest().empty()) pen_.line_to(corners.point());
      if (tag == "polygon") pen_.close();
    } else if (tag == "line") {
      pen_.move_to(place(node, "x1", "y1"));
      pen_.line_to(place(node, "x2", "y2"));
    } else if (tag == "circle" || tag == "ellipse") {
      const Point radii = tag == "circle" ? place(node, "r", "r") : radii_of(node);
      pen_.ellipse(place(node, "cx", "cy"), radii.real(), {0, radii.imag()}, 0, 2 * std::numbers::pi);
    } else if (tag == "rect") {
      draw_rectangle(node);
    }
  }

  Point radii_of(pugi::xml_node node) const {
    return place(node, node.attribute("rx") ? "rx" : "ry", node.attribute("ry") ? "ry" : "rx");
  }

  void draw_rectangle(pugi::xml_node node) {
    const Point low = place(node, "x", "y");
    const Point size = place(node, "width", "height");
    if (size.real() <= 0 || size.imag() <= 0) return;
    const Point high = low + size;
    const Point radii = radii_of(node);
    const bool round = radii.real() > 0 && radii.imag() > 0;
    const double rx = round ? std::min(radii.real(), size.real() / 2) : 0;
    const double ry = round ? std::min(radii.imag(), size.imag() / 2) : 0;
    const std::string arc = fmt::format("A{} {} 0 0 1", rx, ry);
    draw_svg_path(fmt::format("M{5} {2}H{6}{0} {3} {7}V{8}{0} {6} {4}H{5}{0} {1} {8}V{7}{0} {5} {2}Z", arc,
                              low.real(), low.imag(), high.real(), high.imag(), low.real() + rx,
                              high.real() - rx, low.imag() + ry, high.imag() - ry),
                  pen_);
  }

  std::string_view text_;
  const std::string& file_name_;
  pugi::xml_document document_;
  SvgStyles styles_;
  std::map<std::string_view, pugi::xml_node> by_id_;
  pugi::xml_node current_;
  Pen pen_;
  Point view_;  ///< The size of the page, in the units of its contents.
  std::size_t bytes_read_ = 0;
  bool has_text_or_image_ = false;
};

}  // namespace

bool looks_like_svg(std::string_view text) {
  const std::string_view start = trimmed(text.substr(0, 1 << 16));
  return start.starts_with('<') &&
         (start.find("<svg") != std::string_view::npos || start.find(":svg") != std::string_view::npos);
}

Figures read_svg(std::string_view text, const std::string& file_name) {
  return SvgReader(text, file_name).read();
}

}  // namespace couplet
