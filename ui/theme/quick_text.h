// Short lines of text that are painted by the hundred in every frame of a drag. On a screen, Latin letters,
// digits and symbols skip Qt's layout and shaping, which cost four times as much as the painting.
#pragma once

#include <QGlyphRun>
#include <QPainter>
#include <QStyledItemDelegate>

namespace couplet::ui {

/// One line, in the painter's font as it is now.
class QuickText {
 public:
  QuickText(QPainter& painter, QString text);

  double width() const { return width_; }
  /// From the left end of its baseline.
  void draw(QPointF start) const;
  /// At the top left unless the alignment says otherwise. It is not clipped.
  void draw(const QRectF& area, Qt::Alignment alignment) const;
  /// The same, but cut short with an ellipsis where it is wider than the area.
  void draw_elided(const QRectF& area, Qt::Alignment alignment) const;

 private:
  QPainter& painter_;
  QString text_;
  QGlyphRun glyphs_;  ///< Empty where the text needs shaping, or another font.
  double width_ = 0;
};

/// For a table whose cells have only a text, an alignment and colours.
class QuickCellPainter : public QStyledItemDelegate {
 public:
  using QStyledItemDelegate::QStyledItemDelegate;
  void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

}  // namespace couplet::ui
