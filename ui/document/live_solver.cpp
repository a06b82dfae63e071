// When to solve, how hard, and what to do with the outcome.
#include "ui/document/live_solver.h"

#include <utility>

#include "ui/document/task_edits.h"

namespace couplet::ui {
namespace {

constexpr int pause_before_search_ms = 300;
constexpr double seconds_of_a_lag = 0.1;
// With fewer, the user is still placing the task, and almost any linkage would do.
constexpr std::size_t positions_worth_solving = 3;

QString as_sentence(QString text) {
  if (text.isEmpty()) return text;
  text[0] = text[0].toUpper();
  return text.endsWith(u'.') ? text : text + u'.';
}

}  // namespace

LiveSolver::LiveSolver(Document& document) : document_(document) {
  pause_.setSingleShot(true);
  pause_.setInterval(pause_before_search_ms);
  connect(&pause_, &QTimer::timeout, this, [this] { launch(Effort::thorough); });
  connect(&runner_, &Runner::finished, this, [this](const RunSummary& run) { seconds_ = run.seconds; });
  connect(&document, &Document::drag_ended, this, &LiveSolver::follow_edit);
  connect(&document, &Document::changed, this, [this](Part part) {
    if (part == Part::task || part == Part::settings) follow_edit();
    // An undo has brought back the answer that is being sought.
    if (part == Part::answer && busy() && document_.answer_is_current()) follow_edit();
  });
  connect(&document, &Document::replaced, this, [this] {
    stop();
    problem_.reset();
    seconds_ = 0;
    if (!document_.task().positions.empty() && !document_.answer_is_current()) solve();
    emit state_changed();
  });
}

void LiveSolver::solve() {
  if (check_task()) launch(Effort::from_scratch);
  emit state_changed();
}

void LiveSolver::cancel() {
  pause_.stop();
  edited_meanwhile_ = false;
  runner_.cancel();
  emit state_changed();
}

void LiveSolver::set_automatic(bool automatic) {
  automatic_ = automatic;
  if (automatic && !busy()) follow_edit();
}

bool LiveSolver::answer_is_stale() const {
  return document_.answer().result && !document_.answer_is_current() && !answers_within(seconds_of_a_lag);
}

void LiveSolver::follow_edit() {
  const bool dragging = document_.dragging();
  problem_.reset();
  const bool answered = document_.answer_is_current() && (dragging || !document_.answer().provisional);
  if (!answered && document_.task().positions.size() < positions_worth_solving) {
    stop();
    if (document_.answer().result) document_.set_answer({});
  } else if (answered || !check_task() || !automatic_) {
    stop();
  } else if (mode_of(document_.task()) != SynthesisMode::exact) {
    stop();
    pause_.start();
  } else if (dragging && running_quick_ && runner_.busy()) {
    edited_meanwhile_ = true;  // The next run should start from this one's solutions, so it waits for them.
  } else {
    launch(dragging ? Effort::quick : Effort::thorough);
  }
  emit state_changed();
}

bool LiveSolver::check_task() {
  try {
    validate(with_row_numbers(document_.task()));
    problem_.reset();
  } catch (const InputError& error) {
    problem_ = {as_sentence(QString::fromStdString(error.cause())), error.place().line - 1};
  }
  return !problem_;
}

void LiveSolver::launch(Effort effort) {
  pause_.stop();
  edited_meanwhile_ = false;
  running_quick_ = effort == Effort::quick;

  const TaskAnswer& before = document_.answer();
  TaskAnswer answer{document_.task(), document_.settings(), nullptr, running_quick_};
  SynthesisOptions options;
  options.constraints = answer.settings.constraints;
  options.tolerance = answer.settings.tolerance;
  options.thorough = !running_quick_;
  if (running_quick_) options.nearest = Nearest::never;
  if (!running_quick_) options.method = method_for(answer.task, answer.settings);
  if (effort != Effort::from_scratch && options.method != Method::trace && before.result &&
      before.result->warm_start && same_kind(before.task, answer.task)) {
    options.previous = before.result;
    answer.keeps_ids = !before.result->nearest;
  }
  runner_.start(
      [task = answer.task, options](const Context& context) { return synthesize(task, options, context); },
      [this, answer](Outcome<SynthesisResult> outcome) { deliver(answer, std::move(outcome)); });
}

void LiveSolver::deliver(TaskAnswer answer, Outcome<SynthesisResult> outcome) {
  if (outcome.value) {
    answer.keeps_ids = answer.keeps_ids && !outcome.value->nearest;
    answer.result = std::make_shared<const SynthesisResult>(std::move(*outcome.value));
    document_.set_answer(std::move(answer));
  } else if (outcome.failure) {
    problem_ = {as_sentence(outcome.failure->message)};
  }
  if (std::exchange(edited_meanwhile_, false)) {
    follow_edit();
  } else {
    emit state_changed();
  }
}

void LiveSolver::stop() {
  pause_.stop();
  edited_meanwhile_ = false;
  runner_.discard();
}

}  // namespace couplet::ui
