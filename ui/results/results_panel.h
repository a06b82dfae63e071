// The answer: what was found, the gallery, and the selected linkage.
#pragma once

#include <QWidget>

#include "ui/document/workbench.h"

class QLabel;
class QPushButton;

namespace couplet::ui {

class ResultsPanel : public QWidget {
  Q_OBJECT

 public:
  explicit ResultsPanel(Workbench& bench);

  /// Pins the selected linkage, or unpins it.
  QAction* pin_action() const { return pin_; }
  /// Checked while the canvas is to show the selected linkage's cognates.
  QAction* cognates_action() const { return cognates_; }
  /// Selects the next of the linkage's cognates that is listed itself.
  QAction* next_cognate_action() const { return next_cognate_; }

 private:
  void follow_answer();
  void follow_selection();
  void toggle_pin();
  int next_cognate_row() const;

  Workbench& bench_;
  QLabel* heading_;
  QLabel* summary_;
  QLabel* notes_;
  QPushButton* nearest_;
  QAction* pin_;
  QAction* cognates_;
  QAction* next_cognate_;
};

}  // namespace couplet::ui
