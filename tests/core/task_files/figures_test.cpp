#include <gmock/gmock.h>

#include <algorithm>
#include <numbers>

#include "io/project/input_file.h"
#include "tests/support/input_errors.h"

namespace couplet {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;
using testing_support::refusal;

std::string svg(const std::string& body,
                const std::string& page = R"(width="100mm" height="100mm" viewBox="0 0 100 100")") {
  return "<?xml version='1.0'?>\n<svg xmlns='http://www.w3.org/2000/svg' " + page + ">\n" + body + "</svg>";
}

/// Blanks stand for line ends.
std::string dxf(const std::string& entities, const std::string& before = "") {
  std::string text = before + "0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
  std::ranges::replace(text, ' ', '\n');
  return text;
}

std::vector<Point> path_of(const std::string& bytes) {
  std::vector<Point> points;
  for (const TaskPosition& position : read_input(bytes).project.task.positions)
    points.push_back(position.point);
  return points;
}

void expect_on_circle(const std::vector<Point>& points, Point centre, double radius) {
  EXPECT_GT(points.size(), 30);
  for (const Point point : points) EXPECT_NEAR(std::abs(point - centre), radius, 1e-9);
}

TEST(Svg, GivesThePolylinesCornersWithYUp) {
  for (const char* body :
       {"<polyline points='0,0 10,0 10,20'/>", "<path d='m0 0 10 0v20'/>", "<path d='M0,0H1e1L+10,20.'/>",
        "<line x2='10'/><line x1='10' y1='20' x2='10'/>",
        "<g transform='translate(10) scale(2)'><polyline transform='rotate(90)' points='0 5 0 0 10 0'/></g>",
        "<defs><path id='a' d='M-1 0H9V20'/></defs><use href='#a' x='1'/><rect width='99' height='99' "
        "style='display: none'/>",
        "<symbol id='a' viewBox='0 0 1 2'><path d='M0 0H1V2'/></symbol><use xlink:href='#a' width='10' "
        "height='20'/>"}) {
    EXPECT_THAT(path_of(svg(body)), ElementsAre(Point(0), Point(10), Point(10, -20))) << body;
  }
}

TEST(Svg, TakesItsUnitFromThePage) {
  const std::string line = "<path d='M0 0H72'/>";
  EXPECT_EQ(read_task_file(svg(line, "width='2in' viewBox='0 0 144 72'")).unit, "in");
  EXPECT_EQ(path_of(svg(line, "width='2in' viewBox='0 0 144 72'")).back(), Point(1));
  EXPECT_EQ(path_of(svg(line, "width='144pt' height='900pt' viewBox='5 5 144 72'")).back(), Point(25.4));
  EXPECT_EQ(path_of(svg(line, "width='10mm' height='10mm'")).back(), Point(19.05));
  EXPECT_EQ(path_of(svg(line, "width='100%' viewBox='0 0 9 9'")).back(), Point(72));
}

TEST(Svg, SamplesCurves) {
  expect_on_circle(path_of(svg("<circle cx='5' cy='5' r='3'/>")), {5, -5}, 3);
  expect_on_circle(path_of(svg("<path d='M10 0A10 10 0 0 1 0 10'/>")), 0, 10);
  expect_on_circle(path_of(svg("<path d='M10 0a10 10 0 11-10 10'/>")), {10, -10}, 10);
  EXPECT_GT(path_of(svg("<path d='M0 0A1 1 0 0 1 20 0'/>"))[30].imag(), 9.9);
  for (const Point point : path_of(svg("<path d='M0 0Q.5 0 1 1T2 4'/>")))
    EXPECT_NEAR(-point.imag(),
                point.real() <= 1 ? std::pow(point.real(), 2)
                                  : 1 + 2 * (point.real() - 1) + std::pow(point.real() - 1, 2),
                1e-9);
  EXPECT_EQ(path_of(svg("<path d='M0 0C0 3 3 3 3 0s3-3 3 0'/>")),
            path_of(svg("<path d='M0 0C0 3 3 3 3 0C3-3 6-3 6 0'/>")));
  EXPECT_NEAR(read_figures(svg("<rect width='10' height='6' rx='2'/>")).figures.at(0).length(),
              16 + 4 * std::numbers::pi, 1e-3);
}

TEST(Svg, GivesShapesAndPivotsByTheirNames) {
  const std::string drawing =
      svg("<g inkscape:label='Obstacles'><rect id='rect7' width='4' height='2'/></g><circle id='pivot-1' "
          "cx='7' cy='8' r='1'/>"
          "<polygon points='0 0 9 0 0 9'/><path id='arrow' d='M0 0H1'/><text>Lid</text>");
  const TaskFile file = read_task_file(drawing);
  EXPECT_THAT(file.task.shapes.at(0).corners, ElementsAre(Point(0), Point(4), Point(4, -2), Point(0, -2)));
  EXPECT_EQ(file.task.shapes[0].kind, ShapeKind::obstacle);
  EXPECT_EQ(file.task.pivots.at(0).point, Point(7, -8));
  EXPECT_EQ(file.task.positions.size(), 3);
  EXPECT_TRUE(file.task.closed);
  EXPECT_THAT(file.notes, ElementsAre("Text and images were left out.",
                                      "The path is figure 3, the longest; 1 other figure was left out."));
  EXPECT_EQ(read_task_file(drawing, "", {.figure = "Arrow"}).task.positions.size(), 2);
}

TEST(Svg, LeavesOutWhatDrawingProgramsAddUnseen) {
  const std::string path = "<path class='b' d='M10 10H20V30'/>";
  const std::string longer = "<path class='a c' d='M0 0L90 90'/>";
  for (const std::string& extra :
       {std::string("<rect stroke='none' fill='none' x='10' y='10' width='10' height='20'/>"),
        "<style>/* x */ .z,.c{fill:red;display:none}.b{stroke:#000}</style>" + longer,
        "<defs><style><![CDATA[.a{display:inline} .c{display: none !important}]]></style></defs>" + longer,
        std::string("<style>@media print{.z{fill:red} .b{display:none}}</style>"),
        std::string("<path fill='red' d='M20 30V10H10'/>")}) {
    const Figures read = read_figures(svg(path + extra));
    ASSERT_EQ(read.figures.size(), 1U) << extra;
    EXPECT_THAT(read.figures[0].path(), ElementsAre(Point(10, -10), Point(20, -10), Point(20, -30)));
  }
}

TEST(Svg, TakesNeitherAFrameNorAnEditorsNameForThePath) {
  const std::string path = "<path id='path7' d='M10 10H20V30'/>";
  for (const char* extra : {"<rect width='100' height='100'/><path d='M5 5H95V95H5z'/>",
                            "<circle id='path846' cx='50' cy='50' r='1'/>"}) {
    EXPECT_THAT(path_of(svg(extra + path)), ElementsAre(Point(10, -10), Point(20, -10), Point(20, -30)));
  }
  EXPECT_EQ(path_of(svg("<rect x='40' width='50' height='50'/>" + path)).size(), 4U);
  const Task task = read_task(svg(path + "<rect id='keep_x2D_out_1_' width='5' height='5'/>"));
  EXPECT_TRUE(task.has_shape(ShapeKind::keep_out));
}

TEST(Svg, SpreadsPointsEvenlyAlongOneCurve) {
  const std::vector<Point> points = path_of(svg("<path d='M0 0C1 1 2 2 90 0'/>"));
  ASSERT_EQ(points.size(), 61U);
  for (std::size_t i = 1; i < points.size(); ++i) EXPECT_NEAR(std::abs(points[i] - points[i - 1]), 1.5, 0.5);
}

TEST(Dxf, ASplineKeepsTheDirectionsOfItsEnds) {
  // One span, so Hermite's cubic: at its middle it is off the chord by an eighth of the difference of the
  // tangents.
  const Figures read = read_figures(dxf("0 SPLINE 70 8 71 3 12 0 22 2 13 0 23 -1 11 0 21 0 11 8 21 0"));
  const std::vector<Point>& curve = read.figures.at(0).pieces.at(0);
  EXPECT_LT(std::abs(curve[curve.size() / 2] - Point(4, 2)), 1e-9);
}

TEST(Dxf, AHatchGivesItsBoundaryOnce) {
  const std::string pattern = " 97 0 75 0 76 1 98 1 10 500 20 500 ";
  const std::string corners = "10 0 20 0 10 4 20 0 10 0 20 3";
  const std::string hatch =
      "0 HATCH 8 obstacle 10 0 20 0 2 SOLID 70 1 71 0 91 1 92 2 72 0 73 1 93 3 " + corners + pattern;
  for (const std::string& outline : {std::string(), "0 LWPOLYLINE 8 obstacle 70 1 " + corners}) {
    const Task task = read_task(dxf(hatch + outline));
    ASSERT_EQ(task.shapes.size(), 1U);
    EXPECT_THAT(task.shapes[0].corners, ElementsAre(Point(0), Point(4), Point(0, 3)));
  }
  // A line, and a half circle that runs clockwise from (0, 2) through (2, 0).
  const Figures edges = read_figures(
      dxf("0 HATCH 71 0 91 1 92 1 93 2 72 1 10 0 20 -2 11 0 21 2 72 2 10 0 20 0 40 2 50 270 51 450 73 0" +
          pattern));
  ASSERT_EQ(edges.figures.size(), 1U);
  EXPECT_TRUE(edges.figures[0].closed());
  EXPECT_LT(std::abs(edges.figures[0].centre() - 1.0), 1e-9);
}

TEST(Dxf, ALineDrawnTwiceAndHelpersLeaveAnOutlineWhole) {
  const Task task =
      read_task(dxf("0 LINE 10 0 20 0 11 4 21 0 0 LINE 10 4 20 0 11 0 21 3 0 LINE 10 0 20 3 11 0 21 0 "
                    "0 LINE 10 0 20 0 11 0 21 3 0 LINE 8 Defpoints 10 0 20 9 11 500 21 9"));
  EXPECT_TRUE(task.closed);
  EXPECT_EQ(task.positions.size(), 3U);
}

TEST(Dxf, NamesKeepTheirLetters) {
  const std::string header = "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1251 0 ENDSEC ";
  const Figures read = read_figures(dxf("0 LINE 8 \xCE\xF1\xFC 11 1 0 LINE 8 a\\U+84CBb 21 1", header));
  EXPECT_THAT(read.figures.at(0).names, ElementsAre("Ось"));
  EXPECT_THAT(read.figures.at(1).names, ElementsAre("a蓋b"));
}

TEST(Dxf, JoinsLinesAndArcsInAnyOrder) {
  const std::string drawing =
      dxf("0 LINE 10 0 20 0 11 10 21 0 0 LINE 10 0 20 10 11 0 21 0 0 LINE 10 0 20 10 11 10 21 10 0 ARC 10 10 "
          "20 5 40 5 50 270 51 90",
          "999 comment 0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC ");
  const Figures read = read_figures(drawing);
  ASSERT_EQ(read.figures.size(), 1);
  EXPECT_EQ(read.unit, "in");
  EXPECT_TRUE(read.figures[0].closed());
  EXPECT_NEAR(read.figures[0].length(), 30 + 5 * std::numbers::pi, 1e-3);
  EXPECT_EQ(read.figures[0].outline().size(), 21);
}

TEST(Dxf, ReadsPolylinesBlocksAndPoints) {
  const std::string block =
      "0 SECTION 2 BLOCKS 0 BLOCK 2 B 10 1 20 1 0 LWPOLYLINE 10 1 20 2 10 1 20 1 10 3 20 1 0 ENDBLK 0 "
      "ENDSEC ";
  for (const std::string& drawing : {dxf("0 LWPOLYLINE 90 3 10 0 20 0 10 10 20 0 10 10 20 20"),
                                     dxf("0 LWPOLYLINE 10 0 20 0 10 -10 20 0 10 -10 20 20 230 -1"),
                                     dxf("0 POLYLINE 10 0 20 0 0 VERTEX 10 0 20 0 0 VERTEX 10 10 20 0 0 "
                                         "VERTEX 10 10 20 20 0 SEQEND 0 LINE 67 1 11 99"),
                                     dxf("0 POINT 10 0 20 0 0 POINT 10 10 20 0 0 POINT 10 10 20 20"),
                                     dxf("0 INSERT 2 b 10 10 20 0 41 10 42 10 50 90", block)}) {
    EXPECT_THAT(path_of(drawing), ElementsAre(Point(0), Point(10), Point(10, 20))) << drawing;
  }
  EXPECT_EQ(read_task(dxf("0 LWPOLYLINE 8 KEEP_OUT 70 1 10 0 20 0 10 1 20 0 10 1 20 1")).shapes.at(0).kind,
            ShapeKind::keep_out);
}

TEST(Dxf, SamplesCurves) {
  const std::vector<Point> bulge = path_of(dxf("0 LWPOLYLINE 10 0 20 0 42 1 10 20 20 0"));
  expect_on_circle(bulge, 10, 10);
  EXPECT_LT(bulge[30].imag(), -9.9);
  expect_on_circle(path_of(dxf("0 ELLIPSE 10 1 20 2 11 3 21 4 40 1 41 0 42 6.283185307179586")), {1, 2}, 5);
  expect_on_circle(path_of(dxf("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 "
                               "10 1 20 0 10 1 20 1 10 0 20 1")),
                   0, 1);
  for (const Point point : path_of(dxf("0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1")))
    EXPECT_NEAR(std::abs(point), 0.985, 0.0151);
}

TEST(Drawings, AreRefusedWithTheirPlace) {
  const std::pair<std::string, const char*> cases[] = {
      {svg("<path d='M0 0L1'/>"), "t:3:1: a number is missing"},
      {svg("<g>"), "t:3:6: the XML is damaged"},
      {svg("<g transform='spin(3)'/>"), "t:3:1: the transform 'spin'"},
      {svg("<g id='a'><use href='#a'/></g>"), "t:3:"},
      {svg("<use href='other.svg#a'/>"), "t:3:1: 'other.svg#a' is used here, but is not in this file"},
      {svg("<text>a</text>"), "t: the drawing has no lines"},
      {dxf("0 LINE 10 1,5"), "t:6:1: '1,5' is not a number"},
      {dxf("0 CIRCLE 40 1 210 1"), "t:6:1: this entity does not lie in the xy plane"},
      {dxf("0 SPLINE 71 3 10 0 20 0"), "t:6:1: this spline's degree"},
      {"0\nSECTION\n2\nENTITIES\n0\nLINE\n", "t:6:1: the drawing is cut short"},
      {"AutoCAD Binary DXF\r\n", "t: this is a binary DXF"}};
  for (const auto& example : cases)
    EXPECT_THAT(refusal([&] { read_task(example.first, "t"); }), StartsWith(example.second));
  EXPECT_THAT(
      refusal([] {
        read_task(dxf("0 INSERT 2 B 70 60000 71 60000", "0 SECTION 2 BLOCKS 0 BLOCK 2 B 0 ENDBLK 0 ENDSEC "));
      }),
      HasSubstr("more than the limit"));
}

}  // namespace
}  // namespace couplet
