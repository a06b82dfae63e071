// Play, pause and scrub, under the canvas.
#pragma once

#include <QWidget>

#include "ui/document/workbench.h"

class QLabel;
class QSlider;

namespace couplet::ui {

class TransportBar : public QWidget {
 public:
  explicit TransportBar(Workbench& bench);

  QAction* play_action() const { return play_; }
  QAction* circuit_action() const { return circuit_; }
  /// Pauses at the next of the task's positions.
  QAction* step_action() const { return step_; }

 private:
  void follow_figure();
  void follow_phase();
  void step();

  Workbench& bench_;
  QAction* play_;
  QAction* step_;
  QAction* circuit_;
  QSlider* slider_;
  QLabel* readout_;
};

}  // namespace couplet::ui
