// Mechanisms on sheets, with their dimensions.
#include <fmt/core.h>

#include "io/drawings/label_setter.h"
#include "io/drawings/sheet.h"
#include "mechanism/dimensions.h"
#include "synthesis/design_drawing.h"
#include "synthesis/design_mechanism.h"

namespace couplet {
namespace {

/// Joins the items into lines of a readable length.
void add_wrapped(std::vector<std::string>& lines, const std::vector<std::string>& items) {
  constexpr std::size_t width = 78;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i == 0 || lines.back().size() + items[i].size() > width) {
      lines.push_back(items[i]);
    } else {
      lines.back() += ", " + items[i];
    }
  }
}

void add_lengths(std::vector<std::string>& lines, const Mechanism& mechanism) {
  std::vector<JointPair> pairs = joint_pairs(mechanism);
  std::erase_if(pairs, [&](const JointPair& pair) {
    return pair.link != Mechanism::ground || mechanism.links[0].points.size() > 3;
  });
  for (const JointPair& pair : defining_lengths(mechanism)) pairs.push_back(pair);
  std::vector<std::string> items;
  for (const JointPair& pair : pairs) {
    const std::string& from = mechanism.points[pair.ends[0]].name;
    const std::string& to = mechanism.points[pair.ends[1]].name;
    items.push_back(
        fmt::format("{}{}{} {:.6g}", from, from.size() + to.size() > 2 ? "-" : "", to, pair.length));
  }
  add_wrapped(lines, items);
}

void add_ground_points(std::vector<std::string>& lines, const Mechanism& mechanism) {
  std::vector<std::string> items;
  for (const PointIndex point : mechanism.links[Mechanism::ground].points) {
    const NamedPoint& named = mechanism.points[point];
    items.push_back(fmt::format("{} ({:.6g}, {:.6g})", named.name, named.place.real(), named.place.imag()));
  }
  add_wrapped(lines, items);
}

std::string drive_words(const Mechanism& mechanism) {
  if (mechanism.cylinder() != nullptr) return "driven by the cylinder";
  if (mechanism.crank() == nullptr) return "without a drive";
  const Link& crank = mechanism.links[mechanism.crank()->link];
  for (const PointIndex point : crank.points) {
    if (mechanism.links[Mechanism::ground].holds(point)) return "driven at " + mechanism.points[point].name;
  }
  return "driven at link " + crank.name;
}

void add_travel_curves(Drawing& drawing, const Simulator& simulator, InputInterval travel) {
  constexpr int segments = 720;
  const std::vector<PointIndex>& traced = simulator.mechanism().trace;
  drawing.curves.resize(traced.size());
  for (int step = 0; step <= segments; ++step) {
    // Closer towards the ends, where a dead point makes the points hurry.
    const Stance stance = simulator.stance_at(
        std::lerp(travel.low, travel.high, (1 - std::cos(std::numbers::pi * step / segments)) / 2));
    for (std::size_t i = 0; i < traced.size(); ++i) drawing.curves[i].points.push_back(stance[traced[i]]);
  }
}

std::string unit_words(const std::string& unit) { return unit.empty() ? "" : "; lengths in " + unit; }

struct DimensionLine {
  Point from;
  Point to;
  Point out;  ///< One pen long, away from the link.
};

/// A dimension line beside the two points, on the side away from the rest of their link.
DimensionLine add_dimension(Layer& layer, const Mechanism& mechanism, const JointPair& pair, double pen) {
  const Point from = mechanism.points[pair.ends[0]].place;
  const Point to = mechanism.points[pair.ends[1]].place;
  const Point along = pen * (to - from) / pair.length;
  double own_side = 0;
  double all_side = 0;
  for (PointIndex point = 0; point < mechanism.points.size(); ++point)
    (mechanism.links[pair.link].holds(point) ? own_side : all_side) +=
        cross(along, mechanism.points[point].place - from);
  const double side = std::abs(own_side) > pen * pen ? own_side : all_side;
  const Point out = along * Point(0, side > 0 ? -1 : 1);
  layer.lines.push_back({{from + 16.0 * out, to + 16.0 * out}});
  for (const Point end : {from, to}) {
    layer.lines.push_back({{end + 7.0 * out, end + 20.0 * out}});
    layer.lines.push_back({{end + 13.0 * out - 3.0 * along, end + 19.0 * out + 3.0 * along}});
  }
  return {from + 16.0 * out, to + 16.0 * out, out};
}

/// Outside the middle of its line; where another line runs there, further along it, or beyond its ends.
Label dimension_label(const DimensionLine& line, LabelSetter& labels, double pen) {
  const double length = std::abs(line.to - line.from);
  Label label{{}, 0.8 * text_pens * pen, fmt::format("{:.5g}", length)};
  const auto half_extent = [&](Point direction) {
    return (std::abs(direction.real()) * label_width(label) + std::abs(direction.imag()) * label.height) / 2;
  };
  const Point out = line.out / pen;
  const Point along = (line.to - line.from) / length;
  std::vector<Point> middles;
  for (const double gap : {5, 14}) {
    for (const double share : {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8})
      middles.push_back(line.from + share * length * along + (gap * pen + half_extent(out)) * out);
  }
  for (const double gap : {7, 16}) {
    const Point past = (gap * pen + half_extent(along)) * along;
    for (const Point aside : {Point(), 8.0 * line.out})
      middles.insert(middles.end(), {line.from - past + aside, line.to + past + aside});
  }
  return labels.at_one_of(middles, std::move(label), 3 * pen);
}

}  // namespace

Sheet draw_linkage(const Task& task, const Design& design, const std::string& unit,
                   const std::string& title) {
  const Mechanism mechanism = placed_mechanism(design).mechanism;
  std::vector<std::string> caption = {
      fmt::format("{}, {}, defect: {}{}", design.placed ? name(design.kind) : name(design.judgement.grashof),
                  drive_words(mechanism), name(design.drive().defect), unit_words(unit))};
  add_lengths(caption, mechanism);
  add_ground_points(caption, mechanism);
  return sheet_of(draw_design(task, design), unit, title, std::move(caption));
}

Sheet draw_simulation(const Simulator& simulator, const std::string& title,
                      std::optional<InputInterval> travel) {
  const Mechanism& mechanism = simulator.mechanism();
  Drawing drawing = draw_mechanism(mechanism, mechanism.drawn());
  if (travel || mechanism.cylinder() != nullptr) {
    add_travel_curves(drawing, simulator, travel.value_or(simulator.sweep()));
  } else {
    add_curves(drawing, simulator, false);
  }
  std::vector<std::string> caption = {drive_words(mechanism) + unit_words(mechanism.unit)};
  add_lengths(caption, mechanism);
  add_ground_points(caption, mechanism);
  return sheet_of(drawing, mechanism.unit, title, std::move(caption));
}

Sheet draw_dimensions(const Mechanism& mechanism, const std::string& title) {
  Sheet sheet = sheet_of(draw_mechanism(mechanism, mechanism.drawn()), mechanism.unit, {});
  sheet.title = printable(title);
  Layer dimensions{"DIMENSIONS", 0x1F6FB5, 5, 0.7};
  std::vector<DimensionLine> lines;
  for (const JointPair& pair : defining_lengths(mechanism)) {
    if (pair.length > 0) lines.push_back(add_dimension(dimensions, mechanism, pair, sheet.pen));
  }
  const auto layer = sheet.layers.insert(sheet.layers.end() - 1, std::move(dimensions));
  LabelSetter labels(sheet.layers, sheet.pen);
  for (const DimensionLine& line : lines) layer->labels.push_back(dimension_label(line, labels, sheet.pen));
  for (PointIndex point = 0; point < mechanism.points.size(); ++point) {
    Label& name = sheet.layers.back().labels.at(point);
    name = labels.beside(mechanism.points[point].place, name.text);
  }
  std::vector<std::string> caption = {drive_words(mechanism) + unit_words(mechanism.unit)};
  add_ground_points(caption, mechanism);
  finish_sheet(sheet, std::move(caption));
  return sheet;
}

}  // namespace couplet
