// Anything that can be painted, as the bytes of a PNG, SVG or PDF file.
#pragma once

#include <QPainter>
#include <functional>
#include <string>

#include "run/context.h"
#include "ui/plot/chart.h"

namespace couplet::ui {

/// Exports are laid out in pixels of this size, as on a screen.
inline constexpr int export_dpi = 96;

/// In the format that the path's extension names; a PNG has twice the pixels each way. Throws InputError for
/// any other extension. `paint` is called on the UI thread.
std::string render_picture(const QString& path, QSize size, const std::function<void(QPainter&)>& paint,
                           const Context& context);

/// The room that the charts take in rows of two, where each has this size.
QSize charts_size(qsizetype count, QSize each);
void paint_charts(QPainter& painter, const QList<Chart>& charts, QPoint corner, QSize each);

}  // namespace couplet::ui
