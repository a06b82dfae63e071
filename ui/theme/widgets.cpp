// Headings, notes, flat buttons and compact tables.
#include "ui/theme/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QPainter>
#include <QTableView>
#include <QTextLayout>
#include <QToolButton>
#include <algorithm>

#include "ui/theme/theme.h"

namespace couplet::ui {

QLabel* make_heading(const QString& text) {
  auto* label = new QLabel(text);
  label->setTextFormat(Qt::PlainText);
  label->setFont(scaled(label->font(), 1.05, true));
  return label;
}

QLabel* make_note(const QString& text) {
  auto* label = new QLabel(text);
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(true);
  label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
  label->setForegroundRole(QPalette::PlaceholderText);
  return label;
}

Complaint::Complaint(const QString& name) {
  setObjectName(name);
  setTextFormat(Qt::PlainText);
  setWordWrap(true);
  hide();
}

void Complaint::say(const QString& text) {
  if (!text.isEmpty()) {
    QPalette colors = palette();
    colors.setColor(foregroundRole(), Theme::of(QApplication::palette()).bad);
    setPalette(colors);
  }
  setText(text);
  setHidden(text.isEmpty());
}

QToolButton* make_button(QAction* action, Qt::ToolButtonStyle style) {
  auto* button = new QToolButton;
  button->setDefaultAction(action);
  button->setAutoRaise(true);
  button->setToolButtonStyle(style);
  button->setIconSize({16, 16});
  button->setFocusPolicy(Qt::TabFocus);
  return button;
}

void make_compact(QTableView& table, int least_column_width) {
  table.setAlternatingRowColors(true);
  table.setWordWrap(false);
  table.setShowGrid(false);
  table.setCornerButtonEnabled(false);
  table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
  table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
  table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 8);
  table.verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
  table.horizontalHeader()->setHighlightSections(false);
  table.horizontalHeader()->setMinimumSectionSize(least_column_width);
  table.horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
}

void copy_selection(const QTableView& table) {
  QModelIndexList cells = table.selectionModel()->selectedIndexes();
  cells.removeIf([&](const QModelIndex& cell) { return table.isColumnHidden(cell.column()); });
  std::sort(cells.begin(), cells.end());
  QString text;
  for (qsizetype i = 0; i < cells.size(); ++i) {
    const bool row_goes_on = i + 1 < cells.size() && cells[i + 1].row() == cells[i].row();
    const QVariant exact = cells[i].data(Qt::EditRole);
    text += (exact.isValid() ? exact : cells[i].data()).toString() + (row_goes_on ? u'\t' : u'\n');
  }
  QApplication::clipboard()->setText(text);
}

void fill_card(QPainter& painter, const QRect& card, const QColor& paper, const QColor& edge, int border) {
  painter.fillRect(card.adjusted(border, border, -border, -border), paper);
  for (const int left : {card.left(), card.right() + 1 - border})
    painter.fillRect(left, card.top(), border, card.height(), edge);
  for (const int top : {card.top(), card.bottom() + 1 - border})
    painter.fillRect(card.left(), top, card.width(), border, edge);
}

QStringList wrapped(const QString& text, const QFont& font, int width, int most_lines) {
  QTextLayout layout(text, font);
  QStringList lines;
  layout.beginLayout();
  for (QTextLine line = layout.createLine(); line.isValid() && lines.size() < most_lines;
       line = layout.createLine()) {
    line.setLineWidth(width);
    lines.append(lines.size() + 1 < most_lines
                     ? text.mid(line.textStart(), line.textLength())
                     : QFontMetrics(font).elidedText(text.mid(line.textStart()), Qt::ElideRight, width));
  }
  layout.endLayout();
  return lines;
}

QFont scaled(QFont font, double factor, bool bold) {
  if (font.pointSizeF() > 0) {
    font.setPointSizeF(font.pointSizeF() * factor);
  } else {
    font.setPixelSize(qRound(font.pixelSize() * factor));
  }
  font.setBold(bold);
  return font;
}

}  // namespace couplet::ui
