#include "ui/motion/motion_charts.h"

#include <QObject>
#include <algorithm>
#include <cmath>

namespace couplet::ui {
namespace {

// A rate grows without bound at a dead point, and would flatten the rest of its curve.
double useful_top(const QList<QPointF>& points) {
  std::vector<double> values;
  for (const QPointF& point : points) values.push_back(point.y());
  std::ranges::sort(values);
  return std::min(values.back(), 4 * values[values.size() * 6 / 10] + 1e-12);
}

bool lies_on(const Motion& motion, const Configuration& position) {
  const Configuration reached = motion.at(motion.parameter_of(position));
  return std::abs(reached.joints[0] - position.joints[0]) + std::abs(reached.joints[1] - position.joints[1]) <
         1e-4 * motion.linkage().shortest();
}

}  // namespace

QList<Chart> motion_charts(const Motion& motion, std::span<const Configuration> positions,
                           const QString& unit) {
  const std::vector<MotionState> states = motion.sample(motion_segments);
  const bool rocks = !motion.dead_points().empty();
  QList<double> parameters;
  QStringList numbers;
  for (std::size_t i = 0; i < positions.size(); ++i) {
    if (!lies_on(motion, positions[i])) continue;
    parameters.push_back(motion.parameter_of(positions[i]));
    if (positions.size() <= 12) numbers.push_back(QString::number(i + 1));
  }

  QList<Chart> charts;
  const auto add = [&](const QString& title, bool unbounded, double (*value)(const MotionState&)) {
    Chart chart{title, Chart::Kind::over_angle, {Series{}}};
    for (const MotionState& state : states)
      chart.series[0].points.push_back({degrees(state.input_angle), value(state)});
    if (unbounded) chart.y_max = useful_top(chart.series[0].points);
    Series marks{{}, Series::Style::rings, &Theme::task, {}, numbers};
    for (const double parameter : parameters) marks.points.push_back(place_at(chart, parameter));
    chart.series.push_back(marks);
    charts.push_back(chart);
  };
  const QString per = unit.isEmpty() ? QObject::tr("per\u00a0") : unit + '/';
  add(QObject::tr("Output angle (°)"), false, [](const MotionState& s) { return degrees(s.output_angle); });
  add(QObject::tr("Transmission angle (°)"), false,
      [](const MotionState& s) { return degrees(s.transmission_angle); });
  add(QObject::tr("Speed (%1rad)").arg(per), rocks,
      [](const MotionState& s) { return std::abs(s.velocity); });
  add(QObject::tr("Acceleration (%1rad²)").arg(per), rocks,
      [](const MotionState& s) { return std::abs(s.acceleration); });
  add(QObject::tr("Mechanical advantage"), true, [](const MotionState& s) { return s.mechanical_advantage; });
  return charts;
}

QPointF place_at(const Chart& chart, double parameter) {
  const QList<QPointF>& points = chart.series.front().points;
  const double along = (parameter - std::floor(parameter)) * motion_segments;
  const int before = std::clamp(static_cast<int>(along), 0, motion_segments - 1);
  return points[before] + (along - before) * (points[before + 1] - points[before]);
}

}  // namespace couplet::ui
