#include "ui/mechanism/session.h"

#include <cmath>
#include <numbers>
#include <utility>

#include "editing/flaws.h"
#include "run/errors.h"
#include "synthesis/jobs/describe.h"

namespace couplet::ui {

class MechanismSession::Step : public QUndoCommand {
 public:
  Step(MechanismSession& session, const QString& action, editing::Draft before, editing::Draft after,
       bool replaces = false)
      : QUndoCommand(action),
        session_(session),
        before_(std::move(before)),
        after_(std::move(after)),
        replaces_(replaces) {}

  void undo() override { apply(before_); }
  void redo() override { apply(after_); }

 private:
  void apply(const editing::Draft& draft) {
    session_.adopt(draft);
    if (replaces_) emit session_.replaced();
    emit session_.edited();
  }

  MechanismSession& session_;
  editing::Draft before_;
  editing::Draft after_;
  bool replaces_;
};

MechanismSession::MechanismSession() {
  history_.setUndoLimit(500);
  connect(&playback_, &Playback::moved, this, [this](double time) {
    if (!playing()) return;
    share_ = share_at(time);
    emit moved();
  });
  reset({});
}

// The stack signals as it empties itself.
MechanismSession::~MechanismSession() { history_.disconnect(); }

void MechanismSession::set_task(const Task& task, const SynthesisOptions& requirements) {
  const bool same_limits = requirements.constraints == requirements_.constraints;
  requirements_ = requirements;
  if (task == whole_task_ && same_limits) return;
  whole_task_ = task_ = task;
  task_.positions.clear();
  for (std::size_t i = 0; i < task.positions.size(); i += task_stride())
    task_.positions.push_back(task.positions[i]);
  if (settings().shows_task) derive();
  emit changed();
}

std::vector<Stance> MechanismSession::positions() const {
  std::vector<Stance> stances;
  if (!misses_) return stances;
  const std::vector<editing::Miss>& each = misses_->each;
  for (std::size_t i = 0; i < each.size(); i += 1 + each.size() / 60) stances.push_back(each[i].stance);
  return stances;
}

const std::vector<Flaw>& MechanismSession::flaws() const {
  if (flaws_) return *flaws_;
  if (!sweep_ || !misses_) return flaws_.emplace();
  return flaws_.emplace(editing::find_flaws(*sweep_, *misses_, task_, requirements_.constraints));
}

QString MechanismSession::flaw_sentence() const {
  Design judged;
  judged.flaws = flaws();
  return as_sentence(describe_flaws(judged, mechanism().unit));
}

QString MechanismSession::edit(const QString& action, const Edit& change) {
  return attempt(action, draft_, change);
}

QString MechanismSession::edit_as_shown(const QString& action, const Edit& change) {
  if (playing()) return edit(action, change);
  return attempt(action, {redrawn(mechanism(), stance()), settings()}, change);
}

QString MechanismSession::attempt(const QString& action, editing::Draft draft, const Edit& change) {
  try {
    change(draft);
  } catch (const InputError& error) {
    return as_sentence(error.cause());
  }
  if (draft == draft_) return {};
  if (dragging()) {
    drag_action_ = action;
    adopt(std::move(draft));
  } else {
    const bool ran = sweep_.has_value();
    history_.push(new Step(*this, action, draft_, std::move(draft)));
    if (sweep_ && !ran) set_playing(true);
  }
  return {};
}

void MechanismSession::replace(const QString& action, editing::Draft draft) {
  history_.push(new Step(*this, action, draft_, std::move(draft), true));
  set_tool(MechanismTool::select);
}

void MechanismSession::reset(editing::Draft draft) {
  if (draft.mechanism.points.empty() && draft.mechanism.unit.empty()) draft.mechanism.unit = "mm";
  before_drag_.reset();
  history_.clear();
  selection_ = plotted_ = {};
  share_.reset();
  adopt(std::move(draft));
  set_tool(mechanism().points.empty() ? MechanismTool::link : MechanismTool::select);
  emit replaced();
}

void MechanismSession::begin_drag() { before_drag_ = draft_; }

void MechanismSession::end_drag(bool keep) {
  std::optional<editing::Draft> before = std::exchange(before_drag_, std::nullopt);
  if (!before || *before == draft_) return;
  if (!keep) return adopt(std::move(*before));
  history_.push(new Step(*this, drag_action_, std::move(*before), draft_));
}

void MechanismSession::adopt(editing::Draft draft) {
  const Mechanism& next = draft.mechanism;
  if (next.points.size() != mechanism().points.size() || next.links.size() != mechanism().links.size())
    selection_ = plotted_ = {};
  if (!playing() && next.points != mechanism().points) share_.reset();
  draft_ = std::move(draft);
  derive();
  emit changed();
  emit moved();
}

void MechanismSession::derive() {
  sweep_.reset();
  misses_.reset();
  flaws_.reset();
  curves_.clear();
  try {
    const Simulator simulator(mechanism());
    diagnosis_ = {.mobility = 1};
    if (settings().shows_task) misses_ = editing::measure_misses(simulator, task_);
    sweep_ = editing::sweep_of(simulator, settings(), misses_ ? misses_->travel : std::nullopt);
    for (const PointIndex point : mechanism().trace) {
      // The rest of a crank's turn is worth seeing. That of a circuit with dead points is only clutter.
      if (!sweep_->travel() || !simulator.range())
        curves_.push_back({simulator.path(point), sweep_->travel().has_value()});
      if (!sweep_->travel()) continue;
      constexpr int segments = 160;
      Drawing::Curve& used = curves_.emplace_back();
      for (int i = 0; i <= segments; ++i) used.points.push_back(sweep_->stance_at(1.0 * i / segments)[point]);
    }
  } catch (const InputError& error) {
    diagnosis_ = diagnose(mechanism());
    if (diagnosis_.runs()) diagnosis_ = {.fault = MechanismFault::locked, .message = error.cause()};
    share_.reset();
  }
  playback_.set_watched(watched_ && sweep_);
}

double MechanismSession::share() const { return share_.value_or(sweep_ ? sweep_->drawn_share() : 0); }

Stance MechanismSession::stance() const {
  return sweep_ && share_ ? sweep_->stance_at(*share_) : mechanism().drawn();
}

double MechanismSession::share_at(double time) const {
  if (sweep_ && sweep_->travel()) return (1 - std::cos(2 * std::numbers::pi * time)) / 2;
  return backwards() ? 1 - time : time;
}

void MechanismSession::set_playing(bool playing) {
  if (playing && !playback_.playing()) {
    const bool to_and_fro = sweep_ && sweep_->travel();
    playback_.scrub_to(to_and_fro ? std::acos(1 - 2 * share()) / (2 * std::numbers::pi) : share_at(share()));
  }
  playback_.set_playing(playing);
  emit moved();
}

void MechanismSession::show_share(double share) {
  if (sweep_) share_ = share;
  set_playing(false);
}

void MechanismSession::rewind() {
  share_.reset();
  set_playing(false);
}

void MechanismSession::set_watched(bool watched) {
  watched_ = watched;
  playback_.set_watched(watched_ && sweep_);
}

void MechanismSession::set_tool(MechanismTool tool) {
  tool_ = tool;
  emit tool_changed();
}

void MechanismSession::select(const MechanismPart& part) {
  if (std::exchange(selection_, part) != part) emit selection_changed();
}

void MechanismSession::plot(const MechanismPart& part) {
  if (std::exchange(plotted_, part) != part) emit changed();
}

QString as_sentence(const std::string& phrase) {
  QString text = QString::fromStdString(phrase);
  if (text.isEmpty()) return text;
  text[0] = text[0].toUpper();
  return text.endsWith(u'.') ? text : text + u'.';
}

}  // namespace couplet::ui
