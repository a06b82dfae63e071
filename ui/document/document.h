// A linkage document: its contents, its undo stack, and the signals that say what changed.
#pragma once

#include <QObject>
#include <QUndoStack>

#include "ui/document/contents.h"

namespace couplet::ui {

enum class Part { task, settings, unit, backdrop, pins, answer };

class Document : public QObject {
  Q_OBJECT

 public:
  static constexpr int undo_limit = 500;

  Document();
  ~Document() override;

  const Contents& contents() const { return contents_; }
  const Task& task() const { return contents_.task; }
  const TaskSettings& settings() const { return contents_.settings; }
  const TaskAnswer& answer() const { return contents_.answer; }
  /// Whether there is a result, and it is for the task and the settings as they now are.
  bool answer_is_current() const;

  // Each of these is one step of undo, named by `action`. One that changes nothing is not recorded.
  void set_task(Task task, const QString& action);
  void set_settings(const TaskSettings& settings, const QString& action);
  void set_unit(const QString& unit);
  void set_backdrop(Backdrop backdrop, const QString& action);
  void set_pins(std::vector<Design> pins, const QString& action);
  /// For a linkage changed by hand.
  void edit_answer(TaskAnswer answer, const QString& action);

  /// For the solver: a result follows from the task, so it is neither an edit nor unsaved work.
  void set_answer(TaskAnswer answer);
  /// Starts afresh: no history, and nothing unsaved.
  void reset(Contents contents);

  /// The edits of one part between these two make a single step of undo.
  void begin_drag();
  void end_drag();
  /// Ends the drag and takes back what it did.
  void abandon_drag();
  bool dragging() const { return dragging_; }

  QUndoStack& history() { return history_; }
  bool modified() const { return modified_aside_ || !history_.isClean(); }
  /// For a change that the undo stack does not hold, such as one to the equations.
  void mark_modified();
  void mark_saved();

 signals:
  void changed(couplet::ui::Part part);
  /// After reset(), in place of changed().
  void replaced();
  /// Only after a drag that edited something.
  void drag_ended();
  /// After each edit, undo, save and reset: modified() may have changed.
  void touched();

 private:
  template <typename Value>
  class Replace;
  template <typename Value>
  void record(Part part, Value Contents::*member, Value value, const QString& action);

  Contents contents_;
  QUndoStack history_;
  const QUndoCommand* last_before_drag_ = nullptr;
  int drags_ = 0;
  bool dragging_ = false;
  bool drag_edited_ = false;
  bool modified_aside_ = false;
};

}  // namespace couplet::ui
