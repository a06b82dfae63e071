// Every edit is one small command, which replaces one part of the contents.
#include "ui/document/document.h"

#include <concepts>
#include <utility>

namespace couplet::ui {
namespace {

template <typename Value>
bool known_equal(const Value& left, const Value& right) {
  // A vector claims to be comparable even where its elements are not.
  if constexpr (std::equality_comparable<Value> && !std::same_as<Value, std::vector<Design>>) {
    return left == right;
  } else {
    return false;
  }
}

}  // namespace

template <typename Value>
class Document::Replace : public QUndoCommand {
 public:
  Replace(Document& document, Part part, Value Contents::*member, Value value, const QString& action)
      : QUndoCommand(action),
        document_(document),
        part_(part),
        member_(member),
        before_(document.contents_.*member),
        after_(std::move(value)),
        drag_(document.dragging_ ? document.drags_ : 0) {
    // A family's linkages may have been adjusted by hand, and solving again would not bring those back.
    const bool outdates_answer = part == Part::task || part == Part::settings;
    if (outdates_answer && document.answer_is_current() &&
        document.answer().result->mode == SynthesisMode::family) {
      answer_before_ = document.answer();
      answer_before_->keeps_ids = false;
    }
  }

  void undo() override {
    apply(before_);
    if (answer_before_) document_.set_answer(*answer_before_);
  }
  void redo() override { apply(after_); }
  int id() const override { return static_cast<int>(part_); }

  bool mergeWith(const QUndoCommand* other) override {
    const auto& next = static_cast<const Replace&>(*other);  // The same id means the same part.
    if (drag_ == 0 || next.drag_ != drag_) return false;
    after_ = next.after_;
    setObsolete(known_equal(before_, after_));
    return true;
  }

 private:
  void apply(const Value& value) {
    document_.contents_.*member_ = value;
    emit document_.changed(part_);
  }

  Document& document_;
  Part part_;
  Value Contents::*member_;
  Value before_;
  Value after_;
  std::optional<TaskAnswer> answer_before_;
  int drag_;
};

template <typename Value>
void Document::record(Part part, Value Contents::*member, Value value, const QString& action) {
  if (known_equal(contents_.*member, value)) return;
  drag_edited_ = dragging_;
  history_.push(new Replace<Value>(*this, part, member, std::move(value), action));
}

Document::Document() {
  history_.setUndoLimit(undo_limit);
  connect(&history_, &QUndoStack::indexChanged, this, &Document::touched);
}

// The stack signals as it empties itself.
Document::~Document() { history_.disconnect(); }

bool Document::answer_is_current() const {
  return answer().result && answer().task == task() && answer().settings == settings();
}

void Document::set_task(Task task, const QString& action) {
  record(Part::task, &Contents::task, std::move(task), action);
}

void Document::set_settings(const TaskSettings& settings, const QString& action) {
  record(Part::settings, &Contents::settings, settings, action);
}

void Document::set_unit(const QString& unit) { record(Part::unit, &Contents::unit, unit, tr("Change Unit")); }

void Document::set_backdrop(Backdrop backdrop, const QString& action) {
  record(Part::backdrop, &Contents::backdrop, std::move(backdrop), action);
}

void Document::set_pins(std::vector<Design> pins, const QString& action) {
  record(Part::pins, &Contents::pins, std::move(pins), action);
}

void Document::edit_answer(TaskAnswer answer, const QString& action) {
  record(Part::answer, &Contents::answer, std::move(answer), action);
}

void Document::set_answer(TaskAnswer answer) {
  contents_.answer = std::move(answer);
  emit changed(Part::answer);
}

void Document::reset(Contents contents) {
  contents_ = std::move(contents);
  dragging_ = false;
  modified_aside_ = false;
  history_.clear();
  emit replaced();
  emit touched();
}

void Document::begin_drag() {
  ++drags_;
  last_before_drag_ = history_.command(history_.index() - 1);
  dragging_ = true;
}

void Document::end_drag() {
  dragging_ = false;
  if (std::exchange(drag_edited_, false)) emit drag_ended();
}

void Document::abandon_drag() {
  if (dragging_ && history_.command(history_.index() - 1) != last_before_drag_) history_.undo();
  end_drag();
}

void Document::mark_modified() {
  modified_aside_ = true;
  emit touched();
}

void Document::mark_saved() {
  modified_aside_ = false;
  history_.setClean();
  emit touched();
}

}  // namespace couplet::ui
