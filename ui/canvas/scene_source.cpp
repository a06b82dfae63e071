// From the document, the listing and the clock to a scene.
#include "ui/canvas/scene_source.h"

#include <algorithm>
#include <utility>

#include "synthesis/family/burmester.h"

namespace couplet::ui {
namespace {

// Where a pinned linkage meets the shapes as they now are, if it is of this task's size and sort.
std::vector<Flaw> flaws_among_shapes(const Design& pin, const Document& document) {
  const Task& task = document.task();
  const std::size_t positions = pin.placed ? pin.placed->stances.size() : pin.positions.size();
  if (task.shapes.empty() || !pin.traces_point || positions != task.positions.size()) return {};
  try {
    validate_form(task);
  } catch (const InputError&) {
    return {};
  }
  return rejudged(task, pin, document.settings().constraints).flaws;
}

}  // namespace

SceneSource::SceneSource(const Workbench& bench) : bench_(bench) {
  connect(&bench.document, &Document::replaced, this, [this] {
    draw_up_pins();
    blocked_ = blocked_poses(bench_.document.task());
    find_ruled_out();
  });
  connect(&bench.document, &Document::changed, this, [this](Part part) {
    const bool has_shapes = !bench_.document.task().shapes.empty();
    if (part == Part::pins || (part == Part::task && (has_shapes || pins_are_judged_))) draw_up_pins();
    if (part == Part::task) blocked_ = blocked_poses(bench_.document.task());
    if (part == Part::answer) find_ruled_out();
  });
}

Scene SceneSource::scene(const Layers& layers) const {
  constexpr int most_others = 200;
  const Listing& listing = bench_.listing;
  Scene scene{.contents = bench_.document.contents(),
              .figure = listing.figure().get(),
              .phase = bench_.playback.phase(),
              .stale = bench_.solver.answer_is_stale(),
              .to_and_fro = bench_.playback.span().has_value(),
              .grid = layers.grid,
              .cognates = layers.cognates};
  for (int row = 0; layers.all_linkages && row < std::min(listing.size(), most_others); ++row) {
    if (row != listing.selected_row()) scene.others.push_back(&listing.sketch(row));
  }
  for (const Figure& pin : pins_) scene.pins.push_back(&pin);
  if (const auto& problem = bench_.solver.problem()) scene.faulty = problem->item;
  scene.blocked = blocked_;
  if (ruled_out_ && blocked_.empty() && bench_.document.answer_is_current()) scene.ruled_out = &*ruled_out_;
  return scene;
}

void SceneSource::add_burmester_curves(Scene& scene, const Viewport& view) const {
  const Task& task = bench_.document.task();
  if (bench_.solver.problem() || bench_.document.settings().mechanism != MechanismKind::four_bar ||
      !has_burmester_curves(task))
    return;
  if (curves_.task != task || curves_.view != view.visible()) {
    curves_ = {task, view.visible()};
    curves_.centre_points = burmester_curve(task, BurmesterCurve::centre_point, curves_.view);
    curves_.circle_points = burmester_curve(task, BurmesterCurve::circle_point, curves_.view);
  }
  scene.centre_points = curves_.centre_points;
  scene.circle_points = curves_.circle_points;
}

// Of the first advice that is about a place.
void SceneSource::find_ruled_out() {
  ruled_out_.reset();
  const auto& result = bench_.document.answer().result;
  if (!result) return;
  for (const Advice& advice : result->advice) {
    if (!is_about_a_place(advice)) continue;
    ruled_out_.emplace(*advice.design);
    return;
  }
}

void SceneSource::draw_up_pins() {
  pins_.clear();
  pins_are_judged_ = !bench_.document.task().shapes.empty();
  for (Design design : bench_.document.contents().pins) {
    design.flaws = flaws_among_shapes(design, bench_.document);
    pins_.emplace_back(std::move(design));
  }
}

}  // namespace couplet::ui
