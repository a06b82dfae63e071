// The look, the ticks and the ranges of a chart's axes.
#include <algorithm>
#include <cmath>

#include "ui/plot/caption.h"
#include "ui/plot/label_ticker.h"
#include "ui/plot/plot.h"
#include "ui/plot/surface.h"

namespace couplet::ui {
namespace {

bool over_seconds(const Chart& chart) {
  return chart.kind == Chart::Kind::over_time || chart.kind == Chart::Kind::log_over_time ||
         chart.kind == Chart::Kind::durations;
}

double latest(const Chart& chart) {
  double seconds = 1e-4;
  for (const Series& series : chart.series) {
    for (const QPointF& point : series.points) seconds = std::max(seconds, point.x());
  }
  return seconds;
}

}  // namespace

void PlotSurface::style_axis(QCPAxis& axis) const {
  axis.setBasePen(QPen(theme_->rule));
  axis.setTickPen(QPen(theme_->rule));
  axis.setSubTicks(false);
  axis.setTickLength(0, 3);
  axis.setTickLabelPadding(2);
  axis.setPadding(3);
  axis.setLabelPadding(1);
  axis.setTickLabelFont(plot_font(10));
  axis.setLabelFont(plot_font(10));
  axis.setTickLabelColor(theme_->faint_ink);
  axis.setLabelColor(theme_->faint_ink);
  axis.grid()->setPen(QPen(faded(theme_->rule, 0.5), 0));
  axis.grid()->setZeroLinePen(QPen(theme_->rule, 0));
}

void PlotSurface::choose_axes() {
  using Unit = LabelTicker::Unit;
  const bool plane = chart.kind == Chart::Kind::complex_plane;
  const bool logarithmic = chart.kind == Chart::Kind::log_over_time;
  const Unit x_unit = chart.kind == Chart::Kind::over_angle ? Unit::angle
                      : over_seconds(chart)                 ? Unit::seconds
                                                            : Unit::none;
  xAxis->setTicker(QSharedPointer<LabelTicker>::create(*xAxis, x_unit));
  yAxis->setTicker(QSharedPointer<LabelTicker>::create(*yAxis, Unit::none));
  if (logarithmic) yAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
  yAxis->setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
  yAxis->setNumberFormat("g");
  yAxis->setRangeReversed(chart.kind == Chart::Kind::durations);
  yAxis->grid()->setVisible(chart.kind != Chart::Kind::durations);
  setInteractions(plane ? QCP::iRangeDrag | QCP::iRangeZoom : QCP::Interactions());
}

void PlotSurface::fit_to_data() {
  xAxis->setRange(-1, 1);
  yAxis->setRange(0.1, 1);
  rescaleAxes();
  const QCPRange y = yAxis->range();
  switch (chart.kind) {
    case Chart::Kind::over_time:
      yAxis->setRange(0, std::max(y.upper * 1.1, 4.0));
      return xAxis->setRange(0, latest(chart) * 1.02);
    case Chart::Kind::log_over_time:
      yAxis->setRange(std::pow(10, std::floor(std::log10(y.lower) - 0.05)),
                      std::pow(10, std::ceil(std::log10(y.upper) + 0.05)));
      return xAxis->setRange(0, latest(chart) * 1.02);
    case Chart::Kind::durations:
      yAxis->setRange(-0.6, std::max<double>(chart.series.value(0).points.size(), 3) - 0.4);
      return xAxis->setRange(0, latest(chart) * 1.05);
    case Chart::Kind::over_angle:
    case Chart::Kind::over_length: {
      if (chart.x_range) xAxis->setRange(chart.x_range->first, chart.x_range->second);
      const double top = std::min(y.upper, chart.y_max.value_or(y.upper));
      const double bottom = std::max(y.lower, chart.y_min.value_or(y.lower));
      const double margin = std::max(top - bottom, 0.01 * std::abs(top) + 1e-9) * 0.08;
      return yAxis->setRange(bottom >= 0 ? std::max(0.0, bottom - margin) : bottom - margin, top + margin);
    }
    case Chart::Kind::scatter:
      for (QCPAxis* axis : {xAxis, yAxis}) axis->scaleRange(1.15);
      return;
    case Chart::Kind::complex_plane: {
      const QRectF view = bounds_of(chart, show_all_ ? Outliers::included : Outliers::left_out);
      xAxis->setRange(view.left(), view.right());
      yAxis->setRange(view.top(), view.bottom());
      wanted_ = view.size() * 1.05;
    }
  }
}

// A small plot has fewer ticks and no axis labels.
void PlotSurface::fit_to_shape() {
  axisRect()->setMinimumMargins({8, caption_area(viewport().width()).bottom() + 7, 16, 4});
  axisRect()->update(QCPLayoutElement::upMargins);
  const QSize room = axisRect()->size().expandedTo({1, 1});
  yAxis->ticker()->setTickCount(std::max(2, viewport().height() / 50));
  const bool plane = chart.kind == Chart::Kind::complex_plane;
  if (plane) {
    const double per_pixel =
        wanted_ ? std::max(wanted_->width() / room.width(), wanted_->height() / room.height())
                : xAxis->range().size() / room.width();
    xAxis->setRange(xAxis->range().center(), per_pixel * room.width(), Qt::AlignCenter);
    yAxis->setRange(yAxis->range().center(), per_pixel * room.height(), Qt::AlignCenter);
  }
  const bool roomy = viewport().height() >= 140;
  xAxis->setLabel(!roomy                                  ? QString()
                  : !chart.x_title.isEmpty()              ? chart.x_title
                  : plane                                 ? Plot::tr("real part")
                  : chart.kind == Chart::Kind::over_angle ? Plot::tr("input angle")
                                                          : Plot::tr("time"));
  yAxis->setLabel(plane ? Plot::tr("imaginary part") : QString());
  axisRect()->update(QCPLayoutElement::upPreparation);
  axisRect()->update(QCPLayoutElement::upMargins);
}

}  // namespace couplet::ui
