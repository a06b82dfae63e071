#include "ui/plot/caption.h"

#include <QApplication>
#include <QFontMetrics>

namespace couplet::ui {
namespace {

constexpr int caption_line_height = 14;
constexpr int caption_gap = 7;
constexpr int narrow_plot_width = 230;

int caption_width(const CaptionPart& part) { return QFontMetrics(part.font).horizontalAdvance(part.text); }

}  // namespace

QFont plot_font(int pixels, QFont::Weight weight) {
  QFont font = QApplication::font();
  font.setPixelSize(pixels);
  font.setWeight(weight);
  return font;
}

QRect caption_area(int plot_width) {
  return {8, 4, plot_width - 12, caption_line_height * (plot_width < narrow_plot_width ? 2 : 1)};
}

QRect last_caption_line(int plot_width) {
  QRect line = caption_area(plot_width);
  line.setTop(line.bottom() + 1 - caption_line_height);
  return line;
}

QList<PlacedCaptionPart> place_caption(const QList<CaptionPart>& parts, int plot_width) {
  const QRect last_line = last_caption_line(plot_width);
  QRect line = caption_area(plot_width);
  line.setHeight(caption_line_height);
  QList<PlacedCaptionPart> placed;
  const auto place = [&](CaptionPart part) {
    part.text = QFontMetrics(part.font).elidedText(part.text, Qt::ElideRight, line.width());
    placed.push_back({part, line});
    line.setLeft(line.left() + caption_width(part) + caption_gap);
  };

  CaptionPart title = parts.front();
  CaptionPart rest = title;
  const bool two_lines = line != last_line;
  while (two_lines && caption_width(title) > line.width() && title.text.contains(u' ')) {
    title.text.truncate(title.text.lastIndexOf(u' '));
  }
  rest.text = rest.text.mid(title.text.size()).trimmed();
  place(title);
  if (two_lines) line = last_line;
  if (!rest.text.isEmpty()) place(rest);
  for (const CaptionPart& part : parts.mid(1)) place(part);
  return placed;
}

}  // namespace couplet::ui
