// The selected linkage in words and numbers.
#pragma once

#include <QWidget>

#include "ui/document/workbench.h"

namespace couplet::ui {

/// Painted, not laid out, and of a steady height: it changes in every frame of a drag.
class DetailsCard : public QWidget {
 public:
  explicit DetailsCard(const Workbench& bench);

  /// All that it says, a line for each figure, with nothing cut short.
  QString text() const;

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  int height_for(qsizetype rows, qsizetype lines) const;
  void fit_text(bool may_shrink);

  const Workbench& bench_;
  bool stale_ = false;
};

}  // namespace couplet::ui
