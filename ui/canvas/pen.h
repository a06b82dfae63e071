// Draws the marks of a mechanism diagram: places are in the task's plane, sizes in pixels.
#pragma once

#include <QPainter>
#include <span>

#include "ui/canvas/label_placer.h"
#include "ui/canvas/viewport.h"
#include "ui/theme/theme.h"

namespace couplet::ui {

class DraftingPen {
 public:
  /// `weight` scales every mark: 1 on the canvas, less in a small picture.
  DraftingPen(QPainter& painter, const Viewport& view, const Theme& theme, double weight = 1);
  ~DraftingPen();
  DraftingPen(const DraftingPen&) = delete;
  DraftingPen& operator=(const DraftingPen&) = delete;

  QPainter& painter() { return painter_; }
  const Viewport& view() const { return view_; }
  const Theme& theme() const { return theme_; }
  LabelPlacer& labels() { return labels_; }

  void line(Point from, Point to, const QColor& color, double width, Qt::PenStyle style = Qt::SolidLine);
  /// A line whose ends will be covered. Round ends cost Qt five times as much as the rest.
  void bar(Point from, Point to, const QColor& color, double width);
  /// Leaves out the parts that are out of sight.
  void path(std::span<const Point> points, const QColor& color, double width,
            Qt::PenStyle style = Qt::SolidLine);
  void plate(const std::array<Point, 3>& corners, const QColor& fill, const QColor& edge);
  void circle(Point centre, double radius, const QColor& fill, const QColor& edge, double width = 1.5);
  void cross(Point centre, const QColor& color);
  void arrow(Point from, Point to, const QColor& color);
  /// The hatched stand of a fixed pivot.
  void ground(Point pivot, const QColor& color);
  /// Beside the place, in the direction `away` if there is room.
  void label(Point place, const QString& text, const QColor& color, Point away);

 private:
  QPainter& painter_;
  const Viewport& view_;
  const Theme& theme_;
  LabelPlacer labels_;
  double weight_;
};

}  // namespace couplet::ui
