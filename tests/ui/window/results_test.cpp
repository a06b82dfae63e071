// The answer on show: solving in the background, selection, filters, pins, families and motion.
#include <QComboBox>
#include <QPlainTextEdit>
#include <QSlider>

#include "synthesis/family/burmester.h"
#include "synthesis/views/design_views.h"
#include "tests/ui/window/driver.h"
#include "ui/canvas/transport_bar.h"
#include "ui/equations/equations_view.h"
#include "ui/progress/progress_view.h"
#include "ui/results/verdict.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

TEST_F(Window, AMemberOfAFamilyOfSolutionsIsSavedAndCanBePinned) {
  paste("x\ty\tangle\n1\t2\t45\n1\t1\t-60\n4\t1\t60\n4\t2\t-45\n1\t4\t\n4\t4\t\n");
  document().set_settings({}, "All");
  settle();
  window->workspace().show_project(read_project(write_project(window->workspace().project())), "saved");
  ASSERT_FALSE(result().families.empty());
  auto& offer = child<QLabel>(child<QWidget>(*window, "task_advice"));
  EXPECT_THAT(offer.text().toStdString(), testing::HasSubstr("family"));
  emit offer.linkActivated("pin");
  ASSERT_TRUE(eventually([this] { return !document().contents().pins.empty(); }));
  EXPECT_LT(document().contents().pins[0].worst_error, 1e-6);
  photograph("family");
}

TEST_F(Window, TheCardGrowsToHoldAllOfItsText) {
  start_job("foot");
  settle();
  QWidget& details = child<QWidget>(*window, "details");
  const int wide = details.height();
  details.setFixedWidth(230);
  const QString sentences = design_sentences(task(), selected(), "mm");
  const qsizetype lines = wrapped(sentences, details.font(), 210, 100).size();
  ASSERT_GT(lines, 4);
  EXPECT_GT(details.height(), wide);
  EXPECT_GT(details.height(), (6 + lines) * details.fontMetrics().lineSpacing());
}

TEST_F(Window, OnlyTheNewestRequestIsAnswered) {
  click("buildable");
  std::vector<std::size_t> answers;
  QObject::connect(&bench().listing, &Listing::rows_changed, &canvas(),
                   [&] { answers.push_back(result().generic); });
  paste(nine_points);
  ASSERT_TRUE(window->workspace().busy());
  paste(QString::fromStdString(read_file("examples/tasks/five-point.csv")));
  settle();
  EXPECT_EQ(answers, std::vector<std::size_t>{36});
}

TEST_F(Window, CancelLeavesAnAnswerThatIsMarkedIncomplete) {
  paste(nine_points);
  trigger("cancel");
  settle();
  EXPECT_EQ(result().stopped, StopReason::cancelled);
  EXPECT_FALSE(result().complete);
  EXPECT_FALSE(child<QAction>(*window, "cancel").isEnabled());
}

TEST_F(Window, PanningDoesNotDisturbARun) {
  trigger("solve_automatically");
  paste(three_poses);
  trigger("solve");
  const Point centre = canvas().view().centre;
  drag({55, 5}, {50, 10});
  EXPECT_NE(canvas().view().centre, centre);
  settle();
}

TEST_F(Window, ClosesWhileSolving) {
  paste(nine_points);
  const ButtonPresser presser(QMessageBox::Discard);
  ASSERT_TRUE(window->workspace().busy());
  EXPECT_TRUE(window->close());
  window.reset();
  QTest::qWait(20);  // Whatever the run had posted must find nothing to call.
}

TEST_F(Window, GalleryAndSortedTableShareOneSelection) {
  open_five_points();
  QTableView& linkages = show_table("linkage_table");
  auto& gallery = child<QAbstractItemView>(*window, "gallery");
  linkages.sortByColumn(column_titled(linkages, "Input"), Qt::DescendingOrder);
  QTest::mouseClick(linkages.viewport(), Qt::LeftButton, {},
                    linkages.visualRect(linkages.model()->index(0, 0)).center());
  linkages.setCurrentIndex(linkages.model()->index(0, 0));
  for (const Design& design : result().linkages) EXPECT_LE(design.four_bar.input, selected().four_bar.input);
  EXPECT_EQ(gallery.currentIndex().row(), bench().listing.selected_row());

  gallery.scrollToTop();
  QTest::mouseClick(gallery.viewport(), Qt::LeftButton, {},
                    gallery.visualRect(gallery.model()->index(1, 0)).center());
  EXPECT_EQ(bench().listing.selected_row(), 1);
  EXPECT_EQ(linkages.currentIndex().siblingAtColumn(0).data().toString(), "2");
}

TEST_F(Window, ALengthLimitFiltersTheLinkages) {
  open_five_points();
  const auto short_enough =
      std::ranges::count_if(result().linkages, [](const Design& d) { return d.four_bar.longest() <= 1.5; });
  ASSERT_LT(short_enough, 18);
  auto& limit = child<QLineEdit>(*window, "max_length");
  QTest::keyClicks(&limit, "1,5\r");
  settle();
  EXPECT_EQ(bench().listing.size(), short_enough);
  trigger("undo");
  settle();
  EXPECT_EQ(limit.text(), "");
  EXPECT_EQ(bench().listing.size(), 18);
}

TEST_F(Window, WhereNoLinkageIsUsableTheNearestIsOffered) {
  open_five_points();
  ASSERT_TRUE(take_advice("nearest"));
  settle();
  EXPECT_TRUE(result().nearest);
  ASSERT_GT(bench().listing.size(), 0);
  EXPECT_TRUE(selected().usable());
}

TEST_F(Window, TheCognatesAndTheOtherCircuitMoveWithTheLinkage) {
  open_example("tasks/five-points-crank.csv");
  const Stance stance = bench().listing.figure()->at(0.3);
  const std::vector<Mechanism> others = cognate_mechanisms(selected(), stance);
  ASSERT_EQ(others.size(), 2U);
  for (const Mechanism& other : others) EXPECT_LT(std::abs(other.drawn().back() - stance.back()), 1e-9);

  const std::vector<Point> dashed = bench().listing.figure()->curves().front().points;
  trigger("circuit");
  const Point traced = bench().listing.figure()->at(0.3).back();
  EXPECT_TRUE(std::ranges::any_of(dashed, [&](Point place) { return std::abs(place - traced) < 1.5; }));
  EXPECT_TRUE(bench().listing.figure()->stops().empty());
}

TEST_F(Window, APinOutlivesItsTask) {
  open_five_points();
  const FourBar pinned = selected().four_bar;
  trigger("pin");
  paste(three_poses);
  settle();
  ASSERT_EQ(document().contents().pins.size(), 1U);
  EXPECT_EQ(document().contents().pins[0].four_bar, pinned);
  EXPECT_EQ(show_table("pin_table").model()->rowCount(), 2);
}

TEST_F(Window, AFreePivotIsDraggedWhileTheTaskStaysMet) {
  paste(three_poses);
  click("buildable");
  settle();
  const Design before = selected();
  const Point target = before.four_bar.ground[0] + Point(8, 6) * pixel();
  drag(before.four_bar.ground[0], target);
  EXPECT_LT(std::abs(selected().four_bar.ground[0] - target), 2 * pixel());
  EXPECT_LT(selected().worst_error, 1e-6);

  const FourBar adjusted = selected().four_bar;
  type_into_cell(1, 0, "42");
  settle();
  trigger("undo");
  EXPECT_FALSE(window->workspace().busy());
  EXPECT_EQ(selected().four_bar, adjusted);
  trigger("undo");
  EXPECT_EQ(selected().four_bar, before.four_bar);
}

TEST_F(Window, AClickOnTheCentrePointCurvePlacesAPivotThere) {
  paste(four_poses);
  settle();
  const Point centre = nearest_dyad(task(), BurmesterCurve::centre_point, {-20, 70}).value().centre;
  click_at(centre);
  const auto& ground = selected().four_bar.ground;
  EXPECT_LT(std::min(std::abs(ground[0] - centre), std::abs(ground[1] - centre)), pixel());
  EXPECT_TRUE(selected().exact);
}

TEST_F(Window, SteppingStandsTheLinkageInEachPositionInOrder) {
  paste(three_poses);
  settle();
  for (const int position : {1, 2, 0}) {
    trigger("step");
    EXPECT_LT(std::abs(bench().listing.figure()->at(bench().playback.phase()).back() -
                       task().positions[position].point),
              1e-5);
  }
}

TEST_F(Window, PlaysUntilScrubbed) {
  open_five_points();
  trigger("play");
  ASSERT_TRUE(eventually([this] { return bench().playback.phase() > 0; }));
  auto& slider = child<QSlider>(window->workspace().transport());
  slider.setValue(slider.maximum() / 2);
  EXPECT_FALSE(bench().playback.playing());
  EXPECT_EQ(bench().playback.phase(), 0.5);
}

TEST_F(Window, TheTraceMethodPlotsItsBasisAndFindsTheSameLinkages) {
  open_five_points();
  const FourBar by_continuation = selected().four_bar;
  QTest::keyClick(&child<QComboBox>(*window, "task_method"), Qt::Key_Down);
  settle();
  EXPECT_EQ(result().method, Method::trace);
  EXPECT_NEAR(selected().four_bar.coupler, by_continuation.coupler, 1e-9);
  EXPECT_THAT(titles(child<ProgressView>(*window, "task_progress").plots()),
              testing::Contains(testing::HasSubstr("Pairs")));
}

TEST_F(Window, ShowEquationsOpensASystemWithTheSameSolutions) {
  open_five_points();
  trigger("show_equations");
  ASSERT_EQ(window->workspace().subject(), Subject::equations);
  EXPECT_THAT(window->workspace().equations().text().toStdString(), testing::HasSubstr("squared length"));
  trigger("solve");
  const EquationsView& equations = window->workspace().equations();
  ASSERT_TRUE(eventually([&] { return equations.result() != nullptr; }));
  EXPECT_EQ(equations.result()->degree, 36);
  trigger("undo");
  EXPECT_EQ(equations.text(), "");
}

TEST_F(Window, AHugeLinkageLeavesTheTaskAReadableSize) {
  open_five_points();
  const Design& any = selected();
  const Configuration stance{{Point(0, 900), Point(700, 900)}, any.positions[0].point};
  const Figure huge(Design{.four_bar = FourBar::through({0, 1}, stance),
                           .positions = {stance},
                           .judgement = {},
                           .misses = {},
                           .binding = {}});
  const Scene scene{.contents = document().contents(), .figure = &huge};
  EXPECT_GT(frame_scene(scene, {0, 0, 600, 600}, Framing::task_first).scale, 50);
  EXPECT_LT(frame_scene(scene, {0, 0, 600, 600}, Framing::whole).scale, 1);
}

TEST(LabelPlacer, NeverLetsTwoLabelsMeet) {
  LabelPlacer placer({0, 0, 200, 200});
  std::vector<QRectF> placed;
  while (const auto area = placer.place({100, 100}, {14, 12}, {1, 0})) {
    for (const QRectF& other : placed) ASSERT_FALSE(other.intersects(*area));
    placed.push_back(*area);
  }
  EXPECT_GE(placed.size(), 4U);
}

}  // namespace
}  // namespace couplet::ui
