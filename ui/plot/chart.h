// What a plot shows, as plain data.
#pragma once

#include <QList>
#include <QPointF>
#include <QRectF>
#include <QStringList>
#include <optional>
#include <utility>

#include "ui/theme/theme.h"

namespace couplet::ui {

struct Series {
  enum class Style { line, steps, dots, rings };

  QList<QPointF> points;
  Style style = Style::line;
  QColor Theme::*color = &Theme::accent;
  QString name = {};        ///< Shown beside the title.
  QStringList labels = {};  ///< One for each point, or none.
};

/// Every text is plain.
struct Chart {
  enum class Kind {
    over_time,      ///< x is in seconds; both axes start at zero.
    log_over_time,  ///< The same with a logarithmic y axis.
    durations,      ///< A bar for each labelled point of the first series, x seconds long.
    over_angle,     ///< x is the input angle in degrees.
    complex_plane,  ///< Equal units on both axes; the user can pan and zoom.
    over_length,    ///< As over_angle, where x is a cylinder's length.
    scatter,        ///< Free axes round the points.
  };

  QString title;
  Kind kind = Kind::over_time;
  QList<Series> series = {};
  std::optional<double> y_max = {};  ///< Cuts off values that grow without bound.
  std::optional<double> y_min = {};
  QString x_title = {};                                   ///< Where the kind does not say what x is.
  std::optional<std::pair<double, double>> x_range = {};  ///< Shows only this part of a chart over the input.

  bool over_input() const { return kind == Kind::over_angle || kind == Kind::over_length; }
};

enum class Outliers { included, left_out };

/// A box around the finite points, never of zero size. An outlier lies over ten times as far from the middle
/// as three quarters of the points do.
QRectF bounds_of(const Chart& chart, Outliers outliers);

/// As "35 ms" or "1.25 s".
QString duration_text(double seconds);
/// As "0.25", "1500", "12k" or "3M".
QString short_number(double value);

}  // namespace couplet::ui
