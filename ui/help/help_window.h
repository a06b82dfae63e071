// The manual, which is compiled into the program.
#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace couplet::ui {

/// A list of the pages beside the page being read.
class HelpWindow : public QWidget {
  Q_OBJECT

 public:
  explicit HelpWindow(QWidget* parent = nullptr);
  /// Shows a page of docs/, named by its file.
  void open(const QString& page);

 private:
  QListWidget* contents_;
  QTextBrowser* browser_;
};

/// Opens the manual in a window of its own, or raises the one that `owner` already has.
HelpWindow* show_help(QWidget* owner, const QString& page = QStringLiteral("getting-started.md"));

}  // namespace couplet::ui
