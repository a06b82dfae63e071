// A few lines of plain text on a background that tells good news from bad.
#pragma once

#include <QWidget>

#include "ui/equations/answer_text.h"

class QLabel;
class QPushButton;

namespace couplet::ui {

class Notice : public QWidget {
 public:
  explicit Notice(QWidget* parent = nullptr);

  /// Hides it where the headline is empty. Long text is cut; its tool tip has more.
  void show_verdict(const Verdict& verdict);
  const Verdict& verdict() const { return verdict_; }
  /// Adds a button at its right end.
  QPushButton* add_button(const QString& text);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  Verdict verdict_;
  QLabel* headline_;
  QLabel* detail_;
};

}  // namespace couplet::ui
