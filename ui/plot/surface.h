// A chart on QCustomPlot. Only this folder includes it.
#pragma once

#include <qcustomplot.h>

#include <optional>

#include "ui/plot/chart.h"

namespace couplet::ui {

class PlotSurface : public QCustomPlot {
 public:
  explicit PlotSurface(QWidget* parent);

  /// Takes up a change of the chart or the theme.
  void rebuild(const Theme& theme, bool reset_view);
  /// Replots everything once, however often it is asked before the event loop runs.
  void replot_soon();
  /// Only the cursor, unless all is about to be replotted.
  void replot_cursor();
  QPointF pixel_of(QPointF place) const {
    return {xAxis->coordToPixel(place.x()), yAxis->coordToPixel(place.y())};
  }

  Chart chart;
  std::optional<QPointF> cursor;
  QString readout;

 protected:
  void changeEvent(QEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;

 private:
  void add_bars(const Series& series);
  void add_curve(const Series& series);

  // In surface_axes.cpp.
  void style_axis(QCPAxis& axis) const;
  void choose_axes();
  void fit_to_data();
  void fit_to_shape();

  // In surface_notes.cpp.
  void add_notes();
  void paint_captions(QPainter& painter) const;
  void paint_point_labels(QPainter& painter) const;
  void paint_cursor(QPainter& painter) const;
  qsizetype points_out_of_view() const;

  bool show_all_ = false;
  bool replot_is_due_ = false;
  const Theme* theme_ = &Theme::light_set();
  std::optional<QSizeF> wanted_;  ///< The part of the complex plane to keep in view, until the user zooms.
};

}  // namespace couplet::ui
