// The colours of everything that Couplet draws, in a light and a dark set.
#pragma once

#include <QColor>
#include <QPalette>

namespace couplet::ui {

struct Theme {
  bool dark = false;
  QColor paper;      ///< Behind drawings and plots.
  QColor grid;       ///< Minor grid lines.
  QColor rule;       ///< Major grid lines, axes and frames.
  QColor ink;        ///< Text and outlines.
  QColor faint_ink;  ///< Secondary text.
  QColor accent;     ///< Selection, and the first series of a plot.
  QColor input;      ///< The first link.
  QColor coupler;
  QColor output;  ///< The second link.
  QColor curve;   ///< The coupler curve.
  QColor task;    ///< The positions asked for.
  QColor good;
  QColor warning;
  QColor bad;

  /// For paper and exported images too.
  static const Theme& light_set();
  static const Theme& dark_set();
  /// The set that suits a widget's palette. Ask again on QEvent::PaletteChange.
  static const Theme& of(const QPalette& palette);
};

/// `color` with the given opacity, from 0 to 1.
QColor faded(QColor color, double opacity);
/// How that looks over `behind`, as an opaque colour: Qt fills with those several times faster.
QColor mixed(const QColor& color, const QColor& behind, double opacity);

enum class Appearance { system, light, dark };

/// Sets the application's style and palette. `system` follows the lightness of the desktop's palette.
void apply_appearance(Appearance appearance);

}  // namespace couplet::ui
