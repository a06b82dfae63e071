// Read-only text in a fixed font, for bases and the log.
#pragma once

#include <QEvent>
#include <QPlainTextEdit>

#include "ui/equations/highlighter.h"

namespace couplet::ui {

class ListingView : public QPlainTextEdit {
 public:
  enum class Content { polynomials, log };

  ListingView(Content content, const QString& hint) {
    setReadOnly(true);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setWordWrapMode(QTextOption::WrapAnywhere);
    setPlaceholderText(hint);
    if (content == Content::log) {
      setMaximumBlockCount(20'000);
    } else {
      highlighter_ = new Highlighter(document());
      highlighter_->set_theme(Theme::of(palette()));
    }
  }

 protected:
  void changeEvent(QEvent* event) override {
    QPlainTextEdit::changeEvent(event);
    if (highlighter_ && event->type() == QEvent::PaletteChange) highlighter_->set_theme(Theme::of(palette()));
  }

 private:
  Highlighter* highlighter_ = nullptr;
};

}  // namespace couplet::ui
