#include <gmock/gmock.h>

#include "io/files.h"
#include "io/project/input_file.h"
#include "io/table.h"
#include "io/tables/result_tables.h"
#include "tests/support/input_errors.h"

namespace couplet {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;
using testing_support::refusal;

std::string picked(const std::string& bytes, const char* picks) {
  const TaskFile file = read_task_file(bytes, "t", {read_column_picks(picks)});
  return write_task(file.task, file.unit);
}

TEST(PastedList, IsReadAsProgramsPrintIt) {
  for (const char* list : {"[(0, 1), (1.5, -2), (3, 4)]", "P = [0 1; 1.5 -2; 3 4];",
                           "pts = np.array([[0, 1],\n  [1.5, -2],  # top\n  [3, 4]])",
                           "[[ 0.   1. ]\n [ 1.5 -2. ]\n [ 3.   4. ]]", "{{0,1},{1.5,-2},{3,4}}",
                           "(0, 1)\n(1.5, −2)\n(3, 4)", "% path\nP = [\n0, 1\n1.5, ...\n -2\n3, 4\n];",
                           "y = [1, -2,\n 4]\nx = [0; 1.5; 3];", "[0 1.5 3; 1 -2 4]'"}) {
    EXPECT_EQ(write_task(read_task(list)), "kind,x,y\npoint,0,1\npoint,1.5,-2\npoint,3,4\n") << list;
    EXPECT_EQ(detect_file_kind(list), FileKind::task) << list;
  }
  EXPECT_EQ(picked("[(0, 1, 30), (2, 3, 40)]", "1,2,angle=3"), "kind,x,y,angle\npose,0,1,30\npose,2,3,40\n");
  for (const char* system : {"(1 - x)*(2 - y) = 0", "(1 -2)*x = 0", "x = (1 +2)"})
    EXPECT_EQ(detect_file_kind(system), FileKind::equations) << system;
  EXPECT_EQ(detect_file_kind("2\n x^2 + y;\n x*y - 1;\nroots\nx y\n1 2\n3 4\n"), FileKind::equations);
  EXPECT_EQ(detect_file_kind("2\nx;y\n1e+1;2;\n3;4\n"), FileKind::task);
}

TEST(PastedList, IsRefusedWhereItIsNotWhole) {
  const std::pair<const char*, const char*> cases[] = {
      {"[(0, 1), (2, 3)", "t:1:1: this bracket is never closed"},
      {"[(0, 1), (2)]", "t:1:11: this has 1 number, and the first 2"},
      {"[0 1; 2 pi]", "t:1:9: 'pi' is not a number"},
      {"[[0 1]\n ...\n [2 3]]", "t:2:2: some of the list was left out"},
      {"[0 1; 2 - 3]", "t:1:9: '-' is not a number"},
      {"[0 1 2; 3 4 5]", "t: it is not clear what this column holds"}};
  for (const auto& example : cases)
    EXPECT_THAT(refusal([&] { read_task(example.first, "t"); }), StartsWith(example.second));
}

TEST(PickedColumns, ComeFromATableWithMany) {
  const std::string log =
      "Rate;100;200\nTime (s);Heel X (mm);Heel Y (mm);Knee [rad];State\n0;1,5;2;0;up\n0,01;3;4;0;down\n";
  EXPECT_THROW(read_task(log), UnclearColumns);
  const std::vector<NumberColumn> columns = number_columns(log);
  ASSERT_EQ(columns.size(), 4);
  EXPECT_EQ(columns[1].heading, "Heel X (mm)");
  EXPECT_THAT(columns[1].sample, ElementsAre(1.5, 3));
  EXPECT_EQ(picked(log, "heel x,3"), "kind,x (mm),y (mm)\npoint,1.5,2\npoint,3,4\n");
  EXPECT_EQ(picked(log, "input=knee,travel=Heel Y"), "input,travel (mm)\n0,2\n0,4\n");
  EXPECT_EQ(picked("1 2 3\n4 5 6", "3,1"), "kind,x,y\npoint,3,1\npoint,6,4\n");
  EXPECT_EQ(picked("t,a,b\ns,mm,mm\n1,2,3", "a,b"), "kind,x (mm),y (mm)\npoint,2,3\n");
  EXPECT_THAT(refusal([&] { picked(log, "toe,2"); }),
              HasSubstr("there is no column 'toe'; the headings are 'Time (s)'"));
  EXPECT_THAT(refusal([&] { picked(log, "2,2"); }), HasSubstr("picked twice"));
  EXPECT_THAT(refusal([&] { picked(log, "2,5"); }), StartsWith("t:3:11: 'up' is not a number"));
  EXPECT_THAT(refusal([&] { picked(log, "x=2,angle=4"); }), HasSubstr("a task needs the columns"));
}

TEST(Workbook, GivesItsTaskOrTheSheetThatIsAskedFor) {
  const Task task = read_task("kind,x,y,angle\npose,0.1,-2,30\npivot,1e-7,1250.125,");
  const Table notes{"Notes", {"Read me"}, {{"first"}}};
  Table lid = task_table(task, "mm");
  lid.name = "Lid";
  const Table log{"Log", {"t", "u", "v"}, {{1.0, 2.0, 3.0}, {4.0, 5.0, "oops"}}};
  const std::string book = write_xlsx({notes, lid, log});
  EXPECT_EQ(detect_file_kind(book), FileKind::task);
  const TaskFile file = read_task_file(book);
  EXPECT_TRUE(file.task == task);
  EXPECT_EQ(file.unit, "mm");
  EXPECT_THAT(file.notes, ElementsAre("The task was read from the sheet 'Lid'."));
  EXPECT_EQ(read_task_file(book, "t", {read_column_picks("u,t"), "log"}).task.positions.at(1).point,
            Point(5, 4));
  EXPECT_THAT(refusal([&] {
                read_task_file(book, "t", {read_column_picks("t,v"), "3"});
              }),
              StartsWith("t: sheet 'Log', cell C3: 'oops' is not a number"));
  EXPECT_THAT(refusal([&] {
                read_task_file(book, "t", {{}, "Door"});
              }),
              HasSubstr("only 'Notes', 'Lid', 'Log'"));
  EXPECT_THAT(refusal([&] { read_task(book.substr(0, book.size() / 2), "t"); }),
              HasSubstr("damaged or cut short"));
}

TEST(Workbook, TakesFormulasRichTextAndPrefixes) {
  const TaskFile file = read_task_file(read_file("tests/data/workbooks/formulas.xlsx"));
  EXPECT_EQ(write_task(file.task, file.unit), "kind,x (mm),y (mm)\npoint,0.1,3\npoint,2,4\n");
  EXPECT_THAT(file.notes, testing::IsEmpty());
  EXPECT_THAT(refusal([] { read_task(read_file("tests/data/workbooks/uncalculated.xlsx")); }),
              HasSubstr("cell D5: '=30+5' is not a number"));
}

TEST(Workbook, IsRefusedWhereItUnpacksWithoutBound) {
  EXPECT_THAT(refusal([] { read_task(read_file("tests/data/workbooks/unpacks-to-70-mb.xlsx")); }),
              HasSubstr("unpacks to more than the limit of 64 MB"));
}

}  // namespace
}  // namespace couplet
