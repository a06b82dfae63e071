#include "ui/results/folded_note.h"

#include <QPainter>

#include "ui/theme/widgets.h"

namespace couplet::ui {

FoldedNote::FoldedNote() {
  QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Minimum);
  policy.setHeightForWidth(true);
  setSizePolicy(policy);
  hide();
}

void FoldedNote::set_text(const QString& text, bool unfolded) {
  if (text == text_ && (unfolded_ || !unfolded)) return;
  text_ = text;
  unfolded_ = unfolded;
  setAccessibleDescription(text);
  setToolTip("<p>" + text.toHtmlEscaped() + "</p>");
  setHidden(text.isEmpty());
  updateGeometry();
  update();
}

QStringList FoldedNote::lines(int width) const { return wrapped(text_, font(), width, unfolded_ ? 12 : 2); }

int FoldedNote::heightForWidth(int width) const {
  return static_cast<int>(lines(width).size()) * fontMetrics().lineSpacing() + 2;
}

void FoldedNote::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setPen(palette().color(QPalette::PlaceholderText));
  QRect rest = rect();
  for (const QString& line : lines(width())) {
    painter.drawText(rest, Qt::AlignLeft, line);
    rest.translate(0, fontMetrics().lineSpacing());
  }
}

void FoldedNote::mousePressEvent(QMouseEvent* /*event*/) {
  unfolded_ = !unfolded_;
  updateGeometry();
  update();
}

}  // namespace couplet::ui
