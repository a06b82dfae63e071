// The two sets of colours, and the widget palettes that go with them.
#include "ui/theme/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace couplet::ui {
namespace {

// Fusion, whose check boxes would otherwise all but vanish on a dark palette.
class WindowStyle : public QProxyStyle {
 public:
  WindowStyle() : QProxyStyle("Fusion") {}

  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const Theme& theme = Theme::of(option->palette);
    if (element != PE_IndicatorCheckBox || !theme.dark || option->state.testFlag(State_HasFocus)) return;
    painter->save();
    painter->setPen(mixed(theme.faint_ink, theme.paper, 0.7));
    painter->setBrush(Qt::NoBrush);
    painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
    painter->restore();
  }
};

QPalette palette_for(const Theme& theme) {
  const QColor window(theme.dark ? 0x22262d : 0xf3f4f6);
  QPalette palette(QColor(theme.dark ? 0x2e333c : 0xf7f8fa), window);
  palette.setColor(QPalette::Base, theme.paper);
  palette.setColor(QPalette::AlternateBase, QColor(theme.dark ? 0x1d2127 : 0xf7f9fb));
  palette.setColor(QPalette::ToolTipBase, theme.paper);
  palette.setColor(QPalette::Mid, theme.rule);
  palette.setColor(QPalette::Highlight, theme.accent);
  palette.setColor(QPalette::HighlightedText, theme.paper);
  palette.setColor(QPalette::Link, theme.accent);
  palette.setColor(QPalette::PlaceholderText, theme.faint_ink);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, theme.ink);
    palette.setColor(QPalette::Disabled, role, faded(theme.faint_ink, 0.7));
  }
  return palette;
}

}  // namespace

const Theme& Theme::light_set() {
  static const Theme theme{.dark = false,
                           .paper = 0xffffff,
                           .grid = 0xf0f2f5,
                           .rule = 0xd5dae1,
                           .ink = 0x1f2933,
                           .faint_ink = 0x66717f,
                           .accent = 0x2563c9,
                           .input = 0xe07b1a,
                           .coupler = 0x3b82d6,
                           .output = 0x5f7186,
                           .curve = 0x0f8f84,
                           .task = 0x7a35c2,
                           .good = 0x1b8040,
                           .warning = 0xa86400,
                           .bad = 0xcc2f35};
  return theme;
}

const Theme& Theme::dark_set() {
  static const Theme theme{.dark = true,
                           .paper = 0x171a1f,
                           .grid = 0x20242b,
                           .rule = 0x39404b,
                           .ink = 0xe3e7ed,
                           .faint_ink = 0x98a2b0,
                           .accent = 0x6aa5ff,
                           .input = 0xf5a04a,
                           .coupler = 0x5c9ded,
                           .output = 0x94a5ba,
                           .curve = 0x3cc9ba,
                           .task = 0xc59bff,
                           .good = 0x5acb84,
                           .warning = 0xe9b44c,
                           .bad = 0xff7b7f};
  return theme;
}

const Theme& Theme::of(const QPalette& palette) {
  return palette.color(QPalette::Window).lightness() < 128 ? dark_set() : light_set();
}

QColor faded(QColor color, double opacity) {
  color.setAlphaF(static_cast<float>(opacity));
  return color;
}

QColor mixed(const QColor& color, const QColor& behind, double opacity) {
  const auto mix = [opacity](int front, int back) { return qRound(back + opacity * (front - back)); };
  return {mix(color.red(), behind.red()), mix(color.green(), behind.green()),
          mix(color.blue(), behind.blue())};
}

void apply_appearance(Appearance appearance) {
  // Read once, before our own palette hides the desktop's.
  static const bool desktop_is_dark = Theme::of(QApplication::palette()).dark;
  const bool dark = appearance == Appearance::system ? desktop_is_dark : appearance == Appearance::dark;
  if (!dynamic_cast<WindowStyle*>(QApplication::style())) QApplication::setStyle(new WindowStyle);
  QApplication::setPalette(palette_for(dark ? Theme::dark_set() : Theme::light_set()));
}

}  // namespace couplet::ui
