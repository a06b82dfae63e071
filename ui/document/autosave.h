// Keeps a copy of unsaved work, and finds the copies that a killed window left behind.
#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>
#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace couplet::ui {

/// A copy whose window is gone. No other window is offered it while this object lives.
struct Orphan {
  QString path;  ///< Of a project file.
  QString name;  ///< The document's.
  QDateTime written;
  std::unique_ptr<QLockFile> claim;
};

class Autosave : public QObject {
  Q_OBJECT

 public:
  struct Copy {
    QString name;
    std::string bytes;
  };

  /// `take_copy` may throw std::exception.
  explicit Autosave(std::function<Copy()> take_copy);
  /// Removes the copy: the window is closing in good order.
  ~Autosave() override;

  /// The work has changed: a copy is written within two seconds.
  void schedule();
  /// Returns whether it succeeded.
  bool write_now();
  /// Nothing is unsaved any more.
  void drop();

  static QString folder();
  /// The newest.
  static std::optional<Orphan> find_orphan();

 signals:
  void failed(const QString& why);

 private:
  std::function<Copy()> take_copy_;
  QString id_;
  QLockFile lock_;
  QString written_path_;
  QTimer delay_;
};

}  // namespace couplet::ui
