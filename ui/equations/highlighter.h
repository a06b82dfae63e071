// Colours the text of equations.
#pragma once

#include <QSyntaxHighlighter>

#include "ui/theme/theme.h"

namespace couplet::ui {

class Highlighter : public QSyntaxHighlighter {
 public:
  using QSyntaxHighlighter::QSyntaxHighlighter;
  void set_theme(const Theme& theme);

 protected:
  void highlightBlock(const QString& line) override;

 private:
  const Theme* theme_ = &Theme::light_set();
};

}  // namespace couplet::ui
