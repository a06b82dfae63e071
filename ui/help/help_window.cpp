#include "ui/help/help_window.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QListWidget>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace couplet::ui {
namespace {

// Qt renders Markdown tightly, and pictures at their full size. This gives it room and makes them fit.
class PageBrowser : public QTextBrowser {
 public:
  PageBrowser() {
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
  }

  QVariant loadResource(int type, const QUrl& name) override {
    if (type != QTextDocument::ImageResource) return QTextBrowser::loadResource(type, name);
    QImage image(':' + source().resolved(name).path());
    const int room = qRound((viewport()->width() - 3 * margin) * devicePixelRatio());
    if (image.width() > room) image = image.scaledToWidth(room, Qt::SmoothTransformation);
    image.setDevicePixelRatio(devicePixelRatio());
    return image;
  }

  void space_out() {
    document()->setDocumentMargin(margin);
    QTextCursor edit(document());
    edit.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) space_out(block);
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
      if (auto* table = qobject_cast<QTextTable*>(frame)) rule(*table);
    }
    edit.endEditBlock();
  }

 private:
  static constexpr int margin = 20;

  void space_out(const QTextBlock& block) const {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
      format.setTopMargin(block.blockNumber() == 0 ? 0 : 18);
      format.setBottomMargin(8);
      // Links name a heading as GitHub does.
      QTextCharFormat anchor;
      anchor.setAnchor(true);
      anchor.setAnchorNames(
          {block.text().toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-')});
      cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
      cursor.mergeCharFormat(anchor);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
      format.setBackground(palette().window());
    }
    cursor.setBlockFormat(format);
  }

  void rule(QTextTable& table) const {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderBrush(palette().mid());
    format.setCellSpacing(0);
    format.setCellPadding(4);
    format.setTopMargin(6);
    format.setBottomMargin(6);
    table.setFormat(format);
  }
};

// The pages in the order in which the README links to them, then any others.
QStringList manual_pages() {
  QFile readme(":/README.md");
  const QString text = readme.open(QFile::ReadOnly) ? QString::fromUtf8(readme.readAll()) : QString();
  QStringList pages;
  for (const QString& file : QDir(":/docs").entryList({"*.md"})) pages.push_back("/docs/" + file);
  std::ranges::stable_sort(pages, {}, [&](const QString& page) {
    return static_cast<std::size_t>(text.lastIndexOf(page.mid(1)));
  });
  if (readme.exists()) pages.prepend("/README.md");
  return pages;
}

QString page_title(const QString& page) {
  QFile file(':' + page);
  const QString first = file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readLine()) : QString();
  return first.startsWith("# ") ? first.mid(2).remove('`').trimmed() : QFileInfo(page).baseName();
}

}  // namespace

HelpWindow::HelpWindow(QWidget* parent) : QWidget(parent, Qt::Window), contents_(new QListWidget) {
  auto* browser = new PageBrowser;
  browser_ = browser;
  setWindowTitle(tr("Couplet manual"));
  resize(1000, 680);
  contents_->setFixedWidth(210);
  contents_->setSpacing(3);
  contents_->setWordWrap(true);
  contents_->setFrameShape(QFrame::NoFrame);
  for (const QString& page : manual_pages()) {
    (new QListWidgetItem(page_title(page), contents_))->setData(Qt::UserRole, page);
  }
  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(2);
  layout->addWidget(contents_);
  layout->addWidget(browser_);

  connect(contents_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
    if (item) browser_->setSource("qrc:" + item->data(Qt::UserRole).toString());
  });
  connect(browser_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
    const QUrl target = browser_->source().resolved(link);
    if (target.scheme() != "qrc") {
      QDesktopServices::openUrl(target);
    } else if (QFileInfo(':' + target.path()).isFile()) {
      browser_->setSource(target);
    }
  });
  connect(browser_, &QTextBrowser::sourceChanged, this, [this, browser](const QUrl& source) {
    browser->space_out();
    if (source.hasFragment()) browser->scrollToAnchor(source.fragment());
    const QSignalBlocker quiet(contents_);
    for (int row = 0; row < contents_->count(); ++row) {
      if (contents_->item(row)->data(Qt::UserRole) == source.path()) contents_->setCurrentRow(row);
    }
  });
  new QShortcut(QKeySequence::Back, browser_, browser_, &QTextBrowser::backward);
  new QShortcut(QKeySequence::Close, this, this, &QWidget::close);
}

void HelpWindow::open(const QString& page) {
  const QUrl wanted("qrc:/docs/" + page);
  browser_->setSource(QFile::exists(':' + wanted.path()) ? wanted : QUrl("qrc:/README.md"));
}

HelpWindow* show_help(QWidget* owner, const QString& page) {
  auto* window = owner->findChild<HelpWindow*>();
  if (!window) window = new HelpWindow(owner);
  window->show();
  window->open(page);
  window->raise();
  window->activateWindow();
  return window;
}

}  // namespace couplet::ui
