// What the readers of SVG and DXF draw with.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "io/figures/figure.h"

namespace couplet {

/// An affine map, by the images of the two unit vectors and of the origin.
struct Affine {
  Point x = 1;
  Point y = {0, 1};
  Point origin = 0;

  Point operator()(Point point) const { return origin + point.real() * x + point.imag() * y; }
  /// First `inner`, then this.
  Affine operator*(const Affine& inner) const {
    const Affine linear{x, y};
    return {linear(inner.x), linear(inner.y), (*this)(inner.origin)};
  }
  static Affine shift(Point by) { return {.origin = by}; }
  static Affine scale(double across, double up) { return {across, {0, up}}; }
  static Affine turn(double angle) { return {std::polar(1.0, angle), std::polar(1.0, angle) * Point(0, 1)}; }
};

/// Collects figures. Its methods throw InputError, without a place, past the limits and for what is not
/// finite.
class Pen {
 public:
  static constexpr std::size_t max_points = 2'000'000;
  static constexpr std::size_t max_elements = 200'000;  ///< Each use of a block or symbol counts anew.
  static constexpr int max_depth = 100;
  static constexpr int usual_steps = 64;

  /// Counts an element that stands this deep in groups or blocks.
  void visit(int depth);
  /// For what is drawn next.
  void set(const Affine& map, std::vector<std::string> names);

  Point at() const { return at_; }
  void mark(Point place);
  void move_to(Point place);
  void line_to(Point place);
  /// The curve's parameter runs from 0, at the pen, to 1, at `end`.
  void curve_to(Point end, const std::function<Point(double)>& curve, int steps = usual_steps);
  /// A new figure along centre + u cos t + v sin t, for t from `from` to `from + sweep`.
  void ellipse(Point centre, Point u, Point v, double from, double sweep);
  void close() { line_to(start_); }

  /// Joins what meets end to end, and drops what was drawn twice.
  std::vector<Figure> finish();

 private:
  void add(std::vector<Point> piece);

  std::vector<Figure> figures_;
  Affine map_;
  std::vector<std::string> names_;
  Point start_;
  Point at_;
  bool drawing_ = false;
  std::size_t points_ = 0;
  std::size_t elements_ = 0;
};

/// Draws the "d" of an SVG path. Throws InputError without a place.
void draw_svg_path(std::string_view data, Pen& pen);

Figures read_svg(std::string_view text, const std::string& file_name);
Figures read_dxf(std::string_view text, const std::string& file_name);

}  // namespace couplet
