// Plots of a linkage's motion over its input angle, with a cursor that follows the animation.
#pragma once

#include <QWidget>
#include <memory>
#include <vector>

#include "linkage/motion.h"

namespace couplet::ui {

class Plot;

/// Output angle, transmission angle, the coupler point's speed and acceleration, and mechanical advantage.
/// Does no work while hidden, so its setters may be called for every frame.
class MotionView : public QWidget {
  Q_OBJECT

 public:
  explicit MotionView(QWidget* parent = nullptr);
  ~MotionView() override;

  /// `positions` are the task's, in the same labelling as the motion's linkage. Those that lie on this
  /// circuit are marked with their numbers. `unit` is that of length, and may be empty.
  void set_motion(const Motion& motion, std::vector<Configuration> positions = {}, const QString& unit = {});
  void clear();
  /// Moves the cursor to a parameter of the Motion. Does not emit scrubbed().
  void set_parameter(double parameter);

  /// Brought up to date: for export and tests. Empty where there is no motion.
  QList<Plot*> plots();
  QSize sizeHint() const override;

 signals:
  /// The user pressed or dragged on a plot, at this parameter of the Motion.
  void scrubbed(double parameter);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  void refresh();
  void place_cursor();

  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace couplet::ui
