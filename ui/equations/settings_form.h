// The form for every setting of solving, bases and decomposition.
#pragma once

#include <QScrollArea>
#include <functional>
#include <vector>

#include "io/equation_settings.h"

class QFormLayout;
class QLineEdit;

namespace couplet::ui {

/// Each field has the name of its command-line option as its object name.
class SettingsForm : public QScrollArea {
  Q_OBJECT

 public:
  explicit SettingsForm(QWidget* parent = nullptr);

  /// Throws InputError, naming the field, if one holds text that cannot be read.
  void require_valid() const;
  /// A field with bad text keeps its last good value.
  const EquationSettings& settings() const { return settings_; }
  /// Does not emit edited().
  void set_settings(const EquationSettings& settings);

 signals:
  void edited();

 private:
  void add_solving();
  void add_algebra();
  void add_run();
  void add_gfloat();
  void load_gfloat_options();

  // Each ties a field to a member of settings_.
  void add_heading(const QString& title);
  void add_row(const char* option, const QString& label, QWidget* field, const QString& help);
  void add_flag(const char* option, const QString& label, bool& value, const QString& help);
  void add_count(const char* option, const QString& label, int& value, int least, int most,
                 const QString& help);
  template <typename Value>
  void add_choice(const char* option, const QString& label, Value& value,
                  const QList<std::pair<QString, Value>>& choices, const QString& help);
  template <typename Number>
  void add_number(const char* option, const QString& label, std::optional<Number>& value,
                  const QString& if_empty, const QString& help);
  /// `read` throws InputError for bad text.
  QLineEdit* add_text(const char* option, const QString& label, const std::function<QString()>& show,
                      const std::function<void(const QString&)>& read, const QString& help);

  EquationSettings settings_;
  QFormLayout* form_;
  std::vector<std::function<void()>> showers_;
  QMap<QString, QString> problems_;  // By the label of their field.
};

}  // namespace couplet::ui
