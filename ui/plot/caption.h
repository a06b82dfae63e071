// The title and legend above a plot.
#pragma once

#include <QColor>
#include <QFont>
#include <QList>
#include <QRect>

namespace couplet::ui {

/// Sizes are in pixels, so that a plot looks the same on every paint device.
QFont plot_font(int pixels, QFont::Weight weight = QFont::Normal);

struct CaptionPart {
  QString text;
  QColor color;
  QFont font = plot_font(10);
};

struct PlacedCaptionPart {
  CaptionPart part;
  QRect box;
};

/// Where the caption of a plot of this width goes: two lines for a narrow one.
QRect caption_area(int plot_width);

/// The first part is the title, which may break between words. The others are the legend: it stays together,
/// after the title or below it. What still does not fit is elided.
QList<PlacedCaptionPart> place_caption(const QList<CaptionPart>& parts, int plot_width);

/// The right end of the caption's last line is left for a readout.
QRect last_caption_line(int plot_width);

}  // namespace couplet::ui
