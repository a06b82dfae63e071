// A mechanism with its curves and its task, for the canvas and for exported pictures.
#pragma once

#include <functional>

#include "ui/canvas/pen.h"
#include "ui/mechanism/session.h"

namespace couplet::ui {

/// What a panel adds to the picture of a stance, which is at this share of the sweep.
struct SceneOverlay {
  using Paint = std::function<void(DraftingPen&, const Stance&, double share)>;
  Paint under = {};
  Paint over = {};
};

/// With the curves, and the task where it is shown.
Drawing scene_drawing(const MechanismSession& session, const Stance& stance);
/// Holds all of the sweep, and the task where it is shown.
Viewport frame_mechanism(const MechanismSession& session, const QRectF& frame, double margin = 48);

/// Leaves the paper and the grid to the caller.
void paint_mechanism(DraftingPen& pen, const MechanismSession& session, const Stance& stance, double share,
                     const SceneOverlay& overlay = {});
enum class Picture { still, frame_of_many };
/// On white paper and in the light theme.
void paint_for_export(QPainter& painter, const Viewport& view, const MechanismSession& session,
                      const Stance& stance, double share, const SceneOverlay& overlay = {},
                      Picture picture = Picture::still);

QColor Theme::*link_color(const Mechanism& mechanism, LinkIndex link);
/// A soft band along a link's bars.
void paint_halo(DraftingPen& pen, const Drawing& drawing, LinkIndex link, const QColor& color);

}  // namespace couplet::ui
