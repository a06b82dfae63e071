// The motion of any mechanism as charts. Rates are for each radian of a crank, or each unit of a cylinder.
#pragma once

#include <array>
#include <span>

#include "ui/motion/sweep_charts.h"

namespace couplet::ui {

inline constexpr int motion_segments = 360;

/// The output's angle or travel, the least transmission angle, speed and acceleration, and the mechanical
/// advantage: those that the mechanism has. The rates are the traced point's, or else the output's.
QList<Chart> motion_charts(const editing::Sweep& sweep, std::span<const Stance> positions,
                           const QString& unit);
/// Its coordinates, speed and acceleration.
QList<Chart> point_charts(const editing::Sweep& sweep, PointIndex point, std::span<const Stance> positions);
/// Its angle, angular speed and angular acceleration.
QList<Chart> link_charts(const editing::Sweep& sweep, LinkIndex link, std::span<const Stance> positions);

/// How far the traced point is to the left of a line, at the scale of the `straightness` of its stroke, which
/// the drive makes by this `travel` from the drawn position.
Chart straightness_chart(const editing::Sweep& sweep, std::span<const Stance> positions,
                         std::array<Point, 2> line, double straightness, double travel, const QString& unit);

}  // namespace couplet::ui
