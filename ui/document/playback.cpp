// Advances the phase by the time that has passed, so that a slow frame does not slow the motion.
#include "ui/document/playback.h"

#include <cmath>

namespace couplet::ui {

Playback::Playback() {
  frames_.setTimerType(Qt::PreciseTimer);
  frames_.setInterval(16);
  connect(&frames_, &QTimer::timeout, this, &Playback::tick);
}

void Playback::set_playing(bool playing) {
  if (playing == playing_) return;
  playing_ = playing;
  wind();
  emit playing_changed(playing);
}

void Playback::scrub_to(double phase) {
  set_playing(false);
  phase_ = phase;
  emit moved(phase_);
}

void Playback::set_watched(bool watched) {
  watched_ = watched;
  wind();
}

void Playback::tick() {
  constexpr double ms_per_cycle = 7000;
  phase_ = std::fmod(phase_ + static_cast<double>(since_frame_.restart()) / ms_per_cycle, 1.0);
  emit moved(phase_);
}

void Playback::wind() {
  if (!playing_ || !watched_) {
    frames_.stop();
  } else if (!frames_.isActive()) {
    since_frame_.start();
    frames_.start();
  }
}

}  // namespace couplet::ui
