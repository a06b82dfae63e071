// What the parts of the Mechanism view share: the draft with its undo stack, its motion, and the moment on
// show.
#pragma once

#include <QObject>
#include <QUndoStack>
#include <functional>
#include <optional>
#include <vector>

#include "editing/draft.h"
#include "editing/misses.h"
#include "editing/sweep.h"
#include "mechanism/diagnosis.h"
#include "mechanism/drawing.h"
#include "synthesis/synthesize.h"
#include "ui/document/playback.h"

namespace couplet::ui {

enum class MechanismTool {
  select,
  link,
  plate,
  pivot,
  slide,
  drive,
  trace,
  mass,
  force,
  torque,
  spring,
  hand
};

/// A point, a link or nothing.
struct MechanismPart {
  std::optional<PointIndex> point = {};
  std::optional<LinkIndex> link = {};
  bool operator==(const MechanismPart&) const = default;
};

class MechanismSession : public QObject {
  Q_OBJECT

 public:
  using Edit = std::function<void(editing::Draft&)>;

  MechanismSession();
  ~MechanismSession() override;

  const editing::Draft& draft() const { return draft_; }
  const Mechanism& mechanism() const { return draft_.mechanism; }
  const MechanismSettings& settings() const { return draft_.settings; }
  QString unit() const { return QString::fromStdString(mechanism().unit); }
  const Diagnosis& diagnosis() const { return diagnosis_; }
  /// Null while it cannot run.
  const editing::Sweep* sweep() const { return sweep_ ? &*sweep_ : nullptr; }
  const std::vector<Drawing::Curve>& curves() const { return curves_; }

  /// The project's, whether or not it is shown.
  const Task& whole_task() const { return whole_task_; }
  /// The same with only one position in task_stride(), so that a long one can follow a drag.
  const Task& task() const { return task_; }
  std::size_t task_stride() const { return 1 + whole_task_.positions.size() / 501; }
  const SynthesisOptions& requirements() const { return requirements_; }
  void set_task(const Task& task, const SynthesisOptions& requirements);
  /// Null unless the task is shown and can be measured.
  const editing::Misses* misses() const { return misses_ ? &*misses_ : nullptr; }
  /// The stance nearest to each position of the task, where there are misses().
  std::vector<Stance> positions() const;
  /// Its collisions and broken requirements. Found only when asked for, so that the canvas need not wait for
  /// them in a drag.
  const std::vector<Flaw>& flaws() const;
  /// Empty where there are none.
  QString flaw_sentence() const;

  // Each of these is one step of undo, or a part of the drag under way. They return why the edit was refused,
  // or nothing.

  QString edit(const QString& action, const Edit& change);
  /// For the canvas: the stance at which it is paused becomes the drawn one first.
  QString edit_as_shown(const QString& action, const Edit& change);
  /// Another mechanism altogether.
  void replace(const QString& action, editing::Draft draft);

  /// Starts afresh, with no history.
  void reset(editing::Draft draft);
  void begin_drag();
  void end_drag(bool keep);
  bool dragging() const { return before_drag_.has_value(); }
  QUndoStack& history() { return history_; }

  /// Of the sweep.
  double share() const;
  Stance stance() const;
  bool at_drawn_position() const { return !share_; }
  bool playing() const { return sweep_ && playback_.playing(); }
  /// Whether a crank is played clockwise, as the task asks.
  bool backwards() const { return misses_ && misses_->backwards; }
  void set_playing(bool playing);
  /// These two pause.
  void show_share(double share);
  void rewind();
  /// The share at a fraction of one round of the animation.
  double share_at(double time) const;
  void set_watched(bool watched);

  MechanismTool tool() const { return tool_; }
  void set_tool(MechanismTool tool);
  const MechanismPart& selection() const { return selection_; }
  void select(const MechanismPart& part);
  /// Nothing stands for an overview.
  const MechanismPart& plotted() const { return plotted_; }
  void plot(const MechanismPart& part);

 signals:
  /// The draft, the task or what is plotted.
  void changed();
  /// After changed(), where the view should be framed afresh.
  void replaced();
  /// The user's work differs from before: after a step of undo is made, undone or redone.
  void edited();
  /// The stance on show, or whether it plays.
  void moved();
  void selection_changed();
  void tool_changed();
  /// With this tool, on the canvas.
  void load_placed(couplet::ui::MechanismTool tool);
  /// A sentence for the canvas, until the next edit.
  void told(const QString& text, bool refusal);
  void pointer_moved(couplet::Point place);

 private:
  class Step;
  QString attempt(const QString& action, editing::Draft draft, const Edit& change);
  void adopt(editing::Draft draft);
  void derive();

  editing::Draft draft_;
  Task whole_task_;
  Task task_;
  SynthesisOptions requirements_;
  QUndoStack history_;
  std::optional<editing::Draft> before_drag_;
  QString drag_action_;

  Diagnosis diagnosis_;
  std::optional<editing::Sweep> sweep_;
  std::optional<editing::Misses> misses_;
  mutable std::optional<std::vector<Flaw>> flaws_;
  std::vector<Drawing::Curve> curves_;

  Playback playback_;
  std::optional<double> share_;  ///< Empty in the drawn position.
  bool watched_ = false;
  MechanismTool tool_ = MechanismTool::link;
  MechanismPart selection_;
  MechanismPart plotted_;
};

/// Core's phrase with a capital and a full stop.
QString as_sentence(const std::string& phrase);

}  // namespace couplet::ui
