#include "ui/equations/notice.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

#include "ui/theme/theme.h"

namespace couplet::ui {

Notice::Notice(QWidget* parent) : QWidget(parent), headline_(new QLabel), detail_(new QLabel) {
  auto* lines = new QVBoxLayout;
  lines->setSpacing(2);
  for (QLabel* label : {headline_, detail_}) {
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    label->setMinimumWidth(100);
    lines->addWidget(label);
  }
  detail_->setForegroundRole(QPalette::PlaceholderText);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(10, 5, 6, 5);
  row->addLayout(lines, 1);
  hide();
}

void Notice::show_verdict(const Verdict& verdict) {
  constexpr qsizetype longest = 320;
  const auto cut = [](const QString& text) {
    return text.size() > longest ? text.left(longest) + u'…' : text;
  };
  verdict_ = verdict;
  headline_->setText(cut(verdict.headline));
  detail_->setText(cut(verdict.detail));
  detail_->setVisible(!verdict.detail.isEmpty());
  const QString whole = verdict.headline + ' ' + verdict.detail;
  setToolTip(whole.size() > longest ? "<p>" + whole.left(10 * longest).toHtmlEscaped() : QString());
  setVisible(!verdict.headline.isEmpty());
  update();
}

QPushButton* Notice::add_button(const QString& text) {
  auto* button = new QPushButton(text);
  layout()->addWidget(button);
  return button;
}

void Notice::paintEvent(QPaintEvent*) {
  const Theme& theme = Theme::of(palette());
  const QColor color = std::array{theme.faint_ink, theme.good, theme.warning, theme.bad}.at(
      static_cast<std::size_t>(verdict_.tone));
  QPainter painter(this);
  painter.fillRect(rect(), faded(color, 0.1));
  painter.fillRect(0, 0, 3, height(), color);
}

}  // namespace couplet::ui
