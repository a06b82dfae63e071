#include "ui/plot/plot.h"

#include <limits>

#include "ui/plot/strokes.h"
#include "ui/plot/surface.h"

namespace couplet::ui {

Plot::Plot(QWidget* parent) : QWidget(parent), surface_(new PlotSurface(this)) {
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(surface_);
  surface_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  surface_->setMinimumSize(40, 30);  // QCustomPlot complains where it has no pixel to paint on.
  connect(surface_, &QCustomPlot::mousePress, this,
          [this](QMouseEvent* event) { emit picked(event->position()); });
  connect(surface_, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) && !surface_->interactions())
      emit picked(event->position());
  });
  set_chart({});
}

void Plot::set_chart(Chart chart) {
  setAccessibleName(chart.title);
  surface_->chart = std::move(chart);
  surface_->rebuild(Theme::of(palette()), true);
  surface_->replot_soon();
}

const Chart& Plot::chart() const { return surface_->chart; }

void Plot::set_cursor(std::optional<QPointF> place, const QString& readout) {
  surface_->cursor = place;
  surface_->readout = readout;
  if (isVisible()) surface_->replot_cursor();
}

std::optional<QPointF> Plot::cursor_place() const { return surface_->cursor; }

QPointF Plot::to_pixels(QPointF place) const { return surface_->pixel_of(place); }

void paint_chart(QPainter& painter, const Chart& chart, const QRect& area) {
  PlotSurface surface(nullptr);
  surface.chart = chart;
  surface.rebuild(Theme::light_set(), true);
  // QCustomPlot draws only with a painter of its own kind, so its strokes are recorded and played back.
  QPicture strokes;
  QCPPainter recorder(&strokes);
  recorder.setMode(QCPPainter::pmVectorized);
  recorder.setMode(QCPPainter::pmNonCosmetic);
  surface.toPainter(&recorder, area.width(), area.height());
  recorder.end();
  play_strokes(painter, strokes, area.topLeft());
}

qsizetype nearest_point(const Plot& plot, const QList<QPointF>& points, QPointF pixel) {
  qsizetype nearest = -1;
  double least = std::numeric_limits<double>::infinity();
  for (qsizetype i = 0; i < points.size(); ++i) {
    const QPointF gap = plot.to_pixels(points[i]) - pixel;
    if (const double squared = QPointF::dotProduct(gap, gap); squared < least) {
      least = squared;
      nearest = i;
    }
  }
  return nearest;
}

}  // namespace couplet::ui
