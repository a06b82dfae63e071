// A linkage's motion as charts over its input angle.
#pragma once

#include <span>

#include "linkage/motion.h"
#include "ui/plot/chart.h"

namespace couplet::ui {

/// The first series of each chart has this many segments, evenly spaced in the motion's parameter.
inline constexpr int motion_segments = 360;

/// Output angle, transmission angle, the traced point's speed and acceleration, and mechanical advantage. The
/// second series of each marks those `positions` that lie on this circuit.
QList<Chart> motion_charts(const Motion& motion, std::span<const Configuration> positions,
                           const QString& unit);

/// The place on one of those charts at a parameter of the motion.
QPointF place_at(const Chart& chart, double parameter);

}  // namespace couplet::ui
