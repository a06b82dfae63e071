// The components of a solution set, with the basis of the selected one.
#pragma once

#include <QWidget>
#include <memory>

#include "ideals/decompose.h"

class QListWidget;
class QPushButton;

namespace couplet::ui {

class ListingView;

class ComponentsPane : public QWidget {
  Q_OBJECT

 public:
  explicit ComponentsPane(QWidget* parent = nullptr);
  /// Null empties it.
  void show_components(std::shared_ptr<const DecomposeResult> result);

 signals:
  /// Only for a finite component without parameters.
  void solve_requested(int component);

 private:
  void show_selected(int row);

  std::shared_ptr<const DecomposeResult> result_;
  QListWidget* list_;
  ListingView* basis_;
  QPushButton* solve_;
};

}  // namespace couplet::ui
