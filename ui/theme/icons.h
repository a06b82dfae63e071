// The window's icons: line drawings that take the palette's colours and are sharp at any pixel density.
#pragma once

#include <QIcon>

namespace couplet::ui {

enum class Glyph {
  open,
  save,
  undo,
  redo,
  select,
  point,
  pose,
  pivot,
  sketch,
  region,
  fit,
  solve,
  cancel,
  play,
  pause,
  step,
  add,
  remove,
  up,
  down,
  more,
  pin,
  cognates,
  linkage,
  equations,
  download,
  circuit,
  overlay,
  snap,
};

QIcon icon(Glyph glyph);

}  // namespace couplet::ui
