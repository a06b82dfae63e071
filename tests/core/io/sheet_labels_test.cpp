// The labels of drawings can be read.
#include <gtest/gtest.h>

#include "io/drawings/label_setter.h"
#include "linkage/outline.h"
#include "tests/support/mechanisms.h"

namespace couplet {
namespace {

using namespace testing_support;

std::vector<Mechanism> labelled_mechanisms() {
  // A hinge, whose short coupler lies among the other links.
  std::vector<Mechanism> all = {
      four_bar_through({100.5, 335}, {35.8, 343.5}, {25, 344.1}, {115.5, 284.8}, {258.9, 366.4})};
  for (const char* name :
       {"jansen-leg", "hoeken-straight-line", "hatch-to-balance", "slider-crank", "shaper"})
    all.push_back(example_mechanism(name));
  return all;
}

std::vector<std::string> crossed_labels(const Sheet& sheet) {
  std::vector<Label> labels;
  std::vector<std::array<Point, 2>> segments;
  for (const Layer& layer : sheet.layers) {
    labels.insert(labels.end(), layer.labels.begin(), layer.labels.end());
    for (const Polyline& line : layer.lines) {
      for (std::size_t i = 0; i + !line.closed < line.points.size(); ++i)
        segments.push_back({line.points[i], line.points[(i + 1) % line.points.size()]});
    }
  }
  std::vector<std::string> crossed;
  for (const Label& label : labels) {
    const Point size(label_width(label), label.height);
    const std::array box = {label.place, label.place + size.real(), label.place + size,
                            label.place + size - size.real()};
    if (std::ranges::any_of(segments,
                            [&](const auto& segment) { return contact(segment, box).clearance < 0; }))
      crossed.push_back(label.text);
  }
  return crossed;
}

TEST(SheetLabels, NoLineOfADimensionedDrawingCrossesOne) {
  for (const Mechanism& mechanism : labelled_mechanisms())
    EXPECT_EQ(crossed_labels(draw_dimensions(mechanism)), std::vector<std::string>());
}

TEST(SheetLabels, ThoseOfPartsAreLargeAndNoCutCrossesOne) {
  for (const Mechanism& mechanism : labelled_mechanisms()) {
    const Sheet sheet = draw_parts(mechanism, make_parts(Simulator(mechanism), {}));
    EXPECT_EQ(crossed_labels(sheet), std::vector<std::string>());
    const auto base = std::ranges::find(sheet.layers.back().labels, "base plate", &Label::text);
    ASSERT_NE(base, sheet.layers.back().labels.end());
    EXPECT_GT(base->height, (sheet.bounds.high - sheet.bounds.low).imag() / 50);
  }
}

}  // namespace
}  // namespace couplet
