// Gathers a scene from the workbench, and keeps the parts that are costly to make.
#pragma once

#include "ui/canvas/scene.h"
#include "ui/document/workbench.h"

namespace couplet::ui {

struct Layers {
  bool grid = true;
  bool cognates = false;
  bool all_linkages = false;
  bool pivot_room = true;
};

class SceneSource : public QObject {
 public:
  explicit SceneSource(const Workbench& bench);

  /// Valid until the workbench changes.
  Scene scene(const Layers& layers) const;
  /// Adds Burmester's curves for this view, where the task is four poses.
  void add_burmester_curves(Scene& scene, const Viewport& view) const;

 private:
  struct Curves {
    Task task;
    Region view;
    std::vector<std::vector<Point>> centre_points = {};
    std::vector<std::vector<Point>> circle_points = {};
  };
  void draw_up_pins();
  void find_ruled_out();

  const Workbench& bench_;
  std::vector<Figure> pins_;
  bool pins_are_judged_ = false;  ///< Against shapes, which may since have gone.
  std::vector<BlockedPose> blocked_;
  std::optional<Figure> ruled_out_;
  mutable Curves curves_;
};

}  // namespace couplet::ui
