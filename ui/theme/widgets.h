// Small widgets that give the window's panels one look.
#pragma once

#include <QLabel>

class QTableView;
class QToolButton;

namespace couplet::ui {

/// A panel's title.
QLabel* make_heading(const QString& text);
/// Wrapped plain text in the secondary colour.
QLabel* make_note(const QString& text = {});
/// Red and wrapped, and hidden while it has no text.
class Complaint : public QLabel {
 public:
  explicit Complaint(const QString& name);
  void say(const QString& text);
};
/// A flat button that shows and triggers the action.
QToolButton* make_button(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// Tight rows, and columns that share the width.
void make_compact(QTableView& table, int least_column_width);
/// Puts the selected cells on the clipboard, in full precision and between tabs, for a spreadsheet.
void copy_selection(const QTableView& table);

/// Breaks the text into at most so many lines, of which the last ends in an ellipsis if more would follow.
QStringList wrapped(const QString& text, const QFont& font, int width, int most_lines);

/// Paper with an edge so many pixels wide.
void fill_card(QPainter& painter, const QRect& card, const QColor& paper, const QColor& edge, int border = 1);

/// The font at a fraction of its size.
QFont scaled(QFont font, double factor, bool bold = false);

}  // namespace couplet::ui
