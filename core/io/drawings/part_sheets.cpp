// Parts on a sheet for a cutter, and their stack.
#include <fmt/core.h>

#include "io/drawings/label_setter.h"
#include "io/drawings/sheet.h"
#include "linkage/outline.h"

namespace couplet {
namespace {

Polyline box(Point low, Point high) {
  return {{low, {high.real(), low.imag()}, high, {low.real(), high.imag()}}, true};
}

/// Large enough to read where the whole sheet fits a screen or a page.
double name_height(const PartSet& set) {
  double area = 0;
  for (const FlatPart& part : set.parts) area += std::abs(signed_area(part.outline));
  return std::max(set.width / 5, std::sqrt(area) / 20);
}

/// Each beside its hole, on the side of the part's middle unless a cut runs there.
void add_hole_names(Layer& names, const FlatPart& part, double height) {
  Layer cuts{.name = {}, .lines = {{part.outline, true}}};
  for (const std::vector<Point>& slot : part.slot_outlines) cuts.lines.push_back({slot, true});
  for (const PartHole& hole : part.holes)
    cuts.lines.push_back(
        box(hole.centre - Point(0.4, 0.4) * hole.diameter, hole.centre + Point(0.4, 0.4) * hole.diameter));
  LabelSetter labels({cuts}, height / text_pens);
  const Region extent = Region::around(part.outline);
  for (const PartHole& hole : part.holes) {
    if (hole.name.empty()) continue;
    const Label label{{}, height, printable(hole.name)};
    const double inwards = std::arg((extent.low + extent.high) / 2.0 - hole.centre);
    std::vector<Point> middles;
    for (const double gap : {0.25, 1.0, 2.0}) {
      for (const int twelfths : {0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6}) {
        const Point out = std::polar(1.0, inwards + radians(30 * twelfths));
        const double half = (std::abs(out.real()) * label_width(label) + std::abs(out.imag()) * height) / 2;
        middles.push_back(hole.centre + (hole.diameter / 2 + gap * height + half) * out);
      }
    }
    names.labels.push_back(labels.at_one_of(middles, label, 0.2 * height));
  }
}

}  // namespace

Sheet draw_parts(const Mechanism& mechanism, const PartSet& set, const std::string& title) {
  const double height = name_height(set);
  // Cutters take red hairlines for cuts, and the holes should be cut before their part drops out.
  Layer inner{"HOLES", 0x0000FF, 5, 0.7};
  Layer outer{"OUTLINES", 0xFF0000, 1, 0.7};
  Layer names{"LABELS", 0x222222, 7};
  for (const FlatPart& part : lay_out(set, set.kerf, height)) {
    outer.lines.push_back({part.outline, true});
    for (const std::vector<Point>& slot : part.slot_outlines) inner.lines.push_back({slot, true});
    for (const PartHole& hole : part.holes) inner.circles.push_back({hole.centre, hole.diameter / 2});
    add_hole_names(names, part, std::min(0.9 * height, 0.45 * set.width));
    const Point corner = bounds_of({Layer{.name = {}, .lines = {outer.lines.back()}}}).low;
    names.labels.push_back({corner - Point(0, 1.4 * height), height, printable(part.name)});
  }
  Sheet sheet{printable(title), printable(mechanism.unit), {}, height / text_pens, {inner, outer, names}};
  finish_sheet(sheet,
               {fmt::format("{:g} thick, holes of {:g}, kerf {:g}{}", set.thickness, set.hole, set.kerf,
                            mechanism.unit.empty() ? "" : "; full size, in " + mechanism.unit)});
  return sheet;
}

Sheet draw_stack(const Mechanism& mechanism, const PartSet& set, const std::string& title) {
  constexpr double column = 70;
  constexpr double row = 44;
  const Stack& stack = set.stack;
  if (stack.verdict != Stack::Verdict::found)
    throw InputError("there is no stack to draw. " + set.notes.at(0));
  Layer plates{"LINKS", 0x1F6FB5, 5, 1.5, false, true};
  Layer spacers{"SPACERS", 0xC77700, 30, 1.5, false, true};
  Layer pins{"PINS", 0x222222, 7, 3};
  Layer notes{"NOTES", 0x222222, 7};
  const double right = column * static_cast<double>(stack.pins.size()) - column / 2 + 10;
  std::vector<std::vector<std::string>> names(stack.layers);
  for (const FlatPart& part : set.parts) {
    if (part.link) names[stack.layer_of_link[*part.link]].push_back(part.name);
  }
  if (stack.cylinder_layer) names[*stack.cylinder_layer].emplace_back("cylinder");
  for (int layer = 0; layer < stack.layers; ++layer)
    notes.labels.push_back(
        {{right, row * layer - 5}, 10, printable(fmt::format("{}: {}", layer, joined(names[layer], ", ")))});
  plates.lines.push_back(box({-column / 2, -row / 2}, {right - 10, row / 2}));

  for (std::size_t i = 0; i < stack.pins.size(); ++i) {
    const StackPin& pin = stack.pins[i];
    const double x = column * static_cast<double>(i);
    for (int layer = std::max(pin.lowest, 1); layer <= pin.highest; ++layer) {
      const bool spaced = std::ranges::count(pin.spacers, layer) > 0;
      const Point half(spaced ? 10 : 0.42 * column, row / 2);
      (spaced ? spacers : plates)
          .lines.push_back(box(Point(x, row * layer) - half, Point(x, row * layer) + half));
    }
    pins.lines.push_back({{{x, row * (pin.lowest - 0.5) - 3}, {x, row * (pin.highest + 0.5) + 3}}});
    Label name{{x, -row / 2 - 22}, text_pens, printable(mechanism.points[pin.point].name)};
    name.place -= label_width(name) / 2;
    notes.labels.push_back(std::move(name));
  }
  Sheet sheet{printable(title), {}, {}, 1, {plates, spacers, pins, notes}};
  finish_sheet(sheet, {"Each pin from the side: wide boxes are links, narrow ones are spacers."});
  return sheet;
}

}  // namespace couplet
