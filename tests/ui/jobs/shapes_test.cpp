// Drawing and changing outlines, and what the canvas shows of them.
#include <QListWidget>

#include "tests/ui/window/driver.h"
#include "ui/canvas/pivot_shading.h"
#include "ui/canvas/shape_painter.h"

namespace couplet::ui {
namespace {

using Corners = std::vector<Point>;
using testing::HasSubstr;

TEST_F(Window, ClicksDrawAPolygonAsOneStepAndEscapeAbandonsIt) {
  trigger("snap");
  trigger("tool_keep_out");
  const Corners corners = {{10, 10}, {60, 10}, {60, 50}, {40, 30}};
  for (const Point corner : corners) click_at(corner);
  EXPECT_TRUE(task().shapes.empty());
  click_at(corners.front());
  EXPECT_EQ(task().shapes, (std::vector<TaskShape>{{ShapeKind::keep_out, corners}}));
  EXPECT_EQ(document().history().count(), 1);
  EXPECT_EQ(table().model()->index(2, 1).data().toString(), "50");

  trigger("tool_obstacle");
  for (const Point corner : {Point(70, 10), Point(90, 10), Point(90, 40)}) click_at(corner);
  QTest::keyClick(&canvas(), Qt::Key_Escape);
  EXPECT_EQ(task().shapes.size(), 1U);
}

TEST_F(Window, ARectangleIsResizedByACornerMovedByAnEdgeAndDeleted) {
  trigger("snap");
  trigger("tool_obstacle");
  drag({20, 10}, {60, 40});
  drag({60, 40}, {80, 50});
  EXPECT_EQ(task().shapes.at(0).corners, (Corners{{20, 10}, {80, 10}, {80, 50}, {20, 50}}));
  drag({50, 10}, {40, 0});
  EXPECT_EQ(task().shapes.at(0).corners, (Corners{{10, 0}, {70, 0}, {70, 40}, {10, 40}}));
  QTest::keyClick(&canvas(), Qt::Key_Delete);
  EXPECT_TRUE(task().shapes.empty());
  EXPECT_FALSE(child<QWidget>(*window, "shapes").isVisible());
}

TEST_F(Window, TheListSwitchesTheTableBetweenPositionsAndCorners) {
  start_job("hinge");
  auto& list = child<QListWidget>(*window, "shapes");
  ASSERT_EQ(list.count(), 1 + std::ssize(task().shapes));
  list.setCurrentRow(1);
  EXPECT_EQ(column_titled(table(), "Pose °"), -1);
  type_into_cell(0, 0, "-7");
  EXPECT_EQ(task().shapes[0].corners[0].real(), -7);
  list.setCurrentRow(0);
  EXPECT_EQ(table().model()->rowCount(), 1 + std::ssize(task().positions));
}

TEST(PosedBodies, TurnTheOutlineAboutEachPose) {
  Task task{{{{1, 0}, 10}, {{5, 5}, 100}, {{9, 9}}}};
  task.shapes = {{ShapeKind::obstacle, {{0, 0}, {1, 0}, {0, 1}}},
                 {ShapeKind::body, {{1, 0}, {3, 0}, {1, 1}}}};
  const std::vector<Corners> bodies = posed_bodies(task);
  ASSERT_EQ(bodies.size(), 2U);
  EXPECT_LT(std::abs(bodies[1][1] - Point(5, 7)), 1e-12);
  EXPECT_LT(std::abs(bodies[1][2] - Point(4, 5)), 1e-12);
}

TEST_F(Window, ADesignThatOnlyMovesIsNotGreenAndSaysWhatIsWrong) {
  open_five_points();
  ASSERT_TRUE(take_advice("another order"));
  settle();
  int flawed = 0;
  for (int row = 0; row < bench().listing.size(); ++row) {
    bench().listing.select(row);
    if (!selected().usable() || degrees(selected().transmission()) > 10) continue;
    ++flawed;
    EXPECT_THAT(card(), HasSubstr("Nearly locks at"));
    EXPECT_THAT(card(), testing::Not(HasSubstr("buildable")));
  }
  EXPECT_GT(flawed, 0);
}

TEST_F(Window, WhereAPinnedLinkageHitsANewObstacleIsMarked) {
  open_example("tasks/five-points-crank.csv");
  trigger("pin");
  trigger("solve_automatically");
  const Design pinned = selected();
  const Point on_the_way = bench().listing.figure()->task_path().at(40);
  trigger("tool_obstacle");
  drag(on_the_way - Point(4, 4), on_the_way + Point(4, 4));
  const Point place = rejudged(task(), pinned, {}).flaws.at(0).place.value();
  EXPECT_LT(std::abs(place - on_the_way), 6);
  const auto is_marked = [&](const QColor& color) {
    return paints(canvas(), canvas().view().to_pixels(place), color);
  };
  EXPECT_TRUE(is_marked(Theme::light_set().bad));
  photograph("collision");
  trigger("undo");
  EXPECT_FALSE(is_marked(Theme::light_set().bad));
}

TEST_F(Window, WhereAZoneRulesOutTheExactLinkageIsMarkedAndItCanBePinned) {
  open_example("tasks/five-points-crank.csv");
  const Design exact = selected();
  trigger("tool_keep_out");
  drag({80, 30}, {130, 50});
  settle();
  const Design& ruled_out = result().advice.at(0).design.value();
  EXPECT_NEAR(ruled_out.longest, exact.longest, 1e-6);
  const Point place = ruled_out.flaws.at(0).place.value();
  EXPECT_TRUE((Region{{79, 29}, {131, 51}}).contains(place));
  const auto is_marked = [&](const QColor& color) {
    return paints(canvas(), canvas().view().to_pixels(place), color);
  };
  EXPECT_TRUE(is_marked(Theme::light_set().warning));

  // It is saved, and with nothing listed the design itself is drawn.
  Project project = read_project(write_project(window->workspace().project()));
  SynthesisResult nothing = *project.synthesis_result;
  nothing.linkages.clear();
  project.synthesis_result = std::make_shared<const SynthesisResult>(nothing);
  window->workspace().show_project(project, "saved");
  EXPECT_TRUE(is_marked(Theme::light_set().bad));
  photograph("ruled-out");

  emit child<QLabel>(child<QWidget>(*window, "task_advice")).linkActivated("pin");
  ASSERT_TRUE(eventually([this] { return !document().contents().pins.empty(); }));
  EXPECT_FALSE(document().contents().pins[0].flaws.empty());
}

TEST_F(Window, APoseInAnObstacleIsMarkedBeforeAnySolve) {
  trigger("solve_automatically");
  paste(three_poses);
  Task blocked = task();
  blocked.shapes = {{ShapeKind::body, {{0, -1}, {20, -1}, {20, 1}, {0, 1}}},
                    {ShapeKind::obstacle, {{64, 66}, {76, 66}, {76, 78}, {64, 78}}}};
  document().set_task(blocked, "Shapes");
  canvas().fit();
  const Point place = blocked_poses(blocked).at(0).flaw.place.value();
  EXPECT_LT(std::abs(place - Point(70, 72)), 3);
  EXPECT_TRUE(paints(canvas(), canvas().view().to_pixels(place), Theme::light_set().bad));
}

TEST_F(Window, ThePivotShadingCoversThePivotsThatWereFoundAndGoesWithAnEdit) {
  paste(three_poses);
  settle();
  PivotShading shading(bench());
  const Region view = canvas().view().visible();
  ASSERT_TRUE(eventually([&] { return shading.map_for(view) != nullptr; }));
  const PivotMap& map = *shading.map_for(view);
  const Point pivot = bench().listing.figure()->stances()[0][0];
  double nearest = std::numeric_limits<double>::max();
  for (int row = 0; row < map.rows; ++row) {
    for (int column = 0; column < map.columns; ++column) {
      if (map.at(column, row) == PivotRoom::design)
        nearest = std::min(nearest, std::abs(map.centre(column, row) - pivot));
    }
  }
  EXPECT_LT(nearest, 2 * std::abs(map.centre(1, 1) - map.centre(0, 0)));
  photograph("shading");
  type_into_cell(1, 0, "41");
  EXPECT_EQ(shading.map_for(view), nullptr);
}

}  // namespace
}  // namespace couplet::ui
