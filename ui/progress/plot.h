// One plot. The only place that knows QCustomPlot, whose header is slow to compile.
#pragma once

#include <QList>
#include <QPointF>
#include <QWidget>
#include <memory>
#include <optional>

#include "ui/theme/theme.h"

namespace couplet::ui {

struct Series {
  enum class Style { line, steps, dots, rings, bars };

  QString name;           ///< Shown beside the title where several series have one.
  QList<QPointF> points;  ///< A NaN leaves a gap in a line. Bars lie on their side: x is the length.
  Style style = Style::line;
  QColor Theme::*color = &Theme::accent;
  QStringList labels = {};  ///< One for each point, or none.
};

/// All that a plot shows. Every text is plain.
struct Chart {
  enum class Scale {
    from_zero,    ///< Both axes start at zero.
    counts,       ///< As from_zero, with whole numbers on the y axis.
    logarithmic,  ///< On the y axis.
    angle,        ///< The x axis is in degrees and fits the data tightly.
    plane,        ///< Equal units on both axes; the user can pan and zoom.
  };

  QString title;
  QString x_label;
  QList<Series> series = {};
  Scale scale = Scale::from_zero;
  QString y_label = {};
  std::optional<double> y_max = {};  ///< Cuts off values that grow without bound.
};

/// Follows the palette, light or dark.
class Plot : public QWidget {
  Q_OBJECT

 public:
  explicit Plot(QWidget* parent = nullptr);
  ~Plot() override;

  void set_chart(Chart chart);
  const Chart& chart() const;

  /// Marks a place, with a readout beside the title. Much cheaper than set_chart().
  void set_cursor(std::optional<QPointF> place, const QString& readout = {});
  std::optional<QPointF> cursor_place() const;
  /// Where a point of the chart lies in this widget.
  QPointF to_pixels(QPointF place) const;

  /// Draws it in the light theme and without the cursor, as vectors where the device has them.
  void paint_to(QPainter& painter, const QRect& area);

 signals:
  /// The user pressed, or dragged on a plot that does not pan, at this pixel.
  void picked(QPointF pixel);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  class Surface;
  Surface* surface_;
};

/// The index of the point nearest to a pixel of the plot, or -1 where there is none.
qsizetype nearest_point(const Plot& plot, const QList<QPointF>& points, QPointF pixel);

}  // namespace couplet::ui
