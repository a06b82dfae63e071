// What the canvas shows, and what it keeps in view.
#include "ui/canvas/canvas.h"

#include <QEvent>
#include <QPainter>
#include <algorithm>
#include <utility>

#include "synthesis/family/burmester.h"
#include "ui/document/task_words.h"

namespace couplet::ui {
namespace {

constexpr int message_flags = static_cast<int>(Qt::AlignHCenter) | Qt::TextWordWrap;

bool is_untouched_small_task(const Document& document) {
  constexpr std::size_t most_solutions = 600;
  const auto& result = document.answer().result;
  return !document.modified() && document.task().traces_point() && result && !result->nearest &&
         result->generic > 0 && result->generic <= most_solutions;
}

}  // namespace

Canvas::Canvas(Workbench& bench) : bench_(bench), source_(bench), shading_(bench) {
  setAccessibleName(tr("Canvas"));
  setAttribute(Qt::WA_OpaquePaintEvent);
  setFocusPolicy(Qt::StrongFocus);
  setMouseTracking(true);
  setMinimumSize(240, 160);
  refit();

  connect(&bench.document, &Document::changed, this, &Canvas::follow_change);
  connect(&bench.document, &Document::replaced, this, [this] {
    gesture_.reset();
    current_ = {};
    const bool blank = bench_.document.sort() == RowSort::places && bench_.document.task().positions.empty();
    set_tool(blank ? Tool::point : Tool::select);
    fit();
  });
  connect(&bench.listing, &Listing::figure_changed, this, [this] {
    wind_playback();
    refit();
    update();
  });
  connect(&bench.listing, &Listing::picked, this, [this] {
    if (steering_ != Steering::user) fit(framing_);
  });
  connect(&bench.solver, &LiveSolver::state_changed, this, &Canvas::redraw);
  connect(&bench.playback, &Playback::moved, this, qOverload<>(&QWidget::update));
  connect(&bench.playback, &Playback::manner_changed, this, &Canvas::refit);
  connect(&shading_, &PivotShading::ready, this, qOverload<>(&QWidget::update));
}

void Canvas::fit(Framing framing) {
  framing_ = framing;
  steering_ = Steering::automatic;
  refit();
}

void Canvas::zoom(double factor) {
  steering_ = Steering::user;
  view_.zoom(factor, view_.frame.center());
  update();
}

void Canvas::set_tool(Tool tool) {
  tool_ = tool;
  outline_.reset();
  setCursor(tool == Tool::select ? Qt::ArrowCursor : Qt::CrossCursor);
  update();
  emit tool_changed(tool);
}

void Canvas::draw_outline(ShapeKind kind) {
  outline_kind_ = kind;
  set_tool(Tool::outline);
  setFocus();
}

void Canvas::show_layer(bool Layers::*layer, bool shown) {
  layers_.*layer = shown;
  if (layer == &Layers::cognates && steering_ != Steering::user) steering_ = Steering::automatic;
  refit();
}

void Canvas::set_current_item(TaskItem item) {
  if (std::exchange(current_, item) != item) update();
}

void Canvas::paint_for_export(QPainter& painter, const QRectF& frame) const {
  Scene scene = source_.scene(layers_);
  scene.phase = 0;
  scene.still = true;
  if (scene.figure) scene.ruled_out = nullptr;
  const Viewport view = frame_scene(scene, frame, Framing::whole);
  source_.add_burmester_curves(scene, view);
  paint_scene(painter, scene, view, Theme::light_set());
}

void Canvas::follow_change(Part part) {
  // A task that was typed or pasted may lie anywhere.
  if (part == Part::task && !gesture_ && steering_ == Steering::held_for_editing) {
    const Task& task = bench_.document.task();
    const auto is_seen = [seen = view_.visible()](Point place) { return seen.contains(place); };
    const auto shape_is_seen = [&](const TaskShape& shape) {
      return std::ranges::all_of(shape.corners, is_seen);
    };
    if (!std::ranges::all_of(task.positions, is_seen, &TaskPosition::point) ||
        !std::ranges::all_of(task.shapes, shape_is_seen)) {
      steering_ = Steering::automatic;
    }
  }
  if (bench_.document.sort() != RowSort::places && tool_ != Tool::select && tool_ != Tool::backdrop)
    set_tool(Tool::select);
  refit();
}

void Canvas::refit() {
  if (steering_ == Steering::automatic) view_ = frame_scene(source_.scene(layers_), rect(), framing_);
  redraw();
}

void Canvas::redraw() {
  // In a quick drag the answer is a moment away, and one painting then serves for both.
  constexpr double moment = 0.008;
  if (!(bench_.document.dragging() && bench_.solver.answers_within(moment))) update();
}

void Canvas::wind_playback() { bench_.playback.set_watched(isVisible() && bench_.listing.figure()); }

bool Canvas::event(QEvent* event) {
  // No shortcut may undo or replace the task under a pointer that holds it.
  if (event->type() == QEvent::ShortcutOverride && (gesture_ || outline_)) {
    event->accept();
    return true;
  }
  return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  const Theme& theme = Theme::of(palette());
  Scene scene = source_.scene(layers_);
  scene.current = current_;
  if (layers_.pivot_room) scene.pivot_map = shading_.map_for(view_.visible());
  scene.covered = message_box();
  source_.add_burmester_curves(scene, view_);
  paint_scene(painter, scene, view_, theme);
  DraftingPen pen(painter, view_, theme);
  paint_grips(pen);
  if (gesture_ && gesture_->paint) gesture_->paint(pen);
  if (outline_) outline_->paint(pen);
  paint_message(painter);
}

void Canvas::paint_grips(DraftingPen& pen) const {
  const QColor& accent = pen.theme().accent;
  for (const FreePivot& pivot : tool_ == Tool::select ? adjustable_pivots(bench_) : std::vector<FreePivot>())
    pen.circle(pivot.place, 9, faded(accent, 0.2), accent, 1.5);
  const Backdrop& backdrop = bench_.document.contents().backdrop;
  if (tool_ == Tool::backdrop && !backdrop.image.isNull())
    pen.circle(backdrop.area().high, 6, accent, pen.theme().paper);
}

QString Canvas::hint() const {
  const Task& task = bench_.document.task();
  switch (tool_) {
    case Tool::point:
      return tr("Click to add the points that the linkage must pass, in order.");
    case Tool::pose:
      return tr("Press to place a pose, and drag to aim it.");
    case Tool::pivot:
      return task.pivots.size() < 2 ? tr("Click to fix a ground pivot: first the input link's, G, then H.")
                                    : tr("Both ground pivots are placed. Drag one to move it.");
    case Tool::joint:
      return task.joints.size() < 2 ? tr("Click where a moving joint stands in position 1.")
                                    : tr("Both moving joints are placed. Drag one to move it.");
    case Tool::sketch:
      return tr("Draw the path in one stroke. It replaces the task's positions.");
    case Tool::outline:
      return outline_
                 ? tr("Click each corner, and the first again to finish.")
                 : tr("%1 Drag out a rectangle, or click its corners.").arg(shape_meaning(outline_kind_));
    case Tool::backdrop:
      return tr("Drag the picture to move it, or its upper right corner to scale it.");
    case Tool::select:
      break;
  }
  if (task.swing) return {};
  if (task.positions.empty() && bench_.document.sort() != RowSort::places)
    return tr("Type the input's angles and their outputs into the table.");
  if (task.positions.empty())
    return tr("Choose Point or Pose above and click here, or start from a job with File → New.");
  if (!bench_.listing.figure() && bench_.listing.size() > 0)
    return tr("The selected linkage has no solution here.");
  if (steering_ == Steering::automatic && is_untouched_small_task(bench_.document))
    return tr("Drag a point: every linkage follows. File → New starts a job of your own.");
  if (gesture_ || adjustable_pivots(bench_).empty()) return {};
  return has_burmester_curves(task) ? tr("Click a curve, or drag a ringed pivot along it, to choose a link.")
                                    : tr("Drag a ringed pivot: the task stays met.");
}

QString Canvas::message() const {
  return bench_.solver.problem() ? bench_.solver.problem()->message : hint();
}

QRectF Canvas::message_box() const {
  const QString text = message();
  if (text.isEmpty()) return {};
  return QRectF(fontMetrics().boundingRect(rect().adjusted(56, 14, -56, 0), message_flags, text))
      .adjusted(-10.5, -5.5, 10.5, 5.5);
}

void Canvas::paint_message(QPainter& painter) const {
  const QRectF box = message_box();
  if (box.isEmpty()) return;
  const bool problem = bench_.solver.problem().has_value();
  const Theme& theme = Theme::of(palette());
  painter.setFont(font());
  painter.setPen(problem ? theme.bad : theme.rule);
  painter.setBrush(faded(theme.paper, 0.94));
  painter.drawRoundedRect(box, 6, 6);
  painter.setPen(problem ? theme.bad : theme.faint_ink);
  painter.drawText(box.adjusted(9.5, 5.5, -9.5, 0), message_flags, message());
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
  view_.frame = rect();
  refit();
}

void Canvas::showEvent(QShowEvent* /*event*/) { wind_playback(); }

void Canvas::hideEvent(QHideEvent* /*event*/) {
  end_gesture(true);
  outline_.reset();
  bench_.playback.set_watched(false);
}

}  // namespace couplet::ui
