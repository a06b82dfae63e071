// The manual inside the program.
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBrowser>

#include "io/files.h"
#include "tests/ui/panels/support.h"
#include "ui/help/help_window.h"

namespace couplet::ui {
namespace {

TEST(Help, OpensOneWindowThatListsEveryPageAndFollowsLinks) {
  QWidget owner;
  const HelpWindow* help = show_help(&owner, "library.md");
  EXPECT_EQ(show_help(&owner, "library.md"), help);
  auto& contents = child<QListWidget>(*help);
  auto& page = child<QTextBrowser>(*help);
  EXPECT_EQ(contents.count(), QDir("docs").entryList({"*.md"}).size() + 1);
  EXPECT_THAT(page.toPlainText().toStdString(), testing::HasSubstr("find_package(Couplet"));
  EXPECT_TRUE(page.toPlainText().startsWith(contents.currentItem()->text()));

  emit page.anchorClicked(QUrl("../README.md"));
  EXPECT_EQ(contents.currentRow(), 0);
  EXPECT_THAT(page.toPlainText().toStdString(), testing::HasSubstr("installer/run"));
}

TEST(Help, EveryLinkBetweenPagesAndEveryPictureIsThere) {
  QFileInfoList pages = QDir("docs").entryInfoList({"*.md"});
  pages.push_back(QFileInfo("README.md"));
  const QRegularExpression link(R"(\]\(([\w./-]+\.(?:md|png|svg))[#)])");
  for (const QFileInfo& page : pages) {
    const QString text = QString::fromStdString(read_file(page.filePath().toStdString()));
    for (const QRegularExpressionMatch& match : link.globalMatch(text)) {
      const QString target = QDir::cleanPath(page.path() + '/' + match.captured(1));
      EXPECT_TRUE(QFile::exists(":/" + target))
          << page.filePath().toStdString() << " links " << target.toStdString();
    }
  }
}

}  // namespace
}  // namespace couplet::ui
