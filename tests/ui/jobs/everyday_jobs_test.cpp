// Four everyday jobs, each from a blank window to a design that can be built.
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QPushButton>

#include "synthesis/judge/surroundings.h"
#include "tests/ui/window/driver.h"
#include "ui/mechanism/mechanism_view.h"
#include "ui/motion/motion_view.h"

namespace couplet::ui {
namespace {

using testing::HasSubstr;

class EverydayJob : public Window {
 protected:
  const Figure& figure() const { return *bench().listing.figure(); }

  void expect_buildable() const {
    settle();
    ASSERT_GT(bench().listing.size(), 0) << label("summary");
    EXPECT_THAT(card(), HasSubstr(": buildable"));
  }

  /// Over what the window plays.
  std::vector<Frame> frames() const {
    const PhaseSpan span = bench().playback.span().value_or(PhaseSpan());
    std::vector<Frame> all;
    for (int step = 0; step <= 360; ++step)
      all.push_back(figure().simulator()->frame_at_phase(figure().simulator_phase(span.at(step / 360.0))));
    return all;
  }

  double least_transmission() const {
    double least = 90;
    for (const Frame& frame : frames())
      least = std::min(least, degrees(std::ranges::min(frame.transmission)));
    return least;
  }

  /// The steps of the manual's first page.
  void enter_lid() const {
    choose(child<QComboBox>(*window, "unit"), "mm");
    type_rows("250\t360\t0\r235\t500\t30\r140\t620\t72\r");
    const auto type_corners = [this](const char* command, const std::string& corners) {
      trigger(command);
      type(corners);
    };
    type_corners("add_body", "0\t352\t500\t352\t500\t368\t0\t368\r");
    type_corners("add_obstacle", "0\t0\t500\t0\t500\t350\t0\t350\r");
    const auto draw_rectangle = [this](const char* tool, Point from, Point to) {
      trigger(tool);
      drag(from, to);
    };
    draw_rectangle("tool_pivot_region", {25, 120}, {475, 335});
    draw_rectangle("tool_joint_region", {25, 290}, {475, 350});
    type_into_field("min_length", "20");
    trigger("fit");
  }
};

TEST_F(EverydayJob, ALidOpensClearOfItsBoxOnPivotsInsideIt) {
  enter_lid();
  ASSERT_EQ(task().shapes.size(), 4U);
  EXPECT_EQ(task().shapes[0].corners, (std::vector<Point>{{0, 352}, {500, 352}, {500, 368}, {0, 368}}));
  EXPECT_EQ(task().shapes[1].corners, (std::vector<Point>{{0, 0}, {500, 0}, {500, 350}, {0, 350}}));
  ASSERT_NO_FATAL_FAILURE(expect_buildable());
  EXPECT_TRUE(selected().exact);
  EXPECT_TRUE(child<QAction>(*window, "to_and_fro").isChecked());
  EXPECT_GE(least_transmission(), 30 - 1e-6);
  EXPECT_GE(selected().shortest, 20 - 1e-6);
  for (const PointIndex pivot : ground_pivots(figure().mechanism()))
    EXPECT_TRUE((Region{{24, 119}, {476, 336}}.contains(figure().stances()[0][pivot])));
  const Region box{{0.5, 0.5}, {499.5, 349.5}};
  for (const Frame& frame : frames()) {
    const std::vector<Point> lid = bodies_at(task(), figure().mechanism(), frame.points).at(0);
    for (int step = 0; step <= 100; ++step)
      ASSERT_FALSE(box.contains(lid[0] + (lid[1] - lid[0]) * (step / 100.0)));
  }
  trigger("step");

  // The plots cover the way that is played, and their cursor stands on the mark of position 2.
  const Plot& plot = *child<MotionView>(*window, "task_motion").plots().at(0);
  const QList<QPointF>& plotted = plot.chart().series.at(0).points;
  EXPECT_NEAR(plotted.back().x() - plotted.front().x(), std::abs(degrees(selected().drive().travel)), 1e-6);
  EXPECT_NEAR(plot.cursor_place().value().x(), plot.chart().series.at(1).points.at(1).x(), 0.1);
  photograph("lid");
}

TEST_F(EverydayJob, AMotorDrivesTheLidToAndFroAndUndoTakesItOff) {
  start_job("hinge");
  ASSERT_NO_FATAL_FAILURE(expect_buildable());
  const int listed = bench().listing.size();
  const DialogWorker worker([](QDialog& dialog) {
    child<QDoubleSpinBox>(dialog, "motor_ratio").setValue(1.1);
    child<QDialogButtonBox>(dialog).button(QDialogButtonBox::Ok)->click();
    if (dialog.isVisible()) dialog.reject();
  });
  trigger("add_motor");
  ASSERT_EQ(bench().listing.size(), listed + 1);
  EXPECT_EQ(figure().mechanism().links.size(), 6U);
  EXPECT_EQ(figure().simulator()->range(), std::nullopt);
  EXPECT_FALSE(child<QAction>(*window, "to_and_fro").isChecked());
  photograph("motor");
  trigger("undo");
  EXPECT_EQ(bench().listing.size(), listed);
}

TEST_F(EverydayJob, ARoundedLidCanStillBeBuilt) {
  start_job("hinge");
  ASSERT_NO_FATAL_FAILURE(expect_buildable());
  trigger("edit_linkage");
  trigger("round");
  child<QLineEdit>(*window, "step").setText("0.5");
  qobject_cast<QDialog*>(child<QLineEdit>(*window, "step").window())->accept();
  const MechanismSession& session = window->workspace().mechanism().session();
  EXPECT_EQ(window->workspace().history().undoText(), "Round");
  EXPECT_EQ(session.flaw_sentence().toStdString(), "");
  EXPECT_LT(session.misses()->worst, 2);
  photograph("rounded");
}

TEST_F(EverydayJob, AWiperSwingsAsFarAsAskedOnItsGroundLength) {
  start_job("rocker");
  type_into_field("swing", "90");
  type_into_field("ratio", "1");
  type_into_field("ground_length", "18 cm");
  type_into_field("min_transmission", "40");
  ASSERT_NO_FATAL_FAILURE(expect_buildable());
  EXPECT_THAT(card(), HasSubstr("Ground GH 180"));
  EXPECT_GE(least_transmission(), 40 - 1e-6);
  std::vector<double> angles;
  for (const Frame& frame : frames())
    angles.push_back(degrees(frame.links[figure().mechanism().output.value()].angle));
  EXPECT_NEAR(std::ranges::max(angles) - std::ranges::min(angles), 90, 0.05);
  photograph("wiper");
}

TEST_F(EverydayJob, AFootStepsWithoutGoingBelowTheGround) {
  type_rows("-40\t0\r-20\t0\r0\t0\r20\t0\r40\t0\r38\t9\r22\t18\r0\t21\r-22\t18\r-38\t9\r");
  click("closed");
  trigger("add_keep_out");
  table().setCurrentIndex(table().model()->index(0, 0));
  paste("-500\t-500\n500\t-500\n500\t-1\n-500\t-1\n");
  ASSERT_NO_FATAL_FAILURE(expect_buildable());
  EXPECT_EQ(figure().simulator()->range(), std::nullopt);
  EXPECT_GE(least_transmission(), 30 - 1e-6);
  EXPECT_LT(selected().worst_error, 5);
  for (const Frame& frame : frames()) {
    for (const Point place : frame.points) ASSERT_GT(place.imag(), -1.1);
  }
  photograph("foot");
}

TEST_F(EverydayJob, AStrokeIsStraightBetweenItsEndsOnASoundCrank) {
  type_rows("0\t0\r100\t0\r");
  click("straight");
  click("full_crank");
  ASSERT_NO_FATAL_FAILURE(expect_buildable());
  EXPECT_GE(least_transmission(), 30 - 1e-6);
  ASSERT_TRUE(selected().straightness);
  EXPECT_LT(selected().straightness, 0.5);
  EXPECT_THAT(card(), HasSubstr("of the line"));
  for (const Point place : figure().task_path())
    EXPECT_LE(std::abs(place.imag()), 1.01 * *selected().straightness);
  const Chart& off_line = child<MotionView>(*window, "task_motion").plots().at(0)->chart();
  EXPECT_EQ(off_line.title, "Off the line");
  const auto [from, to] = off_line.x_range.value();
  double furthest = 0;
  for (const QPointF end : off_line.series.at(1).points) furthest = std::max(furthest, std::abs(end.y()));
  for (const QPointF point : off_line.series.at(0).points) {
    if (std::abs(point.x() - (from + to) / 2) <= (to - from) / 2.2)
      furthest = std::max(furthest, std::abs(point.y()));
  }
  EXPECT_NEAR(furthest / *selected().straightness, 1, 0.1);
  EXPECT_LT(off_line.y_max.value(), 3 * *selected().straightness);
  photograph("stroke");
}

}  // namespace
}  // namespace couplet::ui
