// A small picture of every listed linkage, each at its own scale, with badges.
#pragma once

#include <QListView>

#include "ui/document/workbench.h"

namespace couplet::ui {

class ResizingModel;

class Gallery : public QListView {
 public:
  explicit Gallery(Workbench& bench);

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

 private:
  void follow_listing();

  Workbench& bench_;
  ResizingModel* rows_;
  bool following_ = false;  ///< The current row is being set by the program, not by the user.
  bool stale_ = false;
};

}  // namespace couplet::ui
