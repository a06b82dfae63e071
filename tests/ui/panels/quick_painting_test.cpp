// The quick routes paint what Qt's own do.
#include <gtest/gtest.h>

#include <QImage>
#include <cmath>
#include <functional>

#include "ui/theme/quick_stroke.h"
#include "ui/theme/quick_text.h"

namespace couplet::ui {
namespace {

/// The ink that only one of the two has, as a share of all of Qt's.
double unlike_share(const std::function<void(QPainter&)>& quick,
                    const std::function<void(QPainter&)>& usual) {
  const auto painted = [](const std::function<void(QPainter&)>& paint) {
    QImage image(300, 200, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::black, 2, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
    paint(painter);
    painter.end();
    return image;
  };
  const QImage one = painted(quick);
  const QImage other = painted(usual);
  double unlike = 0;
  double ink = 0;
  for (int y = 0; y < one.height(); ++y) {
    for (int x = 0; x < one.width(); ++x) {
      unlike += std::abs(qGray(one.pixel(x, y)) - qGray(other.pixel(x, y)));
      ink += 255 - qGray(other.pixel(x, y));
    }
  }
  return unlike / ink;
}

TEST(QuickPainting, ACurveWithALoopLiesWhereQtPutsIt) {
  QPolygonF curve;
  for (int step = 0; step <= 300; ++step) {
    const double angle = step * 2 * M_PI / 300;
    curve.append({130 + 70 * std::cos(angle) + 110 * std::cos(2 * angle),
                  100 + 40 * std::sin(angle) + 50 * std::sin(2 * angle)});
  }
  EXPECT_LT(unlike_share([&](QPainter& painter) { stroke_polyline(painter, curve); },
                         [&](QPainter& painter) { painter.drawPolyline(curve); }),
            0.1);
}

TEST(QuickPainting, TextLiesWhereQtPutsItInAnyScript) {
  for (const QString text : {"-123.45, 6e+07", "∠47°  ↔100", "nearly locks", "Łydka", "مرحبا", "蓋 3"}) {
    EXPECT_LT(unlike_share(
                  [&](QPainter& painter) {
                    QuickText(painter, text).draw({10, 50});
                  },
                  [&](QPainter& painter) { painter.drawText(QPointF(10, 50), text); }),
              0.1)
        << text.toStdString();
  }
}

}  // namespace
}  // namespace couplet::ui
