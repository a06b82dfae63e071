// Ticks at round values, with labels that carry their unit and do not touch.
#pragma once

#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

#include "ui/plot/chart.h"

namespace couplet::ui {

class LabelTicker : public QCPAxisTicker {
 public:
  enum class Unit { none, seconds, angle };
  LabelTicker(const QCPAxis& axis, Unit unit) : axis_(axis), unit_(unit) {}

 protected:
  double getTickStep(const QCPRange& range) override {
    const bool across = axis_.orientation() == Qt::Horizontal;
    // Plots of one size get the same angles, however long the labels of their values are.
    const int width = unit_ == Unit::angle ? axis_.parentPlot()->viewport().width() - usual_margins
                                           : axis_.axisRect()->width();
    const double pixels = std::max(1, across ? width : axis_.axisRect()->height());
    const double label = !across ? 18 : unit_ == Unit::angle ? 29 : label_width;
    // No round step is over 2.5 times the least, so 0.4 of the range leaves a second tick.
    const double least = range.size() * std::clamp(label / pixels, 1.0 / 8, 0.4);
    if (unit_ == Unit::angle && least > 10) return first_from(least, {15, 30, 45, 90, 120, 180, 360});
    const double decade = std::pow(10, std::floor(std::log10(least)));
    return decade * first_from(least / decade, {1, 2, 5, 10});
  }

  // Where the times would touch, only zero and the last are kept.
  QVector<double> createTickVector(double step, const QCPRange& range) override {
    if (unit_ == Unit::seconds && step / range.size() * axis_.axisRect()->width() < label_width)
      return {0, step * std::floor(range.upper / step)};
    return QCPAxisTicker::createTickVector(step, range);
  }

  QString getTickLabel(double tick, const QLocale&, QChar, int) override {
    if (unit_ == Unit::seconds) return tick == 0 ? QStringLiteral("0") : duration_text(tick);
    if (unit_ == Unit::none) return short_number(tick);
    return short_number(tick - 360 * std::floor(tick / 360)) + u'°';
  }

 private:
  static constexpr double label_width = 42;
  static constexpr int usual_margins = 60;

  static double first_from(double least, std::initializer_list<double> steps) {
    return *std::lower_bound(steps.begin(), steps.end() - 1, least);
  }

  const QCPAxis& axis_;
  Unit unit_;
};

}  // namespace couplet::ui
