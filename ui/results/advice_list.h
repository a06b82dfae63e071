// What would help where no linkage will do, each a click away.
#pragma once

#include <QWidget>
#include <vector>

#include "ui/document/workbench.h"

class QLabel;

namespace couplet::ui {

class AdviceList : public QWidget {
 public:
  explicit AdviceList(Workbench& bench);

  /// Call it when the answer has changed or gone stale.
  void refresh();

 private:
  struct Offer {
    QString text;
    std::optional<TaskSettings> settings;  ///< Empty where the user must change the task.
    std::optional<Design> design = {};     ///< One that is not listed, and can be pinned.
  };

  std::vector<Offer> offers() const;
  void take(std::size_t index);
  void pin(std::size_t index);

  Workbench& bench_;
  std::vector<QLabel*> labels_;
  std::vector<Offer> shown_;
};

}  // namespace couplet::ui
