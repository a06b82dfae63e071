// A result opened in the Mechanism view, beside its task.
#include <QListWidget>

#include "editing/from_lengths.h"
#include "linkage/motion.h"
#include "tests/ui/mechanism/editor.h"

namespace couplet::ui {
namespace {

class EditedResult : public Editor {
 protected:
  void SetUp() override {
    Editor::SetUp();
    const FourBar linkage{{Point(0.3, 0.2), Point(100.37, 0.8)}, 35.36, 91.82, 83.27, Point(0.52, 0.47)};
    std::vector<Configuration> positions;
    for (const double parameter : {0.1, 0.22, 0.35, 0.5, 0.6}) {
      positions.push_back(Motion(linkage).at(parameter));
      task.positions.push_back({positions.back().point});
    }
    view.set_task(task, {}, "mm");
    view.edit(make_design(task, linkage, positions, {}));
  }

  double worst() { return session().misses()->worst; }

  Task task;
};

TEST_F(EditedResult, EachMissFollowsAnEdit) {
  EXPECT_EQ(text_of("task_verdict"), "Worst miss 0\u00a0mm, RMS 0\u00a0mm.");
  const Point to = place("B") + Point(4, 3);
  mouse(QEvent::MouseButtonPress, place("B"));
  mouse(QEvent::MouseMove, to);
  EXPECT_GT(worst(), 0.1);
  EXPECT_TRUE(eventually([&] { return shown("misses", "4", 1) != "0\u00a0mm"; }));
  mouse(QEvent::MouseButtonRelease, to);
  click_cell("misses", "4", 0);
  EXPECT_NEAR(std::abs(place("P") - task.positions[3].point), session().misses()->each[3].amount, 1e-4);
}

TEST_F(EditedResult, ALongTaskIsSampledAndSaysSo) {
  task.positions.clear();
  for (int i = 0; i < 1200; ++i)
    task.positions.push_back({session().sweep()->stance_at(i / 1300.0)[point("P")]});
  view.set_task(task, {}, "mm");
  EXPECT_EQ(text_of("task_verdict"), "Worst miss 0\u00a0mm, RMS 0\u00a0mm. One position in 3 is measured.");
  EXPECT_EQ(cell("misses", "1198", 0).row(), 399);
}

TEST_F(EditedResult, ToAndFroRunsFromTheFirstPositionToTheLast) {
  trigger("mechanism_to_and_fro");
  for (const auto& [time, position] : {std::pair{0.0, 0}, {0.5, 4}, {1.0, 0}}) {
    session().show_share(session().share_at(time));
    EXPECT_LT(std::abs(place("P") - task.positions[position].point), 1e-5);
  }
  type("travel_to", "90");
  session().show_share(1);
  EXPECT_NEAR(degrees(std::arg(place("A") - place("G"))), 90, 1e-9);
}

TEST_F(EditedResult, RoundGivesWorkshopNumbersAndSaysWhatTheyCost) {
  trigger("round");
  child<QLineEdit>(view, "step").setText("0.5 mm");
  EXPECT_EQ(accept_dialog(), "");
  for (const double value : {distance("G", "A"), distance("A", "B"), distance("B", "P"), place("H").real()})
    EXPECT_NEAR(std::remainder(value, 0.5), 0, 1e-9);
  EXPECT_LT(worst(), 0.1);
  EXPECT_THAT(message(), testing::StartsWith("Rounded to 0.5 mm. The worst miss is 0.0"));
  view.history().undo();
  EXPECT_LT(worst(), 1e-6);
}

TEST_F(EditedResult, ABrokenRequirementIsNamedBesideTheMissesAndByRound) {
  EXPECT_EQ(text_of("task_flaws"), "");
  SynthesisOptions requirements;
  requirements.constraints.min_length = 35.36;
  view.set_task(task, requirements, "mm");
  EXPECT_EQ(text_of("task_flaws"), "");
  requirements.constraints.min_transmission = 80;
  view.set_task(task, requirements, "mm");
  EXPECT_THAT(text_of("task_flaws"), testing::StartsWith("Transmission only "));
  type("lengths", "GA", 2, "30");
  trigger("round");
  child<QLineEdit>(view, "step").setText("1");
  EXPECT_EQ(accept_dialog(), "");
  EXPECT_THAT(message(), testing::HasSubstr(". Transmission only "));
  EXPECT_THAT(message(), testing::EndsWith(", input link only 30 mm."));
}

TEST_F(EditedResult, CollisionsCountOverTheTravelThatIsPlayed) {
  const Point beyond = session().sweep()->stance_at(session().misses()->backwards ? 0.25 : 0.75)[point("P")];
  task.shapes = {
      {ShapeKind::obstacle, {beyond - 2.0, beyond - Point(0, 2), beyond + 2.0, beyond + Point(0, 2)}}};
  view.set_task(task, {}, "mm");
  EXPECT_THAT(text_of("task_flaws"), testing::StartsWith("Traced point runs into an obstacle by "));
  const QPoint hit = view.canvas().view().to_pixels(session().flaws().at(0).place.value()).toPoint();
  EXPECT_TRUE(paints(view.canvas(), hit, Theme::light_set().bad));
  trigger("mechanism_to_and_fro");
  EXPECT_EQ(text_of("task_flaws"), "");
  EXPECT_FALSE(paints(view.canvas(), hit, Theme::light_set().bad));
}

TEST_F(Editor, TheDrivesTravelIsToldApartFromItsRange) {
  // The crank stops where A is 100 from H, at acos(0.3) either side of the ground.
  open(editing::from_lengths(editing::FourBarLengths{100, 60, 50, 50, {25, 10}}));
  type("travel_from", "10");
  type("travel_to", "28.5");
  EXPECT_THAT(facts("motion_facts"),
              testing::StartsWith("Drive's whole range: 145°\nDrive's travel: 18.5°\n"));
}

TEST_F(EditedResult, FitMendsOnlyWhatMayChange) {
  type("lengths", "AB", 2, "98");
  type("lengths", "GA", 2, "33");
  ASSERT_GT(worst(), 1);
  const Point pivot = place("G");
  trigger("fit_to_task");
  const QListWidget& list = child<QListWidget>(view);
  for (const char* kept : {"Where G", "Length AB"})
    list.findItems(kept, Qt::MatchStartsWith).at(0)->setCheckState(Qt::Unchecked);
  EXPECT_EQ(accept_dialog(), "");
  ASSERT_TRUE(eventually([&] { return view.canvas().message().startsWith("Fitted"); }));
  EXPECT_LT(worst(), 0.01);
  EXPECT_NEAR(distance("A", "B"), 98, 1e-6);
  EXPECT_LT(std::abs(place("G") - pivot), 1e-9);
}

}  // namespace
}  // namespace couplet::ui
