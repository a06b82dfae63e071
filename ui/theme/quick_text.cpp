#include "ui/theme/quick_text.h"

#include <QPaintEngine>
#include <QRawFont>
#include <algorithm>
#include <cmath>
#include <utility>

namespace couplet::ui {
namespace {

bool needs_no_shaping(QChar letter) {
  const char16_t code = letter.unicode();
  const bool latin = code >= 0x20 && code < 0x300 && letter.isPrint();
  const bool dash_or_quote = code >= 0x2010 && code <= 0x2027;
  const bool symbol = code >= 0x2190 && code < 0x2600;
  return latin || dash_or_quote || symbol;
}

}  // namespace

QuickText::QuickText(QPainter& painter, QString text) : painter_(painter), text_(std::move(text)) {
  if (painter.paintEngine()->type() == QPaintEngine::Raster &&
      std::ranges::all_of(std::as_const(text_), needs_no_shaping)) {
    const QRawFont font = QRawFont::fromFont(painter.font());
    const QList<quint32> indexes = font.glyphIndexesForString(text_);
    if (!indexes.isEmpty() && !indexes.contains(0)) {
      QList<QPointF> places = font.advancesForGlyphIndexes(indexes, QRawFont::KernedAdvances);
      for (QPointF& place : places) width_ += std::exchange(place, {width_, 0}).x();
      glyphs_.setRawFont(font);
      glyphs_.setGlyphIndexes(indexes);
      glyphs_.setPositions(places);
      return;
    }
  }
  width_ = QFontMetricsF(painter.font(), painter.device()).horizontalAdvance(text_);
}

void QuickText::draw(QPointF start) const {
  glyphs_.isEmpty() ? painter_.drawText(start, text_) : painter_.drawGlyphRun(start, glyphs_);
}

void QuickText::draw(const QRectF& area, Qt::Alignment alignment) const {
  const QFontMetricsF metrics(painter_.font(), painter_.device());
  const double across = alignment.testFlag(Qt::AlignRight)     ? 1
                        : alignment.testFlag(Qt::AlignHCenter) ? 0.5
                                                               : 0;
  const double down = alignment.testFlag(Qt::AlignBottom)    ? 1
                      : alignment.testFlag(Qt::AlignVCenter) ? 0.5
                                                             : 0;
  draw({area.left() + across * (area.width() - width_),
        area.top() + down * (area.height() - std::ceil(metrics.height())) + metrics.ascent()});
}

void QuickText::draw_elided(const QRectF& area, Qt::Alignment alignment) const {
  if (width_ <= area.width()) return draw(area, alignment);
  const QFontMetricsF metrics(painter_.font(), painter_.device());
  QuickText(painter_, metrics.elidedText(text_, Qt::ElideRight, area.width())).draw(area, alignment);
}

void QuickCellPainter::paint(QPainter* painter, const QStyleOptionViewItem& option,
                             const QModelIndex& index) const {
  constexpr int margin = 3;
  if (option.state.testFlag(QStyle::State_HasFocus) || !option.state.testFlag(QStyle::State_Enabled))
    return QStyledItemDelegate::paint(painter, option, index);
  const bool selected = option.state.testFlag(QStyle::State_Selected);
  const auto group = option.state.testFlag(QStyle::State_Active) ? QPalette::Active : QPalette::Inactive;
  const QVariant background =
      selected ? option.palette.color(group, QPalette::Highlight) : index.data(Qt::BackgroundRole);
  const QVariant color =
      selected ? option.palette.color(group, QPalette::HighlightedText) : index.data(Qt::ForegroundRole);
  const Qt::Alignment alignment(index.data(Qt::TextAlignmentRole).toInt());
  const QString text = index.data().toString();
  if (background.isValid()) painter->fillRect(option.rect, background.value<QColor>());
  if (text.isEmpty()) return;
  const QPen grid_pen = painter->pen();
  painter->setPen(color.isValid() ? color.value<QColor>() : option.palette.color(group, QPalette::Text));
  QuickText(*painter, text).draw_elided(option.rect.adjusted(margin, 0, -margin, 0), alignment);
  painter->setPen(grid_pen);
}

}  // namespace couplet::ui
