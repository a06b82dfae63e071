// The order of a drawing's layers, and their colours in each style.
#include "ui/drawing/drawing_painter.h"

#include <algorithm>
#include <array>

#include "ui/drawing/symbols.h"

namespace couplet::ui {
namespace {

using PinSort = Drawing::Pin::Sort;

constexpr double thumbnail_weight = 0.42;

void paint_curves(DraftingPen& pen, const Drawing& drawing, const QColor& color, double width) {
  for (const Drawing::Curve& curve : drawing.curves) {
    if (curve.other_circuit) {
      pen.path(curve.points, faded(color, 0.75 * color.alphaF()), 1, Qt::DashLine);
    } else {
      pen.path(curve.points, color, width);
    }
  }
}

void paint_stands(DraftingPen& pen, const Drawing& drawing, const QColor& color) {
  for (const Drawing::Pin& pin : drawing.pins) {
    if (pin.sort == PinSort::pivot) pen.ground(pin.place, color);
  }
}

void paint_bars(DraftingPen& pen, const Drawing& drawing) {
  for (const LinkRole role : {LinkRole::floating, LinkRole::follower, LinkRole::driven}) {
    for (const Drawing::Bar& bar : drawing.bars) {
      if (bar.role != role) continue;
      pen.bar(bar.ends[0], bar.ends[1], color_of(role, pen.theme()), role == LinkRole::floating ? 4 : 5);
    }
  }
}

void paint_sliders(DraftingPen& pen, const Drawing& drawing, bool fixed, double weight) {
  const auto chosen = [fixed](const Drawing::Slider& slider) {
    return (slider.guide_role == LinkRole::ground) == fixed;
  };
  for (const Drawing::Slider& slider : drawing.sliders) {
    if (chosen(slider)) paint_guide(pen, slider, color_of(slider.guide_role, pen.theme()), weight);
  }
  for (const Drawing::Slider& slider : drawing.sliders) {
    if (chosen(slider)) paint_block(pen, slider, pen.theme().output, weight);
  }
}

void paint_pins(DraftingPen& pen, const Drawing& drawing) {
  const Theme& theme = pen.theme();
  for (const Drawing::Pin& pin : drawing.pins) {
    if (pin.sort == PinSort::traced) {
      pen.circle(pin.place, 4, theme.curve, theme.paper, 1);
    } else if (pin.sort == PinSort::plain) {
      pen.circle(pin.place, 3, theme.faint_ink, theme.paper, 1);
    } else {
      pen.circle(pin.place, 4.5, theme.paper, theme.ink);
    }
  }
}

void paint_targets(DraftingPen& pen, const Drawing& drawing, bool small) {
  const QColor& color = pen.theme().task;
  const std::size_t count = drawing.targets.size();
  const double radius = small ? (count > 12 ? 2.6 : 4.6) : (count > 24 ? 3.2 : 5.5);
  for (std::size_t i = 0; i < count; i += small ? 1 + count / 40 : 1) {
    const Drawing::Target& target = drawing.targets[i];
    if (target.direction && !small) {
      pen.arrow(target.place, target.place + std::polar(34 / pen.view().scale, *target.direction), color);
    }
    pen.circle(target.place, radius, color, pen.theme().paper, small ? 0 : 1);
  }
}

void paint_in_colour(DraftingPen& pen, const Drawing& drawing, bool small) {
  constexpr double shade = 0.18;
  const Theme& theme = pen.theme();
  const double weight = small ? thumbnail_weight : 1;
  for (const Drawing::Area& area : drawing.areas) paint_area(pen, area);
  for (const Drawing::Plate& plate : drawing.plates) {
    const QColor color = color_of(plate.role, theme);
    paint_polygon(pen, plate.corners, small ? mixed(color, theme.paper, shade) : faded(color, shade),
                  QPen(color, 1));
  }
  paint_curves(pen, drawing, theme.curve, small ? 1 : 2);
  if (drawing.motor && !small)
    paint_turn(pen, drawing.motor->pivot, 17, drawing.motor->clockwise, theme.input);
  paint_stands(pen, drawing, theme.faint_ink);
  paint_sliders(pen, drawing, true, weight);
  for (const Drawing::Strut& strut : drawing.struts)
    paint_strut(pen, strut, strut.sort == Drawing::Strut::Sort::cylinder ? theme.input : theme.good, weight);
  paint_bars(pen, drawing);
  paint_sliders(pen, drawing, false, weight);
  paint_pins(pen, drawing);
  paint_targets(pen, drawing, small);
}

void paint_outline(DraftingPen& pen, const Drawing& drawing, const QColor& color) {
  paint_curves(pen, drawing, color, 1);
  for (const Drawing::Plate& plate : drawing.plates)
    paint_polygon(pen, plate.corners, faded(color, 0.1), QPen(color, 1));
  paint_stands(pen, drawing, color);
  for (const Drawing::Slider& slider : drawing.sliders) {
    pen.line(slider.guide[0], slider.guide[1], color, 1, Qt::DashDotLine);
    paint_block(pen, slider, color, 0.7);
  }
  for (const Drawing::Strut& strut : drawing.struts) paint_strut(pen, strut, color, 0.7);
  for (const Drawing::Bar& bar : drawing.bars) pen.line(bar.ends[0], bar.ends[1], color, 2);
  for (const Drawing::Pin& pin : drawing.pins) {
    if (pin.sort == PinSort::pivot || pin.sort == PinSort::joint)
      pen.circle(pin.place, 3, pen.theme().paper, color, 1);
  }
}

void paint_hairlines(DraftingPen& pen, const Drawing& drawing, const QColor& color) {
  for (const Drawing::Curve& curve : drawing.curves) {
    if (!curve.other_circuit) pen.path(curve.points, faded(pen.theme().curve, 0.8 * color.alphaF()), 1);
  }
  for (const Drawing::Plate& plate : drawing.plates) paint_polygon(pen, plate.corners, {}, QPen(color, 1));
  for (const Drawing::Slider& slider : drawing.sliders) pen.path(slider.guide, color, 1);
  for (const Drawing::Strut& strut : drawing.struts) pen.path(strut.ends, color, 1);
  for (const Drawing::Bar& bar : drawing.bars) {
    if (std::ranges::count(drawing.plates, bar.link, &Drawing::Plate::link) == 0)
      pen.path(bar.ends, color, 1);
  }
}

// Where the bars that meet at a place leave the most room.
Point away_from_bars(const Drawing& drawing, Point place) {
  Point away(1e-3, 1e-3);
  for (const Drawing::Bar& bar : drawing.bars) {
    for (const int end : {0, 1}) {
      const Point along = place - bar.ends[1 - end];
      if (bar.ends[end] == place && along != 0.0) away += along / std::abs(along);
    }
  }
  return away;
}

}  // namespace

void paint_drawing(DraftingPen& pen, const Drawing& drawing, DrawingStyle style, const QColor& tint) {
  switch (style) {
    case DrawingStyle::full:
    case DrawingStyle::thumbnail:
      return paint_in_colour(pen, drawing, style == DrawingStyle::thumbnail);
    case DrawingStyle::outline:
      return paint_outline(pen, drawing, tint);
    case DrawingStyle::faint:
      return paint_hairlines(pen, drawing, tint);
  }
}

void paint_area(DraftingPen& pen, const Drawing::Area& area) {
  using Sort = Drawing::Area::Sort;
  const QColor color = color_of(area.sort, pen.theme());
  const bool region = area.sort == Sort::pivot_region || area.sort == Sort::joint_region;
  paint_polygon(pen, area.corners, faded(color, region ? 0.07 : 0.14),
                QPen(color, 1, region ? Qt::DashLine : Qt::SolidLine));
}

void keep_labels_off(DraftingPen& pen, const Drawing& drawing) {
  for (const Drawing::Pin& pin : drawing.pins) {
    if (pin.sort == PinSort::pivot)
      pen.labels().avoid(QRectF(pen.view().to_pixels(pin.place) + QPointF(-15, 9), QSizeF(30, 14)));
  }
}

void keep_labels_off_links(DraftingPen& pen, const Drawing& drawing) {
  for (const Drawing::Bar& bar : drawing.bars)
    pen.labels().shun({pen.view().to_pixels(bar.ends[0]), pen.view().to_pixels(bar.ends[1])});
}

void label_pins(DraftingPen& pen, const Drawing& drawing, std::span<const Point> unnamed) {
  for (const bool fixed : {true, false}) {
    for (const Drawing::Pin& pin : drawing.pins) {
      const auto here = [&](Point place) { return std::abs(place - pin.place) * pen.view().scale < 2; };
      if ((pin.sort == PinSort::pivot) != fixed || std::ranges::any_of(unnamed, here)) continue;
      const Point side = pin.place.real() < pen.view().centre.real() ? -1 : 1;
      const Theme& theme = pen.theme();
      const QColor& color = pin.sort == PinSort::traced  ? theme.curve
                            : pin.sort == PinSort::plain ? theme.faint_ink
                                                         : theme.ink;
      pen.label(pin.place, QString::fromStdString(pin.name), color,
                fixed ? side : away_from_bars(drawing, pin.place));
    }
  }
}

void label_targets(DraftingPen& pen, const Drawing& drawing) {
  for (const Drawing::Target& target : drawing.targets) {
    if (!target.name.empty())
      pen.label(target.place, QString::fromStdString(target.name), pen.theme().task, {1, 1});
  }
}

QColor color_of(LinkRole role, const Theme& theme) {
  switch (role) {
    case LinkRole::driven:
      return theme.input;
    case LinkRole::floating:
      return theme.coupler;
    case LinkRole::follower:
      return theme.output;
    case LinkRole::ground:
      break;
  }
  return theme.faint_ink;
}

QColor color_of(Drawing::Area::Sort sort, const Theme& theme) {
  switch (sort) {
    case Drawing::Area::Sort::body:
      return theme.task;
    case Drawing::Area::Sort::obstacle:
      return theme.warning;
    case Drawing::Area::Sort::keep_out:
      return theme.bad;
    case Drawing::Area::Sort::pivot_region:
      return theme.good;
    case Drawing::Area::Sort::joint_region:
      break;
  }
  return theme.coupler;
}

}  // namespace couplet::ui
