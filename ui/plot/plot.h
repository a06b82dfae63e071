// One plot. It hides QCustomPlot, whose header is slow to compile.
#pragma once

#include <QList>
#include <QPointF>
#include <QWidget>
#include <optional>

#include "ui/plot/chart.h"

namespace couplet::ui {

class PlotSurface;

/// Follows the palette, light or dark.
class Plot : public QWidget {
  Q_OBJECT

 public:
  explicit Plot(QWidget* parent = nullptr);

  void set_chart(Chart chart);
  const Chart& chart() const;

  /// Marks a place, with a readout beside the title. Much cheaper than set_chart().
  void set_cursor(std::optional<QPointF> place, const QString& readout = {});
  std::optional<QPointF> cursor_place() const;
  /// Where a point of the chart lies in this widget.
  QPointF to_pixels(QPointF place) const;

 signals:
  /// The user pressed, or dragged on a plot that does not pan, at this pixel.
  void picked(QPointF pixel);

 private:
  PlotSurface* surface_;
};

/// Draws a chart in the light theme, as vectors where the device has them. Call it on the UI thread.
void paint_chart(QPainter& painter, const Chart& chart, const QRect& area);

/// The index of the point nearest to a pixel of the plot, or -1 where there is none.
qsizetype nearest_point(const Plot& plot, const QList<QPointF>& points, QPointF pixel);

}  // namespace couplet::ui
