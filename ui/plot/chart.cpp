#include "ui/plot/chart.h"

#include <cmath>

namespace couplet::ui {

QString duration_text(double seconds) {
  if (seconds < 0.9995) return QString::number(seconds * 1000, 'g', 3) + " ms";
  return (seconds < 100 ? QString::number(seconds, 'g', 3) : QString::number(seconds, 'f', 0)) + " s";
}

QString short_number(double value) {
  const double size = std::abs(value);
  if (size >= 1e4 && size < 1e6) return QString::number(value / 1e3, 'g', 6) + 'k';
  if (size >= 1e6 && size < 1e9) return QString::number(value / 1e6, 'g', 6) + 'M';
  return QString::number(value, 'g', 6);
}

}  // namespace couplet::ui
