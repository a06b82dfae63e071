#include "ui/theme/quick_stroke.h"

#include <QPaintEngine>
#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace couplet::ui {
namespace {

double squared_distance(QPointF point, const QLineF& chord) {
  const QPointF along = chord.p2() - chord.p1();
  const double squared_length = QPointF::dotProduct(along, along);
  const double share =
      squared_length > 0 ? QPointF::dotProduct(point - chord.p1(), along) / squared_length : 0;
  const QPointF gap = point - chord.pointAt(std::clamp(share, 0.0, 1.0));
  return QPointF::dotProduct(gap, gap);
}

// By Douglas and Peucker: a chord is split at its furthest point until none is further than `stray`.
QList<QLineF> chords_of(const QPolygonF& line, double stray) {
  QList<QLineF> chords;
  std::vector<std::pair<qsizetype, qsizetype>> open = {{0, line.size() - 1}};
  while (!open.empty()) {
    const auto [first, last] = open.back();
    open.pop_back();
    const QLineF chord(line[first], line[last]);
    qsizetype furthest = first;
    double most = stray * stray;
    for (qsizetype i = first + 1; i < last; ++i) {
      if (const double squared = squared_distance(line[i], chord); squared > most) {
        most = squared;
        furthest = i;
      }
    }
    if (furthest != first) {
      open.insert(open.end(), {{furthest, last}, {first, furthest}});
    } else if (!chord.isNull()) {
      chords.append(chord);
    }
  }
  return chords;
}

}  // namespace

void stroke_polyline(QPainter& painter, const QPolygonF& line) {
  const QPen& pen = painter.pen();
  const bool suits = painter.paintEngine()->type() == QPaintEngine::Raster && pen.widthF() > 1 &&
                     pen.widthF() <= 2 && pen.style() == Qt::SolidLine && pen.capStyle() == Qt::FlatCap &&
                     pen.color().alpha() == 255 && painter.opacity() == 1;
  // Far outside the device, Qt's rasteriser of lines loses its digits.
  const QRectF bounds = suits ? line.boundingRect() : QRectF();
  if (!suits || line.size() < 3 || !(bounds.width() + bounds.height() < 1e4))
    return painter.drawPolyline(line);
  const double pixel = 1 / painter.device()->devicePixelRatio();
  QList<QLineF> chords = chords_of(line, 0.1 * pixel);
  // Where two chords only touched, the paper would show through.
  for (QLineF& chord : chords) {
    const QPointF overlap = (chord.p2() - chord.p1()) * (0.3 * pixel / chord.length());
    chord = {chord.p1() - overlap, chord.p2() + overlap};
  }
  painter.drawLines(chords);
}

}  // namespace couplet::ui
