// Workbooks, drawings, wide tables and long paths.
#include <QListWidget>

#include "io/table.h"
#include "tests/ui/window/driver.h"
#include "ui/canvas/handles.h"

namespace couplet::ui {
namespace {

const std::string two_lines =
    R"(<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">)"
    R"(<polyline points="0,90 20,40 50,20 80,30 100,70"/><rect x="30" y="60" width="20" height="10"/></svg>)";

TEST_F(Window, AWorkbookOpensAsATask) {
  const Table poses{
      "Poses", {"x (mm)", "y (mm)", "θ (°)"}, {{0.0, 0.0, 0.0}, {40.0, 22.0, 25.0}, {60.0, 55.0, 60.0}}};
  write_file(path("poses.xlsx").toStdString(), write_xlsx({poses}));
  ASSERT_TRUE(window->files().open(path("poses.xlsx")));
  EXPECT_EQ(task().positions.at(2), (TaskPosition{{60, 55}, 60}));
  EXPECT_EQ(document().contents().unit, "mm");
  EXPECT_TRUE(document().settings().constraints.buildable);
}

TEST_F(Window, TwoColumnsOfAWideTableArePicked) {
  write_file(path("gait.csv").toStdString(),
             "frame,hip a,hip b,heel a,heel b\n1,5,90,0,1\n2,6,91,10,4\n3,7,92,20,2\n");
  const DialogWorker worker([this](QDialog& dialog) {
    choose(child<QComboBox>(dialog, "column_1"), "heel a");
    choose(child<QComboBox>(dialog, "column_2"), "heel b");
    photograph("columns", &dialog);
    dialog.accept();
  });
  ASSERT_TRUE(window->files().open(path("gait.csv")));
  EXPECT_EQ(task(), (Task{{{{0, 1}}, {{10, 4}}, {{20, 2}}}}));
}

TEST_F(Window, ASheetOfAWorkbookIsPicked) {
  const Table notes{"Read me", {"Measured on the rig"}, {}};
  const Table first{"Run 1", {"x", "y"}, {{0.0, 0.0}, {4.0, 1.0}, {9.0, 5.0}}};
  const Table second{"Run 2", {"x", "y"}, {{1.0, 2.0}, {3.0, 5.0}, {8.0, 6.0}}};
  const Table log{"Log", {"t", "a", "b"}, {{0.5, 7.0, 1.0}, {1.5, 8.0, 3.0}, {2.25, 6.0, 4.0}}};
  write_file(path("rig.xlsx").toStdString(), write_xlsx({notes, first, second, log}));
  const auto open = [this](const std::function<void(QDialog&, QComboBox&)>& pick) {
    const DialogWorker worker([&](QDialog& dialog) {
      pick(dialog, child<QComboBox>(dialog, "sheet"));
      dialog.accept();
    });
    ASSERT_TRUE(window->files().open(path("rig.xlsx")));
  };
  open([this](QDialog& dialog, QComboBox& sheets) {
    EXPECT_EQ(sheets.count(), 3);
    EXPECT_EQ(sheets.currentText(), "Run 1");
    choose(sheets, "Run 2");
    photograph("sheet", &dialog);
  });
  EXPECT_EQ(task(), (Task{{{{1, 2}}, {{3, 5}}, {{8, 6}}}}));
  open([this](QDialog& dialog, QComboBox& sheets) {
    choose(sheets, "Log");
    choose(child<QComboBox>(dialog, "column_1"), "b");
    photograph("sheet-columns", &dialog);
  });
  EXPECT_EQ(task(), (Task{{{{1, 7}}, {{3, 8}}, {{4, 6}}}}));
}

TEST_F(Window, ADrawingOpensAsAPathWithAnObstacle) {
  write_file(path("plan.svg").toStdString(), two_lines);
  const DialogWorker worker([this](QDialog& dialog) {
    child<QListWidget>(dialog, "drawn_lines").setCurrentRow(1);
    choose(child<QComboBox>(dialog, "line_use"), "Obstacle");
    photograph("drawing-dialog", &dialog);
    dialog.accept();
  });
  ASSERT_TRUE(window->files().open(path("plan.svg")));
  ASSERT_EQ(task().positions.size(), 5U);
  EXPECT_LT(std::abs(task().positions[1].point - task().positions[0].point - Point(20, 50)), 1e-9);
  ASSERT_EQ(task().shapes.size(), 1U);
  EXPECT_EQ(task().shapes[0].kind, ShapeKind::obstacle);
  EXPECT_EQ(document().contents().unit, "mm");
}

TEST_F(Window, AnImportedOutlineJoinsTheTaskInItsUnitAsOneStep) {
  trigger("solve_automatically");
  paste(three_poses);
  document().set_unit("cm");
  const Task before = task();
  write_file(path("lid.dxf").toStdString(),
             "0\nSECTION\n2\nHEADER\n9\n$"
             "INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n8\n0\n90\n3\n70\n1\n"
             "10\n0\n20\n0\n10\n300\n20\n0\n10\n0\n20\n40\n0\nENDSEC\n0\nEOF\n");
  const DialogWorker worker([](QDialog& dialog) { dialog.accept(); });
  ASSERT_TRUE(window->files().import_drawing(path("lid.dxf")));
  EXPECT_EQ(task().positions, before.positions);
  EXPECT_EQ(task().shapes, (std::vector<TaskShape>{{ShapeKind::body, {{0, 0}, {30, 0}, {0, 4}}}}));
  trigger("undo");
  EXPECT_EQ(task(), before);
}

TEST_F(Window, ADamagedDrawingIsRefusedAndTheTaskStays) {
  paste(three_poses);
  const Task before = task();
  write_file(path("cut.svg").toStdString(), two_lines.substr(0, two_lines.size() - 30));
  const ButtonPresser presser(QMessageBox::Ok);
  EXPECT_FALSE(window->files().open(path("cut.svg")));
  EXPECT_THAT(presser.message, testing::HasSubstr("cut.svg was not opened"));
  EXPECT_EQ(task(), before);
}

TEST_F(Window, AnEmptiedFunctionGeneratorIsStillOneWhenReopened) {
  start_job("function");
  document().set_task({}, "Clear");
  {
    const DialogAnswerer answerer(path("empty.couplet"));
    ASSERT_TRUE(window->files().save());
  }
  reopen_window();
  ASSERT_TRUE(window->files().open(path("empty.couplet")));
  type_rows("10\t25\r");
  ASSERT_EQ(task().positions.size(), 1U);
  EXPECT_EQ(task().positions[0].input_angle, 10);
  EXPECT_EQ(task().positions[0].output_angle, 25);
}

TEST_F(Window, TwentyThousandPositionsAreFittedAndOnlyAFewAreMarked) {
  std::string text = "x,y\n";
  for (std::size_t i = 0; i < Task::max_positions; ++i) {
    const double angle = radians(340.0 * static_cast<double>(i) / Task::max_positions);
    text += std::to_string(50 * std::cos(angle)) + ',' + std::to_string(20 * std::sin(angle)) + '\n';
  }
  write_file(path("log.csv").toStdString(), text);
  ASSERT_TRUE(window->files().open(path("log.csv")));
  settle();
  ASSERT_GT(bench().listing.size(), 0);
  EXPECT_EQ(selected().misses.size(), Task::max_positions);
  EXPECT_LE(handles_of(task(), canvas().view()).size(), most_marked_positions + 1);
  photograph("long-path");
  const Task before = task();
  type_into_cell(12'345, 1, "0");
  EXPECT_EQ(task().positions[12'345].point.imag(), 0);
  trigger("undo");
  EXPECT_TRUE(task() == before);
}

}  // namespace
}  // namespace couplet::ui
