// The selected linkage in words and numbers.
#pragma once

#include <QWidget>

#include "ui/document/workbench.h"

namespace couplet::ui {

/// Painted, not laid out, and of a steady height: it changes in every frame of a drag.
class DetailsCard : public QWidget {
 public:
  explicit DetailsCard(const Workbench& bench);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  void follow_figure();

  const Workbench& bench_;
};

/// What the card says under its numbers: the defect, the other link's, and the constraints that bind.
QString design_sentences(const Design& design);

}  // namespace couplet::ui
