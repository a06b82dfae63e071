// What is written over a chart: its caption, the labels of its points and the cursor.
#include <functional>

#include "ui/plot/caption.h"
#include "ui/plot/plot.h"
#include "ui/plot/surface.h"

namespace couplet::ui {
namespace {

// Free painting on one of the plot's layers.
class Annotation : public QCPLayerable {
 public:
  Annotation(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
      : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

 protected:
  void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
  void draw(QCPPainter* painter) override { paint_(*painter); }

 private:
  std::function<void(QPainter&)> paint_;
};

}  // namespace

void PlotSurface::add_notes() {
  new Annotation(this, "legend", [this](QPainter& painter) { paint_captions(painter); });
  new Annotation(this, "legend", [this](QPainter& painter) { paint_point_labels(painter); });
  new Annotation(this, "overlay", [this](QPainter& painter) { paint_cursor(painter); });
}

void PlotSurface::paint_captions(QPainter& painter) const {
  QList<CaptionPart> parts = {{chart.title, theme_->ink, plot_font(11, QFont::DemiBold)}};
  for (const Series& series : chart.series) {
    if (!series.name.isEmpty()) parts.push_back({series.name, theme_->*series.color});
  }
  const qsizetype unseen = chart.kind == Chart::Kind::complex_plane ? points_out_of_view() : 0;
  if (unseen > 0) parts.push_back({Plot::tr("%1 out of view").arg(unseen), theme_->warning});
  for (const auto& [part, box] : place_caption(parts, viewport().width())) {
    painter.setFont(part.font);
    painter.setPen(part.color);
    painter.drawText(box, Qt::AlignVCenter | Qt::TextDontClip, part.text);
  }
}

void PlotSurface::paint_point_labels(QPainter& painter) const {
  if (chart.kind == Chart::Kind::durations) return;
  painter.setFont(plot_font(10));
  for (const Series& series : chart.series) {
    painter.setPen(theme_->*series.color);
    for (int i = 0; i < series.labels.size(); ++i) {
      const QPointF pixel = pixel_of(series.points[i]);
      if (axisRect()->rect().adjusted(-1, -1, 1, 1).contains(pixel.toPoint()))
        painter.drawText(pixel + QPointF(4, -4), series.labels[i]);
    }
  }
}

qsizetype PlotSurface::points_out_of_view() const {
  qsizetype count = 0;
  for (const Series& series : chart.series) {
    for (const QPointF& point : series.points) count += !QRectF(axisRect()->rect()).contains(pixel_of(point));
  }
  return count;
}

void PlotSurface::paint_cursor(QPainter& painter) const {
  if (!cursor) return;
  const QRectF room = axisRect()->rect();
  const QPointF pixel = pixel_of(*cursor);
  if (chart.x_range && !xAxis->range().contains(cursor->x())) return;
  painter.setPen(QPen(theme_->input, 1.2));
  if (chart.over_input()) {
    painter.drawLine(QPointF(pixel.x(), room.top()), QPointF(pixel.x(), room.bottom()));
    painter.setBrush(theme_->input);
  }
  const double radius = chart.over_input() ? 3 : 7;
  if (room.adjusted(-2, -2, 2, 2).contains(pixel)) painter.drawEllipse(pixel, radius, radius);
  painter.setFont(plot_font(11));
  const QRect box =
      painter.boundingRect(last_caption_line(viewport().width()), Qt::AlignRight | Qt::AlignVCenter, readout);
  painter.fillRect(box.adjusted(-3, 0, 2, 0), faded(theme_->paper, 0.85));
  painter.drawText(box, readout);
}

}  // namespace couplet::ui
