// The clock of the animation.
#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace couplet::ui {

class Playback : public QObject {
  Q_OBJECT

 public:
  Playback();

  /// From 0 to 1; see Figure.
  double phase() const { return phase_; }
  bool playing() const { return playing_; }
  void set_playing(bool playing);
  /// Pauses, and goes there.
  void scrub_to(double phase);
  /// While there is nothing to see the clock does not tick, even if playing() is true.
  void set_watched(bool watched);

 signals:
  void moved(double phase);
  void playing_changed(bool playing);

 private:
  void tick();
  void wind();

  QTimer frames_;
  QElapsedTimer since_frame_;
  double phase_ = 0;
  bool playing_ = true;
  bool watched_ = false;
};

}  // namespace couplet::ui
