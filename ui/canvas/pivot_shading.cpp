#include "ui/canvas/pivot_shading.h"

#include <QImage>
#include <algorithm>
#include <utility>

namespace couplet::ui {

PivotShading::PivotShading(const Workbench& bench) : bench_(bench) {
  pause_.setSingleShot(true);
  pause_.setInterval(250);
  connect(&pause_, &QTimer::timeout, this, &PivotShading::launch);
  connect(&bench.document, &Document::replaced, this, &PivotShading::forget);
  connect(&bench.document, &Document::changed, this, [this](Part part) {
    if (part == Part::task || part == Part::settings) forget();
  });
}

const PivotMap* PivotShading::map_for(const Region& view) {
  const Document& document = bench_.document;
  if (view_ != view && document.answer_is_current() &&
      document.settings().mechanism == MechanismKind::four_bar && has_pivot_map(document.task())) {
    view_ = view;
    pause_.start();
  }
  return map_ ? &*map_ : nullptr;
}

void PivotShading::forget() {
  pause_.stop();
  runner_.discard();
  view_.reset();
  map_.reset();
}

void PivotShading::launch() {
  if (!view_ || !bench_.document.answer_is_current()) return view_.reset();
  runner_.start(
      [answer = bench_.document.answer(), view = *view_](const Context& context) {
        return pivot_map(answer.task, answer.settings.constraints, answer.result->linkages, view, context);
      },
      [this](Outcome<PivotMap> outcome) {
        map_ = std::move(outcome.value);
        emit ready();
      });
}

bool draw_pivot_map(DraftingPen& pen, const PivotMap& map) {
  const auto shaded = std::ranges::count(map.cells, PivotRoom::design);
  if (shaded == 0) return false;
  const QRectF area =
      QRectF(pen.view().to_pixels(map.area.low), pen.view().to_pixels(map.area.high)).normalized();
  QImage cells(map.columns, map.rows, QImage::Format_ARGB32_Premultiplied);
  // A sliver must stand out, and half of the canvas must not.
  const double share = static_cast<double>(shaded) / static_cast<double>(map.cells.size()) * area.width() *
                       area.height() / (pen.view().frame.width() * pen.view().frame.height());
  const QRgb shade = qPremultiply(faded(pen.theme().good, share > 0.15   ? 0.1
                                                          : share > 0.01 ? 0.3
                                                                         : 0.8)
                                      .rgba());
  for (int row = 0; row < map.rows; ++row) {
    for (int column = 0; column < map.columns; ++column)
      cells.setPixel(column, map.rows - 1 - row, map.at(column, row) == PivotRoom::design ? shade : 0);
  }
  pen.painter().setRenderHint(QPainter::SmoothPixmapTransform);
  pen.painter().drawImage(area, cells);
  return true;
}

}  // namespace couplet::ui
