// A linkage's standing, in a word and a colour.
#pragma once

#include <QString>

#include "synthesis/design.h"
#include "ui/theme/theme.h"

namespace couplet::ui {

/// "usable", or the defect's name.
inline QString verdict_text(Defect defect) { return defect == Defect::none ? "usable" : name(defect); }

inline QColor verdict_color(Defect defect, const Theme& theme) {
  if (defect == Defect::none) return theme.good;
  return defect == Defect::order ? theme.warning : theme.bad;
}

}  // namespace couplet::ui
