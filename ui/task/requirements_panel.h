// What a linkage must satisfy besides the task. These filter exact solutions, and steer a search.
#pragma once

#include <QWidget>
#include <functional>
#include <vector>

#include "ui/document/document.h"

class QFormLayout;

namespace couplet::ui {

class RequirementsPanel : public QWidget {
  Q_OBJECT

 public:
  explicit RequirementsPanel(Document& document);

 signals:
  /// The user wants to draw the region for the pivots.
  void region_wanted();

 private:
  /// An optional number among the settings.
  struct Limit {
    QString name;
    QString label;
    QString help;
    std::optional<double>& (*of)(TaskSettings&);
    double below;  ///< It lies between 0 and this.
  };

  void add_switch(const QString& name, const QString& label, const QString& help, bool Constraints::*member);
  void add_limit(const Limit& limit);
  void add_region();
  void add_method();
  void edit(const std::function<void(TaskSettings&)>& change);
  void refresh();

  Document& document_;
  QFormLayout* form_;
  std::vector<std::function<void(TaskSettings)>> readers_;  ///< Each shows a setting in its field.
};

}  // namespace couplet::ui
