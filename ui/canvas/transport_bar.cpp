// The slider, with a mark at each position of the task, and the readout beside it.
#include "ui/canvas/transport_bar.h"

#include <QAction>
#include <QBoxLayout>
#include <QPainter>
#include <QSlider>
#include <QStyle>
#include <QToolButton>
#include <cmath>

#include "ui/theme/icons.h"
#include "ui/theme/number_text.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

constexpr int slider_steps = 720;

class PhaseSlider : public QSlider {
 public:
  explicit PhaseSlider(const Listing& listing) : QSlider(Qt::Horizontal), listing_(listing) {
    setRange(0, slider_steps);
    setPageStep(slider_steps / 24);
    setMinimumHeight(26);
  }

 protected:
  void paintEvent(QPaintEvent* event) override {
    QSlider::paintEvent(event);
    if (!listing_.figure()) return;
    QPainter painter(this);
    const int knob = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
    for (const double phase : listing_.figure()->position_phases()) {
      if (phase < 0) continue;
      painter.fillRect(knob / 2 - 1 + qRound(phase * (width() - knob)), height() - 5, 2, 5,
                       Theme::of(palette()).task);
    }
  }

 private:
  const Listing& listing_;
};

}  // namespace

TransportBar::TransportBar(Workbench& bench)
    : bench_(bench),
      play_(new QAction(this)),
      step_(new QAction(icon(Glyph::step), tr("&Next Position"), this)),
      circuit_(new QAction(icon(Glyph::circuit), tr("&Other Circuit"), this)),
      slider_(new PhaseSlider(bench.listing)),
      readout_(make_note()) {
  play_->setObjectName("play");
  play_->setShortcut(Qt::Key_Space);
  play_->setShortcutContext(Qt::WidgetShortcut);  // Elsewhere the space bar presses buttons.
  slider_->addAction(play_);
  step_->setObjectName("step");
  step_->setShortcut(Qt::Key_N);
  step_->setToolTip(tr("Stand in the task's next position (N)"));
  circuit_->setObjectName("circuit");
  circuit_->setCheckable(true);
  circuit_->setToolTip(tr("Assemble the linkage the other way, on the dashed circuit"));
  slider_->setAccessibleName(tr("Motion"));
  readout_->setWordWrap(false);
  readout_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  // At a fixed size, a new text needs no new layout.
  readout_->setFixedSize(fontMetrics().size(0, tr("%1 at %2   transmission %3").arg("GA", "360°", "8.8°")));

  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(4, 2, 8, 2);
  layout->setSpacing(2);
  for (QAction* action : {play_, step_, circuit_}) layout->addWidget(make_button(action));
  layout->addSpacing(6);
  layout->addWidget(slider_, 1);
  layout->addWidget(readout_);

  Playback& playback = bench.playback;
  const auto show_playing = [this](bool playing) {
    play_->setIcon(icon(playing ? Glyph::pause : Glyph::play));
    play_->setText(playing ? tr("&Pause") : tr("&Play"));
  };
  connect(play_, &QAction::triggered, this, [&playback] { playback.set_playing(!playback.playing()); });
  connect(step_, &QAction::triggered, this, &TransportBar::step);
  connect(circuit_, &QAction::triggered, &bench.listing, &Listing::set_other_circuit);
  connect(slider_, &QSlider::sliderPressed, this, [&playback] { playback.set_playing(false); });
  connect(slider_, &QSlider::valueChanged, this,
          [&playback](int value) { playback.scrub_to(static_cast<double>(value) / slider_steps); });
  connect(&playback, &Playback::playing_changed, this, show_playing);
  connect(&playback, &Playback::moved, this, &TransportBar::follow_phase);
  connect(&bench.listing, &Listing::figure_changed, this, &TransportBar::follow_figure);
  show_playing(playback.playing());
  follow_figure();
}

void TransportBar::follow_figure() {
  const auto& figure = bench_.listing.figure();
  play_->setEnabled(figure != nullptr);
  step_->setEnabled(figure != nullptr);
  slider_->setEnabled(figure != nullptr);
  slider_->update();
  circuit_->setEnabled(figure && figure->motion().circuit_count() == 2);
  circuit_->setChecked(bench_.listing.on_other_circuit());
  follow_phase();
}

void TransportBar::follow_phase() {
  const double phase = bench_.playback.phase();
  const QSignalBlocker quiet(slider_);
  slider_->setValue(qRound(phase * slider_steps));
  const auto& figure = bench_.listing.figure();
  if (!figure) return readout_->clear();
  const MotionState state = figure->motion().state_at(figure->parameter_of_phase(phase));
  readout_->setText(tr("%1 at %2   transmission %3")
                        .arg(figure->design().driver == 0 ? "GA" : "HB",
                             degrees_text(std::remainder(degrees(state.input_angle) - 180, 360) + 180),
                             degrees_text(degrees(state.transmission_angle))));
}

void TransportBar::step() {
  if (!bench_.listing.figure()) return;
  const double now = bench_.playback.phase();
  std::optional<double> next;
  const auto ahead = [now](double phase) { return phase > now + 1e-9 ? phase - now : phase - now + 1; };
  for (const double phase : bench_.listing.figure()->position_phases()) {
    if (phase >= 0 && (!next || ahead(phase) < ahead(*next))) next = phase;
  }
  if (next) bench_.playback.scrub_to(*next);
}

}  // namespace couplet::ui
