// Everything in one drawing, and how to frame and paint it: on the canvas, in the gallery or for export.
#pragma once

#include <vector>

#include "synthesis/jobs/pivot_map.h"
#include "synthesis/judge/surroundings.h"
#include "ui/canvas/pen.h"
#include "ui/document/contents.h"
#include "ui/document/figure.h"
#include "ui/document/task_edits.h"

namespace couplet::ui {

/// Borrows all that it points to.
struct Scene {
  const Contents& contents;
  const Figure* figure = nullptr;  ///< The selected linkage.
  double phase = 0;
  bool stale = false;       ///< The linkages belong to an earlier task, and are drawn faintly.
  bool to_and_fro = false;  ///< Only the motion through the task counts, and not the rest of the cycle.
  bool still = false;       ///< It is a picture for export.
  bool grid = true;
  bool cognates = false;
  std::vector<const Figure*> others = {};  ///< The other solutions, in hairlines.
  std::vector<const Figure*> pins = {};
  /// Burmester's curves, as polylines.
  std::span<const std::vector<Point>> centre_points = {};
  std::span<const std::vector<Point>> circle_points = {};
  const PivotMap* pivot_map = nullptr;
  TaskItem current = {};
  QRectF covered = {};  ///< Pixels that something else will be painted over, and that labels keep out of.
  TaskItem faulty = {};
  std::span<const BlockedPose> blocked = {};
  /// A design that a shape of the task has ruled out, where that leaves none that meets the task.
  const Figure* ruled_out = nullptr;
};

enum class Framing {
  task_first,  ///< As much of the linkage as leaves the task a readable size; all of a buildable one.
  whole,       ///< All of the linkage and both circuits of its curve.
};

Viewport frame_scene(const Scene& scene, const QRectF& frame, Framing framing);
void paint_scene(QPainter& painter, const Scene& scene, const Viewport& view, const Theme& theme);

/// A small picture of one linkage with its whole curve, at a scale of its own.
void paint_thumbnail(QPainter& painter, const QRectF& frame, const Task& task, const Figure& figure,
                     const Theme& theme);

/// The colour of a pinned linkage, on the canvas and in tables.
QColor pin_color(std::size_t index, const Theme& theme);

}  // namespace couplet::ui
