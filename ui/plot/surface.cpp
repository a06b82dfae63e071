// The series of a chart as QCustomPlot's curves and bars.
#include "ui/plot/surface.h"

#include <algorithm>
#include <cmath>

#include "ui/theme/quick_stroke.h"

namespace couplet::ui {
namespace {

double within_reach(const Chart& chart, double y) {
  if (!chart.y_max) return y;
  const double reach = 10 * std::max(std::abs(*chart.y_max), std::abs(chart.y_min.value_or(0)));
  return std::clamp(y, -reach, reach);
}

class QuickCurve : public QCPCurve {
 public:
  using QCPCurve::QCPCurve;

 protected:
  void drawCurveLine(QCPPainter* painter, const QList<QPointF>& line) const override {
    applyDefaultAntialiasingHint(painter);
    stroke_polyline(*painter, line);
  }
};

}  // namespace

PlotSurface::PlotSurface(QWidget* parent) : QCustomPlot(parent) {
  add_notes();
  axisRect()->setMinimumSize(10, 10);
  setNoAntialiasingOnDrag(true);
  connect(this, &QCustomPlot::afterLayout, this, [this] { fit_to_shape(); });
  connect(this, &QCustomPlot::afterReplot, this, [this] { replot_is_due_ = false; });
}

void PlotSurface::replot_soon() {
  replot_is_due_ = true;
  replot(rpQueuedReplot);
}

void PlotSurface::replot_cursor() {
  if (!replot_is_due_) layer("overlay")->replot();
}

void PlotSurface::rebuild(const Theme& theme, bool reset_view) {
  theme_ = &theme;
  setBackground(theme.paper);
  clearPlottables();
  for (QCPAxis* axis : {xAxis, yAxis}) style_axis(*axis);
  if (reset_view) choose_axes();
  for (const Series& series : std::as_const(chart.series)) {
    chart.kind == Chart::Kind::durations ? add_bars(series) : add_curve(series);
  }
  if (!reset_view) return;
  show_all_ = false;
  fit_to_data();
}

void PlotSurface::add_bars(const Series& series) {
  auto* bars = new QCPBars(yAxis, xAxis);
  const auto names = QSharedPointer<QCPAxisTickerText>::create();
  for (int i = 0; i < series.points.size(); ++i) {
    bars->addData(i, series.points[i].x());
    names->addTick(i, series.labels.value(i));
  }
  bars->setPen(Qt::NoPen);
  bars->setBrush(theme_->*series.color);
  bars->setWidth(0.66);
  yAxis->setTicker(names);
}

void PlotSurface::add_curve(const Series& series) {
  const QColor color = theme_->*series.color;
  QVector<QCPCurveData> points;
  for (const QPointF& point : series.points) {
    if (!std::isfinite(point.x()) || !std::isfinite(point.y())) continue;
    const auto order = static_cast<double>(points.size());
    if (series.style == Series::Style::steps && !points.empty()) {
      points.push_back({order - 0.5, point.x(), points.back().value});
    }
    points.push_back({order, point.x(), within_reach(chart, point.y())});
  }
  auto* curve = new QuickCurve(xAxis, yAxis);
  curve->data()->set(points, true);
  curve->setSelectable(QCP::stNone);
  curve->setPen(QPen(color, 1.5, Qt::SolidLine, Qt::FlatCap));
  if (series.style == Series::Style::rings) {
    curve->setLineStyle(QCPCurve::lsNone);
    curve->setScatterStyle({QCPScatterStyle::ssCircle, color, theme_->paper, 6});
  } else if (series.style == Series::Style::dots || points.size() == 1) {
    curve->setLineStyle(QCPCurve::lsNone);
    curve->setScatterStyle(
        {QCPScatterStyle::ssCircle, QPen(Qt::NoPen), QBrush(color), points.size() > 500 ? 3.5 : 6.0});
  }
}

void PlotSurface::changeEvent(QEvent* event) {
  if (event->type() != QEvent::PaletteChange) return;
  rebuild(Theme::of(palette()), false);
  replot_soon();
}

void PlotSurface::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
  show_all_ = !show_all_;
  fit_to_data();
  replot();
}

void PlotSurface::wheelEvent(QWheelEvent* event) {
  if (chart.kind != Chart::Kind::complex_plane) return event->ignore();
  wanted_.reset();
  QCustomPlot::wheelEvent(event);
}

}  // namespace couplet::ui
