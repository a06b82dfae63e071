// Links, joints and curves.
#include "ui/canvas/linkage_painter.h"

namespace couplet::ui {

void draw_curve(DraftingPen& pen, const Figure& figure, const QColor& color, double width) {
  pen.path(figure.curve().other, faded(color, 0.75 * color.alphaF()), 1, Qt::DashLine);
  pen.path(figure.curve().own, color, width);
}

void draw_linkage(DraftingPen& pen, const FourBar& linkage, const Configuration& stance) {
  const Theme& theme = pen.theme();
  const auto [a, b] = stance.joints;
  for (const Point pivot : linkage.ground) pen.ground(pivot, theme.faint_ink);
  pen.line(a, b, theme.coupler, 4);
  pen.line(linkage.ground[1], b, theme.output, 5);
  pen.line(linkage.ground[0], a, theme.input, 5);
  for (const Point joint : {linkage.ground[0], linkage.ground[1], a, b})
    pen.circle(joint, 4.5, theme.paper, theme.ink);
}

void draw_plate(DraftingPen& pen, const Configuration& stance, bool see_through) {
  constexpr double shade = 0.18;
  const Theme& theme = pen.theme();
  const QColor fill = see_through ? faded(theme.coupler, shade) : mixed(theme.coupler, theme.paper, shade);
  pen.plate({stance.joints[0], stance.joints[1], stance.point}, fill, theme.coupler);
}

void draw_outline(DraftingPen& pen, const FourBar& linkage, const Configuration& stance,
                  const QColor& color) {
  const auto [a, b] = stance.joints;
  pen.plate({a, b, stance.point}, faded(color, 0.1), color);
  for (const int link : {0, 1}) {
    pen.ground(linkage.ground[link], color);
    pen.line(linkage.ground[link], stance.joints[link], color, 2);
    pen.circle(linkage.ground[link], 3, pen.theme().paper, color, 1);
    pen.circle(stance.joints[link], 3, pen.theme().paper, color, 1);
  }
}

void draw_drive(DraftingPen& pen, const Design& design) {
  const Point pivot = design.four_bar.ground[design.driver];
  const double sense = design.drive().travel < 0 ? -1 : 1;
  std::array<Point, 13> arc;
  for (std::size_t i = 0; i < arc.size(); ++i) {
    const double angle = radians(90 + sense * (static_cast<double>(i) * 13 - 75));
    arc[i] = pivot + std::polar(17 / pen.view().scale, angle);
  }
  const QColor color = design.driver == 0 ? pen.theme().input : pen.theme().output;
  pen.path(arc, color, 1.5);
  pen.arrow(arc[arc.size() - 3], arc.back(), color);
}

}  // namespace couplet::ui
