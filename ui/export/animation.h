// Anything that can be painted frame by frame, as a GIF that loops.
#pragma once

#include <QSize>
#include <functional>
#include <string>

#include "run/context.h"

class QPainter;

namespace couplet::ui {

/// `paint` fills a frame of this size, at a time from 0 up to 1, on the UI thread. Throws Stopped, and
/// std::runtime_error if encoding fails.
std::string render_gif(QSize size, int frames, int hundredths_each,
                       const std::function<void(QPainter&, double)>& paint, const Context& context);

}  // namespace couplet::ui
