#include "ui/motion/motion_charts.h"

#include <QObject>
#include <algorithm>
#include <cmath>
#include <utility>

#include "editing/misses.h"

namespace couplet::ui {
namespace {

class MotionCharts {
 public:
  using Growth = SweepCharts::Growth;

  MotionCharts(const editing::Sweep& sweep, std::span<const Stance> positions, QString unit)
      : mechanism_(sweep.mechanism()),
        frames_(sweep.frames(motion_segments)),
        charts_(sweep, motion_segments, positions),
        unit_(std::move(unit)) {}

  template <typename OfFrame>
  Chart chart(const QString& title, OfFrame value, Growth growth = Growth::bounded) const {
    return charts_.chart(
        title, [&](std::size_t step) { return value(frames_[step]); }, growth);
  }

  template <typename OfFrame>
  Chart length(const QString& title, OfFrame value) const {
    return chart(titled(title, unit_), value);
  }

  Chart angle(const QString& title, LinkIndex link) const {
    const double drawn = editing::drawn_angle(mechanism_, link);
    return chart(titled(title, "°"),
                 [=](const Frame& frame) { return degrees(drawn + frame.links[link].angle); });
  }

  template <typename Speed, typename Acceleration>
  QList<Chart> rates(const QString& speed_title, const QString& acceleration_title, const QString& of,
                     Speed speed, Acceleration acceleration) const {
    const QString input = mechanism_.crank() ? "rad" : unit_.isEmpty() ? QObject::tr("unit") : unit_;
    const QString per = (of.isEmpty() ? QObject::tr("per\u00a0") : of + '/') + input;
    return {chart(titled(speed_title, per), speed, Growth::at_dead_points),
            chart(titled(acceleration_title, per + u'²'), acceleration, Growth::at_dead_points)};
  }

  QList<Chart> point_rates(PointIndex point) const {
    return rates(
        QObject::tr("Speed"), QObject::tr("Acceleration"), unit_,
        [point](const Frame& frame) { return std::abs(frame.velocity[point]); },
        [point](const Frame& frame) { return std::abs(frame.acceleration[point]); });
  }

  QList<Chart> link_rates(const QString& speed_title, const QString& acceleration_title,
                          LinkIndex link) const {
    return rates(
        speed_title, acceleration_title, "rad",
        [link](const Frame& frame) { return frame.links[link].speed; },
        [link](const Frame& frame) { return frame.links[link].acceleration; });
  }

  QList<Chart> slide_rates(PointIndex point, Point along) const {
    return rates(
        QObject::tr("Slider speed"), QObject::tr("Slider acceleration"), unit_,
        [=](const Frame& frame) { return dot(frame.velocity[point], along); },
        [=](const Frame& frame) { return dot(frame.acceleration[point], along); });
  }

 private:
  const Mechanism& mechanism_;
  std::vector<Frame> frames_;
  SweepCharts charts_;
  QString unit_;
};

Point guide_direction(const Mechanism& mechanism, const Slide& slide) {
  const Point line = mechanism.points[slide.along[1]].place - mechanism.points[slide.along[0]].place;
  return line / std::abs(line);
}

}  // namespace

QList<Chart> motion_charts(const editing::Sweep& sweep, std::span<const Stance> positions,
                           const QString& unit) {
  const Mechanism& mechanism = sweep.mechanism();
  const MotionCharts make(sweep, positions, unit);
  const Slide* slide = mechanism.output ? nullptr : editing::output_slide(mechanism);
  const LinkIndex output = editing::output_link(mechanism).value_or(Mechanism::ground);
  const bool turns = !slide && output != Mechanism::ground;
  QList<Chart> charts;
  if (turns) {
    const bool obvious = mechanism.output || mechanism.links.size() <= 4;
    const QString name = QString::fromStdString(mechanism.links[output].name);
    charts +=
        make.angle(obvious ? QObject::tr("Output angle") : QObject::tr("Angle of %1").arg(name), output);
  }
  if (slide) {
    const double drawn = editing::travel_of(*slide, mechanism.drawn());
    charts += make.length(QObject::tr("Slider travel"), [&](const Frame& frame) {
      return editing::travel_of(*slide, frame.points) - drawn;
    });
  }
  if (!sweep.simulator().dyads().empty()) {
    charts += make.chart(QObject::tr("Transmission angle (°)"),
                         [](const Frame& frame) { return degrees(std::ranges::min(frame.transmission)); });
  }
  if (!mechanism.trace.empty()) {
    charts += make.point_rates(mechanism.trace[0]);
  } else if (slide) {
    charts += make.slide_rates(slide->point, guide_direction(mechanism, *slide));
  } else if (turns) {
    charts += make.link_rates(QObject::tr("Output speed"), QObject::tr("Output acceleration"), output);
  }
  if (turns && mechanism.crank()) {
    charts += make.chart(
        QObject::tr("Mechanical advantage"),
        [link = output](const Frame& frame) {
          return 1 / std::max(std::abs(frame.links[link].speed), 1e-12);
        },
        SweepCharts::Growth::anywhere);
  }
  return charts;
}

Chart straightness_chart(const editing::Sweep& sweep, std::span<const Stance> positions,
                         std::array<Point, 2> line, double straightness, double travel, const QString& unit) {
  const PointIndex traced = sweep.mechanism().trace.at(0);
  const Point along = std::polar(1.0, std::arg(line[1] - line[0]));
  Chart chart =
      MotionCharts(sweep, positions, unit).length(QObject::tr("Off the line"), [&](const Frame& frame) {
        return cross(along, frame.points[traced] - line[0]);
      });
  chart.y_max = 2 * std::max(straightness, 1e-9 * std::abs(line[1] - line[0]));
  chart.y_min = -*chart.y_max;
  // A whole turn is plotted upwards from the drawn position, so a clockwise stroke lies at its end.
  const bool turns = !sweep.travel() && !sweep.simulator().range();
  const double start = turns && travel < 0 ? sweep.simulator().sweep().high : 0;
  chart.x_range = {reading_at(sweep.mechanism(), start + std::min(travel, 0.0) - 0.05 * std::abs(travel)),
                   reading_at(sweep.mechanism(), start + std::max(travel, 0.0) + 0.05 * std::abs(travel))};
  return chart;
}

QList<Chart> point_charts(const editing::Sweep& sweep, PointIndex point, std::span<const Stance> positions) {
  const MotionCharts make(sweep, positions, QString::fromStdString(sweep.mechanism().unit));
  const QString name = QString::fromStdString(sweep.mechanism().points[point].name);
  const QList<Chart> places = {
      make.length(QObject::tr("x of %1").arg(name),
                  [point](const Frame& frame) { return frame.points[point].real(); }),
      make.length(QObject::tr("y of %1").arg(name),
                  [point](const Frame& frame) { return frame.points[point].imag(); })};
  return places + make.point_rates(point);
}

QList<Chart> link_charts(const editing::Sweep& sweep, LinkIndex link, std::span<const Stance> positions) {
  const MotionCharts make(sweep, positions, QString::fromStdString(sweep.mechanism().unit));
  const QString name = QString::fromStdString(sweep.mechanism().links[link].name);
  return QList{make.angle(QObject::tr("Angle of %1").arg(name), link)} +
         make.link_rates(QObject::tr("Angular speed"), QObject::tr("Angular acceleration"), link);
}

}  // namespace couplet::ui
