// Guides, blocks, cylinders and springs.
#include "ui/drawing/symbols.h"

#include <QPaintEngine>
#include <QPolygonF>
#include <algorithm>
#include <array>
#include <vector>

namespace couplet::ui {
namespace {

// Coordinates in pixels along a line and to its left.
class Along {
 public:
  Along(const DraftingPen& pen, Point from, Point to)
      : from_(from),
        length_(std::abs(to - from) * pen.view().scale),
        pixel_(std::polar(1 / pen.view().scale, std::arg(to - from))) {}

  double length() const { return length_; }
  Point operator()(double along, double left) const { return from_ + pixel_ * Point(along, left); }
  double of(Point place) const { return ((place - from_) / pixel_).real(); }
  std::array<Point, 4> box(double from, double to, double half_width) const {
    return {(*this)(from, -half_width), (*this)(to, -half_width), (*this)(to, half_width),
            (*this)(from, half_width)};
  }

 private:
  Point from_;
  double length_;
  Point pixel_;
};

void paint_coils(DraftingPen& pen, const Along& at, const QColor& color, double weight) {
  constexpr int bends = 14;
  const double lead = 0.15 * at.length();
  std::vector<Point> wire{at(0, 0), at(lead, 0)};
  for (int bend = 0; bend < bends; ++bend) {
    wire.push_back(
        at(lead + (at.length() - 2 * lead) * (bend + 0.5) / bends, (bend % 2 == 0 ? 6 : -6) * weight));
  }
  wire.insert(wire.end(), {at(at.length() - lead, 0), at(at.length(), 0)});
  pen.path(wire, color, 1.6);
}

}  // namespace

void paint_polygon(DraftingPen& pen, std::span<const Point> corners, const QBrush& fill, const QPen& edge) {
  QPolygonF pixels;
  for (const Point corner : corners) pixels.append(pen.view().to_pixels(corner));
  QPainter& painter = pen.painter();
  painter.setBrush(fill);
  // Under a solid edge the fill needs no smoothing, which is most of its cost on a screen.
  if (fill.style() != Qt::NoBrush && edge.style() == Qt::SolidLine && edge.color().alpha() == 255 &&
      painter.paintEngine()->type() == QPaintEngine::Raster) {
    painter.setPen(Qt::NoPen);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.drawPolygon(pixels);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
  }
  painter.setPen(edge);
  painter.drawPolygon(pixels);
}

void paint_guide(DraftingPen& pen, const Drawing::Slider& slider, const QColor& color, double weight) {
  const Along at(pen, slider.guide[0], slider.guide[1]);
  const double block = at.of(slider.block);
  const double from = std::min(0.0, block - 18 * weight);
  const double to = std::max(at.length(), block + 18 * weight);
  if (slider.guide_role != LinkRole::ground) {
    return paint_polygon(pen, at.box(from, to, 3 * weight), mixed(color, pen.theme().paper, 0.25),
                         QPen(color, 1.2));
  }
  const double below = slider.guide[0].real() <= slider.guide[1].real() ? -weight : weight;
  pen.line(at(from, 0), at(to, 0), color, 1, Qt::DashDotLine);
  pen.line(at(from, 9 * below), at(to, 9 * below), color, 1.6);
  constexpr int most_hatches = 200;
  const int hatches = static_cast<int>(std::min<double>((to - from) / (9 * weight), most_hatches));
  for (int hatch = 1; hatch <= hatches; ++hatch) {
    const double along = from + (to - from) * hatch / hatches;
    pen.line(at(along, 9 * below), at(along - 5 * weight, 15 * below), color, 1);
  }
}

void paint_block(DraftingPen& pen, const Drawing::Slider& slider, const QColor& color, double weight) {
  const Along at(pen, slider.block, slider.block + slider.guide[1] - slider.guide[0]);
  paint_polygon(pen, at.box(-14 * weight, 14 * weight, 8 * weight), mixed(color, pen.theme().paper, 0.3),
                QPen(color, std::max(1.0, 1.5 * weight)));
}

void paint_strut(DraftingPen& pen, const Drawing::Strut& strut, const QColor& color, double weight) {
  const Along at(pen, strut.ends[0], strut.ends[1]);
  if (strut.sort == Drawing::Strut::Sort::spring) return paint_coils(pen, at, color, weight);
  const double half_width = (strut.sort == Drawing::Strut::Sort::cylinder ? 7 : 4.5) * weight;
  pen.line(strut.ends[0], strut.ends[1], color, 3);
  paint_polygon(pen, at.box(0.08 * at.length(), 0.56 * at.length(), half_width),
                mixed(color, pen.theme().paper, 0.3), QPen(color, std::max(1.0, 1.5 * weight)));
}

void paint_turn(DraftingPen& pen, Point centre, double radius, bool clockwise, const QColor& color) {
  const double sense = clockwise ? -1 : 1;
  std::array<Point, 13> arc;
  for (std::size_t i = 0; i < arc.size(); ++i) {
    const double angle = radians(90 + sense * (static_cast<double>(i) * 13 - 75));
    arc[i] = centre + std::polar(radius / pen.view().scale, angle);
  }
  pen.path(arc, color, 1.5);
  pen.arrow(arc[arc.size() - 3], arc.back(), color);
}

}  // namespace couplet::ui
