// Secondary text that keeps to two lines until it is clicked.
#pragma once

#include <QWidget>

namespace couplet::ui {

/// Hidden while it has no text.
class FoldedNote : public QWidget {
 public:
  FoldedNote();

  void set_text(const QString& text, bool unfolded);
  int heightForWidth(int width) const override;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;

 private:
  QStringList lines(int width) const;

  QString text_;
  bool unfolded_ = false;
};

}  // namespace couplet::ui
